//! The SI unit of what a unit measures.

use crate::model::RawUnit;
use crate::model::dimension::{Base, UnitData, ZeroPoint, equation};

/// The SI unit of what `unit` measures: kelvins for °C, watts for dBm, dB/m for dB/km. Flags and the mark stay.
pub const fn base_unit(unit: RawUnit) -> RawUnit {
    let data = match unit.data.equation_number() {
        Some(equation::PRISM_DIOPTER) => unit.data.without_flags().times(UnitData::from_base(Base::Radian)),
        Some(number) if !equation::is_linear(number) => unit.data.without_flags(),
        _ if ZeroPoint::of(unit.data).is_point() => unit.data.without_origin(),
        _ => unit.data,
    };
    RawUnit { multiplier: 1.0, data, mark: unit.mark }
}
