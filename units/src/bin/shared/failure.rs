//! Why a request has no answer.

use std::fmt;

use units::{ConvertError, ConvertErrorKind, ParseError, ParseErrorKind, SplitError};

use super::question::Question;

/// One of the two texts of a conversion.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    /// What is converted.
    Measurement,
    /// The unit to convert to.
    Target,
}

/// Input that cannot be read, or cannot be converted. It displays as a message of one line.
#[derive(Clone, Copy, Debug)]
pub struct Failure<'a> {
    pub question: Question<'a>,
    pub cause: Cause,
}

#[derive(Clone, Copy, Debug)]
pub enum Cause {
    /// The part of `field` that begins at the byte `start` cannot be read.
    Unreadable {
        error: ParseError,
        field: Field,
        start: usize,
    },
    /// Inference found two readings.
    Ambiguous,
    Refused(ConvertError),
    NotSplit(SplitError),
}

impl<'a> Failure<'a> {
    /// The text that cannot be read, if one cannot.
    pub fn field(&self) -> Option<Field> {
        let Cause::Unreadable { field, .. } = self.cause else { return None };
        Some(field)
    }

    /// That text in three parts: before the fault, the fault, and after it. None if it is empty or overlong.
    pub fn excerpt(&self) -> Option<[&'a str; 3]> {
        let Cause::Unreadable { error, field, start } = self.cause else { return None };
        let text = if field == Field::Target { self.question.target } else { self.question.measurement };
        let span = start + error.span().start..start + error.span().end;
        let parts = [text.get(..span.start)?, text.get(span.clone())?, text.get(span.end..)?];
        (!text.trim().is_empty() && error.kind() != ParseErrorKind::TooLong).then_some(parts)
    }

    /// The measurements and targets that may have been meant: those that would convert, or else the nearest spellings.
    pub fn alternatives(&self) -> Vec<[String; 2]> {
        let Question { calculator, measurement, target } = self.question;
        let first_unit = self.question.first_unit();
        let smaller_units = &target[first_unit.len()..];
        let offer = self.question.request().offer();
        let mut alternatives: Vec<_> = offer
            .readings()
            .map(|[from, to]| {
                [from.respell(measurement).to_string(), format!("{}{smaller_units}", to.respell(first_unit))]
            })
            .collect();
        if let (Cause::Unreadable { error, field, .. }, Some([before, _, after])) = (&self.cause, self.excerpt())
            && alternatives.is_empty()
        {
            alternatives.extend(calculator.registry.suggestions(error).map(|suggestion| {
                let mended = [before, suggestion.as_str(), after].concat();
                match field {
                    Field::Measurement => [mended, target.to_owned()],
                    Field::Target => [measurement.to_owned(), mended],
                }
            }));
        }
        alternatives
    }
}

impl fmt::Display for Failure<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (calculator, request) = (self.question.calculator, self.question.request());
        let offer = request.offer();
        match &self.cause {
            Cause::Unreadable { error, start: 0, .. } if offer.readings().next().is_some() => {
                offer.write_after(error, f)
            }
            Cause::Unreadable { error, .. } => calculator.registry.explain(error).fmt(f),
            Cause::Ambiguous => write!(f, "this has two readings{offer}"),
            Cause::NotSplit(error) => error.fmt(f),
            Cause::Refused(error) => {
                request.explain(error, &offer, f)?;
                if calculator.strict && matches!(error.kind(), ConvertErrorKind::NeedsAssumption(_)) {
                    f.write_str(", which is done without --strict")?;
                }
                // With inference on, what would be offered is what was tried.
                if calculator.infers { Ok(()) } else { offer.fmt(f) }
            }
        }
    }
}
