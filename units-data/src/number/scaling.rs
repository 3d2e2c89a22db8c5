//! The factor between two units, applied so that conversions are exact where the definitions are.
//!
//! An inch and a foot are stored as the doubles nearest 0.0254 and 0.3048, whose quotient is not quite 1/12. A
//! [`Scaling`] notices that it is within rounding error of a small fraction `p/q`, and converts by `x * p / q`.
//! [`recover`](super::recover) says why that is safe.

use super::double::{self, below_one, fits_f32, is_between, odd_part};
use super::gcd::gcd_u64;
use super::rational::Rational;
use super::recover::{MOST_ULPS, nearest_whole, whole_near};

/// Denominators that many exact ratios share, smallest first. Trying one costs a multiplication, where continued
/// fractions would cost a dozen divisions. They leave out powers of two, which are free in floating point.
const DENOMINATORS: [f64; 4] = [
    // Degrees Fahrenheit, kilometers per hour.
    9.0 * 5.0,
    // Short decimals such as the foot, and the same per minute, hour or day.
    27.0 * 625.0,
    // Long decimals such as the pound and the gallon.
    9.0 * 1_953_125.0,
    // The 127 of the inch, the 7 and 11 of the gallon, mile and grain, and the 19 of the torr.
    9.0 * 5.0 * 7.0 * 11.0 * 19.0 * 127.0,
];

/// A linear conversion of floats. One-off, prepared and typed conversions share its arithmetic, and so give the same
/// bits.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scaling {
    terms: ScalingTerms,
    /// The same in lowest terms and single precision; NaN where the ratio is beyond an `f32`.
    narrow: (f32, f32),
}

impl Scaling {
    /// The conversion that changes nothing.
    pub const ONE: Self = Self::between(1.0, 1.0);

    /// The conversion from a unit of size `from` to one of size `to`.
    pub const fn between(from: f64, to: f64) -> Self {
        let terms = ScalingTerms::between(from, to);
        Self { terms, narrow: terms.narrowed() }
    }

    /// Converts `value`.
    #[inline]
    pub const fn apply(self, value: f64) -> f64 {
        self.terms.apply(value)
    }

    /// Converts `value` in single precision, so that a processor with no other kind needs no library of doubles.
    #[inline]
    pub const fn apply_f32(self, value: f32) -> f32 {
        match self.to_f32() {
            Some((times, per)) => value * times / per,
            None => self.apply(value as f64) as f32,
        }
    }

    /// What [`apply_f32`](Self::apply_f32) multiplies and divides by, unless the ratio is beyond an `f32`.
    #[inline]
    pub const fn to_f32(self) -> Option<(f32, f32)> {
        if self.narrow.0.is_nan() { None } else { Some(self.narrow) }
    }

    /// What [`apply`](Self::apply) multiplies and divides by.
    #[inline]
    pub const fn to_f64(self) -> (f64, f64) {
        (self.terms.times, self.terms.per)
    }

    /// What [`apply`](Self::apply) multiplies by.
    #[inline]
    pub const fn times(self) -> f64 {
        self.terms.times
    }

    /// What [`apply`](Self::apply) then divides by. It is positive, and at most 1 unless [`times`](Self::times) is ±1,
    /// so the product overflows only if the result does.
    #[inline]
    pub const fn per(self) -> f64 {
        self.terms.per
    }
}

/// The part of a [`Scaling`] that converting one double needs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct ScalingTerms {
    pub times: f64,
    pub per: f64,
}

impl ScalingTerms {
    #[inline(always)]
    pub const fn between(from: f64, to: f64) -> Self {
        let ratio = from / to;
        // `whole_near` knows the powers of ten up to 10¹⁴.
        if !is_between(ratio, 1e-14, 1e14) {
            return Self::unusual(from, to);
        }
        if let Some(times) = whole_near(ratio) {
            return Self { times, per: 1.0 };
        }
        let inverse = to / from;
        if let Some(per) = whole_near(inverse) {
            return Self { times: 1.0, per };
        }
        // Scaling a denominator below one changes none of its digits, and keeps `value * times` from overflowing.
        let mut index = 0;
        while index < DENOMINATORS.len() {
            let per = below_one(DENOMINATORS[index]);
            if let Some(times) = whole_near(ratio * per) {
                return Self { times, per };
            }
            index += 1;
        }
        // Then the same for the inverse, whose numerator becomes the divisor.
        // The first denominator divides the second, and is only worth a try of its own in the commoner direction.
        index = 1;
        while index < DENOMINATORS.len() {
            if let Some(divisor) = whole_near(inverse * DENOMINATORS[index]) {
                let per = below_one(divisor);
                return Self { times: nearest_whole(ratio * per), per };
            }
            index += 1;
        }
        Self { times: ratio, per: 1.0 }
    }

    /// A negative ratio, as from degrees south to degrees, or one that is far from one.
    #[cold]
    #[inline(never)]
    const fn unusual(from: f64, to: f64) -> Self {
        if from / to < 0.0 {
            let positive = Scaling::between(-from, to).terms;
            Self { times: -positive.times, ..positive }
        } else {
            Self::extreme(from / to)
        }
    }

    /// Far from one, only the powers of ten between prefixes are worth finding. A ratio too small to hold all its digits
    /// becomes NaN, not a rough guess.
    const fn extreme(ratio: f64) -> Self {
        let as_it_is = Self { times: if ratio.is_subnormal() { f64::NAN } else { ratio }, per: 1.0 };
        if !(ratio > 1e-300 && ratio < 1e300) {
            return as_it_is;
        }
        // The one power of ten that could be near is the last below the next power of two. A cast rounds toward zero,
        // so 300 is added and taken away again to make it round down.
        let tens = ((double::exponent(ratio) + 1) as f64 * core::f64::consts::LOG10_2 + 300.0) as i32 - 300;
        let power = Rational::new(1, 1, tens).to_f64();
        if power.to_bits().abs_diff(ratio.to_bits()) > MOST_ULPS {
            as_it_is
        } else if tens < 0 && tens >= -22 {
            // The inverse is a double exactly, and the power itself is not.
            Self { times: 1.0, per: Rational::new(1, 1, -tens).to_f64() }
        } else {
            Self { times: power, per: 1.0 }
        }
    }

    #[inline(always)]
    pub const fn apply(self, value: f64) -> f64 {
        value * self.times / self.per
    }

    /// The same in single precision. It is put in lowest terms, since an `f32` has no bits to spare for a common factor.
    const fn narrowed(self) -> (f32, f32) {
        let common = gcd_u64(odd_part(self.times), odd_part(self.per));
        let lowest = self.per / common as f64;
        let per = if common == 1 { self.per } else { below_one(lowest) };
        // `per / lowest` is the power of two by which the divisor was just scaled.
        let times = self.times / common as f64 * (per / lowest);
        let (times, per) = if fits_f32(times) && fits_f32(per) { (times, per) } else { (times / per, 1.0) };
        if (times as f32).is_normal() { (times as f32, per as f32) } else { (f32::NAN, 1.0) }
    }
}
