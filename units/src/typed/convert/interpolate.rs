//! The value on the straight line between two rows of a table.

use units_data::number::Rounding;

use super::integer::{self, return_quotient_if_narrow, sign_and_size, wide_product};
use super::refuse::expect_fit;
use crate::typed::number::{self, Number, Primitive, Range};

/// The steps that a gap between float keys is cut into for integer values: as many as a double tells apart.
const FLOAT_STEPS: u64 = 1 << f64::MANTISSA_DIGITS;

/// The value at `x`, where `x0 < x < x1`. An integer is rounded to the nearest.
#[inline]
pub const fn interpolate<X: Number, Y: Number>((x0, y0): (X, Y), (x1, y1): (X, Y), x: X) -> Y {
    let (passed, gap) = (number::distance(x0, x), number::distance(x0, x1));
    if const { Y::IS_FLOAT } {
        let share = share::<X::Magnitude, Y>(passed, gap);
        return number::add(y0, number::multiply(share, number::subtract(y1, y0)));
    }
    // The result lies between two values that fit.
    expect_fit(if const { X::IS_FLOAT } {
        let steps = share::<X::Magnitude, f64>(passed, gap) * FLOAT_STEPS as f64;
        weighted_mean(y0, y1, steps as u64, FLOAT_STEPS)
    } else {
        weighted_mean(y0, y1, passed, gap)
    })
}

/// `part / whole` as the float `Y`, in single precision unless one of the two types is a double.
#[inline]
const fn share<X: Number, Y: Number>(part: X, whole: X) -> Y {
    if const { number::is_single::<Y>() && (number::is_single::<X>() || !X::IS_FLOAT) } {
        number::from_f32(number::to_f32(part) / number::to_f32(whole))
    } else {
        number::from_f64(number::to_f64(part) / number::to_f64(whole))
    }
}

/// `(y0 × (gap − passed) + y1 × passed) / gap`. The weights add up to `gap`, so the dividend is at most one value times
/// one gap: 64 bits for integers of 32.
#[inline]
const fn weighted_mean<X: Number, Y: Number>(y0: Y, y1: Y, passed: X, gap: X) -> Option<Y> {
    const fn holds_dividend(working: Range, values: Range, gaps: Range) -> bool {
        working.covers(gaps) && working.covers(values.times(gaps.max))
    }
    let (passed, gap) = (sign_and_size(passed).1, sign_and_size(gap).1);
    let left = gap - passed;
    return_quotient_if_narrow!(
        in Working if holds_dividend(Working::RANGE, Y::RANGE, X::RANGE),
        number::to_i128(y0) as Working * left as Working + number::to_i128(y1) as Working * passed as Working,
        gap as Working,
        Some(Rounding::Nearest)
    );
    let dividend = wide_product(y0, left).plus(wide_product(y1, passed));
    integer::narrow_if_some(dividend.divided_by(gap, Some(Rounding::Nearest)))
}
