//! Values with their units, and their sums and uncertainties.

use super::unit::{other_names, product};
use super::{Scope, value};
use crate::model::dimension::UnitData;
use crate::read::fault::{Fault, ParseErrorKind};
use crate::read::lex::{Class, Tokens};
use crate::read::options::Syntax;
use crate::read::rules::{amounts, margin, numbers};
use crate::read::syntax::term::{self, Joint, Term};
use crate::read::syntax::{Place, number_words};
use crate::read::words::{self, Cursor, Named};
use crate::tables::grammar::MONEY;

/// Reads a measurement and its uncertainty, if it has one, into `term`.
#[inline]
pub(crate) fn uncertain(at: &mut Cursor<'_>, term: &mut Term, scope: &Scope<'_>) -> Result<(), Fault> {
    let start = *at;
    if let Some(joint) = amounts::second_amount(start)
        && said_twice(at, joint, term, scope)?
    {
        return Ok(());
    }
    measurement(at, term, scope)?;
    if term.value.uncertainty.is_none() && at.eat(Class::PLUS_MINUS) {
        with_margin(at, start, term, scope)
    } else {
        Ok(())
    }
}

#[inline(never)]
fn with_margin<'a>(at: &mut Cursor<'a>, start: Cursor<'a>, term: &mut Term, scope: &Scope<'_>) -> Result<(), Fault> {
    let (first, mut margin) = (*at, Term::ONE);
    measurement(at, &mut margin, scope)?;
    margin::apply(term, start, &margin, first)
}

/// Reads the amount before `joint` into `first`, if the one after it says the same and ends the text.
#[inline(never)]
fn said_twice<'a>(at: &mut Cursor<'a>, joint: Cursor<'a>, first: &mut Term, scope: &Scope<'_>) -> Result<bool, Fault> {
    let (before, mut right, mut second) = (at.source.up_to(joint.start()), joint.after(), Term::ONE);
    let closer = joint.class().closer();
    let is_repeated = is_amount(&mut Tokens::new(&before), None, first, &scope.unobserved())
        && is_amount(&mut right, closer, &mut second, &scope.unobserved())
        && amounts::is_said_twice(first, joint, &second)?;
    *first = Term::ONE;
    // This time an observer is shown its factors.
    if is_repeated && is_amount(&mut Tokens::new(&before), None, first, scope) {
        *at = right;
    }
    Ok(is_repeated)
}

/// Reads into `amount`, and tells whether that was a value with a unit, which ends the text but for a `closer`.
#[inline(never)]
fn is_amount(at: &mut Cursor<'_>, closer: Option<Class>, amount: &mut Term, scope: &Scope<'_>) -> bool {
    let is_read = measurement(at, amount, scope).is_ok() && amount.has_unit && amount.value.uncertainty.is_none();
    is_read && closer.is_none_or(|closer| at.eat(closer)) && at.class() == Class::END
}

/// Reads terms that add up into `total`, which gets the unit of the last.
#[inline(never)]
fn measurement(at: &mut Cursor<'_>, total: &mut Term, scope: &Scope<'_>) -> Result<(), Fault> {
    let start = at.start();
    read_term(at, total, scope)?;
    // A sign covers the mixed units after it: `-5 ft 3 in` is -63 in.
    let mut is_negative = total.value.number.is_negative();
    // `an hour and a half` ends with its fraction.
    while total.has_unit && at.class() != Class::END && !number_words::add_fraction(at, &mut total.value.number) {
        match term::joint(at).or_else(|| amounts::dash(at, &total.unit)) {
            Some(joint) => is_negative = add_term(at, total, joint, is_negative, scope)?,
            None if numbers::end_of_range(*at).is_some() => {
                return Err(at.fault_from(start, ParseErrorKind::NotOneValue));
            }
            None => break,
        }
    }
    Ok(())
}

/// Reads a term into `total`, and tells whether it is negative.
#[inline(never)]
fn add_term(
    at: &mut Cursor<'_>,
    total: &mut Term,
    joint: Joint,
    is_after_negative: bool,
    scope: &Scope<'_>,
) -> Result<bool, Fault> {
    let start = at.start();
    let mut term = Term::ONE;
    read_term(at, &mut term, scope)?;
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
fn read_term(at: &mut Cursor<'_>, term: &mut Term, scope: &Scope<'_>) -> Result<(), Fault> {
    let start = at.start();
    let is_negative = term::sign(at);
    if !value::value(at, &mut term.value)? {
        return unit_before_value(at, term, start, is_negative, scope);
    }
    term.value.number.negate_if(is_negative);
    let end_of_value = *at;
    if matches!(at.class(), Class::OPEN | Class::OPEN_SQUARE)
        && let Some(after) = numbers::after_statistic(*at)
    {
        return Err(after.fault_since(start, ParseErrorKind::AmbiguousNotation));
    }
    term.has_unit = term::lead_to_unit(at)?;
    if term.has_unit {
        let place = Place { touches_value: at.token == end_of_value.token && !at.is_spaced(), ..scope.place };
        term.unit = product(at, None, &Scope { place, follows_unit: term.value.ends_in_word, ..*scope })?;
        other_names(at, &term.unit, scope)?;
    }
    if numbers::is_no_calculation(term.value.notation, &term.unit, at.options()) {
        return Err(end_of_value.fault_since(start, ParseErrorKind::AmbiguousNotation));
    }
    Ok(())
}

/// Reads `$27.92`, `USD 5 million`, `pH 7` or `Mach 2`, whose term began at the byte `start`.
#[inline(never)]
fn unit_before_value(
    at: &mut Cursor<'_>,
    term: &mut Term,
    start: usize,
    is_negative: bool,
    scope: &Scope<'_>,
) -> Result<(), Fault> {
    let name = *at;
    if numbers::is_bound(name) {
        return Err(name.fault_from(start, ParseErrorKind::NotOneValue));
    } else if !name.is_word() {
        return Err(name.fault(ParseErrorKind::ExpectedNumber));
    }
    let mut named = Named::ONE;
    let can_lead = |data: UnitData| MONEY.has(data) || data.is_equation() || data.is_per_unit();
    let is_named = words::unit_before_value(at, &mut named) && can_lead(named.unit.data);
    let (span, after_name) = (at.span_since(name.start()), at.token);
    let is_negative = is_negative || at.eat_sign();
    if !(is_named && at.is_numeral() && (at.token == after_name || !at.is_spaced())) {
        return Err(name.on(name.name().after).fault_since(name.start(), ParseErrorKind::ExpectedNumber));
    }
    // The slash of `$5/1000 gal` belongs to the unit.
    value::operand(at, &mut term.value, 0, false)?;
    value::multiply(&mut term.value, term::multiple_after_money(at).unwrap_or(1));
    term.value.number.negate_if(is_negative);
    (term.unit, term.has_unit) = (product(at, Some((&named, span)), scope)?, true);
    Ok(())
}
