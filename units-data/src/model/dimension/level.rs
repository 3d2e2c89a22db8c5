//! Telling amounts from levels, such as 3 dBm, 60 dBA or pH 7, and from points, such as 20 °C.
//!
//! Twice the number of a level or a point is not twice as much, so those are never added together or scaled.

use super::base::Base;
use super::equation::{self, is_linear};
use super::origin::ZeroPoint;
use super::unflagged::is_unflagged;
use super::unit_data::UnitData;

/// The custom units that `definitions/units/levels.txt` gives to dBA, dBC, dBc, dBFS, the phon and LUFS.
const fn is_level_number(custom: u16) -> bool {
    matches!(custom, 80 | 81 | 83 | 84 | 85 | 104)
}

/// Whether values in `data` are points or levels, and not amounts.
#[inline]
pub const fn is_point_or_level(data: UnitData) -> bool {
    !is_unflagged(data) && (ZeroPoint::of(data).is_point() || has_formula(data) || is_relative_level(data))
}

/// Whether a value in `data` is a multiple of its unit, so that a factor may move between the unit and the number: 2 km
/// is 2000 m. In °C, dBm, dB or per-unit values, the multiplier is a step, a reference or a base instead.
#[inline]
pub const fn is_multiple(data: UnitData) -> bool {
    !(is_point_or_level(data) || data.is_equation() || data.is_per_unit())
}

/// Whether `data` is an equation unit other than a bare level, which is linear.
pub const fn has_formula(data: UnitData) -> bool {
    matches!(data.equation_number(), Some(number) if !is_linear(number))
}

/// Whether `data` is decibels above a reference that has no SI value, as with dBA, or a density of them, as with
/// dBc/Hz. With any other bases it is a linear rate, like dBA/km.
pub const fn is_relative_level(data: UnitData) -> bool {
    let is_density = data.base_count() == 1 && data.power(Base::Second).halves() == 2;
    matches!(data.custom_number(), Some(number) if is_level_number(number))
        && !data.is_custom_inverted()
        && (data.base_count() == 0 || is_density)
}

/// Whether `data` is dBi or dBd. A gain is an amount of decibels: gains add to one another and to levels.
pub const fn is_antenna_gain(data: UnitData) -> bool {
    const DBI: UnitData = UnitData::custom(82);
    const DBD: UnitData = UnitData::custom(95);
    matches!(data, DBI | DBD)
}

/// The bare neper, bel or decibel that a difference of two levels in `data` is in; `None` if it is no level.
pub const fn level_step(data: UnitData) -> Option<UnitData> {
    Some(UnitData::equation(match data.equation_number() {
        Some(equation::NEPER_AMPLITUDE | equation::NEPER_POWER) => equation::NEPER,
        Some(equation::BEL_AMPLITUDE | equation::BEL_POWER) => equation::BEL,
        Some(equation::DECIBEL_AMPLITUDE | equation::DECIBEL_POWER) => equation::DECIBEL,
        _ if is_relative_level(data) => equation::DECIBEL,
        _ => return None,
    }))
}
