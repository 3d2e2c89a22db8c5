//! The ways into the grammar.

use super::measurement::Reading;
use super::{Fault, Options, ParseError, ParseErrorKind, Parser, UserNames};
use crate::generated::SYMBOLS;
use crate::vocabulary::tables::short_key;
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
        if self.options.domain == Domain::Ucum {
            return located(
                text,
                self.ucum_unit(text).and_then(|unit: ExactUnit| -> Result<RawUnit, Fault> { round_unit(&unit, text) }),
            );
        }
        self.rounded_unit(text)
    }

    /// Reads a unit and keeps its size exact.
    #[inline(always)]
    pub fn exact_unit(&self, text: &str) -> Result<ExactUnit, ParseError> {
        let unit = if self.options.domain == Domain::Ucum { self.ucum_unit(text) } else { self.ordinary_unit(text) };
        located(
            text,
            unit.and_then(|unit: ExactUnit| -> Result<ExactUnit, Fault> { round_unit(&unit, text).and(Ok(unit)) }),
        )
    }

    /// Reads a value and its unit.
    #[inline(always)]
    pub fn measurement(&self, text: &str) -> Result<(f64, RawUnit), ParseError> {
        let (value, unit) = self.exact_measurement(text)?;
        Ok((value.to_f64(), unit.round()))
    }

    /// Reads a value and its unit, and keeps both exact.
    #[inline(always)]
    pub fn exact_measurement(&self, text: &str) -> Result<(Factor, ExactUnit), ParseError> {
        located(
            text,
            self.reading(text)
                .and_then(|reading: Reading| -> Result<(Factor, ExactUnit), Fault> { certain(&reading, text) }),
        )
    }

    /// Reads a value, its uncertainty (zero if none is written) and their unit.
    #[inline(always)]
    pub fn uncertain(&self, text: &str) -> Result<(f64, f64, RawUnit), ParseError> {
        located(
            text,
            self.reading(text)
                .and_then(|reading: Reading| -> Result<(f64, f64, RawUnit), Fault> { round_uncertain(&reading, text) }),
        )
    }

    #[inline(always)]
    fn reading(&self, text: &str) -> Result<Reading, Fault> {
        if self.options.domain == Domain::Ucum { self.ucum_reading(text) } else { self.ordinary_reading(text) }
    }

    #[inline(never)]
    fn rounded_unit(&self, text: &str) -> Result<RawUnit, ParseError> {
        if self.options.has_standard_words()
            && self.user.is_none()
            && let Some(unit) = lone_symbol(text)
        {
            return Ok(unit);
        }
        located(
            text,
            self.ordinary_unit(text).and_then(|unit: ExactUnit| -> Result<RawUnit, Fault> { round_unit(&unit, text) }),
        )
    }

    #[inline]
    fn ordinary_unit(&self, text: &str) -> Result<ExactUnit, Fault> {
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
            _ => Err(Fault::new(ParseErrorKind::NotUcum, 0, code.len()).shifted(start)),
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

/// Most units that people type are one listed symbol, which needs no grammar.
#[inline]
fn lone_symbol(text: &str) -> Option<RawUnit> {
    let key = short_key(text.as_bytes()).filter(|_: &u64| -> bool { !text.ends_with('\0') })?;
    Some(SYMBOLS.get(key)?.unit()?.round())
}

#[inline]
fn located<T>(text: &str, result: Result<T, Fault>) -> Result<T, ParseError> {
    result.map_err(|fault: Fault| -> ParseError { fault.in_text(text) })
}

/// Rounds `number`, unless that would make it zero or infinite when it is not.
#[inline]
fn round(number: &Factor, text: &str) -> Result<f64, Fault> {
    let rounded = number.to_f64();
    let kept = if rounded == 0.0 { number.is_zero() } else { rounded.is_finite() || number.is_infinite() };
    if kept { Ok(rounded) } else { Err(Fault::new(ParseErrorKind::OutOfRange, 0, text.len())) }
}

#[inline]
fn round_unit(unit: &ExactUnit, text: &str) -> Result<RawUnit, Fault> {
    Ok(RawUnit { multiplier: round(&unit.factor, text)?, data: unit.data, mark: unit.mark })
}

fn round_uncertain(reading: &Reading, text: &str) -> Result<(f64, f64, RawUnit), Fault> {
    let uncertainty = match &reading.value.uncertainty {
        Some(uncertainty) => round(uncertainty, text)?.abs(),
        None => 0.0,
    };
    Ok((round(&reading.value.number, text)?, uncertainty, round_unit(reading.unit(), text)?))
}

fn certain(reading: &Reading, text: &str) -> Result<(Factor, ExactUnit), Fault> {
    if reading.value.uncertainty.is_some() {
        return Err(Fault::new(ParseErrorKind::HasUncertainty, 0, text.len()));
    }
    round_uncertain(reading, text).and(Ok((reading.value.number, *reading.unit())))
}
