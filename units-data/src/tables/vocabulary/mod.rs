//! The words that the grammar knows, and the units that they stand for.

#[cfg(feature = "tables")]
mod entries;
pub mod hash;
mod prefix;
mod role;
mod word;

pub use prefix::Prefix;
pub use role::{Role, Roles};
pub use word::{Keyword, Meaning, PackedUnit, UnitEntry, Word, overrides};

#[cfg(feature = "languages")]
pub use super::generated::foreign::FOREIGN;
#[cfg(feature = "tables")]
pub use super::generated::{
    units::{GRAM, ONE},
    words::{FOLDED, NAMES, PHRASES, SYMBOLS},
};
