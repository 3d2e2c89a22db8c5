//! The ways into the grammar.

use super::measurement::Reading;
use super::shortcut::{self, Miss};
use super::{DecimalMark, Fault, LONGEST_TEXT, Options, ParseError, ParseErrorKind, Parser, UserNames};
use crate::{Domain, ExactUnit, Factor, RawUnit};

/// Reads units and measurements under some options and users' names.
#[derive(Clone, Copy)]
pub struct Reader<'a> {
    /// How to read.
    pub options: Options,
    /// Users' own names, which come before all others.
    pub user: Option<&'a dyn UserNames>,
}

// The public methods are inlined so that a program which only uses `STANDARD` does not link the UCUM tables.
impl Reader<'_> {
    /// The reader of `FromStr` and of the macros.
    pub const STANDARD: Reader<'static> = Reader { options: Options::STANDARD, user: None };

    /// Reads a unit.
    #[inline(always)]
    pub fn unit(&self, text: &str) -> Result<RawUnit, ParseError> {
        if self.takes_shortcut(text) { standard_unit(text) } else { Ok(self.exact_unit(text)?.round()) }
    }

    /// Reads a unit and keeps its size exact.
    #[inline(always)]
    pub fn exact_unit(&self, text: &str) -> Result<ExactUnit, ParseError> {
        let unit = if self.options.domain == Domain::Ucum { self.ucum_unit(text) } else { self.ordinary_unit(text) };
        checked_unit(unit, text)
    }

    /// Reads a value and its unit.
    #[inline(always)]
    pub fn measurement(&self, text: &str) -> Result<(f64, RawUnit), ParseError> {
        if self.takes_shortcut(text)
            && let Some(measurement) = shortcut::measurement(text.as_bytes())
        {
            return Ok(measurement);
        }
        let (value, unit) = self.exact_measurement(text)?;
        Ok((value.to_f64(), unit.round()))
    }

    /// Reads a value and its unit, and keeps both exact.
    #[inline(always)]
    pub fn exact_measurement(&self, text: &str) -> Result<(Factor, ExactUnit), ParseError> {
        let reading = self.reading(text)?;
        match reading.value.uncertainty {
            None => Ok((reading.value.number, *reading.unit())),
            Some(_) => Err(Fault::new(ParseErrorKind::HasUncertainty, 0, text.len()).in_text(text)),
        }
    }

    /// Reads a value, its uncertainty (zero if none is written) and their unit.
    #[inline(always)]
    pub fn uncertain(&self, text: &str) -> Result<(f64, f64, RawUnit), ParseError> {
        if self.takes_shortcut(text)
            && let Some((value, unit)) = shortcut::measurement(text.as_bytes())
        {
            return Ok((value, 0.0, unit));
        }
        let reading = self.reading(text)?;
        let uncertainty = reading.value.uncertainty.as_ref().map_or(0.0, Factor::to_f64);
        Ok((reading.value.number.to_f64(), uncertainty.abs(), reading.unit().round()))
    }

    /// Firmware that is built for size goes without the shortcut.
    #[inline(always)]
    fn takes_shortcut(&self, text: &str) -> bool {
        let options = &self.options;
        let is_standard =
            options.has_standard_words() && !options.single_slash && options.decimal != DecimalMark::Comma;
        !cfg!(target_os = "none") && is_standard && self.user.is_none() && text.len() <= LONGEST_TEXT
    }

    #[inline(always)]
    fn reading(&self, text: &str) -> Result<Reading, ParseError> {
        let reading =
            if self.options.domain == Domain::Ucum { self.ucum_reading(text) } else { self.ordinary_reading(text) };
        checked_reading(reading, text)
    }

    #[inline(never)]
    pub(super) fn ordinary_unit(&self, text: &str) -> Result<ExactUnit, Fault> {
        let mut parser = Parser::new(self, text, false)?;
        let unit = parser.restated(Parser::sum)?;
        parser.finish().and(Ok(unit))
    }

    #[inline(never)]
    fn ordinary_reading(&self, text: &str) -> Result<Reading, Fault> {
        let mut parser = Parser::new(self, text, true)?;
        let reading = parser.uncertain()?;
        parser.finish().and(Ok(reading))
    }

    /// Reads a UCUM code, or a user's unit that stands alone.
    fn ucum_unit(&self, text: &str) -> Result<ExactUnit, Fault> {
        let parser = Parser::new(self, text, false)?;
        let (start, code) = (parser.cursor.at, text.get(parser.cursor.at..).unwrap_or_default().trim_ascii_end());
        match parser.user_unit_at(start) {
            Some((unit, end)) if end == start + code.len() => Ok(unit),
            _ => crate::ucum::unit(code, self.options.case_insensitive)
                .map_err(|fault: Fault| -> Fault { fault.shifted(start) }),
        }
    }

    /// Reads a number and then a UCUM code. A code has no spaces, and may start with digits of its own.
    fn ucum_reading(&self, text: &str) -> Result<Reading, Fault> {
        Parser::new(self, text, true)?;
        let trimmed = text.trim_ascii_end();
        let annotation = trimmed.find('{').unwrap_or(trimmed.len());
        let split = trimmed[..annotation].trim_ascii_start().contains([' ', '\t']);
        let end = trimmed[..annotation].rfind([' ', '\t']).filter(|_: &usize| -> bool { split }).unwrap_or(text.len());
        let number = Reader { options: Options { domain: Domain::Standard, ..self.options }, user: None };
        let mut reading = number.ordinary_reading(&text[..end])?;
        if reading.unit.is_some() {
            return Err(Fault::new(ParseErrorKind::NotUcum, 0, end));
        }
        if end < text.len() {
            reading.unit = Some(self.ucum_unit(&text[end..]).map_err(|fault: Fault| -> Fault { fault.shifted(end) })?);
        }
        Ok(reading)
    }
}

fn standard_unit(text: &str) -> Result<RawUnit, ParseError> {
    #[inline(never)]
    fn by_grammar(text: &str) -> Result<RawUnit, ParseError> {
        Ok(Reader::STANDARD.exact_unit(text)?.round())
    }
    match shortcut::unit(text.as_bytes()) {
        Ok(unit) => Ok(unit),
        Err(Miss::UnknownWord) => Err(Fault::new(ParseErrorKind::UnknownUnit, 0, text.len()).in_text(text)),
        Err(Miss::NotPlain) => by_grammar(text),
    }
}

fn checked_unit(unit: Result<ExactUnit, Fault>, text: &str) -> Result<ExactUnit, ParseError> {
    match unit {
        Ok(unit) => in_range(&unit.factor, text).and(Ok(unit)),
        Err(fault) => Err(fault.in_text(text)),
    }
}

fn checked_reading(reading: Result<Reading, Fault>, text: &str) -> Result<Reading, ParseError> {
    let reading = reading.map_err(|fault: Fault| -> ParseError { fault.in_text(text) })?;
    for number in [Some(&reading.value.number), reading.value.uncertainty.as_ref(), Some(&reading.unit().factor)] {
        in_range(number.unwrap_or(&Factor::ONE), text)?;
    }
    Ok(reading)
}

/// Checks that rounding `number` does not make it zero or infinite when it is not.
fn in_range(number: &Factor, text: &str) -> Result<(), ParseError> {
    let rounded = number.to_f64();
    let kept = if rounded == 0.0 { number.is_zero() } else { rounded.is_finite() || number.is_infinite() };
    if kept { Ok(()) } else { Err(Fault::new(ParseErrorKind::OutOfRange, 0, text.len()).in_text(text)) }
}
