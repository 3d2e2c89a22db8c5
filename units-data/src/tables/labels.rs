//! What the units are called, for writing them and for listing them.

use crate::model::ExactUnit;
use crate::tables::generated::labels::{LABELS, SPELLINGS};
use crate::tables::generated::units::UNITS;
use crate::tables::vocabulary::{Meaning, Word};

/// What a unit is called. Each string that is not empty reads back as the unit.
#[derive(Clone, Copy, Debug)]
pub struct Label {
    /// The usual symbol in ASCII, or nothing.
    pub symbol: &'static str,
    /// The usual symbol where it is not ASCII, or nothing.
    pub unicode: &'static str,
    /// The name, in American spelling.
    pub name: &'static str,
    /// The plural of the name.
    pub plural: &'static str,
    /// The prefixes that the symbol takes, as flags of a [`Word`].
    pub prefixes: u32,
    /// The file of definitions that the unit is in, such as `si` or `astronomy`.
    pub field: &'static str,
}

/// The label of every unit, in the order of their meanings.
pub fn all() -> &'static [Label] {
    &LABELS
}

/// The unit whose label is at `index` in [`all`].
pub fn unit(index: usize) -> ExactUnit {
    UNITS[index].unit()
}

/// The symbols and then the names of that unit, without those that the rules for prefixes and plurals give.
pub fn spellings(index: usize) -> impl Iterator<Item = &'static str> {
    let word = Word::bare(Meaning(Meaning::FIRST_UNIT + index as u16));
    SPELLINGS.iter().filter(move |(_, bits)| *bits == word.0).map(|(spelling, _)| *spelling)
}
