//! Numbers as the programs print them.

use std::fmt;
use std::ops::Range;

/// The sizes that people would rather see with all their zeros than with an exponent.
const IN_FULL: Range<f64> = 1e-7..1e15;

/// `value` rounded to `digits` significant digits. One that would round to infinity stays as it is.
pub fn round(value: f64, digits: u8) -> f64 {
    let text: String = format!("{value:.*e}", usize::from(digits.saturating_sub(1)));
    text.parse().ok().filter(|rounded: &f64| rounded.is_finite()).unwrap_or(value)
}

/// The digits of `value` before the decimal point, if it is small enough to be written in full, and else none.
pub fn whole_digits(value: f64) -> u8 {
    if (1.0..IN_FULL.end).contains(&value.abs()) { value.abs().log10() as u8 + 1 } else { 0 }
}

/// A number with no trailing zeros, and with an exponent where it is very large or small, as C's `%g` writes it.
#[derive(Clone, Debug)]
pub struct Number {
    value: f64,
    /// The sizes that are written with no exponent.
    in_full: Range<f64>,
}

impl Number {
    /// With the fewest digits that read back exactly.
    pub fn exact(value: f64) -> Self {
        Self { value, in_full: 1e-4..1e16 }
    }

    /// With at most `digits` significant digits.
    pub fn rounded(value: f64, digits: u8) -> Self {
        // Adding zero turns -0 into 0.
        Self { value: round(value, digits) + 0.0, in_full: 1e-4..10f64.powi(digits.clamp(6, 16).into()) }
    }

    /// With `digits` significant digits, or more where a rounded digit would show as a zero, as in 1073740000.
    pub fn in_full(value: f64, digits: u8) -> Self {
        Self { in_full: IN_FULL, ..Self::rounded(value, digits.max(whole_digits(value))) }
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.value == 0.0 || self.in_full.contains(&self.value.abs()) {
            write!(f, "{}", self.value)
        } else {
            write!(f, "{:e}", self.value)
        }
    }
}

/// The significant digits that `value` has if it ends where `uncertainty` does, which has `digits` of its own.
pub fn digits_down_to(value: f64, uncertainty: f64, digits: u8) -> Option<u8> {
    let extra = value.abs().log10().floor() - round(uncertainty, digits).log10().floor();
    extra.is_finite().then_some((extra + f64::from(digits)).clamp(1.0, 17.0) as u8)
}

/// How many decimal places give `value` this many significant `digits`, or more if it has more before the point.
pub fn decimals(value: f64, digits: u8) -> usize {
    let before_point = if value == 0.0 { 1.0 } else { value.abs().log10().floor() + 1.0 };
    (f64::from(digits) - before_point).max(0.0) as usize
}
