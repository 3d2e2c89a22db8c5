//! Packages and counts that are known by a trade code.

use core::fmt::{self, Write};

use super::Commodity;
use super::layout::TRADE_PACKAGE;

/// A list of the codes that trade documents give units by.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Standard {
    /// UN/ECE Recommendation 20, written `r20:KGM`.
    Rec20 = 1,
    /// ASC X12 data element 355, written `x12:LB`.
    X12 = 2,
    /// The units of issue of the US Department of Defense, written `dod:SC`.
    Dod = 3,
}

impl Standard {
    /// Every standard.
    pub const LIST: &'static [Self] = &[Self::Rec20, Self::X12, Self::Dod];

    /// What stands before the colon in a unit string: `r20`, `x12` or `dod`.
    pub const fn prefix(self) -> &'static str {
        match self {
            Self::Rec20 => "r20",
            Self::X12 => "x12",
            Self::Dod => "dod",
        }
    }
}

/// The standard with this [prefix](Standard::prefix), in any letter case.
pub const fn standard_of_prefix(prefix: &[u8]) -> Option<Standard> {
    match prefix {
        [b'r' | b'R', b'2', b'0'] => Some(Standard::Rec20),
        [b'x' | b'X', b'1', b'2'] => Some(Standard::X12),
        [b'd' | b'D', b'o' | b'O', b'd' | b'D'] => Some(Standard::Dod),
        _ => None,
    }
}

/// A well-formed trade code, listed or not, in 20 bits: the standard, then three characters of six bits each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CodeKey(pub u32);

impl CodeKey {
    /// The key of two or three letters and digits, in any letter case.
    pub const fn new(standard: Standard, code: &[u8]) -> Option<Self> {
        let [a, b, c] = match *code {
            [a, b] => [a, b, b' '],
            [a, b, c] if c.is_ascii_alphanumeric() => [a, b, c],
            _ => return None,
        };
        if !a.is_ascii_alphanumeric() || !b.is_ascii_alphanumeric() {
            return None;
        }
        Some(Self((standard as u32) << 18 | six_bits(a) << 12 | six_bits(b) << 6 | six_bits(c)))
    }

    /// The key that the package `mark` is named after.
    pub fn of_package(mark: Commodity) -> Option<Self> {
        let key = Self(mark.0 ^ TRADE_PACKAGE);
        (Self::new(key.standard(), key.characters().trim_ascii_end()) == Some(key)).then_some(key)
    }

    /// The mark of the package that is named after this code.
    pub const fn package(self) -> Commodity {
        Commodity(TRADE_PACKAGE | self.0)
    }

    /// The standard that the code is of.
    pub const fn standard(self) -> Standard {
        match self.0 >> 18 {
            1 => Standard::Rec20,
            2 => Standard::X12,
            _ => Standard::Dod,
        }
    }

    fn characters(self) -> [u8; 3] {
        [12, 6, 0].map(|shift: u32| -> u8 { from_six_bits(self.0 >> shift) })
    }
}

/// Writes the code as a unit string: `x12:BX`.
impl fmt::Display for CodeKey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:", self.standard().prefix())?;
        let characters = self.characters();
        characters.trim_ascii_end().iter().try_for_each(|&byte: &u8| -> fmt::Result { f.write_char(byte.into()) })
    }
}

/// The place of a character, as a capital, among the 64 from the space on.
pub(super) const fn six_bits(byte: u8) -> u32 {
    (byte.to_ascii_uppercase().wrapping_sub(b' ') & 0x3f) as u32
}

/// The character in the lowest six of `bits`.
pub(super) const fn from_six_bits(bits: u32) -> u8 {
    (bits & 0x3f) as u8 + b' '
}
