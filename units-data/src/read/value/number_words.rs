//! Numbers in English words: `four hundred seventy-three`, `two and a half`, `three quarters of an`.

use crate::number::Rational;
use crate::read::error::{Fault, ParseErrorKind};
use crate::read::parser::Step;
use crate::read::text::cursor::{Cursor, class, is_letter};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum NumberWord {
    /// Zero to nineteen, and the tens.
    Small(u8),
    /// `dozen`, `hundred`, `million`.
    Multiple(u64),
    /// `half`, `third`: one over this.
    Part(u32),
    /// `a` or `an`.
    Article,
}

const SMALL: &str = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen \
                     sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety";
const MULTIPLES: [(&str, u64); 8] = [
    ("dozen", 12),
    ("hundred", 100),
    ("thousand", 1_000),
    ("lakh", 100_000),
    ("million", 1_000_000),
    ("crore", 10_000_000),
    ("billion", 1_000_000_000),
    ("trillion", 1_000_000_000_000),
];
const PARTS: [(&str, u32); 15] = [
    ("half", 2),
    ("halves", 2),
    ("third", 3),
    ("quarter", 4),
    ("fourth", 4),
    ("fifth", 5),
    ("sixth", 6),
    ("seventh", 7),
    ("eighth", 8),
    ("ninth", 9),
    ("tenth", 10),
    ("sixteenth", 16),
    ("hundredth", 100),
    ("thousandth", 1_000),
    ("millionth", 1_000_000),
];

pub(crate) fn classify(word: &[u8]) -> Option<NumberWord> {
    let is = |known: &str| word.eq_ignore_ascii_case(known.as_bytes());
    if is("a") || is("an") {
        return Some(NumberWord::Article);
    }
    if let Some(multiple) = multiple(word) {
        return Some(NumberWord::Multiple(multiple));
    }
    if let Some(index) = SMALL.split(' ').position(is) {
        // From `twenty` on, the list goes up in tens.
        return Some(NumberWord::Small(if index <= 20 { index } else { (index - 18) * 10 } as u8));
    }
    let singular = word.strip_suffix(b"s").unwrap_or(word);
    let names = |part: &&(&str, u32)| is(part.0) || singular.eq_ignore_ascii_case(part.0.as_bytes());
    Some(NumberWord::Part(PARTS.iter().find(names)?.1))
}

/// The number that a word such as `million` multiplies by.
#[inline]
pub(crate) fn multiple(word: &[u8]) -> Option<u64> {
    Some(MULTIPLES.iter().find(|multiple| word.eq_ignore_ascii_case(multiple.0.as_bytes()))?.1)
}

/// The number word that comes after any spaces or a hyphen, with the position after it.
fn word_after(mut cursor: Cursor<'_>) -> Option<(NumberWord, Cursor<'_>)> {
    cursor.eat(b'-');
    cursor.skip_spaces();
    let word = cursor.ascii_word();
    let after = cursor.moved_to(cursor.at + word.len());
    if word.is_empty() || is_letter(after.peek()) { None } else { Some((classify(word)?, after)) }
}

/// Whether the next word is one of a number that needs none after it, unlike `a`, `point`, or the `half` of `half of a`.
pub(crate) fn could_end_number(cursor: Cursor<'_>) -> bool {
    match word_after(cursor) {
        None | Some((NumberWord::Article, _)) => false,
        Some((_, mut after)) => !(after.eat_word("of") && matches!(word_after(after), Some((NumberWord::Article, _)))),
    }
}

/// Reads a number in words into `value`, which is one on the way in.
#[inline(never)]
pub(crate) fn number(cursor: &mut Cursor<'_>, value: &mut Rational) -> Result<Step, Fault> {
    let start = cursor.at;
    let whole = whole(cursor).ok_or(cursor.fault_since(start, ParseErrorKind::BadNumber))?;
    if cursor.at > start {
        value.scale(whole, 1);
        add_decimals(cursor, value);
    } else if !matches!(word_after(*cursor), Some((NumberWord::Part(_), _))) {
        return Ok(Step::Absent);
    }
    // The half of `a dozen and a half` is half a dozen. `a hundred and a half` is as likely 100½.
    let last_word = cursor.since(start).as_bytes().rsplit(|byte| !byte.is_ascii_alphabetic()).next();
    let whole_part = last_word.and_then(multiple).filter(|multiple| *multiple != 100).unwrap_or(1);
    value.scale(1, whole_part);
    let has_fraction = add_fraction(cursor, value);
    value.scale(whole_part, 1);
    if !has_fraction && let Some((NumberWord::Part(parts), after)) = word_after(*cursor) {
        *cursor = after;
        value.scale(1, parts.into());
        skip_of_a(cursor);
    }
    while let Some((NumberWord::Multiple(multiple), after)) = word_after(*cursor) {
        *cursor = after;
        value.scale(multiple, 1);
    }
    Ok(Step::Read)
}

