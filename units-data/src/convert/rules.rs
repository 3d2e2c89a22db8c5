//! What keeps two units from converting although their bases agree.
//!
//! The planner and typed values both ask here. Nothing here reaches a formula, so firmware that reads typed values
//! links none.

use super::refusal::ConvertErrorKind;
use crate::model::RawUnit;
use crate::model::commodity::Commodity;
use crate::model::dimension::{UnitData, ZeroPoint};

/// Whether the flags and marks of two units let them convert. The e flag never stands in the way: Sv is J/kg.
///
/// # Errors
/// Only one is reactive (VAR and W) or per-unit, one is a point and the other a difference, or their marks clash.
#[inline]
pub const fn check_flags_and_marks(from: RawUnit, to: RawUnit) -> Result<(), ConvertErrorKind> {
    if is_reactive(from.data) != is_reactive(to.data) {
        Err(ConvertErrorKind::Mismatch)
    } else if from.data.is_per_unit() != to.data.is_per_unit() {
        Err(ConvertErrorKind::NeedsBase)
    } else if is_point_and_difference(from.data, to.data) || is_point_and_difference(to.data, from.data) {
        Err(ConvertErrorKind::PointAndDifference)
    } else {
        check_marks(from.mark, to.mark)
    }
}

/// Every mark converts to itself, and a commodity may be left out on one side: litres of water are litres, and a price
/// per tonne of CO2 is a price per tonne. But euros are not dollars.
#[inline]
pub(super) const fn check_marks(from: Commodity, to: Commodity) -> Result<(), ConvertErrorKind> {
    let converts = from.code() == to.code()
        || from.without_commodity().code() == to.code()
        || to.without_commodity().code() == from.code();
    if converts { Ok(()) } else { Err(ConvertErrorKind::DifferentMarks) }
}

/// On a temperature the i flag belongs to the origin, and does not mean reactive.
#[inline]
const fn is_reactive(data: UnitData) -> bool {
    data.without_origin().has_i_flag()
}

#[inline]
const fn is_point_and_difference(point: UnitData, difference: UnitData) -> bool {
    ZeroPoint::of(point).is_point() && matches!(ZeroPoint::of(difference), ZeroPoint::Difference)
}
