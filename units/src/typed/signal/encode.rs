//! From a value to the raw number that stands for it.
//!
//! A rounding speaks of the value, not of the raw number. With an offset of −40, the value −10.5 °C is rounded toward
//! zero to −10 °C, although that takes the raw number from 29.5 up to 30. So the value is first turned into a count of
//! steps from the step that is nearest zero, which has the sign of the value and rounds as it does.

use core::cmp::Ordering;
use core::marker::PhantomData;

use units_data::number::rounding::round_converted;
use units_data::number::{Affine, Rounding};

use crate::typed::convert::frame::{Between, Conversion, expect_affine};
use crate::typed::convert::{float, integer};
use crate::typed::number::{self, Number, Primitive, Range};
use crate::typed::physical::Physical;
use crate::typed::value::{AnyValue, FrameOf};

/// The conversion from a `V` to the signal `P`.
pub(super) struct ToRaw<V, P>(PhantomData<(V, P)>);

/// From the number of the `V` to the count of steps.
impl<V: AnyValue, P: Physical> Conversion for ToRaw<V, P> {
    const AFFINE: Affine = {
        let whole = match Between::<FrameOf<V>, FrameOf<P::Unit>>::IN_INTEGERS {
            Some(between_units) => between_units.then(Self::TO_COUNT),
            None => None,
        };
        if P::Raw::IS_FLOAT { expect_affine::<f64>(whole) } else { expect_affine::<V::Number>(whole) }
    };
}

impl<V: AnyValue, P: Physical> ToRaw<V, P> {
    /// The raw number whose value is nearest zero. It need not be one that the storage holds.
    const RAW_AT_ZERO: i128 = {
        let Affine { times, plus, .. } = P::CALIBRATION;
        -(plus + times.abs() / 2).div_euclid(times.abs()) * times.signum()
    };

    /// From a value in the signal's unit to the count of steps.
    const TO_COUNT: Affine = {
        let Affine { times, plus, over, .. } = P::CALIBRATION;
        Affine { times: over, plus: -(Self::RAW_AT_ZERO * times + plus), over: times.abs(), exact: true }
    };

    /// The lowest and the highest count of steps whose raw number the storage holds.
    const COUNTS: (i128, i128) = {
        let (min, max, zero) = (P::Raw::RANGE.min, P::Raw::RANGE.max as i128, Self::RAW_AT_ZERO);
        if P::CALIBRATION.times > 0 {
            (min.saturating_sub(zero), max.saturating_sub(zero))
        } else {
            (zero.saturating_sub(max), zero.saturating_sub(min))
        }
    };

    /// The raw number for `value`; `None` if that is out of range or NaN. A float storage ignores `rounding`.
    #[inline(always)]
    pub const fn convert(value: V::Number, rounding: Rounding) -> Option<P::Raw> {
        let Affine { times, plus, over, .. } = P::CALIBRATION;
        if const { P::Raw::IS_FLOAT } {
            let raw = number::from_f64((Self::in_unit(value) * over as f64 - plus as f64) / times as f64);
            return if number::is_finite(raw) || !number::is_finite(value) { Some(raw) } else { None };
        }
        if const { Self::counts_fit(i32::RANGE) } {
            Self::by_counting::<i32>(value, rounding)
        } else if const { Self::counts_fit(i64::RANGE) } {
            Self::by_counting::<i64>(value, rounding)
        } else {
            Self::by_counting::<i128>(value, rounding)
        }
    }

    const fn counts_fit(working: Range) -> bool {
        working.holds(Self::COUNTS.0) && working.holds(Self::COUNTS.1)
    }

    /// The raw integer for `value`, by way of a count of steps in the integer `Count`.
    #[inline(always)]
    const fn by_counting<Count: Number>(value: V::Number, rounding: Rounding) -> Option<P::Raw> {
        let count = if const { V::Number::IS_FLOAT } {
            integer::from_float::<Count>(Self::count_of_float(value, rounding), None)
        } else {
            integer::apply::<Self, V::Number, Count>(value, Some(rounding))
        };
        let Some(count) = count else { return None };
        let is_below = matches!(number::order(count, number::from_i128(Self::COUNTS.0)), Some(Ordering::Less));
        let is_above = matches!(number::order(count, number::from_i128(Self::COUNTS.1)), Some(Ordering::Greater));
        let steps = number::to_i128(count).wrapping_mul(P::CALIBRATION.times.signum());
        if is_below || is_above { None } else { Some(number::from_i128(Self::RAW_AT_ZERO.wrapping_add(steps))) }
    }

    /// The count of steps, rounded. The float nearest 10.15 is a little less, and is not to be rounded down to 10.1.
    #[inline]
    const fn count_of_float(value: V::Number, rounding: Rounding) -> f64 {
        let Affine { times, plus, over, .. } = Self::TO_COUNT;
        let count = (Self::in_unit(value) * times as f64 + plus as f64) / over as f64;
        let shift = const { Between::<FrameOf<V>, FrameOf<P::Unit>>::SHIFT.to_f64().abs() };
        let epsilon = if number::is_single::<V::Number>() { f32::EPSILON as f64 } else { f64::EPSILON };
        round_converted(count, (shift * times as f64 + plus.abs() as f64) / over as f64, epsilon, rounding)
    }

    #[inline(always)]
    const fn in_unit(value: V::Number) -> f64 {
        float::convert::<FrameOf<V>, FrameOf<P::Unit>, f64, f64>(number::to_f64(value))
    }
}
