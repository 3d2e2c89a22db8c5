//! Units of measurement.

#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;
mod catalog;
mod convert;
#[cfg(feature = "alloc")]
mod decode;
#[cfg(any(feature = "cli", feature = "server"))]
#[doc(hidden)]
pub mod frontend;
mod kind;
mod macros;
mod measurement;
mod read;
mod registry;
#[cfg(feature = "serde")]
mod stored;
#[cfg(feature = "trade-codes")]
pub mod trade_codes;
pub mod typed;
mod unit;
mod write;

pub use catalog::{common, constants, precise};
pub use convert::{Assumption, ConvertError, ConvertErrorKind, Converter, Float, PerUnitBase, quick_convert};
pub use kind::{Kind, NamedUnit, default_unit};
pub use measurement::{
    AnyMeasurement, FixedMeasurement, FixedPreciseMeasurement, Measurement, PreciseMeasurement,
    PreciseUncertainMeasurement, UncertainMeasurement,
};
pub use registry::Registry;
#[cfg(feature = "alloc")]
pub use registry::{DefineError, Definition, DefinitionsError, LineError, LineErrorKind};
pub use typed::{Point, Quantity};
pub use unit::{AnyUnit, PreciseUnit, Unit, UnitKey};
pub use units_data::read::{DecimalMark, ParseError, ParseErrorKind, Suggestion, Syntax};
pub use units_data::{Base, Commodity, Domain, Power, UnitData};
