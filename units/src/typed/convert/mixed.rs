//! Sums, comparisons and remainders of two numbers in different units.
//!
//! `left` is in the frame `L` and `right` in `R`. Callers refuse integers where a result in `L` could round.

use core::cmp::Ordering;

use units_data::number::{Affine, Factor, Rounding, Wide};

use super::any::convert;
use super::float;
use super::frame::{Between, Frame, expect_affine};
use super::integer::{from_float, narrow, never_overflows, wide_dividend, wide_product};
use super::refuse::expect_fit;
use crate::typed::number::{self, Number, Primitive, Range};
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

/// `left + right`, or `left - right`, in `L`; `None` if an integer cannot hold it.
#[inline]
pub const fn checked_sum<L: Frame, R: Frame, T: Number, const SUBTRACT: bool>(left: T, right: T) -> Option<T> {
    if const { T::IS_FLOAT } {
        let right = float::convert::<R, L, T, T>(right);
        Some(if SUBTRACT { number::subtract(left, right) } else { number::add(left, right) })
    } else if const { fits_i64::<T>(Between::<R, L>::AFFINE) } {
        let (left, right) = narrow_numerators(left, right, Between::<R, L>::AFFINE);
        let sum = (if SUBTRACT { left - right } else { left + right }) as i128;
        if T::RANGE.holds(sum) { Some(number::from_i128(sum)) } else { None }
    } else {
        let (left, right) = wide_numerators(left, right, Between::<R, L>::AFFINE);
        narrow(if SUBTRACT { left.minus(right) } else { left.plus(right) })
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
        let denominator = Factor::new(Between::<R, L>::AFFINE.over as u128, 1, 0);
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

/// `right` in `L` if that is on the `side` of `left`, or if `left` is NaN; else `left`.
#[inline]
#[track_caller]
pub const fn extreme<L: Frame, R: Frame, T: Number>(left: T, right: T, side: Ordering) -> T {
    if const { T::IS_FLOAT } {
        let right = float::convert::<R, L, T, T>(right);
        return if const { number::is_single::<T>() } {
            let (left, right) = (number::to_f32(left), number::to_f32(right));
            number::from_f32(if side.is_lt() { left.min(right) } else { left.max(right) })
        } else {
            let (left, right) = (number::to_f64(left), number::to_f64(right));
            number::from_f64(if side.is_lt() { left.min(right) } else { left.max(right) })
        };
    }
    match order::<R, L, T>(right, left) {
        Some(order) if order as i8 == side as i8 => expect_fit(convert::<R, L, T, T>(right, None)),
        _ => left,
    }
}

/// `value` held between `min` in the frame `A` and `max` in the frame `B`.
#[inline]
#[track_caller]
pub const fn clamp<L: Frame, A: Frame, B: Frame, T: Number>(value: T, min: T, max: T) -> T {
    let in_order = matches!(order::<A, B, T>(min, max), Some(Ordering::Less | Ordering::Equal));
    assert!(in_order, "the lower limit is above the upper one, or one is NaN");
    if matches!(order::<L, A, T>(value, min), Some(Ordering::Less)) {
        expect_fit(convert::<A, L, T, T>(min, None))
    } else if matches!(order::<L, B, T>(value, max), Some(Ordering::Greater)) {
        expect_fit(convert::<B, L, T, T>(max, None))
    } else {
        value
    }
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
