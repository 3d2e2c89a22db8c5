//! What stands between two factors.

use super::{Goal, Place, number};
use crate::read::fault::{Fault, ParseErrorKind};
use crate::read::lex::Class;
use crate::read::options::Syntax;
use crate::read::words::Cursor;
use crate::tables::grammar::{ARTICLE, SMALL_NUMBER, TIMES};
use crate::tables::vocabulary::Keyword;

/// What comes after a factor.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Operator {
    /// `*`, `.`, `×` or `times`, which start a new group.
    Times,
    /// `/`, `per`, or the `an` of `miles an hour`.
    Per,
    /// `·`, which multiplies within a group.
    RaisedDot,
    /// No sign: another factor of the group follows, or a remark.
    Beside(Joiner),
    /// A bracket closes. The cursor stays on it.
    Close,
    /// The product ends.
    End,
}

/// What stands last before a factor or a remark that has no operator.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Joiner {
    Nothing,
    /// A space, a hyphen or the dot of an abbreviation.
    Gap,
    Underscore,
}

/// Reads the operator that is next.
#[inline]
pub(crate) fn operator(at: &mut Cursor<'_>, place: Place) -> Result<Operator, Fault> {
    let mut joiner = Joiner::Nothing;
    loop {
        if at.is_spaced() {
            joiner = Joiner::Gap;
        }
        let sign = match at.class() {
            Class::END => return Ok(Operator::End),
            Class::SLASH => Some(Operator::Per),
            Class::STAR | Class::CROSS => Some(Operator::Times),
            Class::RAISED_DOT => Some(Operator::RaisedDot),
            Class::WORD | Class::SIGN => return word(at, joiner, place.goal),
            Class::CLOSE | Class::CLOSE_SQUARE => return Ok(Operator::Close),
            Class::OPEN | Class::OPEN_SQUARE | Class::OPEN_BRACE | Class::RADICAL => {
                return Ok(Operator::Beside(joiner));
            }
            // `1E-9 1/ft`.
            Class::DIGITS if joiner != Joiner::Nothing && !place.is_in_term() && number::is_reciprocal(*at) => {
                return Ok(Operator::Beside(joiner));
            }
            Class::DOT
                if joiner == Joiner::Nothing && place.goal == Goal::Measurement && at.after().touches_numeral() =>
            {
                return Ok(Operator::End);
            }
            Class::DOT => is_product_dot(*at, joiner)?.then_some(Operator::Times),
            Class::MINUS if at.after().class() == Class::WORD => None,
            Class::UNDERSCORE => None,
            _ => return Ok(Operator::End),
        };
        joiner = if at.class() == Class::UNDERSCORE { Joiner::Underscore } else { Joiner::Gap };
        at.advance();
        if let Some(operator) = sign {
            return Ok(operator);
        }
    }
}

/// Whether a dot multiplies, as in `N.m` and `N . m`. Otherwise it ends an abbreviation, as in `lbs./in.`.
#[inline(never)]
fn is_product_dot(dot: Cursor<'_>, joiner: Joiner) -> Result<bool, Fault> {
    let next = dot.after();
    match next.class() {
        _ if joiner != Joiner::Nothing => Ok(true),
        _ if next.is_spaced() => Ok(false),
        Class::DOT => Err(next.fault(ParseErrorKind::Unexpected)),
        class => Ok(next.is_word() || class == Class::DIGITS || class.closer().is_some()),
    }
}

/// Reads the word that is next, if it is an operator.
#[inline(never)]
fn word(at: &mut Cursor<'_>, joiner: Joiner, goal: Goal) -> Result<Operator, Fault> {
    let start = *at;
    let (operator, after) = match start.keyword() {
        Some((Keyword::Per, after)) => (Operator::Per, after),
        Some((Keyword::Times, after)) => (Operator::Times, after),
        Some((Keyword::Or | Keyword::And | Keyword::To, _)) => return Ok(Operator::End),
        None if is_article(start) => (Operator::Per, start.after()),
        None if start.is_spaced() && start.is(TIMES) && start.after().is_spaced() => (Operator::Times, start.after()),
        _ if goal == Goal::Measurement && starts_term_in_words(start) => return Ok(Operator::End),
        _ => return Ok(Operator::Beside(joiner)),
    };
    *at = after;
    if operator == Operator::Per {
        after.require(Syntax::Per, start.start())?;
    }
    at.eat_touching(Class::MINUS);
    Ok(operator)
}

/// Whether the `an` of `miles an hour` is next. Before a symbol, `a` stays the are.
pub(crate) fn is_article(at: Cursor<'_>) -> bool {
    at.is_spaced() && at.is(ARTICLE) && !at.is_capitalized() && at.after().is_spelled_out()
}

/// Whether the `two` of `six feet two inches` is next.
pub(crate) fn starts_term_in_words(at: Cursor<'_>) -> bool {
    at.is_spaced() && at.is(SMALL_NUMBER)
}
