//! The bases, powers and flags of a unit, and their packing into 32 bits.
//!
//! Each file uses only those before it: `base`, `power` and `equation`; `unpacked`; `encoding`; `unit_data`; `unflagged`
//! and `origin`; `algebra` and `level`.

mod algebra;
mod base;
mod encoding;
pub mod equation;
pub mod level;
mod origin;
mod power;
mod unflagged;
mod unit_data;
mod unpacked;

pub use base::Base;
pub use origin::{STANDARD_ATMOSPHERE, ZeroPoint};
pub use power::Power;
pub use unflagged::{add_unflagged, is_unflagged, subtract_unflagged};
pub use unit_data::UnitData;
pub use unpacked::{Flags, Special, Unpacked};
