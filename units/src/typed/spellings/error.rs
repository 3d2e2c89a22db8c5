//! Why text was not one of some spellings.

use core::fmt;

use crate::typed::bridge::QuantityErrorKind;

/// [`Spellings::parse`](super::Spellings::parse) could not read its text. Printing it links no table.
///
/// ```
/// use units::typed::{QuantityErrorKind, Spellings};
/// use units::{quantity, spellings};
///
/// const VOLTAGE: Spellings<quantity!("mV", i16)> = spellings!["V", "mV"];
///
/// assert_eq!(VOLTAGE.parse("40 V").unwrap_err().kind(), QuantityErrorKind::OutOfRange);
/// assert_eq!(VOLTAGE.parse("0.5 mV").unwrap_err().to_string(), "the value is finer than can be stored");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SpellingsError {
    kind: QuantityErrorKind,
    units: &'static str,
}

impl SpellingsError {
    pub(super) const fn new(kind: QuantityErrorKind, units: &'static str) -> Self {
        Self { kind, units }
    }

    /// What went wrong. A unit that is not listed is a [`WrongUnit`](QuantityErrorKind::WrongUnit).
    pub const fn kind(&self) -> QuantityErrorKind {
        self.kind
    }

    /// The message, in two pieces.
    pub(in crate::typed) const fn message(&self) -> [&'static str; 2] {
        match self.kind {
            QuantityErrorKind::Unreadable => ["expected a number, then one of these units: ", self.units],
            QuantityErrorKind::WrongUnit | QuantityErrorKind::Ambiguous => {
                ["expected one of these units: ", self.units]
            }
            QuantityErrorKind::Inexact => ["the value is finer than can be stored", ""],
            QuantityErrorKind::OutOfRange => ["the value is out of range", ""],
        }
    }
}

impl fmt::Display for SpellingsError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [fault, units] = self.message();
        f.write_str(fault)?;
        f.write_str(units)
    }
}

impl core::error::Error for SpellingsError {}
