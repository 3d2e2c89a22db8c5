//! The table of named units and conventional compounds that the writer chooses from.
//!
//! Rows are found by [`Signature`]. It ignores powers of ten, so one row stands for a unit under every prefix, and it
//! adds when units multiply, so trying a factor costs the writer one subtraction and one bit test.
//!
//! The generator uses the files that read no table, to make the tables that `rows`, `stems` and `everyday` read.

mod entries;
#[cfg(feature = "tables")]
mod everyday;
mod logarithm;
#[cfg(feature = "tables")]
mod rows;
mod shape;
mod signature;
#[cfg(feature = "tables")]
mod stems;

pub use entries::{Codes, Companion, Row, Standing, Stem, Term};
#[cfg(feature = "tables")]
pub use everyday::{is_everyday, result_units};
pub use logarithm::log10;
#[cfg(feature = "tables")]
pub use rows::{Rows, companions};
pub use shape::Shape;
pub use signature::Signature;
#[cfg(feature = "tables")]
pub use stems::is_shadowed_currency;
