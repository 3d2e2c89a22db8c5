//! Why a string could not be read, and where.

pub(crate) mod suggest;

use core::fmt::{self, Write};
use core::ops::Range;

use crate::model::commodity::MarkError;
use crate::read::error::suggest::{Suggestion, Suggestions};
use crate::read::fault::{Fault, ParseErrorKind};
use crate::read::short_text::ShortText;

impl Fault {
    /// The error that this is in `text`.
    pub fn in_text(self, text: &str) -> ParseError {
        let excerpt = text.get(self.span()).unwrap_or_default();
        ParseError { fault: self, excerpt: ShortText::truncated(excerpt) }
    }
}

/// A unit or measurement that could not be read: why, where, and what may have been meant.
///
/// It borrows nothing and allocates nothing. Suggestions are only worked out when it is shown.
///
/// ```
/// use units::{ParseErrorKind, PreciseUnit};
///
/// let text = "kg/meetr^3";
/// let error = text.parse::<PreciseUnit>().unwrap_err();
/// assert_eq!(error.kind(), ParseErrorKind::UnknownUnit);
/// assert_eq!(&text[error.span()], "meetr");
/// assert_eq!(error.to_string(), "unknown unit `meetr`; did you mean `meter`?");
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct ParseError {
    fault: Fault,
    /// The text at fault. For a text in doubt, its likely spellings follow, each after a [`SEPARATOR`].
    excerpt: ShortText<35>,
}

/// It parts the spellings in an excerpt.
const SEPARATOR: char = '\0';

impl ParseError {
    /// The error that `span` of `text` is in doubt. It keeps those of the `spellings` that it has room for, so that
    /// showing it needs none of the code that found them.
    pub(crate) fn in_doubt(text: &str, span: Range<usize>, spellings: impl Iterator<Item: fmt::Display>) -> Self {
        let mut error = Fault::new(ParseErrorKind::InDoubt, span.start, span.end).in_text(text);
        // The text at fault comes first, so nothing can follow a part of it.
        for spelling in spellings.take(if error.is_quoted_whole() { usize::MAX } else { 0 }) {
            let mut longer = error.excerpt;
            if write!(longer, "{SEPARATOR}{spelling}").is_ok() {
                error.excerpt = longer;
            }
        }
        error
    }

    /// The spellings that [`in_doubt`](Self::in_doubt) kept.
    pub(crate) fn likely_spellings(&self) -> impl Iterator<Item = &str> {
        self.excerpt.as_str()[self.quoted().len()..].split(SEPARATOR).skip(1)
    }

    /// As much of the text at fault as was kept.
    fn quoted(&self) -> &str {
        let excerpt = self.excerpt.as_str();
        excerpt.get(..self.span().len()).unwrap_or(excerpt)
    }

    /// Why the text could not be read.
    pub const fn kind(&self) -> ParseErrorKind {
        self.fault.kind()
    }

    /// The bytes of the text that are at fault. The range is empty where something is missing.
    pub const fn span(&self) -> Range<usize> {
        self.fault.span()
    }

    /// Up to three known spellings that could stand in place of the [span](Self::span), the nearest first.
    pub fn suggestions(&self) -> impl Iterator<Item = Suggestion> + use<> {
        Suggestions::for_error(self).into_iter()
    }

    /// The text at fault, if it is a word that a known one could replace.
    pub(crate) fn unknown_word(&self) -> Option<&str> {
        let replaceable = matches!(self.kind(), ParseErrorKind::UnknownUnit | ParseErrorKind::AmbiguousUnit);
        (replaceable && self.is_quoted_whole()).then(|| self.excerpt.as_str())
    }

    fn is_quoted_whole(&self) -> bool {
        self.quoted().len() == self.span().len()
    }

