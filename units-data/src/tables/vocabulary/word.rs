//! What the tables say about a word, and about a unit.

use super::Prefix;

/// What a spelling stands for. All spellings of one thing share it: `ft`, `foot` and `feet`.
///
/// The [`Keyword`]s come first, then the units, then words and beginnings of phrases that are no unit by themselves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Meaning(pub u16);

/// A word of the grammar. Its [`Meaning`] is its position in this list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keyword {
    /// Divides: `per`.
    Per,
    /// Multiplies: `times`.
    Times,
    /// Squares the next unit: `square`, `sq`.
    Square,
    /// Cubes the next unit: `cubic`, `cu`.
    Cubic,
    /// Inverts the next unit: `reciprocal`, `inverse`.
    Reciprocal,
    /// Takes the square root of the next unit or bracket: `sqrt`, `root`.
    Root,
    /// Squares the last unit: `squared`.
    Squared,
    /// Cubes the last unit: `cubed`.
    Cubed,
    /// Brings in a commodity: `of`.
    Of,
    /// Brings in a power: `to`, as in `to the fourth power`.
    To,
    /// Brings in another name for the same unit: `or`.
    Or,
    /// Joins falling units: `and`.
    And,
    /// A spelling that is refused because it has several everyday meanings.
    Ambiguous,
    /// A prefix written as a word of its own: `mega Btu`.
    Prefix,
}

impl Keyword {
    /// Every keyword, in the order of their meanings.
    pub const LIST: [Self; 14] = [
        Self::Per,
        Self::Times,
        Self::Square,
        Self::Cubic,
        Self::Reciprocal,
        Self::Root,
        Self::Squared,
        Self::Cubed,
        Self::Of,
        Self::To,
        Self::Or,
        Self::And,
        Self::Ambiguous,
        Self::Prefix,
    ];

    /// The keyword's meaning.
    pub const fn meaning(self) -> Meaning {
        Meaning(self as u16)
    }
}

impl Meaning {
    /// The meaning of the first entry of the table of units.
    pub const FIRST_UNIT: u16 = Keyword::LIST.len() as u16;

    /// The keyword that this is.
    #[inline]
    pub fn keyword(self) -> Option<Keyword> {
        Keyword::LIST.get(usize::from(self.0)).copied()
    }
}

/// One spelling's entry: its meaning, the prefix and power built into it, and what may be done to it.
///
/// It is packed into 32 bits, since there are thousands and firmware holds them all:
///
/// | Bits | Hold |
/// |---|---|
/// | 0 to 15 | the [`Meaning`] |
/// | 16 to 21 | the [`Prefix`] |
/// | 22 and 23 | the power, less one |
/// | 24 and up | the flags below |
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Word(pub u32);

impl Word {
    /// Takes the prefixes below one.
    pub const SMALL_PREFIXES: u32 = 1 << 24;
    /// Takes the decimal prefixes above one.
    pub const LARGE_PREFIXES: u32 = 1 << 25;
    /// Takes the binary prefixes.
    pub const BINARY_PREFIXES: u32 = 1 << 26;
    /// Takes `s`, `es` or `ies`. Only names do: `Ns` and `ms` are no plurals.
    pub const PLURAL: u32 = 1 << 27;
    /// Is a symbol or name that the SI Brochure allows, or a word of the grammar.
    pub const SI: u32 = 1 << 28;

    /// The entry for `meaning` with a prefix and a power from 1 to 3 built in, as in `平方公里`.
    pub const fn new(meaning: Meaning, prefix: Prefix, power: u32, flags: u32) -> Self {
        Self(meaning.0 as u32 | (prefix.0 as u32) << 16 | (power - 1) << 22 | flags)
    }

    /// The entry for `meaning` alone, with no flags.
    pub const fn plain(meaning: Meaning) -> Self {
        Self(meaning.0 as u32)
    }

    /// What the word stands for.
    #[inline]
    pub const fn meaning(self) -> Meaning {
        Meaning(self.0 as u16)
    }

    /// The prefix on it.
    #[inline]
    pub const fn prefix(self) -> Prefix {
        Prefix((self.0 >> 16) as u8 & 0x3f)
    }

    /// The power of the prefixed unit.
    #[inline]
    pub const fn power(self) -> i32 {
        (self.0 >> 22) as i32 % 4 + 1
    }

    /// Whether the word has `flag`.
    #[inline]
    pub const fn has(self, flag: u32) -> bool {
        self.0 & flag != 0
    }

    /// The word with `prefix` on it, if it takes that prefix.
    #[inline]
    pub const fn with_prefix(self, prefix: Prefix) -> Option<Self> {
        let class = match prefix.exponent() {
            _ if prefix.is_binary() => Self::BINARY_PREFIXES,
            ..0 => Self::SMALL_PREFIXES,
            _ => Self::LARGE_PREFIXES,
        };
        if self.has(class) && self.prefix().0 == 0 { Some(Self(self.0 | (prefix.0 as u32) << 16)) } else { None }
    }
}

/// A unit's entry: its size is `numerator / denominator × 10^ten` in SI base units.
#[derive(Clone, Copy, Debug)]
pub struct UnitEntry {
    /// The numerator. Kept small, with no trailing zeros, because small products round fastest.
    pub numerator: u64,
    /// The denominator: 1 wherever the size is a decimal.
    pub denominator: u64,
    /// The bits of the [`UnitData`](crate::model::dimension::UnitData).
    pub data: u32,
    /// The index of the unit's mark in the table of marks, which starts with none.
    pub mark: u8,
    /// [`Self::INEXACT`] and [`Self::NEGATIVE`].
    pub flags: u8,
    /// The power of ten.
    pub ten: i16,
}

impl UnitEntry {
    /// The fraction is only the closest one to the true size.
    pub const INEXACT: u8 = 1;
    /// The size is negative, as that of `west` is.
    pub const NEGATIVE: u8 = 2;
}

/// A [`UnitEntry`] in a third of the room. Units share few distinct numbers and bases, so it holds indices into tables of
/// those.
#[derive(Clone, Copy, Debug)]
pub struct PackedUnit {
    pub(crate) numerator: u16,
    pub(crate) data: u16,
    pub(crate) denominator: u8,
    pub(crate) mark: u8,
    pub(crate) flags: u8,
    pub(crate) ten: i8,
}

/// The sets of spellings that come before the ordinary ones when a domain or an option asks for them.
pub mod overrides {
    /// For [`Domain::Cooking`](crate::model::Domain::Cooking).
    pub const COOKING: u8 = 1;
    /// For [`Domain::Astronomy`](crate::model::Domain::Astronomy).
    pub const ASTRONOMY: u8 = 2;
    /// For [`Domain::Nuclear`](crate::model::Domain::Nuclear).
    pub const NUCLEAR: u8 = 4;
    /// For [`Domain::Surveying`](crate::model::Domain::Surveying).
    pub const SURVEYING: u8 = 8;
    /// For [`Domain::Climate`](crate::model::Domain::Climate).
    pub const CLIMATE: u8 = 16;
    /// UCUM's `B` and `a`, for [`Domain::All`](crate::model::Domain::All).
    pub const UCUM: u8 = 32;
    /// Lower-case spellings that mean something else when letter case is ignored: `a` is then the ampere.
    pub const CASELESS: u8 = 64;
}
