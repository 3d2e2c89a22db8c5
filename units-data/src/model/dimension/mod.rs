//! The bases, powers and flags of a unit, and their packing into 32 bits.

mod algebra;
mod base;
mod encoding;
pub mod equation;
mod power;
mod unit_data;
mod unpacked;

pub use algebra::ZeroPoint;
pub use base::Base;
pub use encoding::{add_plain, is_plain, subtract_plain};
pub use power::Power;
pub use unit_data::UnitData;
pub use unpacked::{Flags, Special, Unpacked};
