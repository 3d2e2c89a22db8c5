//! Why a request has no answer.

use std::fmt;

use units::{ConvertError, ConvertErrorKind, ParseError, ParseErrorKind, PreciseUnit, Suggestion, unit};

use super::{Calculator, Charset};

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
    calculator: &'a Calculator,
    cause: Cause<'a>,
}

#[derive(Clone, Copy, Debug)]
enum Cause<'a> {
    Unreadable { error: ParseError, field: Field, text: &'a str },
    Refused { error: ConvertError, target_text: Option<&'a str> },
}

impl<'a> Failure<'a> {
    pub fn unreadable(calculator: &'a Calculator, error: ParseError, field: Field, text: &'a str) -> Self {
        Self { calculator, cause: Cause::Unreadable { error, field, text } }
    }

    pub fn refused(calculator: &'a Calculator, error: ConvertError, target_text: Option<&'a str>) -> Self {
        Self { calculator, cause: Cause::Refused { error, target_text } }
    }

    /// The text that cannot be read, if one cannot.
    pub fn field(&self) -> Option<Field> {
        let Cause::Unreadable { field, .. } = self.cause else { return None };
        Some(field)
    }

    /// That text in three parts: before the fault, the fault, and after it. None if it is empty or overlong.
    pub fn excerpt(&self) -> Option<[&'a str; 3]> {
        let Cause::Unreadable { error, text, .. } = self.cause else { return None };
        let span = error.span();
        let parts = [text.get(..span.start)?, text.get(span.clone())?, text.get(span.end..)?];
        (!matches!(error.kind(), ParseErrorKind::Empty | ParseErrorKind::TooLong)).then_some(parts)
    }

    /// What could stand in place of the fault.
    pub fn suggestions(&self) -> Vec<Suggestion> {
        let Cause::Unreadable { error, .. } = &self.cause else { return Vec::new() };
        self.calculator.registry.suggestions(error).collect()
    }
}

impl fmt::Display for Failure<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.cause {
            Cause::Unreadable { error, .. } => self.calculator.registry.explain(error).fmt(f),
            Cause::Refused { error, target_text } => {
                let (from, to) = error.units();
                let means_degrees = looks_like_degrees(from) && looks_like_degrees(to);
                let from = self.calculator.write(from, Charset::Ascii);
                let to: String = match target_text {
                    Some(text) => text.replace(char::is_control, " "),
                    None => self.calculator.write(to, Charset::Ascii),
                };
                error.with_names(&from, &to).fmt(f)?;
                match error.kind() {
                    ConvertErrorKind::NeedsAssumption(_) if self.calculator.strict => {
                        f.write_str(", which is done without --strict")
                    }
                    ConvertErrorKind::Mismatch if means_degrees => {
                        f.write_str("; for a temperature write degC or degF")
                    }
                    _ => Ok(()),
                }
            }
        }
    }
}

/// Whether `unit` is a temperature, or the coulomb or the farad, whose symbols people type for one.
fn looks_like_degrees(unit: PreciseUnit) -> bool {
    unit.is_temperature() || unit == unit!("K") || unit == unit!("C") || unit == unit!("F")
}
