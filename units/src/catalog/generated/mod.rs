//! What `units-data/generator` makes of `catalog.txt` and `constants.txt`.

pub mod common;
pub mod constants;
pub mod precise;

use crate::{Commodity, PreciseUnit, UnitData};

pub const fn unit(multiplier: f64, bits: u32) -> PreciseUnit {
    PreciseUnit::from_parts(multiplier, UnitData::from_valid_bits(bits), Commodity::NONE)
}
