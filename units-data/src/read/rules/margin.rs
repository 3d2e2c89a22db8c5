//! What the amount after a `±` means: `3.1 ± 0.3 m`, `3.1 m ± 30 cm`, `200 ohm ± 5%`, `1.5 ± 0.1 × 10³`.

use super::is_same;
use crate::model::ExactUnit;
use crate::model::dimension::level::{is_point_or_level, is_relative_level};
use crate::model::dimension::{UnitData, equation};
use crate::number::Rational;
use crate::read::fault::{Fault, ParseErrorKind};
use crate::read::lex::Class;
use crate::read::lex::numeral::{exponent, numeral};
use crate::read::syntax::number::times_power_of_ten;
use crate::read::syntax::remark::{Remark, remark};
use crate::read::syntax::term::Term;
use crate::read::words::Cursor;
use crate::tables::grammar::{PERCENT, PERCENT_SIGN};
use crate::tables::vocabulary::Keyword;

/// Gives `term`, which starts at `start`, the uncertainty that `margin` states. That runs from `first` to the end.
#[inline(never)]
pub(crate) fn apply(term: &mut Term, start: Cursor<'_>, margin: &Term, first: Cursor<'_>) -> Result<(), Fault> {
    let refusal = |kind| Err(first.fault_from(first.start(), kind));
    let (mut size, own) = (margin.value.number, &margin.unit);
    if size.is_negative() || margin.value.uncertainty.is_some() {
        return refusal(ParseErrorKind::BadNumber);
    }
    let Term { value, unit, has_unit } = term;
    if !*has_unit {
        if is_only_digits(start) {
            share_scale(&mut value.number, &size, first)?;
        }
        (*unit, *has_unit) = (*own, margin.has_unit);
        // In `100 ± 5% ohm` the percent belongs to the uncertainty, and the rest to both.
        if has_percent_before_unit(first) && !PERCENT.has(unit) {
            if !has_true_zero(unit.data) {
                return refusal(ParseErrorKind::MixedKinds);
            }
            unit.factor.shift(2, 0);
            size.shift(-2, 0);
            size.multiply(&value.number, 1);
        }
    } else if margin.has_unit {
        size.multiply(&own.factor, 1);
        // Percent of `100 ppm` is relative, as it is of ohms. Of `45 %` it is in points.
        if is_step_of(own, unit) && (PERCENT.has(unit) || !PERCENT.has(own)) {
            size.multiply(&unit.factor, -1);
        } else if own.data == UnitData::ONE && has_true_zero(unit.data) {
            size.multiply(&value.number, 1);
        } else if own.data != const { UnitData::equation(equation::DECIBEL) } || !is_referenced_decibel(unit.data) {
            return refusal(ParseErrorKind::MixedKinds);
        }
    }
    value.uncertainty = Some(size);
    Ok(())
}

/// Whether the value at `at` has no exponent, fraction or word of its own before its `±`.
fn is_only_digits(mut at: Cursor<'_>) -> bool {
    at.eat_sign();
    while matches!(at.class(), Class::DIGITS | Class::DOT | Class::COMMA | Class::UNDERSCORE) {
        at.advance();
    }
    at.class() == Class::PLUS_MINUS
}

/// Gives `value` the power of ten or the word that follows the digits of `margin`, where it is meant for both:
/// `1.5 ± 0.1 × 10³`, `1.5 ± 0.1 million`. In `1.5 ± 2e-9` it is the margin's own. The margin starts at `at`.
#[inline(never)]
fn share_scale(value: &mut Rational, margin: &Rational, mut at: Cursor<'_>) -> Result<(), Fault> {
    /// From here up, programs print a float with an exponent.
    const PRINTED_WITH_EXPONENT: f64 = 1e16;
    let decimal = at.options().decimal;
    let Ok(unscaled) = numeral(&mut at, decimal).map(|numeral| numeral.value()) else { return Ok(()) };
    let (digits, size, whole) = (unscaled.to_f64(), value.to_f64().abs(), margin.to_f64());
    let has_exponent = exponent(&mut at).is_some();
    let has_scale =
        has_exponent || times_power_of_ten(&mut at).is_some() || (at.class() == Class::WORD && whole >= 100.0 * digits);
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
        return Err(at.fault_from(0, ParseErrorKind::AmbiguousNotation));
    }
    value.multiply(margin, 1);
    value.multiply(&unscaled, -1);
    Ok(())
}

/// Whether the number at `at` has a `%` and then a unit after it, as against `%/K` and `% w/v`.
fn has_percent_before_unit(at: Cursor<'_>) -> bool {
    let starts_unit =
        |at: &Cursor<'_>| at.class() == Class::OPEN_BRACE || (at.is_word() && exponent(&mut { *at }).is_none());
    let Some(mut next) = at.iter().find(starts_unit) else { return false };
    next.eat_role(PERCENT_SIGN)
        && next.is_word()
        && !matches!(remark(next), Some((Remark::MixingRatio(_), _)))
        && !next.eat_keyword(Keyword::Per)
}

/// Whether a difference between two values in `unit` can be given in `step`.
fn is_step_of(step: &ExactUnit, unit: &ExactUnit) -> bool {
    let is_comparable = unit.data.equation_number().is_none_or(equation::is_linear) || is_same(step, unit);
    let has_its_mark = step.mark == unit.mark || step.mark == unit.mark.without_commodity();
    is_comparable && has_its_mark && step.data.without_origin() == unit.data.without_origin()
}

/// A relative uncertainty means nothing on a scale whose zero is arbitrary.
fn has_true_zero(data: UnitData) -> bool {
    !data.is_equation() && !is_point_or_level(data)
}

fn is_referenced_decibel(data: UnitData) -> bool {
    matches!(data.equation_number(), Some(equation::DECIBEL_POWER | equation::DECIBEL_AMPLITUDE))
        || is_relative_level(data)
}
