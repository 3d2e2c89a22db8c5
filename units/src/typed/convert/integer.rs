//! Conversion of integers, in the narrowest arithmetic that cannot overflow on the way.

use super::line::Line;
use super::wide::Wide;
use super::{Between, Frame};
use crate::typed::number::{self, Number, Primitive, Range};

/// What to do with a result that lies between two integers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rounding {
    /// To the nearer one, and a half away from zero, like [`f64::round`].
    Nearest,
    /// Toward negative infinity.
    Floor,
    /// Toward positive infinity.
    Ceil,
    /// Toward zero, like integer division.
    TowardZero,
}

/// What to add to a quotient that was cut toward zero; `None` if there is a remainder and no rounding.
#[inline(always)]
const fn correction(rounding: Option<Rounding>, negative: bool, has_remainder: bool, half_or_more: bool) -> Option<i8> {
    let away = match rounding {
        None if has_remainder => return None,
        None | Some(Rounding::TowardZero) => false,
        Some(Rounding::Nearest) => half_or_more,
        Some(Rounding::Floor) => has_remainder && negative,
        Some(Rounding::Ceil) => has_remainder && !negative,
    };
    Some(if negative { -(away as i8) } else { away as i8 })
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
const fn suffices(working: Range, line: Line, source: Range, target: Range) -> bool {
    // After a lone multiplication, an overflow shows that the result is too large anyway.
    let overflow_is_final = line.over == 1 && line.plus == 0 && working.covers(source) && working.covers(target);
    working.holds(line.times)
        && working.holds(line.over)
        && (overflow_is_final || never_overflows(working, source, line.times, line.plus))
}

/// `value` in the frame `To`; `None` if `U` cannot hold it, or if it is not whole and there is no rounding.
#[inline(always)]
pub const fn convert<From: Frame, To: Frame, T: Number, U: Number>(value: T, rounding: Option<Rounding>) -> Option<U> {
    let line = Between::<From, To>::LINE;
    if !line.exact && rounding.is_none() && (number::to_i128(value) != 0 || line.plus != 0) {
        return None;
    }
    macro_rules! try_in {
        ($($working:ident)*) => {$(
            if const { suffices($working::RANGE, Between::<From, To>::LINE, T::RANGE, U::RANGE) } {
                let value = number::to_i128(value) as $working;
                let Some(product) = value.checked_mul(line.times as $working) else { return None };
                let (dividend, over) = (product + line.plus as $working, line.over as $working);
                let (rest, negative) = ((dividend % over).abs_diff(0), (dividend as i128) < 0);
                let Some(step) = correction(rounding, negative, rest != 0, rest >= over.abs_diff(0) - rest) else {
                    return None;
                };
                let result = (dividend / over).wrapping_add(step as $working) as i128;
                return if U::RANGE.holds(result) { Some(number::from_i128(result)) } else { None };
            }
        )*};
    }
    try_in!(i32 u32 i64 u64);
    divide(Wide::product(value, line.times).plus(Wide::of(line.plus)), line.over as u128, rounding)
}

#[inline]
const fn divide<U: Number>(dividend: Wide, over: u128, rounding: Option<Rounding>) -> Option<U> {
    let (quotient, rest) = if over == 1 { (dividend, 0) } else { dividend.divided_by(over) };
    match correction(rounding, dividend.is_negative(), rest != 0, rest >= over - rest) {
        Some(step) => quotient.plus(Wide::of(step)).narrow(),
        None => None,
    }
}

/// Rounds a float to an integer, with the same refusals as [`convert`].
#[inline]
pub const fn from_float<U: Number>(value: f64, rounding: Option<Rounding>) -> Option<U> {
    /// Beyond this every double is whole.
    const WHOLE: f64 = (1u64 << 53) as f64;
    let (size, negative) = (value.abs(), value < 0.0);
    if size.is_nan() || size >= u128::MAX as f64 {
        return None;
    }
    let rest = if size < WHOLE { size - size as u64 as f64 } else { 0.0 };
    match correction(rounding, negative, rest != 0.0, rest >= 0.5) {
        Some(step) => Wide::new(negative, size as u128).plus(Wide::of(step)).narrow(),
        None => None,
    }
}
