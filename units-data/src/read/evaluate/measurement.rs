//! Values with their units, and their sums and uncertainties.

use super::unit::{other_names, product};
use super::{Scope, value};
use crate::model::ExactUnit;
use crate::model::dimension::UnitData;
use crate::read::fault::{Fault, ParseErrorKind};
use crate::read::lex::{Class, Tokens};
use crate::read::options::Syntax;
use crate::read::rules::{amounts, margin, numbers};
use crate::read::syntax::number_words;
use crate::read::syntax::term::{self, Joint, Term};
use crate::read::words::{self, Cursor};
use crate::tables::grammar::MONEY;

/// Reads a measurement and its uncertainty, if it has one.
#[inline]
pub(crate) fn uncertain(at: &mut Cursor<'_>, scope: Scope<'_>) -> Result<Term, Fault> {
    let start = *at;
    if let Some(joint) = amounts::second_amount(start)
        && let Some(first) = said_twice(at, joint, scope)?
    {
        return Ok(first);
    }
    let mut term = measurement(at, scope)?;
    if term.value.uncertainty.is_none() && at.eat(Class::PlusMinus) {
        with_margin(at, start, &mut term, scope)?;
    }
    Ok(term)
}

#[inline(never)]
fn with_margin<'a>(at: &mut Cursor<'a>, start: Cursor<'a>, term: &mut Term, scope: Scope<'_>) -> Result<(), Fault> {
    let first = *at;
    margin::apply(term, start, &measurement(at, scope)?, first)
}

/// Reads the whole text, if the amount after `joint` says the first again, and gives the first.
#[inline(never)]
fn said_twice<'a>(at: &mut Cursor<'a>, joint: Cursor<'a>, scope: Scope<'_>) -> Result<Option<Term>, Fault> {
    let amount = |at: &mut Cursor<'_>, scope| {
        measurement(at, scope).ok().filter(|term| term.has_unit && term.value.uncertainty.is_none())
    };
    let before = at.source.up_to(joint.start());
    let (mut left, mut right) = (Tokens::new(&before), joint.after());
    let (Some(first), Some(second)) = (amount(&mut left, scope.unobserved()), amount(&mut right, scope.unobserved()))
    else {
        return Ok(None);
    };
    let is_closed = joint.class() == Class::Slash || right.eat(Class::Close);
    if !(is_closed
        && (left.class(), right.class()) == (Class::End, Class::End)
        && amounts::is_said_twice(&first, joint, &second)?)
    {
        return Ok(None);
    }
    *at = right;
    Ok(if scope.observer.is_some() { amount(&mut Tokens::new(&before), scope) } else { Some(first) })
}

/// Reads terms that add up, and gives their total in the unit of the last.
#[inline(never)]
fn measurement(at: &mut Cursor<'_>, scope: Scope<'_>) -> Result<Term, Fault> {
    let start = at.start();
    let mut total = term(at, scope)?;
    // A sign covers the mixed units after it: `-5 ft 3 in` is -63 in.
    let mut is_negative = total.value.number.is_negative();
    // `an hour and a half` ends with its fraction.
    while total.has_unit && at.class() != Class::End && !number_words::add_fraction(at, &mut total.value.number) {
        match term::joint(at).or_else(|| amounts::dash(at, &total.unit)) {
            Some(joint) => is_negative = add_term(at, &mut total, joint, is_negative, scope)?,
            None if numbers::end_of_range(*at).is_some() => {
                return Err(at.fault_from(start, ParseErrorKind::NotOneValue));
            }
            None => break,
        }
    }
    Ok(total)
}

/// Reads a term into `total`, and tells whether it is negative.
#[inline(never)]
fn add_term(
    at: &mut Cursor<'_>,
    total: &mut Term,
    joint: Joint,
    is_after_negative: bool,
    scope: Scope<'_>,
) -> Result<bool, Fault> {
    let start = at.start();
    let mut term = term(at, scope)?;
    if !term.has_unit {
        return Err(at.fault(ParseErrorKind::ExpectedUnit));
    }
    amounts::check_addable(&total.unit, &term.unit, start, *at)?;
    let refusal = match joint {
        _ if total.value.uncertainty.is_some() || term.value.uncertainty.is_some() => Some(ParseErrorKind::MixedKinds),
        Joint::Plus => at.require(Syntax::Arithmetic, start).and(Ok(None))?,
        Joint::Mixed => amounts::fault_of_mixed_units(total, &term),
    };
    if let Some(kind) = refusal {
        return Err(at.fault_since(start, kind));
    }
    term.value.number.negate_if(joint == Joint::Mixed && is_after_negative);
    total.unit.factor.multiply(&term.unit.factor, -1);
    total.value.number.multiply(&total.unit.factor, 1);
    total.value.number.add(&term.value.number);
    total.unit.factor = term.unit.factor;
    Ok(term.value.number.is_negative())
}

#[inline(never)]
fn term(at: &mut Cursor<'_>, mut scope: Scope<'_>) -> Result<Term, Fault> {
    let start = at.start();
    let is_negative = term::sign(at);
    let Some(mut value) = value::value(at)? else { return unit_before_value(at, start, is_negative, scope) };
    value.number.negate_if(is_negative);
    let end_of_value = *at;
    if matches!(at.class(), Class::Open | Class::OpenSquare)
        && let Some(after) = numbers::after_statistic(*at)
    {
        return Err(after.fault_since(start, ParseErrorKind::AmbiguousNotation));
    }
    let has_unit = term::lead_to_unit(at)?;
    scope.follows_unit = value.ends_in_word;
    scope.place.touches_value = at.token == end_of_value.token && !at.is_spaced();
    let unit = if has_unit { product(at, None, scope)? } else { ExactUnit::ONE };
    other_names(at, &unit, scope)?;
    if numbers::is_no_calculation(value.notation, &unit, at.options()) {
        return Err(end_of_value.fault_since(start, ParseErrorKind::AmbiguousNotation));
    }
    Ok(Term { value, unit, has_unit })
}

/// Reads `$27.92`, `USD 5 million`, `pH 7` or `Mach 2`, whose term began at the byte `start`.
#[inline(never)]
fn unit_before_value(at: &mut Cursor<'_>, start: usize, is_negative: bool, scope: Scope<'_>) -> Result<Term, Fault> {
    let name = *at;
    if numbers::is_bound(name) {
        return Err(name.fault_from(start, ParseErrorKind::NotOneValue));
    } else if !name.is_word() {
        return Err(name.fault(ParseErrorKind::ExpectedNumber));
    }
    let (named, span) = (words::unit_before_value(at), at.span_since(name.start()));
    let digits = at.token;
    let is_negative = is_negative || at.eat_sign();
    let can_lead = |data: UnitData| MONEY.has(data) || data.is_equation() || data.is_per_unit();
    let Some(named) =
        named.filter(|named| can_lead(named.unit.data) && at.is_numeral() && (at.token == digits || !at.is_spaced()))
    else {
        return Err(name.on(name.name().after).fault_since(name.start(), ParseErrorKind::ExpectedNumber));
    };
    // The slash of `$5/1000 gal` belongs to the unit.
    let mut value = value::operand(at, 0, false)?;
    value::multiply(&mut value, term::multiple_after_money(at).unwrap_or(1));
    value.number.negate_if(is_negative);
    Ok(Term { value, unit: product(at, Some((&named, span)), scope)?, has_unit: true })
}
