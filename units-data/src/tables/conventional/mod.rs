//! The table of named units and conventional compounds that the writer chooses from.
//!
//! Rows are found by [`Signature`]. It ignores powers of ten, so one row stands for a unit under every prefix, and it
//! adds when units multiply, so trying a factor costs the writer one subtraction and one bit test.
//!
//! The generator needs `entries`, `logarithm` and `signature` to make the tables that `rows` and `stems` read.

mod entries;
mod logarithm;
#[cfg(feature = "tables")]
mod rows;
mod signature;
#[cfg(feature = "tables")]
mod stems;

pub use entries::{Codes, Companion, Row, Standing, Stem, Term};
pub use logarithm::log10;
#[cfg(feature = "tables")]
pub use rows::{Rows, companions};
pub use signature::Signature;
#[cfg(feature = "tables")]
pub use stems::is_shadowed_currency;
