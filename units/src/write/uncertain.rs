//! A value and its uncertainty, with the digits that the uncertainty warrants.

use core::fmt::{self, Write};

use super::number::{Decimal, Digits};

/// The most significant digits that a double has.
const MOST_DIGITS: i32 = 17;

/// How to show an uncertainty.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Margin {
    /// To at most two digits, and the value to the same decimal place: `10+/-0.4`.
    Rounded,
    /// The same digits in brackets: `10.0(4)`.
    Concise,
    /// Every digit of both.
    Exact,
}

/// What a style puts between the two numbers, and around them when they share an exponent.
pub(super) struct Signs {
    pub plus_minus: &'static str,
    pub brackets: [&'static str; 2],
}

impl Signs {
    pub const ASCII: Self = Self { plus_minus: "+/-", brackets: ["(", ")"] };
    pub const UNICODE: Self = Self { plus_minus: "±", ..Self::ASCII };
}

/// A value and an uncertainty that are rounded to one decimal place.
pub(super) struct Pair {
    negative: bool,
    value: Decimal,
    uncertainty: Decimal,
    /// The power of ten that both are written over.
    exponent: i32,
}

impl Pair {
    /// `None` where other digits are asked for, or the uncertainty says nothing about the value's.
    pub fn round(value: f64, uncertainty: f64, digits: Digits, margin: Margin) -> Option<Self> {
        if margin == Margin::Exact || digits.decimals.is_some() {
            return None;
        }
        let precise = Decimal::shortest(uncertainty).filter(|_| uncertainty > 0.0)?;
        let uncertainty = precise.rounded(precise.magnitude() - 1);
        let rounded = Decimal::shortest(value)?.rounded(uncertainty.place);
        let magnitude = if rounded.digits == 0 {
            uncertainty.magnitude()
        } else {
            rounded.magnitude().max(uncertainty.magnitude())
        };
        // Four zeros that only hold a place are too many, so 50000 ± 10000 and 0.00005 ± 0.00001 get an exponent.
        let exponent =
            if digits.scientific || uncertainty.place > 3 || !(-4..16).contains(&magnitude) { magnitude } else { 0 };
        let fits = magnitude - uncertainty.place < MOST_DIGITS && magnitude < f64::MAX_10_EXP;
        fits.then_some(Self { negative: value < 0.0 && rounded.digits != 0, value: rounded, uncertainty, exponent })
    }

    pub fn write(&self, out: &mut dyn Write, plus: bool, margin: Margin, signs: &Signs) -> fmt::Result {
        let [open, close] = if self.exponent == 0 || margin == Margin::Concise { ["", ""] } else { signs.brackets };
        out.write_str(open)?;
        if self.negative || plus {
            out.write_char(if self.negative { '-' } else { '+' })?;
        }
        if margin == Margin::Concise {
            let last_place = self.uncertainty.place.min(self.exponent);
            self.value.write(out, self.exponent, self.exponent.abs_diff(last_place))?;
            out.write_char('(')?;
            self.uncertainty.write(out, last_place, 0)?;
            out.write_char(')')?;
        } else {
            self.value.write(out, self.exponent, 0)?;
            out.write_str(signs.plus_minus)?;
            self.uncertainty.write(out, self.exponent, 0)?;
        }
        if self.exponent == 0 { Ok(()) } else { write!(out, "{close}e{}", self.exponent) }
    }
}

/// Writes `value ± uncertainty`. A precision in `digits` applies to both, in place of the rounding.
pub(super) fn write(
    out: &mut dyn Write,
    value: f64,
    uncertainty: f64,
    digits: Digits,
    margin: Margin,
    signs: &Signs,
) -> fmt::Result {
    if let Some(pair) = Pair::round(value, uncertainty, digits, margin) {
        return pair.write(&mut digits.with_decimal_mark(out), digits.plus, margin, signs);
    }
    digits.write(out, value)?;
    out.write_str(signs.plus_minus)?;
    Digits { plus: false, ..digits }.write(out, uncertainty)
}
