//! The ways into the grammar.

use crate::model::dimension::UnitData;
use crate::model::{Domain, ExactUnit, RawUnit};
use crate::number::Rational;
use crate::read::error::{Fault, ParseError, ParseErrorKind};
use crate::read::factor::Factor;
use crate::read::limits::LONGEST_TEXT;
use crate::read::measurement::terms::Reading;
use crate::read::options::{DecimalMark, Options, UserNames};
use crate::read::parser::{Goal, Parser};
use crate::read::shortcut::{self, Miss};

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
        let mut unit = ExactUnit::ONE;
        let read = if self.options.domain == Domain::Ucum {
            self.ucum_unit(text, &mut unit)
        } else {
            self.ordinary_unit(text, &mut unit)
        };
        match read.and_then(|()| in_range(&unit.factor, text)) {
            Ok(()) => Ok(unit),
            Err(fault) => Err(fault.in_text(text)),
        }
    }

    /// Reads a value and its unit.
    #[inline(always)]
    pub fn measurement(&self, text: &str) -> Result<(f64, RawUnit), ParseError> {
        if self.takes_shortcut(text)
            && let Some(measurement) = shortcut::measurement(text.as_bytes())
        {
            return Ok(measurement);
        }
        self.certain(text, |reading| (reading.value.number.to_f64(), reading.unit.round()))
    }

    /// Reads a value and its unit, and keeps both exact.
    #[inline(always)]
    pub fn exact_measurement(&self, text: &str) -> Result<(Rational, ExactUnit), ParseError> {
        self.certain(text, |reading| (reading.value.number, reading.unit))
    }

    /// Reads a measurement that has no uncertainty, and lends it to `take`. A copy would take 100 bytes of stack.
    #[inline(always)]
    fn certain<T>(&self, text: &str, take: impl FnOnce(&Reading) -> T) -> Result<T, ParseError> {
        let mut reading = Reading::BLANK;
        match self.read(text, &mut reading) {
            Ok(()) if !reading.value.is_uncertain => Ok(take(&reading)),
            read => Err(read.err().unwrap_or(Fault::new(ParseErrorKind::HasUncertainty, 0, text.len())).in_text(text)),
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
        let mut reading = Reading::BLANK;
        match self.read(text, &mut reading) {
            Ok(()) => {
                Ok((reading.value.number.to_f64(), reading.value.uncertainty.to_f64().abs(), reading.unit.round()))
            }
            Err(fault) => Err(fault.in_text(text)),
        }
    }

    /// Shows `visit` each factor of a unit, in the order of the text. Any number of marks may stand in it.
    pub fn unit_factors(&self, text: &str, visit: &mut dyn FnMut(Factor)) -> Result<(), ParseError> {
        self.factors(text, Goal::Unit, visit).map_err(|fault| fault.in_text(text))
    }

    /// The same for the units of a measurement.
    pub fn measurement_factors(&self, text: &str, visit: &mut dyn FnMut(Factor)) -> Result<(), ParseError> {
        self.factors(text, Goal::Measurement, visit).map_err(|fault| fault.in_text(text))
    }

    fn factors(&self, text: &str, goal: Goal, visit: &mut dyn FnMut(Factor)) -> Result<(), Fault> {
        let visit = core::cell::RefCell::new(visit);
        let observer = |factor| visit.borrow_mut()(factor);
        let mut parser = Parser::new(self, text, goal);
        parser.observer = Some(&observer);
        parser.begin()?;
        match goal {
            Goal::Unit => parser.sum(&mut { ExactUnit::ONE })?,
            Goal::Measurement => parser.measurement(&mut { Reading::BLANK })?,
        }
        Ok(())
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
    fn read(&self, text: &str, reading: &mut Reading) -> Result<(), Fault> {
        if self.options.domain == Domain::Ucum {
            self.ucum_reading(text, reading)
        } else {
            self.ordinary_reading(text, reading)
        }
    }

    #[inline(never)]
    pub(crate) fn ordinary_unit(&self, text: &str, unit: &mut ExactUnit) -> Result<(), Fault> {
        let mut parser = Parser::new(self, text, Goal::Unit);
        parser.begin()?;
        if parser.cursor.rest().trim_ascii_end() == b"*" {
            // The wildcard, which converts to and from any unit.
            unit.data = const { UnitData::ONE.with_per_unit().with_i_flag() };
            return Ok(());
        }
        parser.sum(unit)?;
        parser.restatements(unit)?;
        parser.finish()
    }

    #[inline(never)]
    fn ordinary_reading(&self, text: &str, reading: &mut Reading) -> Result<(), Fault> {
        let mut parser = Parser::new(self, text, Goal::Measurement);
        parser.begin()?;
        parser.uncertain(reading)?;
        parser.finish()?;
        in_range(&reading.value.number, text)?;
        in_range(&reading.value.uncertainty, text)?;
        in_range(&reading.unit.factor, text)
    }

    /// Reads a UCUM code, or a user's unit that stands alone.
    fn ucum_unit(&self, text: &str, unit: &mut ExactUnit) -> Result<(), Fault> {
        let mut parser = Parser::new(self, text, Goal::Unit);
        parser.begin()?;
        let start = parser.cursor.at;
        let code = text.get(start..).unwrap_or_default().trim_ascii_end();
        if !(parser.user_unit(unit) && parser.cursor.at == start + code.len()) {
            let read = crate::read::ucum::unit(code, self.options.case_insensitive);
            *unit = read.map_err(|fault| fault.shifted(start))?;
        }
        Ok(())
    }

    /// Reads a number and then a UCUM code. A code has no spaces, and may start with digits of its own.
    fn ucum_reading(&self, text: &str, reading: &mut Reading) -> Result<(), Fault> {
        Parser::new(self, text, Goal::Measurement).begin()?;
        let trimmed = text.trim_ascii_end();
        let before_annotation = trimmed.split('{').next().unwrap_or_default();
        let has_code = before_annotation.trim_ascii_start().contains([' ', '\t']);
        let end = before_annotation.rfind([' ', '\t']).filter(|_| has_code).unwrap_or(text.len());
        let number = Reader { options: Options { domain: Domain::Standard, ..self.options }, user: None };
        number.ordinary_reading(&text[..end], reading)?;
        if reading.has_unit {
            return Err(Fault::new(ParseErrorKind::NotUcum, 0, end));
        }
        if has_code {
            self.ucum_unit(&text[end..], &mut reading.unit).map_err(|fault| fault.shifted(end))?;
        }
        in_range(&reading.unit.factor, text)
    }
}

fn standard_unit(text: &str) -> Result<RawUnit, ParseError> {
    #[inline(never)]
    fn by_grammar(text: &str) -> Result<RawUnit, ParseError> {
        let mut unit = ExactUnit::ONE;
        Reader::STANDARD.ordinary_unit(text, &mut unit).map_err(|fault| fault.in_text(text))?;
        // Only a size that rounds to zero or infinity needs a second look.
        let rounded = unit.round();
        if !rounded.multiplier.is_normal() {
            in_range(&unit.factor, text).map_err(|fault| fault.in_text(text))?;
        }
        Ok(rounded)
    }
    match shortcut::unit(text.as_bytes()) {
        Ok(unit) => Ok(unit),
        Err(Miss::UnknownWord) => Err(Fault::new(ParseErrorKind::UnknownUnit, 0, text.len()).in_text(text)),
        Err(Miss::NotPlain) => by_grammar(text),
    }
}

/// Checks that rounding `number` does not make it zero or infinite when it is not.
fn in_range(number: &Rational, text: &str) -> Result<(), Fault> {
    let rounded = number.to_f64();
    let kept = if rounded == 0.0 { number.is_zero() } else { rounded.is_finite() || number.is_infinite() };
    if kept { Ok(()) } else { Err(Fault::new(ParseErrorKind::OutOfRange, 0, text.len())) }
}
