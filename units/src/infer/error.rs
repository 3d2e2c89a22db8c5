//! Why inference found no reading.

use core::fmt;

use units_data::read::{Options, ParseError, Reader, ShortText};

use super::refusal::{Quote, write_refusal};
use crate::convert::ConvertError;

/// No reading of a text converts to the target, or two do.
///
/// ```
/// use units::{InferErrorKind, Registry, unit};
///
/// let error = Registry::new().infer("5 mw", unit!("W")).unwrap_err();
/// assert_eq!(error.kind(), InferErrorKind::Ambiguous);
/// assert_eq!(error.to_string(), "this could be `5 MW` or `5 mW`; write one of those");
///
/// let error = Registry::new().infer("5 kW", unit!("kWh")).unwrap_err();
/// assert_eq!(error.to_string(), "cannot convert kW to kWh: kW is a power, kWh is an energy");
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct InferError(pub(super) InferCause);

/// The kinds of [`InferError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum InferErrorKind {
    /// The text cannot be read, and no guess makes it convert. [`InferError::parse_error`] says where.
    Unreadable,
    /// The text reads, but in no way that converts. [`InferError::convert_error`] says why its ordinary reading fails.
    WrongUnit,
    /// Two readings convert with as few guesses, and give different results.
    Ambiguous,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum InferCause {
    Parse(ParseError),
    Convert {
        error: ConvertError,
        quote: Quote,
        /// What the text was read with.
        options: Options,
    },
    Ambiguous([ShortText<55>; 2]),
}

impl InferError {
    /// What went wrong.
    pub const fn kind(&self) -> InferErrorKind {
        match self.0 {
            InferCause::Parse(_) => InferErrorKind::Unreadable,
            InferCause::Convert { .. } => InferErrorKind::WrongUnit,
            InferCause::Ambiguous(_) => InferErrorKind::Ambiguous,
        }
    }

    /// The fault in the text, with its span and suggestions.
    pub const fn parse_error(&self) -> Option<&ParseError> {
        match &self.0 {
            InferCause::Parse(error) => Some(error),
            _ => None,
        }
    }

    /// Why the ordinary reading does not convert.
    pub const fn convert_error(&self) -> Option<&ConvertError> {
        match &self.0 {
            InferCause::Convert { error, .. } => Some(error),
            _ => None,
        }
    }
}

impl fmt::Display for InferError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            InferCause::Parse(error) => error.fmt(f),
            InferCause::Convert { error, quote, options } => {
                write_refusal(f, &Reader { options: *options, user: None }, error, [quote.as_str(), ""], None)
            }
            InferCause::Ambiguous([first, second]) => {
                write!(f, "this could be `{}` or `{}`; write one of those", first.as_str(), second.as_str())
            }
        }
    }
}

impl fmt::Debug for InferError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("InferError").field("kind", &self.kind()).field("message", &format_args!("{self}")).finish()
    }
}

impl core::error::Error for InferError {}
