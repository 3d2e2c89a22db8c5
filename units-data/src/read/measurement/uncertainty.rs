//! What follows a `±`: `3.1 ± 0.3 m`, `3.1 m ± 30 cm`, `200 ohm ± 5%`.

use crate::model::ExactUnit;
use crate::model::dimension::reading::{is_reading, is_relative_level};
use crate::model::dimension::{UnitData, equation};
use crate::read::error::{Fault, ParseErrorKind};
use crate::read::measurement::terms::Reading;
use crate::read::parser::Parser;
use crate::read::text::cursor::starts_word;
use crate::read::unit::brackets::is_same;
use crate::read::value::arithmetic::plus_minus;
use crate::read::value::numeral;

const DECIBEL: UnitData = UnitData::equation(equation::DECIBEL);

impl Parser<'_> {
    /// Reads a measurement and its uncertainty, if it has one.
    pub(crate) fn uncertain(&mut self, reading: &mut Reading) -> Result<(), Fault> {
        self.measurement(reading)?;
        if !reading.value.is_uncertain && plus_minus(&mut self.cursor) { self.margin(reading) } else { Ok(()) }
    }

    #[inline(never)]
    fn margin(&mut self, reading: &mut Reading) -> Result<(), Fault> {
        self.cursor.skip_spaces();
        let start = self.cursor.at;
        let mut margin = Reading::BLANK;
        self.measurement(&mut margin)?;
        if margin.value.number.is_negative() || margin.value.is_uncertain {
            return Err(self.cursor.fault_since(start, ParseErrorKind::BadNumber));
        }
        let Reading { value, unit, has_unit } = reading;
        value.uncertainty = margin.value.number;
        value.is_uncertain = true;
        let size = &mut value.uncertainty;
        let own = &margin.unit;
        if !*has_unit {
            *unit = *own;
            *has_unit = margin.has_unit;
            if self.has_percent_before_unit(start) && !unit.data.is_number() {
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
            if is_step_of(own, unit) {
                size.multiply(&unit.factor, -1);
            } else if own.data == UnitData::ONE && has_true_zero(unit.data) {
                size.multiply(&value.number, 1);
            } else if own.data != DECIBEL || !is_referenced_decibel(unit.data) {
                return Err(self.cursor.fault_since(start, ParseErrorKind::MixedKinds));
            }
        }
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
        starts_word(after.peek()) && !after.eat_word("per")
    }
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
