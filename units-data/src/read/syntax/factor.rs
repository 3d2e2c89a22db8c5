//! What stands around the name or the bracket of a factor: its powers and its commodity.

use super::Place;
use super::remark::commodity_in_braces;
use crate::model::commodity::Commodity;
use crate::read::fault::{Fault, ParseErrorKind};
use crate::read::lex::Class;
use crate::read::lex::power::{self, Bounds, Exponent, bare_power, marked_power};
use crate::read::limits::DEEPEST_BRACKETS;
use crate::read::options::Syntax;
use crate::read::words::{Cursor, substance};
use crate::tables::grammar::{MINUS, ORDINAL, ORDINAL_ENDING, OTHER_KIND, PART, POWER, SMALL_NUMBER, THE};
use crate::tables::vocabulary::Keyword;

/// What one word or sign before a factor does to it.
pub(crate) enum Lead {
    /// The `/` of `/min`, or `per`.
    Divides,
    /// `square`, `reciprocal`, `√`.
    Raises(Exponent),
}

/// The power that `keyword` gives the factor after it.
pub(crate) fn leading_power(keyword: Keyword) -> Option<Exponent> {
    match keyword {
        Keyword::Square => Some(Exponent::whole(2)),
        Keyword::Cubic => Some(Exponent::whole(3)),
        Keyword::Quartic => Some(Exponent::whole(4)),
        Keyword::Reciprocal => Some(Exponent::whole(-1)),
        Keyword::Root => Some(Exponent::HALF),
        _ => None,
    }
}

/// Reads a word or a sign that leads a factor. Anything else is a fault, since no name or number is next either.
#[inline(never)]
pub(crate) fn lead(at: &mut Cursor<'_>, place: Place) -> Result<Lead, Fault> {
    let start = at.start();
    if place.is_first && at.eat(Class::SLASH) {
        return Ok(Lead::Divides);
    }
    if at.eat(Class::RADICAL) {
        return Ok(Lead::Raises(Exponent::HALF));
    }
    let (keyword, after) = at.keyword().ok_or_else(|| at.fault(ParseErrorKind::ExpectedUnit))?;
    *at = after;
    if keyword == Keyword::Per && place.is_first {
        at.require(Syntax::Per, start)?;
        at.eat_touching(Class::MINUS);
        return Ok(Lead::Divides);
    }
    let mut power = leading_power(keyword).ok_or_else(|| at.fault_since(start, ParseErrorKind::ExpectedUnit))?;
    if let (Keyword::Square, Some((Keyword::Root, after))) = (keyword, at.keyword()) {
        (*at, power) = (after, Exponent::HALF);
    }
    if power == Exponent::HALF {
        at.eat_keyword(Keyword::Of);
    }
    // `sq. ft` and `sq-ft`.
    if at.touches(Class::DOT) || (at.touches(Class::MINUS) && at.after().touches(Class::WORD)) {
        at.advance();
    }
    Ok(Lead::Raises(power))
}

/// Whether the next token shows that no power or commodity follows, as it does after most factors.
#[inline]
pub(crate) fn is_over(at: Cursor<'_>) -> bool {
    matches!(at.class(), Class::END | Class::SLASH | Class::STAR | Class::CLOSE | Class::RAISED_DOT)
}

/// Reads the power of a bracket, if it has one. A bare digit can be nothing else there.
pub(crate) fn power_of_bracket(at: &mut Cursor<'_>) -> Result<Option<Exponent>, Fault> {
    match bare_power(at) {
        None if !is_over(*at) => stated_power(at, false),
        bare => Ok(bare),
    }
}

/// Reads a power that a sign or a word announces, if one is next: `^2`, `²`, `squared`.
#[inline(never)]
pub(crate) fn stated_power(at: &mut Cursor<'_>, divides: bool) -> Result<Option<Exponent>, Fault> {
    let mut next = *at;
    // The dot of `in.²` or `ft. squared` ends an abbreviation.
    if next.eat_touching(Class::DOT) && !next.is_spaced() && !matches!(next.class(), Class::CARET | Class::SUPERSCRIPT)
    {
        return Ok(None);
    }
    let power = match marked_power(&mut next)? {
        None => power_in_words(&mut next, divides)?,
        marked => marked,
    };
    if power.is_some() {
        *at = next;
    }
    Ok(power)
}

fn power_in_words(at: &mut Cursor<'_>, divides: bool) -> Result<Option<Exponent>, Fault> {
    at.eat_touching(Class::MINUS);
    let start = at.start();
    let Some((keyword, after)) = at.keyword() else { return Ok(None) };
    *at = after;
    Ok(match keyword {
        Keyword::Squared => Some(Exponent::whole(2)),
        Keyword::Cubed => Some(Exponent::whole(3)),
        // `per second square` can mean nothing else, but `10 feet square` is 100 square feet.
        Keyword::Square if divides && at.class() == Class::END => Some(Exponent::whole(2)),
        Keyword::To if at.eat_role(THE) => {
            Some(ordinal(at).ok_or_else(|| at.fault_since(start, ParseErrorKind::BadPower))?)
        }
        _ => None,
    })
}

