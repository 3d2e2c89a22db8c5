//! Why a request has no answer.

use std::fmt;
use std::ops::Range;

use units::{Base, ConvertError, ConvertErrorKind, ParseError, ParseErrorKind, PreciseUnit, SplitError};

use super::misspelt::slip_in_name;
use super::question::Question;
use super::words::replaced;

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

    fn text(&self, field: Field) -> &'a str {
        if field == Field::Target { self.question.target } else { self.question.measurement }
    }

    /// The bytes at fault in that text, and the word that was meant if they are a slip in a name of several words.
    fn fault(&self) -> Option<(Range<usize>, Option<&'static str>)> {
        let Cause::Unreadable { error, field, start } = self.cause else { return None };
        let span = start + error.span().start..start + error.span().end;
        let slip = (error.kind() == ParseErrorKind::UnknownUnit).then(|| slip_in_name(self.text(field), span.start));
        Some(slip.flatten().map_or((span, None), |(span, word)| (span, Some(word))))
    }

    /// That text in three parts: before the fault, the fault, and after it. None if it is empty or overlong.
    pub fn excerpt(&self) -> Option<[&'a str; 3]> {
        let Cause::Unreadable { error, field, .. } = self.cause else { return None };
        let (text, (span, _)) = (self.text(field), self.fault()?);
        let parts = [text.get(..span.start)?, text.get(span.clone())?, text.get(span.end..)?];
        (!text.trim().is_empty() && error.kind() != ParseErrorKind::TooLong).then_some(parts)
    }

    /// The fact that would convert the two sides, by its name and with an example.
    pub fn missing_fact(&self) -> Option<(&'static str, &'static str)> {
        let Cause::Refused(error) = self.cause else { return None };
        let (from, to) = error.units();
        let is_money = from.commodity().has_currency() && to.commodity().has_currency();
        match error.missing_fact() {
            Some("density") => Some(("density", "0.8 kg/L")),
            Some(other) => Some((other, "180 g/mol")),
            None if is_money && error.kind() == ConvertErrorKind::DifferentMarks => Some(("rate", "1 EUR = 1.25 USD")),
            None => None,
        }
    }

    /// The measurements and targets that may have been meant: those that would convert, or else the nearest spellings.
    pub fn alternatives(&self) -> Vec<[String; 2]> {
        let Question { measurement, target, .. } = self.question;
        let first_unit = self.question.first_unit();
        let offer = self.question.request().offer();
        let offered = offer.readings().map(|[from, to]| {
            let unit = to.respell(first_unit).to_string();
            [from.respell(measurement).to_string(), replaced(target, 0..first_unit.len(), &unit)]
        });
        let mut alternatives: Vec<_> = offered.collect();
        if let (Some(field), Some([before, fault, after])) = (self.field(), self.excerpt())
            && alternatives.is_empty()
        {
            let mended = self.replacements(fault).into_iter().map(|new| [before, &new, after].concat());
            alternatives.extend(mended.map(|mended| match field {
                Field::Measurement => [mended, target.to_owned()],
                Field::Target => [measurement.to_owned(), mended],
            }));
        }
        alternatives
    }

    /// What could stand in place of `fault`.
    fn replacements(&self, fault: &str) -> Vec<String> {
        match (self.cause, self.fault()) {
            (_, Some((_, Some(word)))) => vec![word.to_owned()],
            (Cause::Unreadable { error, .. }, _) if error.kind() == ParseErrorKind::AmbiguousNumber => {
                let decimal = fault.replace(',', ".");
                // `1.000` would be as doubtful to some readers as `1,000` is.
                vec![fault.replace(',', ""), decimal.parse().map_or(decimal, |number: f64| number.to_string())]
            }
            (Cause::Unreadable { error, .. }, _) => {
                let suggestions = self.question.calculator.registry.suggestions(&error);
                suggestions.map(|suggestion| suggestion.as_str().to_owned()).collect()
            }
            _ => Vec::new(),
        }
    }
}

impl fmt::Display for Failure<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (calculator, request) = (self.question.calculator, self.question.request());
        let offer = request.offer();
        if let (Some((_, Some(word))), Some([_, slip, _])) = (self.fault(), self.excerpt()) {
            return write!(f, "unknown word `{slip}`; did you mean `{word}`?");
        }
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
                if let Some(fact) = error.missing_fact() {
                    write!(f, "; only a {fact} converts them")?;
                }
                let is_dollar = |unit: PreciseUnit| {
                    unit.data().power(Base::Currency).halves() != 0 && !unit.commodity().has_currency()
                };
                if error.kind() == ConvertErrorKind::FactsDoNotFit
                    && <[_; 2]>::from(error.units()).into_iter().any(is_dollar)
                {
                    f.write_str("; name the currency of `$`, as in USD")?;
                }
                // With inference on, what would be offered is what was tried.
                if calculator.infers { Ok(()) } else { offer.fmt(f) }
            }
        }
    }
}
