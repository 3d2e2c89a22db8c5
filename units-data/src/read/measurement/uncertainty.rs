//! What follows a `±`: `3.1 ± 0.3 m`, `3.1 m ± 30 cm`, `200 ohm ± 5%`.

use crate::model::ExactUnit;
use crate::model::dimension::reading::{is_reading, is_relative_level};
use crate::model::dimension::{UnitData, equation};
use crate::number::Rational;
use crate::read::error::{Fault, ParseErrorKind};
use crate::read::measurement::terms::Reading;
use crate::read::parser::{Parser, Step};
use crate::read::text::cursor::starts_word;
use crate::read::unit::brackets::is_same;
use crate::read::value::arithmetic::plus_minus;
use crate::read::value::notation::Form;
use crate::read::value::{numeral, power_of_ten};

const DECIBEL: UnitData = UnitData::equation(equation::DECIBEL);

impl Parser<'_> {
    /// Reads a measurement and its uncertainty, if it has one.
    pub(crate) fn uncertain(&mut self, reading: &mut Reading) -> Result<(), Fault> {
        if self.repeated_amount(reading)? == Step::Read {
            return Ok(());
        }
        self.measurement(reading)?;
        if !reading.value.is_uncertain && plus_minus(&mut self.cursor) { self.margin(reading) } else { Ok(()) }
    }

    #[inline(never)]
    fn margin(&mut self, reading: &mut Reading) -> Result<(), Fault> {
        let is_bare = !reading.has_unit && reading.value.form == Form::Plain && self.has_only_digits_before_sign();
        self.cursor.skip_spaces();
        let start = self.cursor.at;
        let mut margin = Reading::BLANK;
        self.measurement(&mut margin)?;
        if margin.value.number.is_negative() || margin.value.is_uncertain {
            return Err(self.cursor.fault_since(start, ParseErrorKind::BadNumber));
        }
        if is_bare {
            self.share_scale(&mut reading.value.number, &margin.value.number, start)?;
        }
        let Reading { value, unit, has_unit } = reading;
        value.uncertainty = margin.value.number;
        value.is_uncertain = true;
        let size = &mut value.uncertainty;
        let own = &margin.unit;
        if !*has_unit {
            *unit = *own;
            *has_unit = margin.has_unit;
            if self.has_percent_before_unit(start) && !is_percent(unit) {
                // In `100 ± 5% ohm` the percent belongs to the uncertainty, and the rest to both.
                if !has_true_zero(unit.data) {
                    return Err(self.cursor.fault_since(start, ParseErrorKind::MixedKinds));
                }
                unit.factor.shift(2, 0);
                size.shift(-2, 0);
                size.multiply(&value.number, 1);
            }
        } else if margin.has_unit {
            size.multiply(&own.factor, 1);
            // Per cent of `100 ppm` is relative, as it is of ohms. Of `45 %` it is in points.
            if is_step_of(own, unit) && (is_percent(unit) || !is_percent(own)) {
                size.multiply(&unit.factor, -1);
            } else if own.data == UnitData::ONE && has_true_zero(unit.data) {
                size.multiply(&value.number, 1);
            } else if own.data != DECIBEL || !is_referenced_decibel(unit.data) {
                return Err(self.cursor.fault_since(start, ParseErrorKind::MixedKinds));
            }
        }
        Ok(())
    }

    /// Whether the value, whose `±` has just been read, has no exponent or word of its own.
    fn has_only_digits_before_sign(&self) -> bool {
        let mut next = self.cursor.moved_to(0).past_spaces();
        next.minus_sign();
        while matches!(next.peek(), b'0'..=b'9' | b'.' | b',' | b' ' | b'_') {
            next.bump();
        }
        plus_minus(&mut next)
    }

    /// Gives `value` the power of ten or the word that follows the digits of `margin`, where it is meant for both:
    /// `1.5 ± 0.1 × 10³`, `1.5 ± 0.1 million`. In `1.5 ± 2e-9` it is the margin's own. The margin starts at `start`.
    #[inline(never)]
    fn share_scale(&mut self, value: &mut Rational, margin: &Rational, start: usize) -> Result<(), Fault> {
        /// From here up, programs print a float with an exponent.
        const PRINTED_WITH_EXPONENT: f64 = 1e16;
        let mut after = self.cursor.moved_to(start);
        let mut scale = Rational::ONE;
        if numeral::numeral(&mut after, self.reader.options.decimal, &mut scale).is_err() {
            return Ok(());
        }
        let (digits, size, whole) = (scale.to_f64(), value.to_f64().abs(), margin.to_f64());
        let has_exponent = numeral::tens(&mut after).is_some();
        let has_scale = has_exponent
            || power_of_ten::after_times(&mut after).is_some()
            || (after.past_spaces().peek().is_ascii_alphabetic() && whole >= 100.0 * digits);
        let is_float = has_exponent && (1.0..10.0).contains(&digits);
        let is_own = match whole < digits {
            true => is_float || (digits >= 1.0 && digits > size),
            false => is_float && (whole < size || digits > size || whole >= PRINTED_WITH_EXPONENT),
        };
        if !has_scale || is_own || whole == digits {
            return Ok(());
        }
        // Either reading is likely: `1500 ± 0.1 × 10³`, `12 ± 1 × 10⁻⁶`, `15 ± 2e3`.
        if is_float || if whole < digits { digits >= 1.0 } else { whole < size } {
            return Err(self.cursor.fault_since(0, ParseErrorKind::AmbiguousNotation));
        }
        value.multiply(margin, 1);
        value.multiply(&scale, -1);
        Ok(())
    }

    /// Whether the number at `start` has a `%` and then a unit after it, as against `%/K`.
    fn has_percent_before_unit(&self, start: usize) -> bool {
        let mut after = self.cursor.moved_to(start);
        while after.at < self.cursor.at && !starts_word(after.peek()) && after.peek() != b'{' {
            after.bump();
            numeral::tens(&mut after);
        }
        if !after.eat(b'%') {
            return false;
        }
        after.skip_spaces();
        let is_mixing_ratio = matches!(after.rest(), [b'w' | b'm' | b'v', b'/', b'v' | b'w', ..]);
        starts_word(after.peek()) && !after.eat_word("per") && !is_mixing_ratio
    }
}

fn is_percent(unit: &ExactUnit) -> bool {
    unit.data == UnitData::ONE && unit.factor.to_f64() == 0.01
}

/// Whether a difference between two values in `unit` can be given in `step`.
fn is_step_of(step: &ExactUnit, unit: &ExactUnit) -> bool {
    let comparable = unit.data.equation_number().is_none_or(equation::is_linear) || is_same(step, unit);
    comparable
        && step.data.without_origin() == unit.data.without_origin()
        && (step.mark == unit.mark || (step.mark.is_none() && !unit.mark.is_counted()))
}

/// A relative uncertainty means nothing on a scale whose zero is arbitrary.
fn has_true_zero(data: UnitData) -> bool {
    !data.is_equation() && !is_reading(data)
}

fn is_referenced_decibel(data: UnitData) -> bool {
    matches!(data.equation_number(), Some(equation::DECIBEL_POWER | equation::DECIBEL_AMPLITUDE))
        || is_relative_level(data)
}
