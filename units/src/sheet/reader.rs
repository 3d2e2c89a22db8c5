//! Streaming the rows of a sheet into a struct.

use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use std::fs::File;
use std::io::Read;
use std::path::Path;
use std::vec::Vec;

use serde::de::DeserializeOwned;
use units_data::number::Rounding;
use units_data::sheet::{Column, Error, Sheet};

use super::heading::Heading;
use super::options::Options;
use super::row::{Fields, Row};
use crate::registry::Registry;
use crate::typed::bridge::serde::cell::CellError;

/// A sheet whose header has been read, and whose rows are still to come. [The module](super) has an example.
///
/// It holds only the first 2,000 lines in memory, from which it decides the layout. [`Options`] opens one with answers to
/// what a file leaves open.
pub struct Reader<R> {
    pub(super) sheet: Sheet<R>,
    pub(super) registry: Registry,
    pub(super) rounding: Option<Rounding>,
    headings: Vec<Heading>,
}

impl Reader<File> {
    /// Opens a file and finds its header.
    ///
    /// ```no_run
    /// let reader = units::sheet::Reader::from_path("survey.csv")?;
    /// # Ok::<(), units::sheet::Error>(())
    /// ```
    pub fn from_path(path: impl AsRef<Path>) -> Result<Self, Error> {
        Options::new().from_path(path)
    }
}

impl<R: Read> Reader<R> {
    /// Finds the header of any stream, which needs no buffer of its own.
    ///
    /// ```no_run
    /// let reader = units::sheet::Reader::from_reader(std::io::stdin())?;
    /// # Ok::<(), units::sheet::Error>(())
    /// ```
    pub fn from_reader(source: R) -> Result<Self, Error> {
        Options::new().from_reader(source)
    }

    pub(super) fn open(source: R, options: &Options) -> Result<Self, Error> {
        let registry = options.registry.clone();
        let registry = if let Some(mark) = options.decimal { registry.with_decimal_mark(mark) } else { registry };
        let sheet = Sheet::open(&registry.reader(), source, options.sheet.clone())?;
        let headings = sheet.columns.iter().map(|column| Heading(column.heading.clone())).collect();
        Ok(Self { sheet, registry, rounding: options.rounding, headings })
    }

    /// The heading of each column. One whose unit is in doubt has none here, though a field's type may still settle it.
    ///
    /// ```
    /// let reader = units::sheet::Reader::from_reader("Time,Speed\ns,km/h\n0,36\n".as_bytes())?;
    /// assert_eq!(reader.headings()[1].unit(), Some(units::unit!("km/h")));
    /// # Ok::<(), units::sheet::Error>(())
    /// ```
    pub fn headings(&self) -> &[Heading] {
        &self.headings
    }

    /// The rows, each as a `T`: a struct whose fields name columns, or a tuple of all the columns.
    ///
    /// A bad row is an error with its line, column and text, and the rest go on.
    ///
    /// ```
    /// use units::{quantity, sheet::Reader};
    ///
    /// let rows = Reader::from_reader("Part,Mass (g)\nBolt,12\nNut,light\nRod,80\n".as_bytes())?.deserialize();
    /// let total: quantity!("g") = rows.flatten().map(|(_, mass): (String, quantity!("g"))| mass).sum();
    /// assert_eq!(total, quantity!(92 "g"));
    /// # Ok::<(), units::sheet::Error>(())
    /// ```
    pub fn deserialize<T: DeserializeOwned>(self) -> Rows<R, T> {
        Rows { reader: self, fields: Fields::default(), has_ended: false, row: PhantomData }
    }
}

impl<R> fmt::Debug for Reader<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.headings.iter().map(|heading| &heading.0.text)).finish()
    }
}

/// The iterator of [`Reader::deserialize`].
#[derive(Debug)]
pub struct Rows<R, T> {
    reader: Reader<R>,
    fields: Fields,
    has_ended: bool,
    row: PhantomData<fn() -> T>,
}

impl<R: Read, T: DeserializeOwned> Iterator for Rows<R, T> {
    type Item = Result<T, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let Reader { sheet, registry, .. } = &mut self.reader;
        let record = match (!self.has_ended).then(|| sheet.next_row(&registry.reader()))?? {
            Ok(record) => record,
            Err(error) => return Some(Err(error)),
        };
        let row = T::deserialize(Row { reader: &self.reader, record: &record, fields: &mut self.fields });
        Some(row.map_err(|error| match error {
            CellError::Located(error) => error,
            CellError::Refused(message) => Error::new(message).on_line(record.line),
            // The field has no column or several, in every row alike.
            CellError::Missing(field) => {
                self.has_ended = true;
                Column::called(&self.reader.sheet.columns, field).err().unwrap_or_else(|| Error::new(error))
            }
        }))
    }
}

impl<R: Read, T: DeserializeOwned> FusedIterator for Rows<R, T> {}
