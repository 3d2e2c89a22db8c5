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
    /// Raises the next unit to the fourth power: `quartic`.
    Quartic,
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
    /// Joins mixed units: `and`.
    And,
    /// A spelling that is refused because it has several common meanings.
    Ambiguous,
    /// A prefix written as a word of its own: `mega Btu`.
    Prefix,
}

impl Keyword {
    /// Every keyword, in the order of their meanings.
    pub const LIST: [Self; 15] = [
        Self::Per,
        Self::Times,
        Self::Square,
        Self::Cubic,
        Self::Quartic,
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
    /// Is read only as it is defined: no guess lands on it.
    pub const RARE: u32 = 1 << 29;
    /// Was typed in another letter case than its own, as `KM` and `FEET` are.
    pub const GUESSED: u32 = 1 << 30;
    /// Means something else beside certain neighbours, as `a` does in `t/a`.
    pub const CONTEXTUAL: u32 = 1 << 31;

    /// The entry for `meaning` with a prefix and a power from 1 to 3 built in, as in `平方公里`.
    pub const fn new(meaning: Meaning, prefix: Prefix, power: u32, flags: u32) -> Self {
        Self(meaning.0 as u32 | (prefix.0 as u32) << 16 | (power - 1) << 22 | flags)
    }

    /// The entry for `meaning` alone, with no flags.
    pub const fn bare(meaning: Meaning) -> Self {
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

    /// Whether `other` is a spelling of the same thing with the same prefix.
    #[inline]
    pub fn is_same(self, other: Self) -> bool {
        (self.meaning(), self.prefix()) == (other.meaning(), other.prefix())
    }

    /// The word with `flag` set.
    #[inline]
    pub const fn with(self, flag: u32) -> Self {
        Self(self.0 | flag)
    }

    /// Whether a guess may land on this word.
    #[inline]
    pub const fn is_common(self) -> bool {
        !self.has(Self::RARE)
    }

    /// The word with `prefix` on it, if it has none yet, whether or not its symbols take that prefix.
    #[inline]
    pub const fn with_any_prefix(self, prefix: Prefix) -> Option<Self> {
        if self.prefix().0 == 0 { Some(Self(self.0 | (prefix.0 as u32) << 16)) } else { None }
    }

    /// The word with `prefix` on it, if it takes that prefix.
    #[inline]
    pub const fn with_prefix(self, prefix: Prefix) -> Option<Self> {
        let class = match prefix.exponent() {
            _ if prefix.is_binary() => Self::BINARY_PREFIXES,
            ..0 => Self::SMALL_PREFIXES,
            _ => Self::LARGE_PREFIXES,
        };
        if self.has(class) { self.with_any_prefix(prefix) } else { None }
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

/// A [`UnitEntry`] in a quarter of the room. Units share few distinct numbers and bases, so it holds indices into tables
/// of those.
#[derive(Clone, Copy, Debug)]
pub struct PackedUnit {
    pub(crate) numerator: u16,
    pub(crate) denominator: u8,
    pub(crate) ten: i8,
    pub(crate) data: u8,
    /// The index of the mark, and below it the [`Self::FLAG_BITS`].
    pub(crate) mark_and_flags: u8,
}

impl PackedUnit {
    /// How many flags a [`UnitEntry`] has.
    pub const FLAG_BITS: u32 = 2;
}

/// The sets of spellings that come before the ordinary ones when a domain, an option or a word's neighbours ask for
/// them. Where a spelling is in several, the lowest wins.
pub mod overrides {
    /// For [`Domain::Cooking`](crate::model::Domain::Cooking).
    pub const COOKING: u16 = 1;
    /// For [`Domain::Astronomy`](crate::model::Domain::Astronomy).
    pub const ASTRONOMY: u16 = 2;
    /// For [`Domain::Nuclear`](crate::model::Domain::Nuclear).
    pub const NUCLEAR: u16 = 4;
    /// For [`Domain::Surveying`](crate::model::Domain::Surveying).
    pub const SURVEYING: u16 = 8;
    /// For [`Domain::Climate`](crate::model::Domain::Climate).
    pub const CLIMATE: u16 = 16;
    /// UCUM's `B` and `a`, for [`Domain::All`](crate::model::Domain::All).
    pub const UCUM: u16 = 32;
    /// Lower-case spellings that mean something else when letter case is ignored: `a` is then the ampere.
    pub const CASELESS: u16 = 64;
    /// A word that comes after another unit or a slash.
    pub const FOLLOWING: u16 = 128;
    /// A word that has a negative power.
    pub const INVERTED: u16 = 256;
    /// A word of a text that was put into capitals.
    pub const CAPITALS: u16 = 512;
    /// A word of such a text that comes after another unit or a slash.
    pub const CAPITALS_FOLLOWING: u16 = 1024;
    /// The first word of a unit. The spelling here includes the next word and the sign between them, as in `b/s`.
    pub const FIRST: u16 = 2048;
    /// The second word of a unit, with its spelling made up in the same way.
    pub const SECOND: u16 = 4096;
    /// A word that comes before its value, as in `pH 7`.
    pub const LEADING: u16 = 8192;
}
