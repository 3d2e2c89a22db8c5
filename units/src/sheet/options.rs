//! What a user can say about a sheet that the file leaves open.

use std::format;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use units_data::number::Rounding;
use units_data::read::DecimalMark;
use units_data::sheet::{self, Error, Totals};

use super::reader::Reader;
use crate::registry::Registry;

/// Opens a [`Reader`] with answers to what a file leaves open. An error names the option that it needs.
///
/// ```
/// use units::{point, sheet::Options};
///
/// let log = "Channel,Reading\n1,20\n2,-9999\n".as_bytes();
/// let reader = Options::new().with_unit("Reading", "degC").with_missing("-9999").from_reader(log)?;
/// let rows: Vec<(u8, Option<point!("K")>)> = reader.deserialize().collect::<Result<_, _>>()?;
/// assert_eq!(rows, [(1, Some(point!(293.15 "K"))), (2, None)]);
/// # Ok::<(), units::sheet::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Options {
    pub(super) sheet: sheet::Options,
    pub(super) registry: Registry,
    pub(super) decimal: Option<DecimalMark>,
    pub(super) rounding: Option<Rounding>,
}

/// An example that reads the first row of `$file` with `$option`, and compares it with `$row`.
macro_rules! example {
    ($option:literal, $file:literal, $row:literal) => {
        concat!(
            "```\n# use units::{quantity, sheet::Options};\nlet options = Options::new().",
            $option,
            ";\n",
            "let row = options.from_reader(&",
            $file,
            "[..])?.deserialize().next().transpose()?;\n",
            "assert_eq!(row, Some(",
            $row,
            "));\n# Ok::<(), units::sheet::Error>(())\n```"
        )
    };
}

impl Options {
    /// Leaves everything to the file.
    pub fn new() -> Self {
        Self::default()
    }

    /// Says what the column called `name` is in, whatever its heading says.
    ///
    #[doc = example!(r#"with_unit("Gap", "mm")"#, r#"b"Gap\n5""#, r#"(quantity!(0.005 "m"),)"#)]
    pub fn with_unit(mut self, name: &str, unit: &str) -> Self {
        self.sheet.units.push((name.into(), unit.into()));
        self
    }

    /// Adds a stand-in for no value. An `Option` takes it for `None`, as it does an empty cell or `NA`.
    ///
    #[doc = example!(r#"with_missing("-9999")"#, r#"b"Count\n-9999.0""#, "(None::<i32>,)")]
    pub fn with_missing(mut self, text: &str) -> Self {
        self.sheet.missing.push(text.trim().into());
        self
    }

    /// Settles numbers such as `1,250`.
    ///
    #[doc = example!("with_decimal_mark(units::DecimalMark::Comma)", r#"b"Share\n1,250""#, "(1.25,)")]
    pub fn with_decimal_mark(self, mark: DecimalMark) -> Self {
        Self { decimal: Some(mark), ..self }
    }

    /// Names the encoding of a file that is not in Unicode, by its label in the WHATWG Encoding Standard.
    ///
    #[doc = example!(r#"with_encoding("windows-1251")"#, r#"b"Part\n\xe1\xee\xeb\xf2""#, r#"("болт".to_owned(),)"#)]
    pub fn with_encoding(mut self, label: &str) -> Self {
        self.sheet.encoding = Some(label.into());
        self
    }

    /// Names the line of the header, counted from 1. The table then ends where another starts.
    ///
    #[doc = example!("with_header_line(3)", r#"b"x (m)\n1\ny (m)\n2""#, r#"(quantity!(2 "m"),)"#)]
    pub fn with_header_line(mut self, line: u64) -> Self {
        self.sheet.header_line = Some(line);
        self
    }

    /// Says what to do with a row called `Total` or the like. [`Totals`] has an example.
    pub fn with_totals(mut self, totals: Totals) -> Self {
        self.sheet.totals = Some(totals);
        self
    }

    /// Lets a cell round into an integer, as `rounding = Nearest` does in `table!`.
    ///
    #[doc = example!("with_rounding(units::typed::Rounding::Nearest)", r#"b"x (in)\n1""#, r#"(quantity!(25 "mm", i32),)"#)]
    pub fn with_rounding(self, rounding: Rounding) -> Self {
        Self { rounding: Some(rounding), ..self }
    }

    /// Reads the units with this registry's domain, options and names.
    ///
    #[doc = example!(
        "with_registry(units::Registry::new().with_domain(units::Domain::Cooking))",
        r#"b"Oil (T)\n1""#,
        r#"(quantity!(3 "tsp"),)"#
    )]
    pub fn with_registry(self, registry: Registry) -> Self {
        Self { registry, ..self }
    }

    /// Opens a file, as [`Reader::from_path`] does.
    pub fn from_path(&self, path: impl AsRef<Path>) -> Result<Reader<File>, Error> {
        let path = path.as_ref();
        let named = |error: io::Error| io::Error::new(error.kind(), format!("cannot read {}: {error}", path.display()));
        self.from_reader(File::open(path).map_err(named)?)
    }

    /// Reads any stream, as [`Reader::from_reader`] does.
    pub fn from_reader<R: Read>(&self, source: R) -> Result<Reader<R>, Error> {
        Reader::open(source, self)
    }
}
