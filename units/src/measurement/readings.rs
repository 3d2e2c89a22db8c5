//! Units whose values are readings on a scale, such as 20 °C or 3 dBm, and not amounts.

use units_data::model::dimension::equation::{
    BEL, BEL_AMPLITUDE, BEL_POWER, DECIBEL, DECIBEL_AMPLITUDE, DECIBEL_POWER, NEPER, NEPER_AMPLITUDE, NEPER_POWER,
    is_linear,
};

use crate::unit::PreciseUnit;

/// Whether `unit` is an equation unit other than a bare level, which is linear.
pub const fn has_formula(unit: PreciseUnit) -> bool {
    matches!(unit.data().equation_number(), Some(number) if !is_linear(number))
}

/// The plain size of a degree or of a gauge unit; any other unit as it is.
#[inline]
pub const fn without_origin(unit: PreciseUnit) -> PreciseUnit {
    unit.with_data(unit.data().without_origin())
}

/// The unit of a difference between two values in `unit`; `None` on a scale such as Beaufort's, where that is nothing.
pub const fn step_of(unit: PreciseUnit) -> Option<PreciseUnit> {
    Some(match unit.data().equation_number() {
        Some(NEPER_AMPLITUDE | NEPER_POWER) => PreciseUnit::equation(NEPER),
        Some(BEL_AMPLITUDE | BEL_POWER) => PreciseUnit::equation(BEL),
        Some(DECIBEL_AMPLITUDE | DECIBEL_POWER) => PreciseUnit::equation(DECIBEL),
        _ if has_formula(unit) => return None,
        _ if unit.is_temperature() => without_origin(unit).with_i_flag(),
        _ => without_origin(unit),
    })
}
