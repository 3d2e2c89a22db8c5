//! A stand-in for a unit in maps and sets.

use units_data::model::commodity::Commodity;
use units_data::model::dimension::UnitData;

use crate::unit::PreciseUnit;

/// A unit with its multiplier rounded, which unlike the unit is `Eq`, `Hash` and `Ord`.
///
/// Valid units with the same key are equal. Equal units have the same key unless their multipliers differ and fall on
/// either side of a rounding step, which different spellings of one unit never do. Keys sort by bases, then by
/// commodity, then by size. All invalid units share one key.
///
/// ```
/// use std::collections::HashMap;
/// use units::unit;
///
/// let tariffs = HashMap::from([(unit!("kWh").key(), 0.31)]);
/// assert_eq!(tariffs.get(&(unit!("kW") * unit!("h")).key()), Some(&0.31));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct UnitKey {
    data: UnitData,
    commodity: Commodity,
    size: i64,
}

impl UnitKey {
    /// Rounds the multiplier to steps of at most the fraction `tolerance`.
    pub(super) const fn new(unit: PreciseUnit, tolerance: f64) -> Self {
        if !unit.is_valid() {
            return Self { data: UnitData::ERROR, commodity: Commodity::NONE, size: 0 };
        }
        // The bits of a positive double rise with its size, so rounding them to a multiple of `step`, a power of two,
        // rounds the size. `& -step` clears the bits below it.
        let step = 1 << ((tolerance / f64::EPSILON) as u64).ilog2();
        let size = (unit.multiplier.abs().to_bits() as i64 + step / 2) & -step;
        Self { data: unit.data, commodity: unit.commodity, size: if unit.multiplier < 0.0 { -size } else { size } }
    }
}
