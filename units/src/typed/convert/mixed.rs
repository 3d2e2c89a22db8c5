//! Sums, comparisons and remainders of two numbers in different units.
//!
//! `left` is in the frame `L` and `right` in `R`. Callers refuse integers where a result in `L` could round.

use core::cmp::Ordering;

use units_data::number::{Affine, Rational, Rounding, Wide};

use super::any::convert;
use super::float;
use super::frame::{Between, Frame, expect_affine};
use super::integer::{fit, from_float, narrow, never_overflows, wide_dividend, wide_product};
use super::refuse::expect_fit;
use crate::typed::number::{self, Integer, Number, Primitive, Range};
use crate::typed::scale::Scale;

/// Half of what an `i64` holds, so that two such numbers have a sum.
const HALF_I64: Range = Range { min: i64::RANGE.min / 2 + 1, max: i64::RANGE.max / 2 };

const fn fits_i64<T: Number>(affine: Affine) -> bool {
    never_overflows(HALF_I64, T::RANGE, affine.over, 0)
        && never_overflows(HALF_I64, T::RANGE, affine.times, affine.plus)
}

/// The numerators of two integers over one denominator, where [`fits_i64`].
#[inline(always)]
const fn narrow_numerators<T: Number>(left: T, right: T, affine: Affine) -> (i64, i64) {
    let (left, right) = (number::to_i128(left) as i64, number::to_i128(right) as i64);
    (left * affine.over as i64, right * affine.times as i64 + affine.plus as i64)
}

/// The numerators of two integers over one denominator.
#[inline(always)]
const fn wide_numerators<T: Number>(left: T, right: T, affine: Affine) -> (Wide, Wide) {
    (wide_product(left, affine.over as u128), wide_dividend(right, affine))
}

/// `left + right`, or `left - right`, in `L`; or if an integer cannot hold that, the end of its range that is passed.
#[inline(always)]
const fn sum_or_end<L: Frame, R: Frame, T: Number, const SUBTRACT: bool>(left: T, right: T) -> Result<T, T> {
    let (sum, is_negative) = if const { T::IS_FLOAT } {
        let right = float::convert::<R, L, T, T>(right);
        return Ok(if SUBTRACT { number::subtract(left, right) } else { number::add(left, right) });
    } else if const { fits_i64::<T>(Between::<R, L>::AFFINE) } {
        let (left, right) = narrow_numerators(left, right, Between::<R, L>::AFFINE);
        let sum = if SUBTRACT { left - right } else { left + right };
        (fit(sum as i128), sum < 0)
    } else {
        let (left, right) = wide_numerators(left, right, Between::<R, L>::AFFINE);
        let sum = if SUBTRACT { left.minus(right) } else { left.plus(right) };
        (narrow(sum), sum.is_negative())
    };
    match sum {
        Some(sum) => Ok(sum),
        None => Err(if is_negative { T::LOWEST } else { T::HIGHEST }),
    }
}

/// `left + right`, or `left - right`, in `L`; `None` if an integer cannot hold it.
#[inline]
pub const fn checked_sum<L: Frame, R: Frame, T: Number, const SUBTRACT: bool>(left: T, right: T) -> Option<T> {
    if let Ok(sum) = sum_or_end::<L, R, T, SUBTRACT>(left, right) { Some(sum) } else { None }
}

/// Like [`checked_sum`], but it stops at the ends of the integer.
#[inline]
pub const fn saturating_sum<L: Frame, R: Frame, T: Integer, const SUBTRACT: bool>(left: T, right: T) -> T {
    let (Ok(sum) | Err(sum)) = sum_or_end::<L, R, T, SUBTRACT>(left, right);
    sum
}

/// Like [`checked_sum`], but it keeps the low bits, which are the same at any width.
#[inline]
pub const fn wrapping_sum<L: Frame, R: Frame, T: Integer, const SUBTRACT: bool>(left: T, right: T) -> T {
    let Affine { times, plus, .. } = Between::<R, L>::AFFINE;
    let (left, right) = (number::to_i128(left), number::to_i128(right).wrapping_mul(times).wrapping_add(plus));
    number::from_i128(if SUBTRACT { left.wrapping_sub(right) } else { left.wrapping_add(right) })
}

/// How far apart `left` and `right` are, in `L`.
#[inline]
#[track_caller]
pub const fn distance<L: Frame, R: Frame, T: Number>(left: T, right: T) -> T::Magnitude {
    if const { T::IS_FLOAT } {
        number::abs(number::distance(left, float::convert::<R, L, T, T>(right)))
    } else if const { Between::<R, L>::IS_IDENTITY } {
        if is(number::order(left, right), Ordering::Less) {
            number::distance(left, right)
        } else {
            number::distance(right, left)
        }
    } else {
        let (left, right) = wide_numerators(left, right, Between::<R, L>::AFFINE);
        expect_fit(narrow(left.minus(right).abs()))
    }
}

