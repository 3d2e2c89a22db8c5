//! Arithmetic on multipliers that lands on the double nearest the true value.
//!
//! The double nearest 0.3048, cubed, is not the double nearest 0.3048³. Units are defined by short decimals, so these
//! functions first find the number that a multiplier stands for. `ft.pow(3)` then has the bits of `unit!("ft^3")`.

use units_data::number::Rational;
use units_data::number::recover::{short_decimal, short_decimal_of_f32};

#[inline]
pub const fn product(a: f64, b: f64) -> f64 {
    if a == 1.0 || b == 1.0 || (is_small_whole(a) && is_small_whole(b)) { a * b } else { combine(a, b, false) }
}

#[inline]
pub const fn quotient(a: f64, b: f64) -> f64 {
    if b == 1.0 || a == b { a / b } else { combine(a, b, true) }
}

const fn combine(a: f64, b: f64, divide: bool) -> f64 {
    if !is_ordinary(a) || !is_ordinary(b) {
        return if divide { a / b } else { a * b };
    }
    let (a, b) = (short_decimal(a), short_decimal(b));
    in_range(if divide { a.per(&b) } else { a.times(&b) })
}

pub const fn power(base: f64, exponent: i32) -> f64 {
    match exponent {
        _ if base == 1.0 || base.is_nan() => base,
        1 => base,
        _ if is_ordinary(base) => in_range(short_decimal(base).pow(exponent)),
        _ => Rational::from_f64(base).pow(exponent).to_f64(),
    }
}

pub const fn root(radicand: f64, degree: i32) -> f64 {
    if radicand == 1.0 || radicand.is_nan() {
        return radicand;
    }
    match short_decimal(radicand).root(degree.saturating_abs()) {
        Some(root) if degree < 0 => root.inv().to_f64(),
        Some(root) => root.to_f64(),
        None => f64::NAN,
    }
}

/// The nearest `f32`; NaN for a number beyond its range, which must not pass for zero or infinity.
#[inline]
pub const fn narrow(wide: f64) -> f32 {
    if (wide as f32).is_normal() || !is_ordinary(wide) { wide as f32 } else { f32::NAN }
}

/// The simplest double that rounds to `narrow`.
#[inline]
pub const fn widen(narrow: f32) -> f64 {
    // One with half its bits to spare, such as 60 or 2³³, is exact as it is.
    if narrow.to_bits().trailing_zeros() >= 12 || !narrow.is_normal() {
        narrow as f64
    } else {
        short_decimal_of_f32(narrow)
    }
}

/// Whether `a` and `b` differ by no more than the fraction `tolerance` of the larger.
#[inline]
pub const fn agree(a: f64, b: f64, tolerance: f64) -> bool {
    let difference = (a - b).abs();
    a == b || (difference.is_finite() && difference <= tolerance * a.abs().max(b.abs()))
}

/// Such a multiplier stands for itself, so the product of two is rounded only once.
#[inline]
const fn is_small_whole(multiplier: f64) -> bool {
    multiplier as u32 as f64 == multiplier
}

const fn is_ordinary(multiplier: f64) -> bool {
    multiplier.is_finite() && multiplier != 0.0
}

/// A size that a double cannot hold is no size: zero or infinity in its place would be a wrong answer.
const fn in_range(size: Rational) -> f64 {
    let size = size.to_f64();
    if size.is_normal() { size } else { f64::NAN }
}
