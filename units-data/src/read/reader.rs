//! The ways into the grammar.

use core::cell::RefCell;

use super::error::ParseError;
use super::evaluate::{self, Factor, Observer, Scope};
use super::fault::{Fault, ParseErrorKind};
use super::lex::power::Exponent;
use super::lex::{Class, Tokens};
use super::limits::LONGEST_TEXT;
use super::options::{DecimalMark, Options};
use super::shortcut::{self, Miss};
use super::syntax::Goal;
use super::syntax::term::Term;
use super::ucum;
use super::words::{Cursor, Given, UserNames, Words};
use crate::model::{Domain, ExactUnit, RawUnit};
use crate::number::Rational;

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
        let unit = if self.options.domain == Domain::Ucum {
            self.ucum_unit(text)
        } else {
            self.ordinary_unit(text, &[], None)
        };
        unit.and_then(|unit| round(&unit.factor, text).and(Ok(unit))).map_err(|fault| fault.in_text(text))
    }

    /// Reads a value and its unit.
    #[inline(always)]
    pub fn measurement(&self, text: &str) -> Result<(f64, RawUnit), ParseError> {
        match self.takes_shortcut(text).then(|| shortcut::measurement(text.as_bytes())).flatten() {
            Some(measurement) => Ok(measurement),
            None => self.certain(text, |term| rounded(term, text).map(|(value, _, unit)| (value, unit))),
        }
    }

    /// Reads a value and its unit, and keeps both exact.
    #[inline(always)]
    pub fn exact_measurement(&self, text: &str) -> Result<(Rational, ExactUnit), ParseError> {
        self.certain(text, |term| rounded(term, text).and(Ok((term.value.number, term.unit))))
    }

    /// Reads a value, its uncertainty (zero if none is written) and their unit.
    #[inline(always)]
    pub fn uncertain(&self, text: &str) -> Result<(f64, f64, RawUnit), ParseError> {
        match self.takes_shortcut(text).then(|| shortcut::measurement(text.as_bytes())).flatten() {
            Some((value, unit)) => Ok((value, 0.0, unit)),
            None => self.lend(text, |term| rounded(term, text)),
        }
    }

    /// Reads a text in the ordinary grammar, with the meanings that are `given` to parts of it in the order of the text.
    /// It gives a value, an uncertainty and a unit. A text that is only a unit has the value one.
    pub fn with_given(&self, text: &str, goal: Goal, given: &[Given]) -> Result<(f64, f64, RawUnit), ParseError> {
        self.term(text, goal, given, None).and_then(|term| rounded(&term, text)).map_err(|fault| fault.in_text(text))
    }

    /// Shows `visit` each factor of such a text, in order. Any marks and powers may stand in it, whether or not one unit
    /// could hold them.
    pub fn factors(
        &self,
        text: &str,
        goal: Goal,
        given: &[Given],
        visit: &mut dyn FnMut(Factor),
    ) -> Result<(), ParseError> {
        let visit = RefCell::new(visit);
        let observer = Observer { show: &|factor| visit.borrow_mut()(factor), power: Exponent::ONE };
        self.term(text, goal, given, Some(&observer)).map(drop).map_err(|fault| fault.in_text(text))
    }

    /// The [factors](Self::factors) of a unit as it is written.
    pub fn unit_factors(&self, text: &str, visit: &mut dyn FnMut(Factor)) -> Result<(), ParseError> {
        self.factors(text, Goal::Unit, &[], visit)
    }

    /// The [factors](Self::factors) of a measurement as it is written.
    pub fn measurement_factors(&self, text: &str, visit: &mut dyn FnMut(Factor)) -> Result<(), ParseError> {
        self.factors(text, Goal::Measurement, &[], visit)
    }

    /// Firmware that is built for size goes without the shortcut.
    #[inline(always)]
    fn takes_shortcut(&self, text: &str) -> bool {
        let options = &self.options;
        let is_standard =
            options.has_standard_words() && !options.single_slash && options.decimal != DecimalMark::Comma;
        !cfg!(target_os = "none") && is_standard && self.user.is_none() && text.len() <= LONGEST_TEXT
    }

    /// Reads a measurement, and lends it to `take`. A copy would take 170 bytes of stack.
    #[inline(always)]
    fn lend<T>(&self, text: &str, take: impl FnOnce(&Term) -> Result<T, Fault>) -> Result<T, ParseError> {
        let mut term = Term::ONE;
        let read = match self.options.domain {
            Domain::Ucum => self.ucum_term(text, &mut term),
            _ => self.ordinary_term(text, &[], None, &mut term),
        };
        read.and_then(|()| take(&term)).map_err(|fault| fault.in_text(text))
    }

    /// The same for one that must have no uncertainty.
    #[inline(always)]
    fn certain<T>(&self, text: &str, take: impl FnOnce(&Term) -> Result<T, Fault>) -> Result<T, ParseError> {
        let has_uncertainty = Fault::new(ParseErrorKind::HasUncertainty, 0, text.len());
        self.lend(text, |term| {
            take(term).and_then(|taken| if term.value.uncertainty.is_none() { Ok(taken) } else { Err(has_uncertainty) })
        })
    }

    fn term(&self, text: &str, goal: Goal, given: &[Given], observer: Option<&Observer<'_>>) -> Result<Term, Fault> {
        let mut term = Term::ONE;
        match goal {
            Goal::Unit => term.unit = self.ordinary_unit(text, given, observer)?,
            Goal::Measurement => self.ordinary_term(text, given, observer, &mut term)?,
        }
        Ok(term)
    }

    #[inline(never)]
    fn ordinary_unit(&self, text: &str, given: &[Given], observer: Option<&Observer<'_>>) -> Result<ExactUnit, Fault> {
        let words = Words::new(text, self.options, self.user, given);
        let mut at = begin(&words, text)?;
        let unit = evaluate::unit(&mut at, &Scope::new(Goal::Unit, observer));
        if unit.is_ok() {
            finish(at)?;
        }
        unit
    }

    #[inline(never)]
    fn ordinary_term(
        &self,
        text: &str,
        given: &[Given],
        observer: Option<&Observer<'_>>,
        term: &mut Term,
    ) -> Result<(), Fault> {
        let words = Words::new(text, self.options, self.user, given);
        let mut at = begin(&words, text)?;
        evaluate::uncertain(&mut at, term, &Scope::new(Goal::Measurement, observer))?;
        finish(at)
    }

    /// Reads a UCUM code, or a user's unit that stands alone.
    fn ucum_unit(&self, text: &str) -> Result<ExactUnit, Fault> {
        let words = Words::new(text, self.options, self.user, &[]);
        let at = begin(&words, text)?;
        match self.user.and_then(|user| user.longest_at(at)) {
            Some((unit, after)) if after.class() == Class::END => Ok(unit),
            _ => ucum::unit(at.rest().trim_ascii_end(), self.options.case_insensitive)
                .map_err(|fault| fault.shifted(at.start())),
        }
    }

    /// Reads a number and then a UCUM code. A code has no spaces, and may start with digits of its own.
    fn ucum_term(&self, text: &str, term: &mut Term) -> Result<(), Fault> {
        begin(&Words::new(text, self.options, None, &[]), text)?;
        let before_annotation = text.trim_ascii_end().split('{').next().unwrap_or_default();
        let has_code = before_annotation.trim_ascii_start().contains([' ', '\t']);
        let end = before_annotation.rfind([' ', '\t']).filter(|_| has_code).unwrap_or(text.len());
        let number = Reader { options: Options { domain: Domain::Standard, ..self.options }, user: None };
        number.ordinary_term(&text[..end], &[], None, term)?;
        if term.has_unit {
            return Err(Fault::new(ParseErrorKind::NotUcum, 0, end));
        }
        if has_code {
            term.unit = self.ucum_unit(&text[end..]).map_err(|fault| fault.shifted(end))?;
        }
        Ok(())
    }
}

