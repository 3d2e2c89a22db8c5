//! Trade codes, and the packages and counts that are named after them.

use core::fmt;

use super::layout::TRADE_PACKAGE;
use super::mark::Commodity;

/// A list of the codes that trade documents give units by.
///
/// Needs the feature `trade-codes`.
///
/// ```
/// use units::trade_codes::{self, Standard};
///
/// assert_eq!(trade_codes::unit(Standard::Rec20, "KGM"), Some(units::unit!("kg")));
/// ```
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

/// A code that trade documents give a unit by, with its standard. It prints as a unit string: `r20:KGM`.
///
/// Needs the feature `trade-codes`.
///
/// ```
/// use units::trade_codes::{self, Standard};
///
/// let code = trade_codes::code(Standard::Rec20, units::unit!("kg")).unwrap();
/// assert_eq!((code.as_str(), code.to_string().as_str()), ("KGM", "r20:KGM"));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TradeCode {
    standard: Standard,
    /// Capitals and digits, with a space after a code of two.
    pub(super) characters: [u8; 3],
}

impl TradeCode {
    /// The standard that the code is of.
    pub const fn standard(self) -> Standard {
        self.standard
    }

    /// The code as it stands in a document: `KGM`.
    pub fn as_str(&self) -> &str {
        str::from_utf8(self.characters.trim_ascii_end()).unwrap_or_default()
    }
}

impl fmt::Display for TradeCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = *b"...:...";
        text[..3].copy_from_slice(self.standard.prefix().as_bytes());
        text[4..].copy_from_slice(&self.characters);
        f.pad(str::from_utf8(text.trim_ascii_end()).unwrap_or_default())
    }
}

impl fmt::Debug for TradeCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "TradeCode({self})")
    }
}

/// The code made of two or three letters and digits in any case, whether or not `standard` lists it.
pub const fn parse_code(standard: Standard, code: &[u8]) -> Option<TradeCode> {
    let [a, b, c] = match *code {
        [a, b] => [a, b, b' '],
        [a, b, c] if c.is_ascii_alphanumeric() => [a, b, c],
        _ => return None,
    };
    let characters = [a.to_ascii_uppercase(), b.to_ascii_uppercase(), c.to_ascii_uppercase()];
    if a.is_ascii_alphanumeric() && b.is_ascii_alphanumeric() { Some(TradeCode { standard, characters }) } else { None }
}

/// `code` in 20 bits: the standard, then three characters of six bits each.
pub const fn key_of(code: TradeCode) -> u32 {
    let [a, b, c] = code.characters;
    (code.standard as u32) << 18 | six_bits(a) << 12 | six_bits(b) << 6 | six_bits(c)
}

/// The code that [`key_of`] turns into `key`.
pub const fn code_of_key(key: u32) -> Option<TradeCode> {
    let standard = (key as usize >> 18).wrapping_sub(1);
    let characters = [from_six_bits(key >> 12), from_six_bits(key >> 6), from_six_bits(key)];
    if standard < Standard::LIST.len() {
        parse_code(Standard::LIST[standard], characters.trim_ascii_end())
    } else {
        None
    }
}

/// The mark of the package that is named after `code`.
pub(super) const fn package_named_after(code: TradeCode) -> Commodity {
    Commodity(TRADE_PACKAGE | key_of(code))
}

/// The code that the package `mark` is named after.
pub const fn package_namesake(mark: Commodity) -> Option<TradeCode> {
    code_of_key(mark.0 ^ TRADE_PACKAGE)
}

/// The position of a character, as a capital, among the 64 from the space on.
pub(super) const fn six_bits(byte: u8) -> u32 {
    (byte.to_ascii_uppercase().wrapping_sub(b' ') & 0x3f) as u32
}

/// The character in the lowest six of `bits`.
pub(super) const fn from_six_bits(bits: u32) -> u8 {
    (bits & 0x3f) as u8 + b' '
}
