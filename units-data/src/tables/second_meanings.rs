//! What else a word may mean, as `definitions/second-meanings.txt` lists it.

use crate::model::dimension::UnitData;
use crate::tables::generated::second_meanings::SECOND_MEANINGS;
use crate::tables::vocabulary::hash::{lower_key, short_key};

/// Where a word must stand to have a second meaning. Each is a directive of the definitions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setting {
    /// The spelling is a common symbol, which the word may be in another letter case.
    Symbols,
    /// The spelling is a symbol that people do write, although it is not common enough to guess at.
    InUse,
    /// The spelling is the symbol of a base unit of the SI.
    Base,
    /// Wherever it stands.
    Anywhere,
    /// With no power but -1: `FT/M` is per minute, but `g/m^2` is not.
    Unraised,
    /// With no power and no divisor: `2 T` is tablespoons, but `2 T/h` is not.
    Uncompounded,
    /// Beside another word, or with a power: `oz-in`, `F3`.
    Compound,
    /// First, and before a slash: `U/min`.
    Numerator,
    /// After a slash or `per`, or with a negative power: `FT/M`.
    Divisor,
    /// First, and with a negative power: `ms-1`.
    Inverted,
    /// After a unit, and before any slash: `kg N/ha`.
    AfterUnit,
    /// As the last of symbols that are run together: `kJ/kgC`.
    LastPart,
    /// Between a number and a unit: `10 K ohm`.
    BeforeUnit,
    /// The same with no space before it: `7.2K RPM`.
    JoinedBeforeUnit,
    /// As the only word, after a number: `1200 F`.
    Alone,
    /// The same, for a target that is not far smaller: `18 m` may be months for `yr`, but not for `s`.
    NearTarget,
    /// The same, or in the place of the decimal mark: `10 k`, `4k7`.
    Prefix,
    /// The same with no space before it: `500m`.
    JoinedPrefix,
    /// Before a last number that has no unit, which the meaning is for: `5 ft 11`.
    LastNumber,
    /// Nowhere. It is another size that the word has, which an amount that is given twice may show to be meant.
    OtherSize,
}

/// How often people mean a second meaning.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Likelihood {
    /// It is unlikely, and inference tries it only for a target that a program gave.
    Rare,
    /// Inference takes it only if no other fits.
    Unlikely,
    /// Inference takes it if it fits.
    Possible,
    /// Caution refuses the word where this meaning gives a known kind and the ordinary one does not.
    Common,
    /// Caution refuses the word wherever this meaning gives a known kind.
    Rival,
}

/// One thing that one word may mean.
#[derive(Clone, Copy, Debug)]
pub struct SecondMeaning {
    /// The key of the word in small letters, by which the table is sorted.
    pub(super) folded: u64,
    /// The key of the word as it is typed.
    pub(super) typed: u64,
    /// Where the word must stand.
    pub setting: Setting,
    /// What to read in its place.
    pub spelling: &'static str,
    pub(super) data: Option<u32>,
    /// How often people mean it.
    pub likelihood: Likelihood,
}

impl SecondMeaning {
    /// The bases and flags of the spelling, if the generator could work them out.
    pub fn data(&self) -> Option<UnitData> {
        self.data.map(UnitData::from_valid_bits)
    }
}

/// The entries for one word, and for the same letters in other cases.
#[derive(Clone, Copy)]
pub struct SecondMeanings {
    typed: u64,
    entries: &'static [SecondMeaning],
}

impl SecondMeanings {
    /// Looks `word` up.
    pub fn of(word: &str) -> Self {
        let Some(typed) = short_key(word.as_bytes()) else { return Self { typed: 0, entries: &[] } };
        let folded = lower_key(typed);
        let from_first = &SECOND_MEANINGS[SECOND_MEANINGS.partition_point(|entry| entry.folded < folded)..];
        let count = from_first.iter().take_while(|entry| entry.folded == folded).count();
        Self { typed, entries: &from_first[..count] }
    }

    /// Every entry of the table.
    pub fn all() -> &'static [SecondMeaning] {
        &SECOND_MEANINGS
    }

    /// The meanings that are listed for the word in its own letter case.
    pub fn listed(self) -> impl Iterator<Item = &'static SecondMeaning> {
        self.entries.iter().filter(move |entry| {
            entry.typed == self.typed && !matches!(entry.setting, Setting::Symbols | Setting::InUse | Setting::Base)
        })
    }

    /// Whether the word, as it stands, is listed for `setting`.
    pub fn has(self, setting: Setting) -> bool {
        self.entries.iter().any(|entry| entry.typed == self.typed && entry.setting == setting)
    }

    /// Whether the word is a symbol that people write.
    pub fn is_in_use(self) -> bool {
        self.has(Setting::Symbols) || self.has(Setting::InUse)
    }

    /// The common symbols that differ from the word only in letter case.
    pub fn in_other_cases(self) -> impl Iterator<Item = &'static str> {
        let others = self.entries.iter().filter(move |entry| entry.typed != self.typed);
        others.filter(|entry| entry.setting == Setting::Symbols).map(|entry| entry.spelling)
    }
}