fn standard_unit(text: &str) -> Result<RawUnit, ParseError> {
    #[inline(never)]
    fn by_grammar(text: &str) -> Result<RawUnit, Fault> {
        rounded_unit(Reader::STANDARD.ordinary_unit(text, &[], None).as_ref().map_err(|fault| *fault)?, text)
    }
    match shortcut::unit(text.as_bytes()) {
        Ok(unit) => Ok(unit),
        Err(Miss::UnknownWord) => Err(Fault::new(ParseErrorKind::UnknownUnit, 0, text.len()).in_text(text)),
        Err(Miss::Unusual) => by_grammar(text).map_err(|fault| fault.in_text(text)),
    }
}

/// The first token, if there is something to read and not too much.
#[inline]
fn begin<'a>(words: &'a Words<'a>, text: &str) -> Result<Cursor<'a>, Fault> {
    let at =
        (text.len() <= LONGEST_TEXT).then(|| Tokens::new(words)).ok_or(Fault::new(ParseErrorKind::TooLong, 0, 0))?;
    if at.class() == Class::END { Err(Fault::new(ParseErrorKind::Empty, 0, text.len())) } else { Ok(at) }
}

/// Checks that all of the text has been read.
#[inline]
fn finish(at: Cursor<'_>) -> Result<(), Fault> {
    match at.class() {
        Class::END => Ok(()),
        Class::CLOSE | Class::CLOSE_SQUARE | Class::CLOSE_BRACE => Err(at.fault(ParseErrorKind::UnbalancedBracket)),
        Class::WORD | Class::DIGITS => Err(at.after_alphanumeric().fault_since(at.start(), ParseErrorKind::Unexpected)),
        _ => Err(at.fault(ParseErrorKind::Unexpected)),
    }
}

/// The value, the uncertainty and the unit of `term`.
#[inline(never)]
fn rounded(term: &Term, text: &str) -> Result<(f64, f64, RawUnit), Fault> {
    let uncertainty = term.value.uncertainty.as_ref().map_or(Ok(0.0), |size| round(size, text))?;
    Ok((round(&term.value.number, text)?, uncertainty.abs(), rounded_unit(&term.unit, text)?))
}

#[inline]
fn rounded_unit(unit: &ExactUnit, text: &str) -> Result<RawUnit, Fault> {
    Ok(RawUnit { multiplier: round(&unit.factor, text)?, data: unit.data, mark: unit.mark })
}

/// The double nearest to `number`, unless that would make it zero or infinite when it is not.
fn round(number: &Rational, text: &str) -> Result<f64, Fault> {
    let rounded = number.to_f64();
    let is_kept = if rounded == 0.0 { number.is_zero() } else { rounded.is_finite() || number.is_infinite() };
    if is_kept { Ok(rounded) } else { Err(Fault::new(ParseErrorKind::OutOfRange, 0, text.len())) }
}
