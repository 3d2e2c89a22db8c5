//! Conversion of integers, in the narrowest arithmetic that cannot overflow on the way.

use units_data::number::{Affine, Rounding, Wide};

use super::frame::{Between, Conversion, Frame};
use crate::typed::number::{self, Number, Primitive, Range};

/// Whether `integer` is negative, and its magnitude.
#[inline]
pub const fn sign_and_size<T: Number>(integer: T) -> (bool, u128) {
    let bits = number::to_i128(integer);
    // The upper half of `u128` is negative as an `i128`.
    if T::RANGE.min < 0 { (bits < 0, bits.unsigned_abs()) } else { (false, bits as u128) }
}

/// `integer × factor`.
#[inline]
pub const fn wide_product<T: Number>(integer: T, factor: u128) -> Wide {
    let (is_negative, size) = sign_and_size(integer);
    signed_product(is_negative, size, factor)
}

#[inline]
const fn signed_product(is_negative: bool, size: u128, factor: u128) -> Wide {
    if factor == 1 { Wide::new(is_negative, size) } else { Wide::product(is_negative, size, factor) }
}

/// `integer × times + plus`, which is the result of `affine` before it is divided.
#[inline]
pub const fn wide_dividend<T: Number>(integer: T, affine: Affine) -> Wide {
    let (is_negative, size) = sign_and_size(integer);
    signed_product(is_negative != (affine.times < 0), size, affine.times.unsigned_abs())
        .plus(Wide::from_i128(affine.plus))
}

/// The same integer as a `T`, if it fits.
#[inline]
pub const fn narrow<T: Number>(wide: Wide) -> Option<T> {
    let Some(bits) = wide.to_bits_within(T::RANGE.min, T::RANGE.max) else { return None };
    Some(number::from_i128(bits))
}

/// The same integer as a `T`, if there is one and it fits.
#[inline]
pub const fn narrow_if_some<T: Number>(wide: Option<Wide>) -> Option<T> {
    let Some(wide) = wide else { return None };
    narrow(wide)
}

/// Returns `dividend / divisor` from the function, rounded, as an `Option` of any integer type.
///
/// It works in the first primitive of up to 64 bits for which the constant `suffices` holds, and which the operands can
/// name. If there is none, it does nothing, and the function goes on in 256 bits. It is a macro because a `const fn`
/// cannot choose a type by a value.
macro_rules! return_quotient_if_narrow {
    (in $Working:ident if $suffices:expr, $dividend:expr, $divisor:expr, $rounding:expr) => {
        return_quotient_if_narrow!(@[i32 u32 i64 u64] $Working, $suffices, $dividend, $divisor, $rounding)
    };
    (@[$($primitive:ty)*] $Working:ident, $suffices:expr, $dividend:expr, $divisor:expr, $rounding:expr) => {$({
        type $Working = $primitive;
        if const { $suffices } {
            let (dividend, divisor): ($Working, $Working) = ($dividend, $divisor);
            let Some(quotient) = dividend.checked_div(divisor) else { return None };
            // `abs_diff(0)` is the magnitude of signed and unsigned types alike.
            let rest = dividend.abs_diff(quotient * divisor);
            let lost = units_data::number::rounding::CutOff {
                is_negative: ((dividend as i128) < 0) != ((divisor as i128) < 0),
                is_some: rest != 0,
                is_half_or_more: rest >= divisor.abs_diff(0) - rest,
            };
            let Some(step) = lost.step($rounding) else { return None };
            return $crate::typed::convert::integer::fit(quotient.wrapping_add(step as $Working) as i128);
        }
    })*};
}
pub(super) use return_quotient_if_narrow;

/// The same integer as a `T`, if it fits.
#[inline(always)]
pub const fn fit<T: Number>(integer: i128) -> Option<T> {
    if T::RANGE.holds(integer) { Some(number::from_i128(integer)) } else { None }
}

/// Whether `x × times + plus` stays within `working` for every `x` in `source`.
pub const fn never_overflows(working: Range, source: Range, times: i128, plus: i128) -> bool {
    if !working.covers(source) || !working.holds(times) || !working.holds(plus) {
        return false;
    }
    let (Some(lowest), Some(highest)) = (source.min.checked_mul(times), (source.max as i128).checked_mul(times)) else {
        return false;
    };
    working.holds(lowest)
        && working.holds(highest)
        && working.holds(lowest.saturating_add(plus))
        && working.holds(highest.saturating_add(plus))
}

/// Whether arithmetic within `working` gives every result that `target` holds.
const fn suffices(working: Range, affine: Affine, source: Range, target: Range) -> bool {
    // After a lone multiplication, an overflow shows that the result is too large anyway.
    let overflow_is_final = affine.over == 1 && affine.plus == 0 && working.covers(source) && working.covers(target);
    working.holds(affine.times)
        && working.holds(affine.over)
        && (overflow_is_final || never_overflows(working, source, affine.times, affine.plus))
}

/// `value` in the frame `To`; `None` if `U` cannot hold it, or if it is not whole and there is no rounding.
#[inline(always)]
pub const fn convert<From: Frame, To: Frame, T: Number, U: Number>(value: T, rounding: Option<Rounding>) -> Option<U> {
    apply::<Between<From, To>, T, U>(value, rounding)
}

/// The same for any conversion.
#[inline(always)]
pub const fn apply<C: Conversion, T: Number, U: Number>(value: T, rounding: Option<Rounding>) -> Option<U> {
    let affine = C::AFFINE;
    // An irrational factor gives a whole number for zero alone.
    if !affine.exact && rounding.is_none() && (number::to_i128(value) != 0 || affine.plus != 0) {
        return None;
    }
    return_quotient_if_narrow!(
        in Working if suffices(Working::RANGE, C::AFFINE, T::RANGE, U::RANGE),
        match (number::to_i128(value) as Working).checked_mul(affine.times as Working) {
            Some(product) => product + affine.plus as Working,
            None => return None,
        },
        affine.over as Working,
        rounding
    );
    narrow_if_some(wide_dividend(value, affine).divided_by(affine.over as u128, rounding))
}

/// Rounds a float to an integer, with the same refusals as [`convert`].
#[inline]
pub const fn from_float<U: Number>(value: f64, rounding: Option<Rounding>) -> Option<U> {
    narrow_if_some(Wide::from_f64(value, rounding))
}