/// Reads the words of a whole number, if any are next. `None` if they are out of order, as in `five twenty`.
#[inline(never)]
fn whole(cursor: &mut Cursor<'_>) -> Option<u64> {
    // The finished thousands and millions, and what has come since.
    let mut total = 0u64;
    let mut group = None::<u64>;
    // The next word adds less than this.
    let mut room = u64::MAX;
    // The next large multiple is below this, unless it multiplies everything: `thousand million`.
    let mut ceiling = u64::MAX;
    let start = cursor.at;
    loop {
        let mut next = *cursor;
        let joined = room >= 100 && cursor.at > start && (next.eat_word("and") || next.eat(b','));
        let Some((word, after)) = word_after(next) else { break };
        match word {
            NumberWord::Article if cursor.at == start && is_letter(after.past_spaces().peek()) => {
                group = Some(1);
                room = 0;
            }
            // In `two hundred and one half` the last two words are a fraction.
            NumberWord::Small(_) if joined && matches!(word_after(after), Some((NumberWord::Part(_), _))) => break,
            NumberWord::Small(small) if u64::from(small) < room => {
                group = Some(group.unwrap_or(0).checked_add(small.into())?);
                room = if small >= 20 { 10 } else { 0 };
            }
            NumberWord::Small(_) => {
                *cursor = after;
                return None;
            }
            NumberWord::Multiple(multiple) if !joined => {
                if multiple <= 100 {
                    group = Some(group.unwrap_or(1).checked_mul(multiple)?);
                } else if multiple < ceiling {
                    total = total.checked_add(group.take().unwrap_or(1).checked_mul(multiple)?)?;
                    ceiling = multiple;
                } else {
                    total = total.checked_add(group.take().unwrap_or(0))?.checked_mul(multiple)?;
                    ceiling = multiple;
                }
                room = if multiple < 100 { 0 } else { multiple };
            }
            _ => break,
        }
        *cursor = after;
    }
    total.checked_add(group.unwrap_or(0))
}

/// Adds the `point two five` after a whole number, if it is next.
fn add_decimals(cursor: &mut Cursor<'_>, value: &mut Rational) {
    let mut next = *cursor;
    if next.eat_word("point") {
        let mut places = 0;
        while let Some((NumberWord::Small(digit @ ..10), after)) = word_after(next) {
            value.shift(1, 0);
            value.grow_by(digit.into(), 1);
            next = after;
            *cursor = after;
            places += 1;
        }
        value.shift(-places, 0);
    }
}

/// Adds `and a half` or `and three quarters` to the size of `value`, and tells whether that is next.
pub(crate) fn add_fraction(cursor: &mut Cursor<'_>, value: &mut Rational) -> bool {
    let mut next = *cursor;
    next.eat(b'-');
    let (count, next) = match next.eat_word("and").then_some(next).and_then(word_after) {
        Some((NumberWord::Article, after)) => (1, after),
        Some((NumberWord::Small(count), after)) => (count, after),
        _ => return false,
    };
    let Some((NumberWord::Part(parts), after)) = word_after(next) else { return false };
    *cursor = after;
    value.grow_by(count.into(), parts);
    true
}

/// Steps over the `of a` between a fraction and its unit.
pub(crate) fn skip_of_a(cursor: &mut Cursor<'_>) {
    let before_word = |after: Cursor<'_>| after.peek() == b' ' && after.past_spaces().peek() != class::END;
    let mut next = *cursor;
    if next.eat_word("of") && before_word(next) {
        *cursor = next;
    }
    if let Some((NumberWord::Article, after)) = word_after(*cursor)
        && before_word(after)
        && is_letter(after.past_spaces().peek())
    {
        *cursor = after;
    }
}
