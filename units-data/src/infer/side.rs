//! A text to be read, and what it is read as.

use crate::model::RawUnit;
use crate::read::{ParseError, Reader};

/// A value with its uncertainty, or the value one for a text that is only a unit.
#[derive(Clone, Copy, Debug)]
pub struct Amount {
    /// The value.
    pub value: f64,
    /// Zero if none is written.
    pub uncertainty: f64,
    /// The unit of both.
    pub unit: RawUnit,
}

/// One side of a conversion.
#[derive(Clone, Copy, Debug)]
pub enum Side<'a> {
    /// The text of a measurement.
    Measurement(&'a str),
    /// The text of a unit.
    Unit(&'a str),
    /// A unit that is beyond doubt.
    Known(RawUnit),
}

impl<'a> Side<'a> {
    /// What was typed.
    pub fn text(self) -> &'a str {
        match self {
            Self::Measurement(text) | Self::Unit(text) => text,
            Self::Known(_) => "",
        }
    }

    /// Its ordinary reading.
    pub fn read(self, reader: &Reader<'_>) -> Result<Amount, ParseError> {
        self.read_as(reader, self.text())
    }

    #[inline(never)]
    pub(super) fn read_as(self, reader: &Reader<'_>, spelling: &str) -> Result<Amount, ParseError> {
        let (value, uncertainty, unit) = match self {
            Self::Measurement(_) => reader.uncertain(spelling)?,
            Self::Unit(_) => (1.0, 0.0, reader.unit(spelling)?),
            Self::Known(unit) => (1.0, 0.0, unit),
        };
        Ok(Amount { value, uncertainty, unit })
    }
}
