//! What stands around the value and the unit of a measurement's terms.

use super::factor::leading_power;
use super::number::{Value, is_reciprocal, laboratory_power};
use super::operator::{is_article, starts_term_in_words};
use crate::model::ExactUnit;
use crate::read::fault::{Fault, ParseErrorKind};
use crate::read::lex::Class;
use crate::read::lex::numeral::exponent;
use crate::read::lex::power::marked_power;
use crate::read::words::Cursor;
use crate::tables::grammar::{MINUS, MULTIPLE, THOUSAND};
use crate::tables::vocabulary::Keyword;

/// A value with its unit, before either is rounded.
pub(crate) struct Term {
    pub value: Value,
    /// The number one, unless it `has_unit`.
    pub unit: ExactUnit,
    pub has_unit: bool,
}

impl Term {
    /// What a term is before it is read.
    pub const ONE: Self = Self { value: Value::ONE, unit: ExactUnit::ONE, has_unit: false };
}

/// What stands between two terms.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Joint {
    Plus,
    /// A space, a comma or `and`, as between mixed units: `5 ft 3 in`.
    Mixed,
}

/// Reads what joins another term on, if one follows.
pub(crate) fn joint(at: &mut Cursor<'_>) -> Option<Joint> {
    if at.eat(Class::PLUS) {
        return Some(Joint::Plus);
    }
    let is_joined =
        at.eat(Class::COMMA) || at.eat_keyword(Keyword::And) || at.is_numeral() || starts_term_in_words(*at);
    is_joined.then_some(Joint::Mixed)
}

/// Reads a sign, and tells whether it is a minus.
#[inline]
pub(crate) fn sign(at: &mut Cursor<'_>) -> bool {
    at.class() != Class::DIGITS && (at.eat_sign() || at.eat_role(MINUS))
}

/// Reads the `k` of `10k ohm`, a prefix that has come adrift from its unit, and tells whether that is next.
pub(crate) fn adrift_thousand(at: &mut Cursor<'_>) -> bool {
    let is_before_unit = || at.after().is_spaced() && at.after().class() == Class::WORD && !at.is_user_unit();
    !at.is_spaced() && at.is(THOUSAND) && is_before_unit() && at.eat(Class::WORD)
}

/// Reads a word such as `million`, if a unit follows it. Alone it is the unit, so that `4 dozen` keeps its 4.
pub(crate) fn multiple_before_unit(at: &mut Cursor<'_>) -> Option<u64> {
    let (multiple, after) = (at.roles().number(MULTIPLE)?, at.after());
    let is_unit =
        after.class() == Class::WORD && after.keyword().is_none_or(|(keyword, _)| leading_power(keyword).is_some());
    (is_unit && !at.is_user_unit() && at.name().after == after.token).then(|| *at = after)?;
    Some(multiple)
}

/// Reads the `million` of `$5 million` or the `k` of `$5k`.
pub(crate) fn multiple_after_money(at: &mut Cursor<'_>) -> Option<u64> {
    let thousand = (!at.is_spaced() && at.is(THOUSAND)).then_some(1000);
    at.roles().number(MULTIPLE).or(thousand).or_else(|| at.given_multiple()).inspect(|_| at.advance())
}

/// Whether `/`, `per` or the `an` of `$5 an hour` is next.
pub(crate) fn is_divisor(at: Cursor<'_>) -> bool {
    at.class() == Class::SLASH || is_article(at) || matches!(at.keyword(), Some((Keyword::Per, _)))
}

/// Steps over what joins a value to its unit, and tells whether a unit follows.
#[inline]
pub(crate) fn lead_to_unit(at: &mut Cursor<'_>) -> Result<bool, Fault> {
    match at.class() {
        Class::END | Class::PLUS_MINUS => return Ok(false),
        // `10*m`, and the hyphen of `a 12-inch pipe`.
        Class::STAR | Class::CROSS | Class::RAISED_DOT => at.advance(),
        Class::MINUS if !at.is_spaced() && at.after().touches(Class::WORD) => at.advance(),
        Class::DIGITS if starts_unit(*at) => {}
        Class::DIGITS | Class::PLUS | Class::MINUS | Class::DOT | Class::FRACTION | Class::INFINITY => {
            return Err(at.fault(ParseErrorKind::ExpectedUnit));
        }
        _ => {}
    }
    Ok(true)
}

/// Whether the number that is next can only be the start of a unit: `1`, `1/s`, `1e-3 kg`, `10^9/L`.
#[inline(never)]
fn starts_unit(at: Cursor<'_>) -> bool {
    let mut after = at.after();
    let is_unit_number = match at.whole_number() {
        Some(1) => matches!(after.class(), Class::END | Class::OPEN_BRACE) || exponent(&mut after).is_some(),
        Some(10) => matches!(marked_power(&mut after), Ok(Some(_))),
        _ => false,
    };
    is_unit_number || is_reciprocal(at) || laboratory_power(&mut { at }).is_some() || at.is_user_unit()
}
