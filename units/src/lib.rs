//! Units of measurement. One string, such as `"kg/m^3"`, is a `const` value, a type that the compiler checks, and
//! something your users can type, and it means the same in all three.
//!
//! [Getting started](guide::getting_started) gets a first program running and says which type to choose. The rest of the
//! manual is in [`guide`].
//!
//! # Write a unit in source code
//!
//! [`unit!`] and [`measure!`] read their strings at compile time. [`precise`] and [`constants`] have ready-made values.
//!
//! ```
//! use units::{PreciseMeasurement, measure, unit};
//!
//! const SPAN: PreciseMeasurement = measure!(10 "ft");
//! assert_eq!(SPAN.value_as(unit!("in")), Ok(120.0));
//! ```
//!
//! # Have the compiler check dimensions
//!
//! [`quantity!`] and [`point!`] name types that are a bare number inside; see [`typed`].
//!
//! ```
//! use units::quantity;
//!
//! let speed: quantity!("m/s") = quantity!(100 "m") / quantity!(10 "s");
//! assert_eq!(speed.value_in::<quantity!("km/h")>(), 36.0);
//! ```
//!
//! # Read what people type
//!
//! Units, measurements, quantities and points have `FromStr`. A [`Registry`] adds domains, options and your users' own
//! units.
//!
//! ```
//! use units::{PreciseMeasurement, PreciseUnit, unit};
//!
//! let height: PreciseMeasurement = "5 ft 3 in".parse()?;
//! assert_eq!(height.value_as(unit!("cm"))?, 160.02);
//!
//! let error = "kg/meetr^3".parse::<PreciseUnit>().unwrap_err();
//! assert_eq!(error.to_string(), "unknown unit `meetr`; did you mean `meter`?");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Convert many values, and write the result
//!
//! A [`Converter`] is built once. `Display` finds the spelling that a person would use, and [`Style`] has others.
//!
//! ```
//! use units::{Converter, measure, unit};
//!
//! let mut speeds = [3600.0, 900.0];
//! Converter::new(unit!("knot"), unit!("m/s"))?.apply_slice(&mut speeds);
//! assert_eq!(speeds, [1852.0, 463.0]);
//!
//! assert_eq!(measure!(0.0047 "F").with_best_prefix().to_string(), "4.7 mF");
//! # Ok::<(), units::ConvertError>(())
//! ```
//!
//! # Failure
//!
//! Reading and converting return a `Result`. Operators cannot, so like floats they give an invalid value that spreads
//! (`is_valid`), and each has a `checked_` form.
//!
//! No text and no stored value makes the library panic. Typed integers can, as bare ones do: on overflow, on division by
//! zero, and where a conversion does not fit or `/` would lose whole units. Each such operation has a `checked_` form.
//!
//! # Not supported
//!
//! - Powers other than whole numbers and halves.
//! - Tables of exchange rates or substances. [`Converter::via`] takes a rate or a density from you.
//! - Two commodities in one unit.
//! - Calendars: a month and a year are fixed lengths of time.
//! - Correlation between uncertain values.
//!
//! The crate is `no_std`, and reads, converts and writes without an allocator. The README lists its features.

#![no_std]
// docs.rs marks each item with the features that it needs.
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;
#[cfg(feature = "serde")]
pub mod bare;
mod catalog;
mod convert;
#[cfg(feature = "defmt")]
mod defmt;
mod example;
/// The manual. Begin with [Getting started](guide::getting_started).
///
/// The repository runs its examples as tests, where they have the other crates that they use.
#[cfg(all(doc, not(doctest)))]
pub mod guide {
    units_macros::__guide!();
}
mod infer;
mod interval;
mod kind;
mod macros;
mod measurement;
pub mod prelude;
mod read;
mod registry;
#[cfg(feature = "sheet")]
pub mod sheet;
#[cfg(feature = "serde")]
mod stored;
mod system;
#[cfg(feature = "trade-codes")]
pub mod trade_codes;
pub mod typed;
mod unit;
mod write;

pub use catalog::{common, constants, precise};
pub use convert::{Assumption, ConvertError, ConvertErrorKind, Converter, PerUnitBase, quick_convert};
pub use infer::{Guess, InferError, InferErrorKind, Inferred};
pub use interval::Interval;
pub use kind::{Kind, NamedUnit, default_unit};
pub use measurement::{
    AnyMeasurement, FixedMeasurement, FixedPreciseMeasurement, Measurement, PreciseMeasurement,
    PreciseUncertainMeasurement, UncertainMeasurement,
};
pub use registry::Registry;
#[cfg(feature = "alloc")]
pub use registry::{DefineError, Definition, DefinitionsError, LineError, LineErrorKind};
pub use system::System;
pub use typed::{Float, Point, Quantity};
pub use unit::{AnyUnit, PreciseUnit, Unit, UnitKey};
pub use units_data::model::commodity::Commodity;
pub use units_data::model::dimension::{Base, Power, UnitData};
pub use units_data::model::{Domain, ParseDomainError};
pub use units_data::read::{DecimalMark, ParseError, ParseErrorKind, Suggestion, Syntax};
#[cfg(feature = "alloc")]
pub use write::Spelled;
pub use write::{Prefixed, Split, SplitError, Style, StyleError, Writable, Written};
