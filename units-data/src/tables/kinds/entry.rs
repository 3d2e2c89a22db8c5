//! Looking kinds up.

use super::key::{LONGEST_NAME, class_of, fold};
use crate::model::RawUnit;
use crate::model::commodity::Commodity;
use crate::model::dimension::UnitData;
use crate::tables::generated::kinds::{BY_NAME, COMMON, KINDS};

/// A kind of quantity and its default unit.
#[derive(Clone, Copy, Debug)]
pub struct KindEntry {
    /// The name.
    pub name: &'static str,
    pub(crate) multiplier: f64,
    pub(crate) data: u32,
}

impl KindEntry {
    /// The default unit.
    pub const fn unit(&self) -> RawUnit {
        RawUnit { multiplier: self.multiplier, data: UnitData::from_valid_bits(self.data), mark: Commodity::NONE }
    }
}

/// The name of the kind that `data` measures, with no article, if it is a common one.
///
/// This is for error messages, and links only a short list of its own.
pub fn kind_of(data: UnitData) -> Option<&'static str> {
    COMMON.get(&class_of(data).to_bits()).copied()
}

/// Every kind. Of those that share a unit, the most general comes first.
pub fn all() -> &'static [KindEntry] {
    &KINDS
}

/// The kind with this name, or with one that [folds](fold) to the same.
pub fn named(name: &str) -> Option<&'static KindEntry> {
    KINDS.get(usize::from(*BY_NAME.get(fold(name, &mut [0; LONGEST_NAME])?)?))
}
