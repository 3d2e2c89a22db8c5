//! The words of headings and rows, as `definitions/sheets.txt` lists and explains them.

use crate::model::dimension::UnitData;
pub(crate) use crate::tables::generated::sheets::*;

/// One list of words.
pub(crate) struct WordList(pub(super) phf::Map<&'static str, ()>);

impl WordList {
    /// Whether `word` is listed, in any letter case.
    pub fn has(&self, word: &str) -> bool {
        self.has_exactly(&word.to_lowercase())
    }

    /// Whether `word` is listed in its own letter case.
    pub fn has_exactly(&self, word: &str) -> bool {
        self.0.contains_key(word)
    }
}

/// A kind of quantity that a word in a column's name leads a reader to expect.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Hint {
    /// Its SI unit, as it is written for this kind.
    pub spelling: &'static str,
    pub data: UnitData,
    /// Whether the word only bears a unit out, and never overrules one.
    pub is_faint: bool,
}

pub(super) const fn hint(spelling: &'static str, data: u32, is_faint: bool) -> Hint {
    Hint { spelling, data: UnitData::from_valid_bits(data), is_faint }
}
