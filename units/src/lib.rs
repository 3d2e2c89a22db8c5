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
//! [`quantity!`] and [`point!`] name types that are a bare number inside. A type can also hold a currency, a substance or
//! decibels; see [`typed`].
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
//! Units, measurements, quantities and points have `FromStr`, and so has an [`Interval`] such as `10-20 m`. A [`Registry`]
//! adds domains, options and your users' own units. It can also [infer](Registry::infer) that `20 C` is a temperature, or
//! [refuse](Registry::with_caution) such a text.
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
//! # Which name does what
//!
//! A run-time value carries its unit with it, and a typed value has its unit in its type. Some jobs have a name on each
//! side. The search also finds these by the names that uom and LLNL/units use.
//!
//! | To | Run-time | Typed |
//! |---|---|---|
//! | name the type | [`PreciseMeasurement`], with its [`PreciseUnit`] | [`quantity!("ft")`](quantity), which is a [`Quantity`] |
//! | write a value | [`measure!(10 "ft")`](measure), [`new`](PreciseMeasurement::new) | [`quantity!(10 "ft")`](quantity), [`new`](Quantity::new) |
//! | hold 20 °C, 30 psig or 3 dBm | the same type | [`point!`], which is a [`Point`] |
//! | hold a raw number from a bus | | [`signal!`] |
//! | hold an uncertainty, or a range | [`PreciseUncertainMeasurement`], [`Interval`] | |
//! | read text | `parse`, [`Registry::parse_measurement`] | `parse`, or [`spellings!`] with no table linked |
//! | get the **number** in a unit | [`value_as(unit)`](PreciseMeasurement::value_as), a `Result` | [`value_in::<Unit>()`](Quantity::value_in), checked by the compiler |
//! | get the **value** in another unit | [`convert_to(unit)`](PreciseMeasurement::convert_to), a `Result` | [`convert`](Quantity::convert), which takes the unit from the type of its result |
//! | convert an integer that may round or not fit | | [`convert_rounded`](Quantity::convert_rounded), [`checked_convert`](Quantity::checked_convert) |
//! | convert many numbers | [`Converter::apply_slice`] | [`convert`](Quantity::convert) on each |
//! | convert through a density or a rate | [`convert_via`](PreciseMeasurement::convert_via), [`Converter::via`] | `*` or `/` |
//! | take a mass for a weight, or rpm for hertz | [`Converter::assuming`] | multiply by the constant, or divide by `1 rev` |
//! | calculate in a `const` | [`times`](PreciseMeasurement::times), [`per`](PreciseMeasurement::per), [`pow`](PreciseMeasurement::pow) | [`plus`](Quantity::plus), [`times`](Quantity::times), [`per`](Quantity::per), [`pow`](Quantity::pow) |
//! | round to a whole number of a unit | [`round_in(unit)`](PreciseMeasurement::round_in) | [`round_in::<Unit>()`](Quantity::round_in) |
//! | have a unit chosen | [`with_best_prefix`](PreciseMeasurement::with_best_prefix), [`in_system`](PreciseMeasurement::in_system), [`best_of`](PreciseMeasurement::best_of) | [`with_best_prefix`](Quantity::with_best_prefix) |
//! | print | `Display`, or [`display`](PreciseMeasurement::display) with a [`Style`] | `Display`, or [`show!`] in a unit that you spell |
//! | print `5 ft 3 in` | [`split`](PreciseMeasurement::split) | [`split`](Quantity::split) |
//! | keep a table | an array of [`measure!`] | [`table!`], [`Lookup`](typed::Lookup), [`Grid`](typed::Grid) |
//! | cross to the other column | `try_into` | [`to_measurement`](Quantity::to_measurement), `into` |
//! | say “power” | [`Power`] is an exponent, such as the 2 of m² | [`typed::Power`] is a quantity in watts or any unit like them |
//!
//! # Failure
//!
//! Reading and converting return a `Result`. Operators cannot, so like floats they give an invalid value that spreads
//! (`is_valid`), and each has a `checked_` method.
//!
//! No text and no stored value makes the library panic. Typed integers can, as bare ones do: on overflow, on division by
//! zero, and where a conversion does not fit or `/` would lose whole units. Each such operation has a `checked_` method.
//!
//! # Not supported
//!
//! - Powers other than whole numbers and halves.
//! - Tables of exchange rates or substances. [`Converter::via`] takes a rate or a density from you.
//! - Two commodities in one run-time unit. It holds one, and a currency; a type holds any number.
//! - Types for scales that are neither linear nor in decibels, such as pH. A measurement holds those.
//! - Calendars: a month and a year are fixed lengths of time.
//! - Correlation between uncertain values.
//!
//! The crate is `no_std`, and reads, converts and writes without an allocator. The README lists its features, such
//! as `sheet`, which reads [CSV files with units in their headings](guide::sheets).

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

    // These were pages of their own, and other crates' documentation may link to them.
    /// See [The catalog of constants](crate::guide::literals#the-catalog-of-constants).
    pub mod catalog {}
    /// See [Commodities and currencies](crate::guide::standards#commodities-and-currencies).
    pub mod commodities {}
    /// See [Registries](crate::guide::user_input#registries).
    pub mod registry {}
    /// See [Const tables](crate::guide::literals#const-tables).
    pub mod tables {}
    /// See [Traps](crate::guide::troubleshooting#traps).
    pub mod traps {}
    /// See [The web converter](crate::guide::command_line#the-web-converter).
    pub mod web_converter {}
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
