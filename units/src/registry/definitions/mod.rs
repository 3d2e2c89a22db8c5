//! Loading users' units from a definitions file.

mod error;
mod line;

use alloc::{boxed::Box, vec::Vec};

use units_data::model::dimension::equation;
use units_data::model::{Domain, ExactUnit};
use units_data::read::ParseErrorKind;

pub use error::{DefinitionsError, LineError, LineErrorKind};

use super::Registry;
use crate::unit::PreciseUnit;
use units_data::decode::{DecodedLine, LineDecoder};

const LARGEST_FILE: usize = 16 << 20;

impl Registry {
    /// Defines the units that `text` lists, one to a line. A line may use the units above it.
    ///
    /// `name = definition` is read and written, `name => definition` only read, and `name <= definition` only written.
    /// `text` is a string, or the bytes of a file in UTF-8, UTF-16 or Windows-1252.
    ///
    /// # Errors
    ///
    /// Every bad line is reported with its number and its cause, and the good ones are loaded all the same.
    ///
    /// ```
    /// let mut plant = units::Registry::new();
    /// let error = plant.load_definitions("pallet = 48 dozen\nskid\ntruck = 26 pallets").unwrap_err();
    /// assert_eq!(error.lines()[0].number(), 2);
    /// assert_eq!(plant.parse_unit("truck")?, plant.parse_unit("1248 dozen")?);
    /// # Ok::<(), units::ParseError>(())
    /// ```
    #[inline]
    pub fn load_definitions(&mut self, text: impl AsRef<[u8]>) -> Result<(), DefinitionsError> {
        self.load_bytes(text.as_ref())
    }

    /// Reads the file at `path`, and [loads its definitions](Self::load_definitions).
    ///
    /// Needs the feature `std`.
    ///
    /// # Errors
    /// The file cannot be read, is over 16 MiB, or has bad lines. Its good lines are loaded all the same.
    #[cfg(feature = "std")]
    #[inline]
    #[doc(alias = "definedUnitsFromFile")]
    pub fn load_definitions_file(&mut self, path: impl AsRef<std::path::Path>) -> Result<(), DefinitionsError> {
        use std::io::Read;

        let file = std::fs::File::open(path).map_err(DefinitionsError::Io)?;
        let mut bytes = Vec::new();
        file.take(LARGEST_FILE as u64 + 1).read_to_end(&mut bytes).map_err(DefinitionsError::Io)?;
        self.load_bytes(&bytes)
    }

    #[inline]
    fn load_bytes(&mut self, bytes: &[u8]) -> Result<(), DefinitionsError> {
        if bytes.len() > LARGEST_FILE {
            return Err(DefinitionsError::TooLarge);
        }
        // Lines build on each other, also in a registry whose users' units are switched off.
        let enabled = self.units.set_enabled(true);
        let mut number = 0;
        let mut errors = Vec::new();
        let mut load = |line: DecodedLine<'_>| {
            number += 1;
            if let Err((kind, text)) = self.load_line(line) {
                errors.push(LineError { number, kind, text });
            }
        };
        let mut decoder = LineDecoder::default();
        decoder.push(bytes, &mut load);
        decoder.finish(&mut load);
        self.units.set_enabled(enabled);
        if errors.is_empty() { Ok(()) } else { Err(DefinitionsError::BadLines(errors)) }
    }

    /// Fails with the cause and the text at fault.
    #[inline]
    fn load_line(&mut self, line: DecodedLine<'_>) -> Result<(), (LineErrorKind, Box<str>)> {
        if line.is_cut && !line.text.trim_start().starts_with('#') {
            return Err((LineErrorKind::TooLong, line.text.into()));
        }
        let statement = match line::parse(line.text) {
            Ok(Some(statement)) => statement,
            Ok(None) => return Ok(()),
            Err(kind) => return Err((kind, line.text.trim().into())),
        };
        match self.read_definition(&statement.definition) {
            Ok(unit) => match self.units.insert(&statement.name, unit, statement.direction) {
                Ok(()) => Ok(()),
                Err(error) => Err((LineErrorKind::Name(error), statement.name.into())),
            },
            Err(kind) => Err((kind, statement.definition.into())),
        }
    }

    /// Reads a measurement if there is one, and else a unit: as a unit, `1/2 in` would be one per two inches.
    #[inline]
    fn read_definition(&self, text: &str) -> Result<PreciseUnit, LineErrorKind> {
        let mut reader = self.reader();
        reader.options.is_definition = true;
        let (value, unit) = match reader.exact_measurement(text) {
            Ok(measurement) => measurement,
            // A UCUM code may start with digits of its own, as `10*3/uL` does.
            Err(error) if error.kind() == ParseErrorKind::ExpectedNumber || self.domain() == Domain::Ucum => {
                return self.parse_unit(text).map_err(LineErrorKind::Definition);
            }
            Err(error) => return Err(LineErrorKind::Definition(error)),
        };
        let scaled = PreciseUnit::from_raw(ExactUnit { factor: value.times(&unit.factor), ..unit }.round());
        let is_point_or_level = scaled.is_point() || !unit.data.equation_number().is_none_or(equation::is_linear);
        if is_point_or_level && value.to_f64() != 1.0 { Err(LineErrorKind::PlaceOnScale) } else { Ok(scaled) }
    }
}
