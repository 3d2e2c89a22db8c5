//! What can be wrong with a definitions file.

use alloc::{boxed::Box, vec::Vec};
use core::{error::Error, fmt};

use units_data::read::ParseError;

use crate::registry::name::DefineError;
use units_data::decode::LONGEST_LINE;

/// Why a definitions file, or some of its lines, did not load.
///
/// Needs the feature `alloc`.
///
/// ```
/// let error = units::Registry::new().load_definitions("pallet = 48 dozen\nskid").unwrap_err();
/// assert_eq!(error.to_string(), r#"line 2: "skid" defines nothing; write `name = definition`"#);
/// ```
#[derive(Debug)]
#[non_exhaustive]
pub enum DefinitionsError {
    /// These lines are bad. All the others have been loaded.
    BadLines(Vec<LineError>),
    /// The file is over 16 MiB. Nothing has been loaded.
    TooLarge,
    /// The file could not be read. Nothing has been loaded. Needs the feature `std`.
    #[cfg(feature = "std")]
    Io(std::io::Error),
}

impl DefinitionsError {
    /// The bad lines in order, or none if the file was refused as a whole.
    #[inline]
    pub fn lines(&self) -> &[LineError] {
        if let Self::BadLines(lines) = self { lines } else { &[] }
    }
}

impl fmt::Display for DefinitionsError {
    /// Writes one line of text for each bad line.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BadLines(lines) => {
                let Some((first, others)) = lines.split_first() else { return Ok(()) };
                write!(f, "{first}")?;
                others.iter().try_for_each(|line| write!(f, "\n{line}"))
            }
            Self::TooLarge => f.write_str("a definitions file may hold at most 16 MiB; split it into several"),
            #[cfg(feature = "std")]
            Self::Io(error) => error.fmt(f),
        }
    }
}

impl Error for DefinitionsError {}

/// Two failures to read a file are equal when they are of one kind.
impl PartialEq for DefinitionsError {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::BadLines(ours), Self::BadLines(theirs)) => ours == theirs,
            (Self::TooLarge, Self::TooLarge) => true,
            #[cfg(feature = "std")]
            (Self::Io(ours), Self::Io(theirs)) => ours.kind() == theirs.kind(),
            _ => false,
        }
    }
}

impl Eq for DefinitionsError {}

/// A bad line of a definitions file.
///
/// Needs the feature `alloc`.
///
/// ```
/// let error = units::Registry::new().load_definitions("# Loads\ntruck = 26 palets").unwrap_err();
/// let line = &error.lines()[0];
/// assert_eq!((line.number(), line.text()), (2, "26 palets"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LineError {
    pub(super) number: usize,
    pub(super) kind: LineErrorKind,
    pub(super) text: Box<str>,
}

impl LineError {
    /// The number of the line, counted from 1.
    #[inline]
    pub fn number(&self) -> usize {
        self.number
    }

    /// What is wrong with it.
    #[inline]
    pub fn kind(&self) -> &LineErrorKind {
        &self.kind
    }

    /// The text at fault: the name, the definition (which a [`ParseError`]'s span counts in), or the whole line.
    #[inline]
    pub fn text(&self) -> &str {
        &self.text
    }
}

impl fmt::Display for LineError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: ", self.number)?;
        match &self.kind {
            LineErrorKind::TooLong => write!(f, "the line is longer than {LONGEST_LINE} bytes"),
            LineErrorKind::NoDefinition => write!(f, "{:?} defines nothing; write `name = definition`", self.text),
            LineErrorKind::TrailingComment => {
                f.write_str("a comment needs a line of its own; if `#` is meant as a unit here, write `count`")
            }
            LineErrorKind::Name(error) => write!(f, "cannot define {:?}: {error}", self.text),
            LineErrorKind::Definition(error) => write!(f, "in {:?}: {error}", self.text),
            LineErrorKind::PlaceOnScale => {
                write!(f, "{:?} is a place on a scale, not an amount; give a difference or base units", self.text)
            }
        }
    }
}

impl Error for LineError {}

/// The cause of a [`LineError`].
///
/// Needs the feature `alloc`.
///
/// ```
/// use units::{LineErrorKind, Registry};
///
/// let error = Registry::new().load_definitions("room = 20 degC").unwrap_err();
/// assert_eq!(error.lines()[0].kind(), &LineErrorKind::PlaceOnScale);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LineErrorKind {
    /// The line is longer than 8,192 bytes.
    TooLong,
    /// The line has no separator, or nothing after it.
    NoDefinition,
    /// A comment follows the definition.
    TrailingComment,
    /// The name cannot be defined.
    Name(DefineError),
    /// The definition is not a unit.
    Definition(ParseError),
    /// The definition is a place on a scale, such as `20 degC` or `3 dBm`, which has no size that a unit could take.
    PlaceOnScale,
}
