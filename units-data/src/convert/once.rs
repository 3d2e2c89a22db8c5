//! Converting a single value, where planning would cost more than the arithmetic.

use super::conversion::Conversion;
use super::plan::differ_only_in_size;
use super::refusal::ConvertErrorKind;
use super::shifted::Shifted;
use crate::model::RawUnit;
use crate::model::commodity::Commodity;
use crate::model::dimension::{STANDARD_ATMOSPHERE, UnitData, ZeroPoint, is_unflagged};
use crate::number::double::is_between;
use crate::number::scaling::ScalingTerms;

/// A unit without its mark.
type Size = (f64, UnitData);

impl Conversion {
    /// Converts one value with no assumption. It gives what [`strict`](Self::strict) and
    /// [`try_apply`](Self::try_apply) would, and for units with no flag builds no plan.
    #[inline]
    pub fn once(value: f64, from: RawUnit, to: RawUnit) -> Result<f64, ConvertErrorKind> {
        // Only numbers cross these calls, so the units stay in registers.
        let result = if differ_only_in_size(from, to) {
            rescaled(value, from.multiplier, to.multiplier)
        } else if from.mark == to.mark {
            between_origins(value, (from.multiplier, from.data), (to.multiplier, to.data))
        } else {
            f64::NAN
        };
        // Anything amiss with the value or the multipliers shows in the result, and is then looked into.
        if is_between(result.abs(), 0.0, f64::INFINITY) {
            return Ok(result);
        }
        planned_once(value, (from.multiplier, from.data), from.mark, (to.multiplier, to.data), to.mark)
    }
}

#[inline]
fn rescaled(value: f64, from: f64, to: f64) -> f64 {
    ScalingTerms::between(from, to).apply(value)
}

/// NaN unless the units are of one kind and differ in their origins.
fn between_origins(value: f64, (from, from_data): Size, (to, to_data): Size) -> f64 {
    let (Some((from_kind, from_origin)), Some((to_kind, to_origin))) =
        (bases_and_origin(from_data), bases_and_origin(to_data))
    else {
        return f64::NAN;
    };
    if from_kind == to_kind { Shifted::between(from, from_origin, to, to_origin).apply(value) } else { f64::NAN }
}

/// The bases and the origin of a unit that is a point or has no flag.
#[inline]
fn bases_and_origin(data: UnitData) -> Option<(UnitData, f64)> {
    match ZeroPoint::of(data) {
        zero if zero.is_point() => Some((data.without_origin(), zero.origin(STANDARD_ATMOSPHERE))),
        _ => is_unflagged(data).then_some((data, 0.0)),
    }
}

#[cold]
#[inline(never)]
fn planned_once(
    value: f64,
    from: Size,
    from_mark: Commodity,
    to: Size,
    to_mark: Commodity,
) -> Result<f64, ConvertErrorKind> {
    let raw = |(multiplier, data), mark| RawUnit { multiplier, data, mark };
    Conversion::strict(raw(from, from_mark), raw(to, to_mark))?.try_apply(value)
}
