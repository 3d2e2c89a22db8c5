//! Products and quotients that go straight into the unit asked for, so that integers round once and do not overflow.
//!
//! `From` is the scale of the product or quotient of the operands' units, and `To` the scale asked for.

use units_data::number::{Affine, Rounding, Wide};

use super::frame::Between;
use super::integer::{self, return_quotient_if_narrow, sign_and_size, wide_product};
use super::{float, whole};
use crate::typed::dimension::Dimension;
use crate::typed::dimension::own::OwnBases;
use crate::typed::number::{self, Number, Primitive, Range};
use crate::typed::scale::{Scale, Si};

/// `a × b` in `To`; `None` if `U` cannot hold it.
#[inline]
pub const fn product<From: Scale, To: Scale, T: Number, U: Number>(a: T, b: T, rounding: Rounding) -> Option<U> {
    if const { T::IS_FLOAT || U::IS_FLOAT } {
        return from_float::<From, To, T, U>(number::to_f64(a) * number::to_f64(b), rounding);
    }
    let Affine { times, over, .. } = const { affine::<From, To, T, U>() };
    return_quotient_if_narrow!(
        in Working if holds_terms(Working::RANGE, affine::<From, To, T, U>(), T::RANGE.times(T::RANGE.largest_size()), 1),
        number::to_i128(a) as Working * number::to_i128(b) as Working * times as Working,
        over as Working,
        Some(rounding)
    );
    let ((a_is_negative, a), (b_is_negative, b)) = (sign_and_size(a), sign_and_size(b));
    // What passes 256 bits would pass 128 after any division, so no integer type could hold the result.
    let Some(dividend) = Wide::product(a_is_negative != b_is_negative, a, b).checked_times(times as u128) else {
        return None;
    };
    integer::narrow_if_some(dividend.divided_by(over as u128, Some(rounding)))
}

/// `a / b` in `To`; `None` if `U` cannot hold it, or if `b` is the integer zero.
#[inline]
pub const fn quotient<From: Scale, To: Scale, T: Number, U: Number>(a: T, b: T, rounding: Rounding) -> Option<U> {
    if !T::IS_FLOAT && number::to_i128(b) == 0 {
        return None;
    }
    if const { T::IS_FLOAT || U::IS_FLOAT } {
        return from_float::<From, To, T, U>(number::to_f64(a) / number::to_f64(b), rounding);
    }
    let Affine { times, over, .. } = const { affine::<From, To, T, U>() };
    return_quotient_if_narrow!(
        in Working if holds_terms(Working::RANGE, affine::<From, To, T, U>(), T::RANGE, T::RANGE.largest_size()),
        number::to_i128(a) as Working * times as Working,
        number::to_i128(b) as Working * over as Working,
        Some(rounding)
    );
    let ((a_is_negative, a), (b_is_negative, b)) = (sign_and_size(a), sign_and_size(b));
    let dividend = Wide::product(a_is_negative != b_is_negative, a, times as u128);
    integer::narrow_if_some(dividend.divided_by_both(b, over as u128, Some(rounding)))
}

/// The factor in whole numbers, which only arithmetic without floats needs.
const fn affine<From: Scale, To: Scale, T: Number, U: Number>() -> Affine {
    if U::IS_FLOAT { Between::<From, To>::AFFINE } else { Between::<From, To>::affine_for::<T>() }
}

/// Whether `working` holds any `dividend` times the factor's numerator, and `divisor` times its denominator.
const fn holds_terms(working: Range, affine: Affine, dividend: Range, divisor: u128) -> bool {
    working.covers(dividend.times(affine.times as u128)) && divisor.saturating_mul(affine.over as u128) <= working.max
}

#[inline]
const fn from_float<From: Scale, To: Scale, T: Number, U: Number>(value: f64, rounding: Rounding) -> Option<U> {
    if const { U::IS_FLOAT } {
        Some(float::convert::<From, To, f64, U>(value))
    } else {
        integer::from_float(whole::round_float::<From, To, T>(value, rounding), None)
    }
}

/// The bare `a / b`, as a number of the dimension `D` in the scale `S`.
///
/// # Panics
///
/// Where [`loses_whole_units`], and where the bare operator does.
#[inline]
#[track_caller]
pub const fn bare_quotient<D: Dimension, S: Scale, T: Number>(a: T, b: T) -> T {
    let quotient = number::divide(a, b);
    if const { !T::IS_FLOAT } {
        let is_lossy = loses_whole_units::<D, S, T>(a, b);
        assert!(!is_lossy, "this integer `/` would lose whole units of a ratio: use `per_rounded`");
    }
    quotient
}

/// Whether `a / b` is a pure ratio of integers whose remainder is worth 1 or more. The bare division must succeed.
///
/// 72 MHz / 20 kHz is 3 thousands, and the remainder of 12 is worth 600.
#[inline]
pub const fn loses_whole_units<D: Dimension, S: Scale, T: Number>(a: T, b: T) -> bool {
    // Calling a function keeps the compiler from working out the scale of every quotient of floats.
    let Some((times, over)) = (const { if T::IS_FLOAT { None } else { size_of_coarse_ratio::<D, S>() } }) else {
        return false;
    };
    let (rest, divisor) = (sign_and_size(number::remainder(a, b)).1, sign_and_size(b).1);
    if const { T::RANGE.largest_size() <= u32::MAX as u128 } && (times | over) <= u32::MAX as u128 {
        return rest as u64 * times as u64 >= divisor as u64 * over as u64;
    }
    !wide_product(rest, times).minus(wide_product(divisor, over)).is_negative()
}

/// The size of `S` as a fraction, if `D` is a pure number and that is more than 1.
const fn size_of_coarse_ratio<D: Dimension, S: Scale>() -> Option<(u128, u128)> {
    if !D::DATA.is_number() || <D::Own as OwnBases>::FIRST.is_some() || S::SIZE.to_f64() <= 1.0 {
        return None;
    }
    match Affine::linear(&Between::<S, Si>::SLOPE) {
        Some(Affine { times, over, .. }) => Some((times as u128, over as u128)),
        // It is so large that any remainder is worth more than 1.
        None => Some((u128::MAX, 1)),
    }
}