/// Reads what follows the `to the` of `to the fourth power`, `to the 4th` or `to the power of minus one`.
#[cold]
fn ordinal(at: &mut Cursor<'_>) -> Option<Exponent> {
    let is_named_first = at.eat_role(POWER);
    if is_named_first {
        at.eat_keyword(Keyword::Of);
    }
    let sign = if at.eat_role(MINUS) { -1 } else { 1 };
    let roles = at.roles();
    let power = if at.eat(Class::WORD) {
        let as_part = roles.number(PART).filter(|parts| *parts != 2);
        Exponent::new(roles.number(SMALL_NUMBER).or(roles.number(ORDINAL)).or(as_part)?.try_into().ok()?, 1)?
    } else {
        let power = power::signed(at, Bounds::Open)?;
        let _ = at.is_spaced() || at.eat_role(ORDINAL_ENDING);
        power
    };
    let _ = is_named_first || at.eat_role(POWER);
    power.times(Exponent::whole(sign))
}

/// Reads a commodity in braces or after `of`, if one is next. A number takes only braces that touch it, since
/// `10% of a mile` is a product.
#[inline(never)]
pub(crate) fn commodity(at: &mut Cursor<'_>, is_after_number: bool) -> Result<Commodity, Fault> {
    let mut next = *at;
    if next.touches(Class::DOT) && next.after().is_spaced() {
        next.advance();
    }
    if next.class() == Class::OPEN_BRACE && (at.touches(Class::OPEN_BRACE) || !is_after_number) {
        *at = next;
        return commodity_in_braces(at);
    }
    if next.class() == Class::MINUS && next.after().touches(Class::WORD) {
        next.advance();
    }
    match next.keyword() {
        Some((Keyword::Of, after)) if !is_after_number => {
            *at = after;
            commodity_after_of(at, next.start())
        }
        _ => Ok(Commodity::NONE),
    }
}

/// Reads the words after an `of` that began at `start`, up to a sign or a `per`.
#[inline(never)]
fn commodity_after_of(at: &mut Cursor<'_>, start: usize) -> Result<Commodity, Fault> {
    at.require(Syntax::Of, start)?;
    at.require(Syntax::Commodities, start)?;
    let first = at.past_joiners();
    let (mut next, mut last) = (first, None);
    while next.class() == Class::WORD && !matches!(next.name().keyword(), Some(Keyword::Per | Keyword::Times)) {
        if next.is_left_out() {
            return Err(next.fault(ParseErrorKind::UnknownUnit));
        }
        (last, *at) = (Some(next), next.after_alphanumeric());
        next = at.past_joiners();
    }
    match last {
        None => Err(at.fault_since(start, ParseErrorKind::Unexpected)),
        Some(word) if word.is(OTHER_KIND) => Err(at.fault_since(start, ParseErrorKind::AmbiguousUnit)),
        Some(_) => Ok(substance::commodity_between(first, *at)),
    }
}

/// What a bracket holds, as far as can be seen without reading it.
pub(crate) struct Contents<'a> {
    pub close: Cursor<'a>,
    pub has_sum: bool,
}

/// Finds the partner of the bracket at `open`, which `enclosing` others are open around.
#[inline(never)]
pub(crate) fn contents(open: Cursor<'_>, enclosing: u8) -> Result<Contents<'_>, Fault> {
    // A bit for each open bracket, set if it is a square one. The innermost has the lowest.
    let (mut squares, mut depth) = (0u64, 0);
    let (mut has_sum, mut is_in_braces, mut previous) = (false, false, Class::OPEN);
    for at in open.iter() {
        match at.class() {
            class @ (Class::OPEN_BRACE | Class::CLOSE_BRACE) => is_in_braces = class == Class::OPEN_BRACE,
            _ if is_in_braces => {}
            Class::OPEN | Class::OPEN_SQUARE if usize::from(enclosing) + depth == DEEPEST_BRACKETS => {
                return Err(at.fault(ParseErrorKind::TooDeep));
            }
            class @ (Class::OPEN | Class::OPEN_SQUARE) => {
                (squares, depth) = (squares << 1 | u64::from(class == Class::OPEN_SQUARE), depth + 1);
            }
            class @ (Class::CLOSE | Class::CLOSE_SQUARE) if squares & 1 != u64::from(class == Class::CLOSE_SQUARE) => {
                break;
            }
            Class::CLOSE | Class::CLOSE_SQUARE if depth == 1 => return Ok(Contents { close: at, has_sum }),
            Class::CLOSE | Class::CLOSE_SQUARE => (squares, depth) = (squares >> 1, depth - 1),
            Class::PLUS => has_sum |= depth == 1 && previous != Class::CARET,
            _ => {}
        }
        previous = at.class();
    }
    Err(open.fault(ParseErrorKind::UnbalancedBracket))
}
