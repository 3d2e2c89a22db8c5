//! The short decimal that rounds to a float.

use crate::number::double;
use crate::number::rational::Rational;

/// A decimal of so many significant `digits`, over a `divisor`.
#[derive(Clone, Copy)]
struct DecimalPattern {
    digits: i32,
    divisor: u32,
}

/// Dividing by this gives the thirds in degrees Fahrenheit, minutes, hours and days.
const THIRDS: u32 = 27;

/// A double has nearly 16 digits, so few fit one of these by chance.
const PATTERNS_OF_F64: &[DecimalPattern] =
    &[DecimalPattern { digits: 13, divisor: 1 }, DecimalPattern { digits: 12, divisor: THIRDS }];
/// An `f32` has about 7 digits, so most fit the last of these, and the shorter ones must come first.
const PATTERNS_OF_F32: &[DecimalPattern] = &[
    DecimalPattern { digits: 4, divisor: 1 },
    DecimalPattern { digits: 4, divisor: THIRDS },
    DecimalPattern { digits: 7, divisor: 1 },
];

/// The short decimal or fraction that rounds to `number`, or failing that its own value.
pub const fn short_decimal(number: f64) -> Rational {
    // Beyond these limits the power of ten that brings out the digits might not fit a double.
    let mut patterns = if number.abs() > 1e-280 && number.abs() < 1e280 { PATTERNS_OF_F64 } else { &[] };
    while let [pattern, rest @ ..] = patterns {
        let short = pattern.nearest_to(number);
        if short.to_f64() == number {
            return short;
        }
        patterns = rest;
    }
    Rational::from_f64(number)
}

/// The double nearest the short decimal or fraction that rounds to the normal `number`, or failing that its own value.
pub const fn short_decimal_of_f32(number: f32) -> f64 {
    let mut patterns = PATTERNS_OF_F32;
    while let [pattern, rest @ ..] = patterns {
        let short = pattern.nearest_to(number as f64).to_f64();
        if short as f32 == number {
            return short;
        }
        patterns = rest;
    }
    number as f64
}

impl DecimalPattern {
    const fn nearest_to(self, number: f64) -> Rational {
        let size = number.abs() * self.divisor as f64;
        // This is log₁₀ of the power of two below `size`, since 1233/2¹² is log₁₀ 2. It can be one short for `size`.
        let magnitude = (double::exponent(size) * 1233) >> 12;
        let mut ten = magnitude + 1 - self.digits;
        let mut scaled = size * Rational::new(1, 1, -ten).to_f64();
        if scaled >= 10u64.pow(self.digits as u32) as f64 {
            scaled /= 10.0;
            ten += 1;
        }
        let mut whole = (scaled + 0.5) as u64;
        // Most of the digits are trailing zeros, so they go four at a time while they can.
        while whole.is_multiple_of(10_000) && whole != 0 {
            whole /= 10_000;
            ten += 4;
        }
        while whole.is_multiple_of(10) && whole != 0 {
            whole /= 10;
            ten += 1;
        }
        let short = Rational::new(whole as u128, self.divisor as u128, ten);
        if number < 0.0 { short.negated() } else { short }
    }
}
