//! The rules for the names that users give to units and commodities.

use core::{error::Error, fmt};

use units_data::read::LONGEST_USER_NAME;

/// Why a unit or a commodity could not be defined.
///
/// Needs the feature `alloc`.
///
/// ```
/// use units::{DefineError, Registry, unit};
///
/// assert_eq!(Registry::new().define("2x", unit!("m")), Err(DefineError::UnreadableName));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DefineError {
    /// The name is empty.
    EmptyName,
    /// The name is longer than 128 bytes.
    LongName,
    /// The name holds this character, which no name of its kind may hold.
    Character(char),
    /// The grammar would take the name for something else, as it takes `2x` for a number and a unit.
    UnreadableName,
    /// The unit is invalid, or its size is zero or infinite.
    InvalidUnit,
    /// The commodity is [`Commodity::NONE`](crate::Commodity::NONE) or an inverse.
    InvalidCommodity,
}

impl fmt::Display for DefineError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::EmptyName => f.write_str("the name is empty"),
            Self::LongName => write!(f, "the name is longer than {LONGEST_USER_NAME} bytes"),
            Self::Character(character) => write!(f, "a name cannot hold {character:?}"),
            Self::UnreadableName => {
                f.write_str("the name would be read as a number or an operator; start it with a letter")
            }
            Self::InvalidUnit => f.write_str("the unit is invalid, or its size is zero or infinite"),
            Self::InvalidCommodity => f.write_str("a commodity's code must be from 1 to 2^31 - 1"),
        }
    }
}

impl Error for DefineError {}

/// `name` without the space around it, if it is fit to be a name and holds nothing of `forbidden`.
pub(super) fn checked<'a>(name: &'a str, forbidden: &[char]) -> Result<&'a str, DefineError> {
    let is_bad = |character: &char| {
        character.is_control() || *character == char::REPLACEMENT_CHARACTER || forbidden.contains(character)
    };
    let name = name.trim();
    match name.chars().find(is_bad) {
        Some(character) => Err(DefineError::Character(character)),
        None if name.is_empty() => Err(DefineError::EmptyName),
        None if name.len() > LONGEST_USER_NAME => Err(DefineError::LongName),
        None => Ok(name),
    }
}

/// What a name is looked up by, made without allocating: the name in ASCII lower case, a zero byte, and the name.
pub(super) struct Key {
    bytes: [u8; 2 * LONGEST_USER_NAME + 1],
    length: usize,
}

impl Key {
    /// None if `name` is too long to have been defined.
    pub fn of(name: &str) -> Option<Self> {
        let mut bytes = [0; 2 * LONGEST_USER_NAME + 1];
        let length = name.len();
        bytes.get_mut(length + 1..=2 * length)?.copy_from_slice(name.as_bytes());
        bytes[..length].copy_from_slice(name.as_bytes());
        bytes[..length].make_ascii_lowercase();
        Some(Self { bytes, length })
    }

    /// The part that a name shares with itself in any other letter case, and with no other name.
    pub fn caseless(&self) -> &[u8] {
        &self.bytes[..=self.length]
    }

    /// The whole key.
    pub fn exact(&self) -> &[u8] {
        &self.bytes[..=2 * self.length]
    }
}
