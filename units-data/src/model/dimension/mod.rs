//! The bases, powers and flags of a unit, and their packing into 32 bits.
//!
//! Each file uses only those before it: `base`, `power` and `equation`; `unpacked`; `encoding`; `unit_data`; `plain`
//! and `origin`; `algebra` and `reading`.

mod algebra;
mod base;
mod encoding;
pub mod equation;
mod origin;
mod plain;
mod power;
pub mod reading;
mod unit_data;
mod unpacked;

pub use base::Base;
pub use origin::{STANDARD_ATMOSPHERE, ZeroPoint};
pub use plain::{add_plain, is_plain, subtract_plain};
pub use power::Power;
pub use unit_data::UnitData;
pub use unpacked::{Flags, Special, Unpacked};