/// Like [`checked_sum`]. In one unit it is the bare operator; across units an overflow panics.
#[inline]
#[track_caller]
pub const fn sum<L: Frame, R: Frame, T: Number, const SUBTRACT: bool>(left: T, right: T) -> T {
    if const { Between::<R, L>::IS_IDENTITY } {
        if SUBTRACT { number::subtract(left, right) } else { number::add(left, right) }
    } else {
        expect_fit(checked_sum::<L, R, T, SUBTRACT>(left, right))
    }
}

/// Two bare numbers that compare as `left` and `right` do.
///
/// The work is done in the finer of the two frames whichever side that is on, which makes comparison symmetric.
#[inline]
pub const fn comparable<L: Frame, R: Frame, T: Number>(left: T, right: T) -> (T, T) {
    if const { Between::<R, L>::IS_IDENTITY } {
        (left, right)
    } else if const { Between::<R, L>::IS_TO_FINER } {
        comparable_in_left::<L, R, T>(left, right)
    } else {
        let (right, left) = comparable_in_left::<R, L, T>(right, left);
        (left, right)
    }
}

#[inline(always)]
const fn comparable_in_left<L: Frame, R: Frame, T: Number>(left: T, right: T) -> (T, T) {
    if const { T::IS_FLOAT } {
        return (left, float::convert::<R, L, T, T>(right));
    }
    let affine = const { Between::<R, L>::affine_for::<T>() };
    let (greater, less) = if const { fits_i64::<T>(Between::<R, L>::AFFINE) } {
        let (left, right) = narrow_numerators(left, right, affine);
        (left > right, left < right)
    } else {
        let (left, right) = wide_numerators(left, right, affine);
        let sign = left.minus(right).sign();
        (sign.is_gt(), sign.is_lt())
    };
    // The numerators may not fit a `T`, but (1, 0), (0, 1) and (0, 0) compare as they do.
    (number::from_i128(greater as i128), number::from_i128(less as i128))
}

#[inline]
pub const fn order<L: Frame, R: Frame, T: Number>(left: T, right: T) -> Option<Ordering> {
    let (left, right) = comparable::<L, R, T>(left, right);
    number::order(left, right)
}

/// Whether `left` and `right` are at most `tolerance`, in the scale `W`, apart.
#[inline]
pub const fn within<L: Frame, R: Frame, W: Scale, T: Number>(left: T, right: T, tolerance: T) -> bool {
    if const { Between::<R, L>::IS_TO_FINER } {
        within_in_left::<L, R, W, T>(left, right, tolerance)
    } else {
        within_in_left::<R, L, W, T>(right, left, tolerance)
    }
}

#[inline(always)]
const fn within_in_left<L: Frame, R: Frame, W: Scale, T: Number>(left: T, right: T, tolerance: T) -> bool {
    if const { T::IS_FLOAT } {
        let (left, right) = (number::to_f64(left), number::to_f64(float::convert::<R, L, T, T>(right)));
        let gap = if left == right { 0.0 } else { (left - right).abs() };
        return gap <= number::to_f64(float::convert::<W, L::Scale, T, T>(tolerance));
    }
    let (left, right) = wide_numerators(left, right, const { Between::<R, L>::affine_for::<T>() });
    // The numerators count in steps of `L` over their denominator, so the tolerance is converted to those.
    let to_steps = const {
        let denominator = Rational::new(Between::<R, L>::AFFINE.over as u128, 1, 0);
        expect_affine::<T>(Affine::linear(&W::SIZE.per(&<L::Scale>::SIZE).times(&denominator)))
    };
    let allowed = wide_product(tolerance, to_steps.times as u128);
    let (whole_steps, _) = allowed.div_rem(to_steps.over as u128);
    !allowed.is_negative() && !whole_steps.minus(left.minus(right).abs()).is_negative()
}

