//! Kinds of quantity: length, mass density, thermal conductivity.

#[cfg(feature = "tables")]
mod entry;
mod key;

#[cfg(feature = "tables")]
pub use entry::{KindEntry, all, kind_of, named};
pub use key::{LONGEST_NAME, class_of, fold};
