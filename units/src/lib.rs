//! Units of measurement.

#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;
mod macros;
mod measurement;
mod read;
mod unit;
mod write;

pub use measurement::{
    FixedMeasurement, FixedPreciseMeasurement, Measurement, PreciseMeasurement, PreciseUncertainMeasurement,
    UncertainMeasurement,
};
pub use unit::{AnyUnit, PreciseUnit, Unit, UnitKey};
pub use units_data::read::{ParseError, ParseErrorKind, Suggestion};
pub use units_data::{Base, Commodity, Domain, Power, UnitData};
