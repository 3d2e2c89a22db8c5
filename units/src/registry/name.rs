//! The rules for the names that users give to units and commodities.

use core::{error::Error, fmt};

/// In bytes. The grammar looks this far ahead for the longest match, so the limit also bounds its time.
const LONGEST_NAME: usize = 128;

/// Why a unit or a commodity could not be defined.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
            Self::LongName => write!(f, "the name is longer than {LONGEST_NAME} bytes"),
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
    let is_bad = |character: &char| -> bool {
        character.is_control() || *character == char::REPLACEMENT_CHARACTER || forbidden.contains(character)
    };
    let name = name.trim();
    match name.chars().find(is_bad) {
        Some(character) => Err(DefineError::Character(character)),
        None if name.is_empty() => Err(DefineError::EmptyName),
        None if name.len() > LONGEST_NAME => Err(DefineError::LongName),
        None => Ok(name),
    }
}

/// Calls `look_up` with `name` in ASCII lower case, which it makes without allocating.
pub(super) fn with_folded<T>(name: &str, look_up: impl FnOnce(&[u8]) -> Option<T>) -> Option<T> {
    let mut buffer = [0; LONGEST_NAME];
    let folded = buffer.get_mut(..name.len())?;
    folded.copy_from_slice(name.as_bytes());
    folded.make_ascii_lowercase();
    look_up(folded)
}

/// The key under which [`with_folded`] finds `name`.
pub(super) fn folded(name: &str) -> alloc::boxed::Box<[u8]> {
    name.as_bytes().to_ascii_lowercase().into()
}
