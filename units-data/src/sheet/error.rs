//! Where a fault in a sheet is, and which option mends it.

use std::boxed::Box;
use std::string::{String, ToString};
use std::{fmt, format, io};

/// Why a sheet, or one row of it, could not be read.
///
/// ```
/// use units::{quantity, sheet::Reader};
///
/// let mut rows = Reader::from_reader("Depth (m)\n1\ndeep\n".as_bytes())?.deserialize::<(quantity!("m"),)>();
/// let error = rows.nth(1).unwrap().unwrap_err();
/// assert_eq!(error.to_string(), "line 3, column 1 (`Depth`): `deep` is not a number");
/// assert_eq!((error.line(), error.column()), (Some(3), Some(1)));
/// # Ok::<(), units::sheet::Error>(())
/// ```
#[derive(Debug)]
pub struct Error(Box<Details>);

#[derive(Debug, Default)]
struct Details {
    line: Option<u64>,
    /// Its index and its name.
    column: Option<(usize, String)>,
    fault: String,
    remedy: Option<Remedy>,
    io: Option<io::Error>,
}

/// The option that settles what a file leaves open. Each way in has its own words for it.
#[derive(Clone, Debug, PartialEq)]
pub enum Remedy {
    /// Say which decimal mark the file has.
    Decimal,
    /// Name the encoding.
    Encoding,
    /// Say whether rows of totals are data.
    Totals,
    /// Name the line of the header.
    Header,
    /// Name this number as a stand-in for no value.
    Missing(f64),
    /// Say what a column is in.
    Unit {
        /// The name of the column.
        name: String,
        /// The likeliest unit, or a placeholder.
        spelling: String,
    },
}

impl Error {
    /// The line at fault, counted from 1. For a row of several lines it is the first.
    pub fn line(&self) -> Option<u64> {
        self.0.line
    }

    /// The column at fault, counted from 1.
    pub fn column(&self) -> Option<usize> {
        self.0.column.as_ref().map(|(index, _)| index + 1)
    }
}

#[doc(hidden)]
impl Error {
    pub fn new(fault: impl fmt::Display) -> Self {
        Self(Box::new(Details { fault: fault.to_string(), ..Details::default() }))
    }

    /// Gives the error a line, unless it has one.
    pub fn on_line(mut self, line: u64) -> Self {
        self.0.line.get_or_insert(line);
        self
    }

    /// Gives the error a column, unless it has one.
    pub fn in_column(mut self, index: usize, name: &str) -> Self {
        self.0.column.get_or_insert_with(|| (index, name.into()));
        self
    }

    pub fn with_remedy(mut self, remedy: Remedy) -> Self {
        self.0.remedy = Some(remedy);
        self
    }

    pub fn remedy(&self) -> Option<&Remedy> {
        self.0.remedy.as_ref()
    }

    /// What is wrong, without the place. The Python package has its own words for that.
    pub fn fault(&self) -> &str {
        &self.0.fault
    }

    /// The place and the fault, without the remedy.
    pub fn cause(&self) -> String {
        let Details { line, column, fault, .. } = &*self.0;
        let column = column.as_ref().map(|(index, name)| format!("column {} (`{name}`)", index + 1));
        match (line, column) {
            (Some(line), Some(column)) => format!("line {line}, {column}: {fault}"),
            (Some(line), None) => format!("line {line}: {fault}"),
            (None, Some(column)) => format!("{column}: {fault}"),
            (None, None) => fault.clone(),
        }
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self(Box::new(Details { fault: error.to_string(), io: Some(error), ..Details::default() }))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.cause())?;
        match self.remedy() {
            None => Ok(()),
            Some(Remedy::Decimal) => f.write_str("; choose with `Options::with_decimal_mark`"),
            Some(Remedy::Encoding) => f.write_str("; save it so, or name its encoding with `Options::with_encoding`"),
            Some(Remedy::Totals) => f.write_str("; skip or keep it with `Options::with_totals`"),
            Some(Remedy::Header) => f.write_str("; name the line of the header with `Options::with_header_line`"),
            Some(Remedy::Missing(value)) => write!(f, "; say so with `Options::with_missing(\"{value}\")`"),
            Some(Remedy::Unit { name, spelling }) => {
                write!(f, "; say which with `Options::with_unit({name:?}, {spelling:?})`")
            }
        }
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        self.0.io.as_ref().map(|error| error as _)
    }
}

/// A text from a file as a message shows it: in backticks, on one line, and cut short if it is long.
pub fn quoted(text: &str) -> String {
    const LONGEST: usize = 60;
    let shown: String =
        text.chars().take(LONGEST).map(|letter| if letter.is_control() { ' ' } else { letter }).collect();
    format!("`{shown}{}`", if text.chars().nth(LONGEST).is_some() { "…" } else { "" })
}