/// How many whole times `right` goes into `left`, rounded toward zero, and what is left over, in `L`.
#[inline]
#[track_caller]
pub const fn div_rem<L: Scale, R: Scale, T: Number>(left: T, right: T) -> (T, T) {
    if const { T::IS_FLOAT } {
        // In the finer unit both are more likely whole: 0.1 m goes into 1 m only nine times, but 10 cm ten.
        let (dividend, divisor) = comparable::<L, R, T>(left, right);
        let rest = number::remainder(dividend, divisor);
        let near_whole = number::to_f64(number::divide(number::subtract(dividend, rest), divisor));
        let times = match from_float::<i128>(near_whole, Some(Rounding::Nearest)) {
            Some(whole) => whole as f64,
            None => near_whole,
        };
        let rest = if const { Between::<R, L>::IS_TO_FINER } { rest } else { float::convert::<R, L, T, T>(rest) };
        return (number::from_f64(times), rest);
    }
    if let Some(right) = convert::<R, L, T, T>(right, None) {
        return (number::divide(left, right), number::remainder(left, right));
    }
    // A divisor that `T` cannot hold still goes once into `T::MIN` if it is exactly its opposite.
    let (dividend, divisor) = wide_numerators(left, right, Between::<R, L>::AFFINE);
    if dividend.plus(divisor).sign().is_eq() {
        (number::from_i128(-1), number::from_i128(0))
    } else {
        (number::from_i128(0), left)
    }
}

/// `order == Some(wanted)`, which a `const fn` cannot write.
#[inline(always)]
const fn is(order: Option<Ordering>, wanted: Ordering) -> bool {
    matches!(order, Some(order) if order as i8 == wanted as i8)
}

/// `value`, or if that is on the `wrong_side` of `limit`, the limit in `L`.
#[inline]
#[track_caller]
const fn limited<L: Frame, R: Frame, T: Number>(value: T, limit: T, wrong_side: Ordering) -> T {
    if is(order::<L, R, T>(value, limit), wrong_side) { limit_in::<L, R, T>(limit, wrong_side) } else { value }
}

/// `limit` in `L`, such that it does not compare as being on the `wrong_side` of itself.
#[inline]
#[track_caller]
const fn limit_in<L: Frame, R: Frame, T: Number>(limit: T, wrong_side: Ordering) -> T {
    let mut value = expect_fit(convert::<R, L, T, T>(limit, None));
    // A comparison converts a float back if `R` is finer, and the two roundings can carry it past the limit. The step
    // back doubles, since floats near 0 °C are far closer together than the kelvins that they convert to.
    if const { T::IS_FLOAT && !Between::<R, L>::IS_TO_FINER } {
        let mut step = number::subtract(number::next_float(value, wrong_side.is_lt()), value);
        while is(order::<L, R, T>(value, limit), wrong_side) {
            value = number::add(value, step);
            step = number::add(step, step);
        }
    }
    value
}

/// `right` in `L` if that is on the `side` of `left`, or if `left` is NaN; else `left`.
#[inline]
#[track_caller]
pub const fn extreme<L: Frame, R: Frame, T: Number>(left: T, right: T, side: Ordering) -> T {
    if const { T::IS_FLOAT && Between::<R, L>::IS_TO_FINER } {
        // This is the frame that they compare in, so the processor's own instruction agrees with `<`.
        let right = float::convert::<R, L, T, T>(right);
        if const { number::is_single::<T>() } {
            let (left, right) = (number::to_f32(left), number::to_f32(right));
            number::from_f32(if side.is_lt() { left.min(right) } else { left.max(right) })
        } else {
            let (left, right) = (number::to_f64(left), number::to_f64(right));
            number::from_f64(if side.is_lt() { left.min(right) } else { left.max(right) })
        }
    } else if number::order(left, left).is_none() {
        limit_in::<L, R, T>(right, side.reverse())
    } else {
        limited::<L, R, T>(left, right, side.reverse())
    }
}

/// `value` held between `min` in the frame `A` and `max` in the frame `B`. If no float of `L` lies between them, it is
/// just below.
#[inline]
#[track_caller]
pub const fn clamp<L: Frame, A: Frame, B: Frame, T: Number>(value: T, min: T, max: T) -> T {
    let in_order = matches!(order::<A, B, T>(min, max), Some(Ordering::Less | Ordering::Equal));
    assert!(in_order, "the lower limit is above the upper one, or one is NaN");
    limited::<L, B, T>(limited::<L, A, T>(value, min, Ordering::Less), max, Ordering::Greater)
}

/// Halfway between `left` and `right`, in `L`.
#[inline]
#[track_caller]
pub const fn midpoint<L: Frame, R: Frame, T: Number>(left: T, right: T) -> T {
    if const { T::IS_FLOAT } {
        number::midpoint(left, float::convert::<R, L, T, T>(right))
    } else if const { Between::<R, L>::IS_IDENTITY } {
        number::midpoint(left, right)
    } else {
        let (left, right) = wide_numerators(left, right, Between::<R, L>::AFFINE);
        expect_fit(narrow(left.plus(right).div_rem(2).0))
    }
}
