//! Numbers in English words: `four hundred seventy-three`, `two and a half`, `three quarters of an`.

use crate::number::Rational;
use crate::read::fault::{Fault, ParseErrorKind};
use crate::read::lex::Class;
use crate::read::words::Cursor;
use crate::tables::grammar::{ARTICLE, DECIMAL_POINT, MULTIPLE, PART, SMALL_NUMBER};
use crate::tables::vocabulary::{Keyword, Role};

/// The number that the next word stands for in `role`, and the cursor after it. A hyphen may come first.
///
/// A user's `quarter` is a unit and no number, but their `a` and `half` leave `half of a mile` alone.
#[inline(never)]
fn word(mut at: Cursor<'_>, role: Role) -> Option<(u64, Cursor<'_>)> {
    at.eat_touching(Class::MINUS);
    let (number, after) = (at.roles().number(role)?, at.after());
    let could_end_number = || {
        let mut next = after;
        role != ARTICLE && !(next.eat_keyword(Keyword::Of) && next.is(ARTICLE))
    };
    (!(at.is_user_unit() && could_end_number())).then_some((number, after))
}

/// Reads the next word, if it plays `role`.
fn take(at: &mut Cursor<'_>, role: Role) -> Option<u64> {
    let (number, after) = word(*at, role)?;
    *at = after;
    Some(number)
}

/// Reads a number in words into `value`, and tells whether one is next.
#[inline(never)]
pub(crate) fn number(at: &mut Cursor<'_>, value: &mut Rational) -> Result<bool, Fault> {
    let start = *at;
    if start.is_user_unit() {
        return Ok(false);
    }
    let (whole, last_multiple) = whole(at).ok_or_else(|| at.fault_since(start.start(), ParseErrorKind::BadNumber))?;
    if at.token != start.token {
        value.scale(whole, 1);
    } else if word(*at, PART).is_none() {
        return Ok(false);
    }
    // The half of `a dozen and a half` is half a dozen. `a hundred and a half` is as likely 100½.
    let halved = if add_decimals(at, value) || last_multiple == 100 { 1 } else { last_multiple };
    value.scale(1, halved);
    let has_fraction = add_fraction(at, value);
    value.scale(halved, 1);
    if !has_fraction && let Some(parts) = take(at, PART) {
        value.scale(1, parts);
        skip_of_a(at);
    }
    while let Some(multiple) = take(at, MULTIPLE) {
        value.scale(multiple, 1);
    }
    Ok(true)
}

/// Reads the words of a whole number, if any are next. It also gives the multiple that the last word is, or else one.
/// `None` if they are out of order, as in `five twenty`.
#[inline(never)]
fn whole(at: &mut Cursor<'_>) -> Option<(u64, u64)> {
    // The finished thousands and millions, and what has come since.
    let (mut total, mut group) = (0u64, None::<u64>);
    // The next word adds less than this.
    let mut room = u64::MAX;
    // The next large multiple is below this, unless it multiplies everything: `thousand million`.
    let mut ceiling = u64::MAX;
    let mut last_multiple = 1;
    if let Some((_, after)) = word(*at, ARTICLE).filter(|(_, after)| after.class() == Class::WORD) {
        (*at, group, room) = (after, Some(1), 0);
    }
    loop {
        let mut next = *at;
        let is_joined =
            (100..u64::MAX).contains(&room) && (next.eat_keyword(Keyword::And) || next.eat_touching(Class::COMMA));
        if let Some(small) = take(&mut next, SMALL_NUMBER) {
            // In `two hundred and one half` the last two words are a fraction.
            if is_joined && word(next, PART).is_some() {
                break;
            }
            *at = next;
            group = Some(group.unwrap_or(0).checked_add(small).filter(|_| small < room)?);
            (room, last_multiple) = (if small >= 20 { 10 } else { 0 }, 1);
        } else if let Some(multiple) = take(&mut next, MULTIPLE).filter(|_| !is_joined) {
            *at = next;
            if multiple <= 100 {
                group = Some(group.unwrap_or(1).checked_mul(multiple)?);
            } else if multiple < core::mem::replace(&mut ceiling, multiple) {
                total = total.checked_add(group.take().unwrap_or(1).checked_mul(multiple)?)?;
            } else {
                total = total.checked_add(group.take().unwrap_or(0))?.checked_mul(multiple)?;
            }
            (room, last_multiple) = (if multiple < 100 { 0 } else { multiple }, multiple);
        } else {
            break;
        }
    }
    Some((total.checked_add(group.unwrap_or(0))?, last_multiple))
}

/// Adds the `point two five` after a whole number, and tells whether that is next.
fn add_decimals(at: &mut Cursor<'_>, value: &mut Rational) -> bool {
    let (mut next, mut places) = (*at, 0);
    if next.eat_role(DECIMAL_POINT) {
        while let Some(digit @ ..10) = take(&mut next, SMALL_NUMBER) {
            value.shift(1, 0);
            value.grow_by(digit as u32, 1);
            (*at, places) = (next, places + 1);
        }
    }
    value.shift(-places, 0);
    places > 0
}

/// Adds `and a half` or `and three quarters` to the size of `value`, and tells whether that is next.
#[inline(never)]
pub(crate) fn add_fraction(at: &mut Cursor<'_>, value: &mut Rational) -> bool {
    let mut next = *at;
    next.eat_touching(Class::MINUS);
    let mut fraction = || {
        next.eat_keyword(Keyword::And).then_some(())?;
        let count = take(&mut next, ARTICLE).and(Some(1)).or_else(|| take(&mut next, SMALL_NUMBER))?;
        Some((count as u32, take(&mut next, PART)? as u32))
    };
    let Some((count, parts)) = fraction() else { return false };
    value.grow_by(count, parts);
    *at = next;
    true
}

/// Steps over the `of a` between a fraction and its unit.
pub(crate) fn skip_of_a(at: &mut Cursor<'_>) {
    let mut next = *at;
    if next.eat_keyword(Keyword::Of) && next.is_spaced() && next.class() != Class::END {
        *at = next;
    }
    if let Some((_, after)) = word(*at, ARTICLE).filter(|(_, after)| after.is_spaced() && after.class() == Class::WORD)
    {
        *at = after;
    }
}
