//! The table of named units and conventional compounds that the writer chooses from.
//!
//! A *row* is one of those, such as `psi` or `mg/dL`. It is a product of *terms*, and a term is a *stem* with a prefix
//! and a power: `mg/dL` has the stems `g` and `L`.
//!
//! Rows are found by [`Signature`], a hash of the size and the bases. It ignores powers of ten, so looking for `ug/dL`
//! finds `mg/dL`. It also adds when units multiply, so to try `mg/(dL*h)` as a row per hour, the writer subtracts the
//! signature of `1/h` and tests one bit.
//!
//! The generator uses the files that read no table, to make the tables that `rows`, `stems` and `common_kinds` read.

#[cfg(feature = "tables")]
mod common_kinds;
mod entries;
mod logarithm;
#[cfg(feature = "tables")]
mod rows;
mod shape;
mod signature;
#[cfg(feature = "tables")]
mod stems;

#[cfg(feature = "tables")]
pub use common_kinds::{is_common_kind, result_units};
pub use entries::{Codes, Companion, Row, Standing, Stem, Term};
pub use logarithm::log10;
#[cfg(feature = "tables")]
pub use rows::{Rows, companions};
pub use shape::Shape;
pub use signature::Signature;
#[cfg(feature = "tables")]
pub use stems::is_shadowed_currency;
