//! When a factor that stands beside another, with no operator, does not multiply it.

use super::{Preceding, is_same};
use crate::model::ExactUnit;
use crate::read::fault::{Fault, ParseErrorKind};
use crate::read::lex::Class;
use crate::read::lex::power::has_negative_power;
use crate::read::syntax::Place;
use crate::read::syntax::factor::leading_power;
use crate::read::syntax::operator::{Joiner, is_article};
use crate::read::words::Cursor;
use crate::tables::grammar::{INTO, LOADS, TIME};

/// Checks that the word at `at` can be a factor of those before it.
#[inline]
pub(crate) fn check(at: Cursor<'_>, joiner: Joiner, before: &Preceding, place: Place) -> Result<(), Fault> {
    if is_subscript(at, joiner) || is_possessive(at, joiner, before) {
        Err(at.fault(ParseErrorKind::Unexpected))
    } else if place.is_in_term() && asks_for_conversion(at, before) {
        Err(at.fault_from(at.start(), ParseErrorKind::AsksForConversion))
    } else {
        Ok(())
    }
}

/// A symbol after an underscore is a subscript: `m_s` and `oz_tr` are no products.
fn is_subscript(at: Cursor<'_>, joiner: Joiner) -> bool {
    joiner == Joiner::Underscore && at.is_short() && at.keyword().is_none()
}

/// A prime hard against a name is an apostrophe or a closing quote: `six weeks'` has no minutes of arc in it.
fn is_possessive(at: Cursor<'_>, joiner: Joiner, before: &Preceding) -> bool {
    let is_after_word = before.last_name.is_some_and(|(name, _)| name.class() == Class::WORD);
    at.class() == Class::SIGN && joiner == Joiner::Nothing && is_after_word && at.character() != '#'
}

/// An `in` between two units is the English word: `10 km in miles`. It is the inch only before a divisor, as in
/// `Btu in h-1`, or between a load and a time, as in `lb in s^2`.
fn asks_for_conversion(at: Cursor<'_>, before: &Preceding) -> bool {
    let Some(next) = (at.is_spaced() && at.is(INTO) && !at.is_user_unit()).then(|| at.after()) else { return false };
    if !next.is_spaced() || !next.is_word() || is_article(next) || before.product.is_number() {
        return false;
    }
    let name = next.name();
    let is_inertia = name.data().is_some_and(|data| TIME.has(data)) && LOADS.has(before.last);
    let is_unit = name.data().is_some() || name.keyword().and_then(leading_power).is_some() || next.is_user_unit();
    (is_unit || next.is_currency()) && !is_inertia && !has_negative_power(next.on(name.after))
}

/// Whether the bracket from `open` to `close`, which holds `unit`, says the name before it again, as that of
/// `tonne (metric ton)` does. That of `kg (m/s)` multiplies. One that looks like a qualifier does neither, and is refused:
/// `kg (s)`, `ft (in)`, `inHg (20 °C)`.
#[inline(never)]
pub(crate) fn is_restatement(
    open: Cursor<'_>,
    close: Cursor<'_>,
    unit: &ExactUnit,
    before: &Preceding,
) -> Result<bool, Fault> {
    let first = open.after();
    let mut could_qualify = first.is_numeral() || (first.class() == Class::WORD && first.name().after == close.token);
    // `% (v/v)` says what the ratio is of.
    if is_same(unit, &ExactUnit::ONE) && !could_qualify {
        return Ok(true);
    }
    let mut restates = |earlier: Option<ExactUnit>| {
        earlier.is_some_and(|earlier| {
            could_qualify |= earlier.data == unit.data;
            is_same(&earlier, unit)
        })
    };
    if restates(before.product.finish().ok()) || restates(before.last_name.and_then(|(_, word)| word?.unit())) {
        Ok(true)
    } else if could_qualify {
        Err(close.after().fault_since(open.start(), ParseErrorKind::UnknownQualifier))
    } else {
        Ok(false)
    }
}