    /// Writes the message without its suggestions.
    pub(crate) fn write_cause(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (before, after) = self.wording();
        f.write_str(before)?;
        let Some(after) = after else { return Ok(()) };
        f.write_char('`')?;
        for character in self.quoted().chars() {
            // A message is one line, and must not drive the terminal that shows it.
            f.write_char(if matches!(character, ..' ' | '\u{7f}'..='\u{9f}') { '\u{fffd}' } else { character })?;
        }
        f.write_str(if self.is_quoted_whole() { "`" } else { "...`" })?;
        f.write_str(after)?;
        match self.excerpt.as_str().split_once(',') {
            Some((whole, rest)) if self.kind() == ParseErrorKind::AmbiguousNumber => {
                write!(f, "{whole}{rest} or {whole}.{rest}; write it as one of those, or choose a decimal mark")
            }
            _ if self.kind() == ParseErrorKind::TwoMarks => f.write_str(MarkError::ROOM),
            _ => Ok(()),
        }
    }

    /// What goes before the quoted text and, unless none is quoted, what goes after.
    fn wording(&self) -> (&'static str, Option<&'static str>) {
        use ParseErrorKind::*;
        match (self.kind(), self.span().is_empty()) {
            (Empty, _) => ("there is nothing to read", None),
            (TooLong, _) => ("the text is longer than 1024 bytes", None),
            (TooDeep, _) => ("brackets are nested too deeply: at most 32 levels, and 3 of roots or sums", None),
            (UnknownUnit, _) => ("unknown unit ", Some("")),
            (AmbiguousUnit, _) => ("", Some(" has several meanings, so spell it out")),
            (UnknownCode, _) => ("unknown trade code ", Some("")),
            (UnknownQualifier, _) => {
                ("", Some(" does not qualify or restate the unit before it; to multiply, write `*`"))
            }
            (ExpectedUnit, true) => ("a unit is missing at the end", None),
            (ExpectedUnit, false) => ("expected a unit, found ", Some("")),
            (ExpectedNumber, true) => ("a number is missing at the end", None),
            (ExpectedNumber, false) => ("expected a number, found ", Some("")),
            (Unexpected, _) => ("unexpected ", Some("")),
            (UnbalancedBracket, _) => ("unbalanced parentheses: ", Some(" has no partner")),
            (BadPower, _) => ("", Some(" is not a power; write one as in `m^2`, `s^-1` or `Hz^(1/2)`")),
            (Unrepresentable, _) => (
                "no unit can hold ",
                Some(": powers must be whole or halves and not too large, and a level or custom unit takes none"),
            ),
            (BadNumber, _) => ("", Some(" is not a number")),
            (AmbiguousNumber, _) => ("", Some(" could be ")),
            (OutOfRange, _) => ("", Some(" is out of the range of a double")),
            (NotOneValue, _) => ("", Some(" gives a range or a bound; write one value, or read this as an interval")),
            (MixedKinds, _) => (
                "",
                Some(
                    " does not go with what is before it: terms must be of one kind, with no offset, and fall in size",
                ),
            ),
            (TwoMarks, _) => ("", Some(" does not fit: ")),
            (HasUncertainty, _) => ("", Some(" gives an uncertainty; read this as an uncertain measurement")),
            (NeedsPrecise, _) => ("", Some(" does not fit a compact type; read it as a precise one")),
            (NotUcum, true) => ("this is not valid UCUM: something is missing", None),
            (NotUcum, false) => ("", Some(" is not valid UCUM")),
            (Disabled, _) => ("", Some(" needs a part of the grammar that is switched off")),
            (AmbiguousNotation, _) => {
                ("", Some(" may not be one number; write one, or calculate with `*` and brackets"))
            }
            (RepeatedAmount, _) => ("", Some(" seems to repeat the amount before it; write one, or add with `+`")),
            (AsksForConversion, _) => ("", Some(" asks for a conversion; give the target apart, or multiply with `*`")),
            (InDoubt, _) => ("", Some(" may mean something else here")),
            (EmptyRange, _) => ("no value lies in ", Some("; write the lower end first")),
        }
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Suggestions::for_error(self).write_message(f)
    }
}

impl fmt::Debug for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("ParseError");
        fields.field("kind", &self.kind()).field("span", &self.span()).field("text", &self.quoted()).finish()
    }
}

impl core::error::Error for ParseError {}

/// Needs the feature `defmt`. It sends the kind and the span.
#[cfg(feature = "defmt")]
impl defmt::Format for ParseError {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "{} at bytes {}", self.kind(), self.span());
    }
}
