//! The steps between points or levels, such as 20 °C or 3 dBm.

use units_data::model::commodity::Commodity;
use units_data::model::dimension::level::{has_formula, is_relative_level, level_step};

use crate::unit::PreciseUnit;

/// Whether values in `unit` are levels, which are not linear in the quantity, as with dBm, dBA and pH.
pub const fn is_nonlinear(unit: PreciseUnit) -> bool {
    has_formula(unit.data()) || is_relative_level(unit.data())
}

/// The step of a temperature or gauge unit, so that °C gives K. Any other unit stays as it is.
#[inline]
pub const fn without_origin(unit: PreciseUnit) -> PreciseUnit {
    unit.with_data(unit.data().without_origin())
}

/// The unit of a difference between two values in `unit`; `None` on a scale such as Beaufort's, where that is nothing.
pub const fn step_of(unit: PreciseUnit) -> Option<PreciseUnit> {
    Some(match level_step(unit.data()) {
        // A level's multiplier is its reference. A bare dBA has none, so there it scales the decibels.
        Some(step) if !unit.is_equation() && unit.base_count() == 0 => {
            PreciseUnit::from_parts(unit.multiplier(), step, Commodity::NONE)
        }
        Some(step) => PreciseUnit::from_data(step),
        None if is_nonlinear(unit) => return None,
        None if unit.is_temperature() => without_origin(unit).with_i_flag(),
        None => without_origin(unit),
    })
}
