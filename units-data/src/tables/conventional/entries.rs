//! What the writer's tables hold, and how it is packed.

use core::ops::Range;

use super::signature::Signature;
use crate::model::dimension::UnitData;
use crate::tables::vocabulary::{Meaning, Prefix, Word};

/// How freely a row may be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    /// In common use, and fit to be part of a longer compound: `psi` may stand in `psi/min`.
    Usual,
    /// Made for one purpose, and so never part of a compound that is not listed: an area per time squared is no gray.
    OnePurpose,
    /// The same, and never under another prefix either: `pJ/bit` is listed, but kilojoules per item are no `kJ/bit`.
    AsListed,
    /// A named unit that no convention lists, such as the furlong.
    Rare,
}

/// A named unit or a conventional compound, by its index in the table.
#[derive(Clone, Copy, Debug)]
pub struct Row(pub(super) usize);

impl Row {
    /// A row's span holds, from the lowest bit: its standing, how many terms it has, and the index of the first.
    pub(super) const STANDING_BITS: u32 = 2;
    pub(super) const LENGTH_BITS: u32 = 3;

    /// Packs a span, for the generator.
    pub fn span_bits(terms: Range<usize>, standing: Standing) -> u32 {
        let position = terms.start << Self::LENGTH_BITS | terms.len();
        (position << Self::STANDING_BITS | standing as usize) as u32
    }
}

/// A unit of the vocabulary, with a prefix and a power.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Term {
    /// The unit.
    pub stem: Stem,
    /// The prefix on it.
    pub prefix: Prefix,
    /// Twice its power.
    pub halves: i16,
}

impl Term {
    /// The tables pack a term as a [`Word`] is packed, with the signed power in the top byte, where a word has flags.
    const HALVES_SHIFT: u32 = 24;

    /// The term that [`to_bits`](Self::to_bits) gave.
    #[inline]
    pub const fn from_bits(bits: u32) -> Self {
        let halves = (bits >> Self::HALVES_SHIFT) as i8;
        Self { stem: Stem(Word(bits).meaning().0), prefix: Word(bits).prefix(), halves: halves as i16 }
    }

    /// The term as the tables hold it.
    pub const fn to_bits(self) -> u32 {
        Word::new(Meaning(self.stem.0), self.prefix, 1, (self.halves as u32) << Self::HALVES_SHIFT).0
    }
}

/// A unit of the vocabulary, by its index in the table of units.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Stem(pub u16);

/// A factor that the writer tries beside a row, as `/h` beside `mg/L`.
#[derive(Clone, Copy, Debug)]
pub struct Companion {
    /// The factor, whose power is negative if it divides.
    pub term: Term,
    /// The size of the factor, power included.
    pub size: f64,
    /// Its bases, power included.
    pub data: UnitData,
    /// Its signature.
    pub signature: Signature,
    /// How unusual it is.
    pub cost: u32,
}

/// What other programs call a unit. An empty string means that one has no word for it. A `~` marks a word that
/// reads back with the same size but with other bases or flags, as UCUM's `eq` reads back as a mole.
#[derive(Clone, Copy, Debug)]
pub struct Codes {
    /// The unit.
    pub stem: Stem,
    /// Its UCUM code.
    pub ucum: &'static str,
    /// Its UDUNITS-2 spelling.
    pub udunits: &'static str,
    /// Its siunitx macro, without the backslash.
    pub siunitx: &'static str,
}
