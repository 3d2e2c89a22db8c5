//! The words that the grammar knows, and the units that they stand for.

mod meaning;
mod prefix;
pub mod tables;
mod word;

pub use prefix::Prefix;
pub use word::{Keyword, Meaning, PackedUnit, UnitEntry, Word, overrides};
