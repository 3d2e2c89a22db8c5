//! The number at the head of a measurement: fractions, powers of ten, arithmetic and words.

use crate::number::Rational;
use crate::read::fault::{Fault, ParseErrorKind};
use crate::read::lex::Class;
use crate::read::lex::numeral::exponent;
use crate::read::lex::power::marked_power;
use crate::read::limits::MOST_NESTED;
use crate::read::options::Syntax;
use crate::read::rules::laboratory;
use crate::read::rules::numbers::{self, Operand};
use crate::read::syntax::number::{self, Notation, Value};
use crate::read::syntax::{number_words, term};
use crate::read::words::{Cursor, trade_code_length};

/// Reads a value with no sign into `value`, and tells whether one is next.
#[inline(never)]
pub(super) fn value(at: &mut Cursor<'_>, value: &mut Value) -> Result<bool, Fault> {
    let start = *at;
    if !number::is_operand(start) {
        value.ends_in_word = number_words::number(at, &mut value.number)?;
        return Ok(value.ends_in_word);
    }
    arithmetic(at, value, 0)?;
    if term::adrift_thousand(at) {
        multiply(value, 1000);
    } else if at.is_spaced() {
        words_after_digits(at, start, value);
    }
    let Some(mut end) = numbers::end_of_range(*at) else { return Ok(true) };
    operand(&mut end, value, 0, false)?;
    Err(end.fault_since(start.start(), ParseErrorKind::NotOneValue))
}

#[inline(never)]
pub(super) fn multiply(value: &mut Value, multiple: u64) {
    value.multiply(&Rational::new(multiple.into(), 1, 0), 1);
}

/// `1 and a half`, `3/4 of an`, `2.5 million`.
#[inline(never)]
fn words_after_digits(at: &mut Cursor<'_>, start: Cursor<'_>, value: &mut Value) {
    let mut tokens = start.iter().take_while(|token| token.start() < at.start());
    let is_fraction = (value.notation != Notation::Single || start.class() == Class::FRACTION)
        && tokens.any(|token| matches!(token.class(), Class::SLASH | Class::FRACTION));
    if !number_words::add_fraction(at, &mut value.number) && is_fraction {
        number_words::skip_of_a(at);
    }
    while let Some(multiple) = term::multiple_before_unit(at) {
        multiply(value, multiple);
        value.ends_in_word = true;
    }
}

/// Reads products and quotients of numbers, inside `depth` brackets. An operator that no number follows is left for
/// the unit.
fn arithmetic(at: &mut Cursor<'_>, value: &mut Value, depth: usize) -> Result<(), Fault> {
    let start = *at;
    match laboratory::in_value(at, None) {
        Some(exponent) => set_ten_to(value, exponent),
        None => operand(at, value, depth, false)?,
    }
    while (at.class() == Class::SLASH || number::is_times(*at))
        && number::is_operand(at.after())
        && trade_code_length(*at) == 0
    {
        further_operand(at, start, value, depth)?;
    }
    Ok(())
}

fn set_ten_to(value: &mut Value, exponent: i32) {
    value.number.shift(exponent, 0);
    value.notation = Notation::PowerOfTen;
}

/// Reads an operator and its operand into `value`, which began at `start`.
#[inline(never)]
fn further_operand<'a>(at: &mut Cursor<'a>, start: Cursor<'a>, value: &mut Value, depth: usize) -> Result<(), Fault> {
    let (left, operator) = (Operand { notation: value.notation, start, end: *at }, at.class());
    let sign = if operator == Class::SLASH { -1 } else { 1 };
    at.advance();
    let (second, mut other) = (*at, Value::ONE);
    match laboratory::in_value(at, Some(operator))
        .or_else(|| (sign > 0).then(|| numbers::flattened_power_of_ten(at, &left))?)
    {
        Some(exponent) => set_ten_to(&mut other, exponent),
        None => operand(at, &mut other, depth, sign > 0)?,
    }
    if numbers::is_hexadecimal(&left) || other.uncertainty.is_some() || (sign < 0 && other.number.is_zero()) {
        return Err(at.fault_since(start.start(), ParseErrorKind::BadNumber));
    }
    let is_one_number = match (left.notation, other.notation) {
        (Notation::Single, Notation::Single) => sign < 0,
        (_, notation) => notation == Notation::PowerOfTen && sign > 0,
    };
    if !is_one_number {
        at.require(Syntax::Arithmetic, start.start())?;
    }
    let notation = numbers::joined(&left, operator, &Operand { notation: other.notation, start: second, end: *at });
    value.notation = notation.ok_or_else(|| at.fault_since(start.start(), ParseErrorKind::AmbiguousNotation))?;
    value.multiply(&other.number, sign);
    Ok(())
}

/// Reads a number or a bracket of them, with its power.
#[inline(never)]
pub(super) fn operand(at: &mut Cursor<'_>, value: &mut Value, depth: usize, is_after_times: bool) -> Result<(), Fault> {
    let start = *at;
    if at.class() == Class::OPEN { bracket(at, value, depth) } else { number::number(at, value) }?;
    let ten = exponent(at).unwrap_or(0);
    value.number.shift(ten, 0);
    value.uncertainty.iter_mut().for_each(|uncertainty| uncertainty.shift(ten, 0));
    let base = Operand { notation: value.notation, start, end: *at };
    let Some(power) = marked_power(at)? else { return Ok(()) };
    if value.uncertainty.is_some() || !value.number.take_root(power.denominator) {
        return Err(at.fault_since(start.start(), ParseErrorKind::BadNumber));
    }
    if numbers::is_false_power(&base, power, is_after_times) {
        return Err(at.fault_since(start.start(), ParseErrorKind::AmbiguousNotation));
    }
    value.number.raise(power.numerator);
    let is_ten = base.whole_number() == Some(10) && power.denominator == 1;
    value.notation = if is_ten { Notation::PowerOfTen } else { Notation::Calculated };
    if is_ten { Ok(()) } else { at.require(Syntax::Arithmetic, start.start()) }
}

/// Reads `(2 + 3)` or `(3.1 ± 0.3)`. There is no minus, since `(10-20)` is as likely a range.
#[inline(never)]
fn bracket(at: &mut Cursor<'_>, value: &mut Value, depth: usize) -> Result<(), Fault> {
    let start = at.start();
    if depth == MOST_NESTED {
        return Err(at.fault(ParseErrorKind::TooDeep));
    }
    at.advance();
    let is_negative = at.eat_sign();
    arithmetic(at, value, depth + 1)?;
    value.number.negate_if(is_negative);
    while value.uncertainty.is_none() && matches!(at.class(), Class::PLUS | Class::PLUS_MINUS) {
        let (is_margin, mut term) = (at.class() == Class::PLUS_MINUS, Value::ONE);
        at.advance();
        arithmetic(at, &mut term, depth + 1)?;
        if term.uncertainty.is_some() {
            return Err(at.fault_since(start, ParseErrorKind::BadNumber));
        } else if is_margin {
            value.uncertainty = Some(term.number);
        } else {
            at.require(Syntax::Arithmetic, start)?;
            value.number.add(&term.number);
        }
    }
    value.notation = Notation::Calculated;
    if at.eat(Class::CLOSE) { Ok(()) } else { Err(at.fault(ParseErrorKind::Unexpected)) }
}
