//! Units of measurement.

#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

pub use units_data::{Base, Commodity, Domain, Power, UnitData};
