//! The packed dimensions, the tables and the one grammar behind the `units` crate.
//!
//! `units` and `units-macros` both read unit strings through this crate, which is why a string means the same at
//! compile time and at run time. Depend on `units`: only the items that it re-exports are stable.

#![no_std]

pub mod commodity;
pub mod conventional;
pub mod convert;
pub mod dimension;
mod domain;
mod factor;
pub mod generated;
pub mod kinds;
pub mod ratio;
mod raw_unit;
pub mod read;
#[cfg(feature = "trade-codes")]
pub mod trade;
pub mod ucum;
pub mod vocabulary;

pub use commodity::Commodity;
pub use dimension::{Base, Power, UnitData};
pub use domain::Domain;
pub use factor::Factor;
pub use raw_unit::{ExactUnit, RawUnit};
