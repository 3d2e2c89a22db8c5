//! The grammar of a measurement.
//!
//! ```text
//! uncertain   = measurement [ "±" measurement ]
//! measurement = term { [ "+" | "and" | "," ] term }
//! term        = [ sign ] ( value [ unit ] | currency value [ "/" unit ] )
//! ```

use super::cursor::{class, is_letter, starts_word};
use super::value::{Value, plus_minus};
use super::{Fault, ParseErrorKind, Parser, number_words};
use crate::dimension::{equation, scale_of};
use crate::vocabulary::{Keyword, Word};
use crate::{Base, ExactUnit, Factor, UnitData};

const DECIBEL: UnitData = UnitData::equation(equation::DECIBEL);

/// A value with its unit, before either is rounded.
#[derive(Clone, Copy)]
pub(super) struct Reading {
    pub value: Value,
    /// `None` for a bare number.
    pub unit: Option<ExactUnit>,
}

impl Reading {
    #[inline]
    pub fn unit(&self) -> &ExactUnit {
        self.unit.as_ref().unwrap_or(&ExactUnit::ONE)
    }
}

impl Parser<'_> {
    /// Reads a measurement and its uncertainty, if it has one.
    pub(super) fn uncertain(&mut self) -> Result<Reading, Fault> {
        let mut reading = self.measurement()?;
        if reading.value.uncertainty.is_none() && plus_minus(&mut self.cursor) {
            self.uncertainty(&mut reading)?;
        }
        Ok(reading)
    }

    /// Reads what follows a `±`.
    #[cold]
    fn uncertainty(&mut self, reading: &mut Reading) -> Result<(), Fault> {
        self.cursor.skip_spaces();
        let start = self.cursor.at;
        let mut margin = self.measurement()?;
        if margin.value.number.is_negative() || margin.value.uncertainty.is_some() {
            return Err(self.cursor.fault_since(start, ParseErrorKind::BadNumber));
        }
        let after_percent =
            self.cursor.since(start).split_once('%').map(|(_, after): (&str, &str)| -> &str { after.trim_start() });
        if let (None, Some(unit), Some(after)) = (&reading.unit, &mut margin.unit, after_percent)
            && after.bytes().next().is_some_and(|byte: u8| -> bool { is_letter(byte) || !byte.is_ascii() })
            && !unit.data.is_number()
            && !after.starts_with("per")
        {
            // In `100 ± 5% ohm` the percent belongs to the uncertainty, and the rest to both.
            reading.unit = Some(ExactUnit { factor: unit.factor.times_power_of_ten(2), ..*unit });
            *unit = ExactUnit::number(Factor::new(1, 100, 0));
        }
        let size = margin.value.number;
        reading.value.uncertainty = Some(match (&reading.unit, &margin.unit) {
            (_, None) => size,
            (None, Some(_)) => {
                reading.unit = margin.unit;
                size
            }
            (Some(unit), Some(own)) if is_step_of(own, unit) => size.times(&own.factor).per(&unit.factor).abs(),
            (Some(unit), Some(own)) if own.data == DECIBEL && is_referenced_decibel(unit.data) => {
                size.times(&own.factor)
            }
            // A relative uncertainty means nothing on a scale whose zero is arbitrary.
            (Some(unit), Some(own))
                if own.data == UnitData::ONE && !unit.data.is_equation() && !scale_of(unit.data).is_point() =>
            {
                size.times(&own.factor).times(&reading.value.number).abs()
            }
            _ => return Err(self.cursor.fault_since(start, ParseErrorKind::MixedKinds)),
        });
        Ok(())
    }

    /// Reads terms that add up, and gives their total in the unit of the last.
    #[inline]
    fn measurement(&mut self) -> Result<Reading, Fault> {
        let start = self.cursor.at;
        let mut total = self.term()?;
        if self.cursor.peek() != class::END && total.unit.is_some() {
            self.further_terms(&mut total, start)?;
        }
        Ok(total)
    }

    #[inline(never)]
    fn further_terms(&mut self, total: &mut Reading, first: usize) -> Result<(), Fault> {
        // A sign covers the falling units after it: `-5 ft 3 in` is -63 in.
        let mut negative = total.value.number.is_negative();
        loop {
            if let Some(fraction) = number_words::and_fraction(&mut self.cursor) {
                // `an hour and a half`.
                total.value.number = total.value.number.plus(&if negative { fraction.negated() } else { fraction });
                return Ok(self.cursor.skip_spaces());
            }
            let mut next = self.cursor;
            let adds = !plus_minus(&mut next.clone()) && next.eat(b'+');
            // Drawings write `5'-3"`.
            let joined = adds
                || next.eat(b',')
                || next.eat_word("and")
                || (next.since(first).ends_with(['\'', '′', '’']) && next.eat(b'-'));
            if !joined && !next.at_numeral() && !self.at_number_word() {
                if (next.eat(b'-') || next.eat_word("to")) && next.past_spaces().at_numeral() {
                    return Err(Fault::new(ParseErrorKind::NotOneValue, first, next.text.len()));
                }
                return Ok(());
            }
            self.cursor = next.past_spaces();
            let start = self.cursor.at;
            let mut term = self.term()?;
            let Some(unit) = &term.unit else { return Err(self.cursor.fault(ParseErrorKind::ExpectedUnit)) };
            self.require_addable(total.unit(), unit, start)?;
            let ratio = total.unit().factor.per(&unit.factor);
            let falls = ratio.to_f64() > 1.0 && !term.value.number.is_negative();
            if !(adds || falls) || term.value.uncertainty.is_some() || total.value.uncertainty.is_some() {
                return Err(self.cursor.fault_since(start, ParseErrorKind::MixedKinds));
            }
            if adds {
                negative = term.value.number.is_negative();
            } else if negative {
                term.value.number = term.value.number.negated();
            }
            term.value.number = term.value.number.plus(&total.value.number.times(&ratio));
            *total = term;
        }
    }

    /// Whether the `two` of `six feet two inches` is next.
    pub(super) fn at_number_word(&self) -> bool {
        self.is_measurement
            && self.cursor.previous_byte() == b' '
            && matches!(number_words::classify(self.cursor.ascii_word()), Some(number_words::NumberWord::Small(_)))
    }

    fn term(&mut self) -> Result<Reading, Fault> {
        let start = self.cursor.at;
        let mut negative = self.sign();
        let mut reading = match self.unsigned_value()? {
            Some(value) => Reading { value, unit: self.unit_after_value()? },
            None => self.unit_before_value(start, &mut negative)?,
        };
        if negative {
            reading.value.number = reading.value.number.negated();
        }
        Ok(reading)
    }

    /// Reads a sign, and tells whether it is a minus.
    #[inline]
    fn sign(&mut self) -> bool {
        if self.cursor.peek().is_ascii_digit() {
            return false;
        }
        let negative = self.cursor.minus_sign() || self.cursor.eat_word("minus") || self.cursor.eat_word("negative");
        self.cursor.skip_spaces();
        negative
    }

    /// Reads the unit after a value, if there is one.
    #[inline]
    pub(super) fn unit_after_value(&mut self) -> Result<Option<ExactUnit>, Fault> {
        // `10*m`, and the hyphen of `a 12-inch pipe`.
        let hyphenated = self.cursor.peek() == b'-' && is_letter(self.cursor.next().peek());
        self.cursor.skip_spaces();
        match self.cursor.peek() {
            b'*' | class::CROSS | class::CENTER_DOT => self.cursor.bump(),
            b'-' if hyphenated => self.cursor.bump(),
            b'0'..=b'9' if !self.at_unit_number() => return Err(self.cursor.fault(ParseErrorKind::ExpectedUnit)),
            class::END | class::PLUS_MINUS => return Ok(None),
            b'+' | b'<' | b'$' if plus_minus(&mut self.cursor.clone()) => return Ok(None),
            b'+' | b'-' | b'.' | class::FRACTION | class::INFINITY => {
                return Err(self.cursor.fault(ParseErrorKind::ExpectedUnit));
            }
            _ => {}
        }
        self.restated(Self::product).map(Some)
    }

    /// Whether the number that is next can only be the start of a unit: `1`, `1/s`, `1e-3 kg`, `10^9/L`.
    fn at_unit_number(&self) -> bool {
        let mut next = self.cursor;
        if self.user_unit_at(next.at).is_some() {
            return true;
        }
        match next.whole_number() {
            Some(1) => match next.past_spaces().peek() {
                b'/' => !next.past_spaces().next().past_spaces().at_numeral(),
                class => matches!(class, class::END | b'{') || super::numeral::tens(&mut next).is_some(),
            },
            Some(10) => matches!(super::exponent::marked(&mut next), Ok(Some(_))),
            _ => false,
        }
    }

    /// `$27.92`, `USD 5 million per year`, `pH 7`, `Mach 2`.
    #[cold]
    fn unit_before_value(&mut self, start: usize, negative: &mut bool) -> Result<Reading, Fault> {
        let name = self.cursor;
        if matches!(name.peek(), b'<' | b'>' | b'~') {
            return Err(Fault::new(ParseErrorKind::NotOneValue, start, name.text.len()));
        }
        if !starts_word(name.peek()) {
            return Err(name.fault(ParseErrorKind::ExpectedNumber));
        }
        let token = self.token_at(name.at);
        let no_number = Fault::new(ParseErrorKind::ExpectedNumber, token.start, token.end);
        let unit = match token.word {
            // Before a number, `pH` is no picohenry.
            Some(_) if name.rest().starts_with(b"pH") && token.end == name.at + 2 => {
                self.look_up("[pH]").and_then(Word::unit)
            }
            Some(word) => word.unit(),
            None => self.unlisted_word(token).ok(),
        };
        let money = const { UnitData::from_base(Base::Currency) };
        let leads =
            |unit: &ExactUnit| -> bool { unit.data == money || unit.data.is_equation() || unit.data.is_per_unit() };
        let unit = unit
            .filter(leads)
            .filter(|_: &ExactUnit| -> bool { self.user_unit_at(name.at).is_none() })
            .ok_or(no_number)?;
        self.cursor = name.moved_to(token.end).past_spaces();
        if !*negative {
            *negative = self.cursor.minus_sign();
        }
        if !self.cursor.at_numeral() {
            return Err(no_number);
        }
        // The slash of `$5/1000 gal` belongs to the unit.
        let mut value = self.operand()?;
        let word = self.cursor.past_spaces();
        if let Some(scale) = number_words::scale(word.ascii_word()) {
            value.scale(&Factor::new(scale.into(), 1, 0));
            self.cursor.at = word.at + word.ascii_word().len();
        }
        self.cursor.skip_spaces();
        // Anything but a divisor would be misread: `$5M` is not five dollar-molars.
        let divides = self.cursor.peek() == b'/'
            || self.at_article()
            || matches!(self.keyword_after(self.cursor), Some((Keyword::Per, _)));
        Ok(Reading { value, unit: Some(if divides { self.product_after(Some(&unit))? } else { unit }) })
    }
}

/// Whether a difference between two values in `unit` can be given in `step`.
fn is_step_of(step: &ExactUnit, unit: &ExactUnit) -> bool {
    let comparable =
        unit.data.equation_number().is_none_or(equation::is_linear) || super::brackets::is_same(step, unit);
    comparable
        && step.data.without_origin() == unit.data.without_origin()
        && (step.mark == unit.mark || step.mark.is_none())
}

fn is_referenced_decibel(data: UnitData) -> bool {
    matches!(data.equation_number(), Some(equation::DECIBEL_POWER | equation::DECIBEL_AMPLITUDE))
}
