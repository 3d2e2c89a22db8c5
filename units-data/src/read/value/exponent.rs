//! Every way of writing a power.

use crate::number::gcd::gcd_u32;
use crate::read::error::{Fault, ParseErrorKind};
use crate::read::text::cursor::{Cursor, class, starts_word};
use crate::read::value::number_words::{self, NumberWord};
use crate::read::value::numeral::vulgar_fraction;

/// Larger powers fit no unit, and this keeps every product of two within an `i32`.
const LARGEST: i32 = 9999;
const LARGEST_ROOT: i32 = 100;

/// A power as a fraction in lowest terms.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Exponent {
    pub numerator: i32,
    pub denominator: i32,
}

impl Exponent {
    pub const ONE: Self = Self::whole(1);
    pub const HALF: Self = Self { numerator: 1, denominator: 2 };

    #[inline]
    pub const fn whole(numerator: i32) -> Self {
        Self { numerator, denominator: 1 }
    }

    /// `None` if the power is too large or the root too high.
    #[inline]
    fn new(numerator: i32, denominator: i32) -> Option<Self> {
        let common = if denominator == 1 { 1 } else { gcd_u32(denominator as u32, numerator.unsigned_abs()) as i32 };
        let reduced = match common {
            1 => Self { numerator, denominator },
            _ => Self { numerator: numerator.checked_div(common)?, denominator: denominator / common },
        };
        (reduced.numerator.abs() <= LARGEST && (1..=LARGEST_ROOT).contains(&reduced.denominator)).then_some(reduced)
    }

    #[inline]
    pub fn times(self, other: Self) -> Option<Self> {
        Self::new(self.numerator * other.numerator, self.denominator * other.denominator)
    }
}

/// Reads a power that has a sign of its own, if one is next: `^2`, `**-1`, `^{1/2}`, `²`, `<sup>2</sup>`, `$^2$`.
#[inline]
pub(crate) fn explicit(cursor: &mut Cursor<'_>) -> Result<Option<Exponent>, Fault> {
    match cursor.rest() {
        [b'^', digit @ b'0'..=b'9'] | [b'^', digit @ b'0'..=b'9', b'*' | b')' | b' ', ..] => {
            let power = Exponent::whole(i32::from(digit - b'0'));
            cursor.at += 2;
            Ok(Some(power))
        }
        [b'^' | b' ' | b'<' | b'&' | b'$' | 0x80.., ..] | [b'*', b'*', ..] => any_explicit(cursor),
        _ => Ok(None),
    }
}

#[inline(never)]
fn any_explicit(cursor: &mut Cursor<'_>) -> Result<Option<Exponent>, Fault> {
    let mut next = cursor.past_spaces();
    let start = next.at;
    let power = if next.eat(b'^') || next.eat_text("**") {
        next.skip_spaces();
        after_caret(&mut next)
    } else if next.peek() == class::SUPERSCRIPT {
        superscript(&mut next)
    } else if next.eat_text("<sup>") {
        signed(&mut next, Bounds::Enclosed).filter(|_| next.eat_text("</sup>"))
    } else if next.at == cursor.at && next.eat_text("$^") {
        after_caret(&mut next).filter(|_| next.eat(b'$'))
    } else {
        return Ok(None);
    };
    *cursor = next;
    power.map(Some).ok_or(cursor.fault_since(start, ParseErrorKind::BadPower))
}

fn after_caret(cursor: &mut Cursor<'_>) -> Option<Exponent> {
    let closer = match cursor.peek() {
        b'(' => b')',
        b'{' => b'}',
        b'[' => b']',
        _ => return signed(cursor, Bounds::Open),
    };
    *cursor = cursor.next().past_spaces();
    let power = signed(cursor, Bounds::Enclosed)?;
    cursor.skip_spaces();
    cursor.eat(closer).then_some(power)
}

/// Whether brackets show where a power ends. If they do, any slash in it is its own.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Bounds {
    Enclosed,
    Open,
}

fn signed(cursor: &mut Cursor<'_>, bounds: Bounds) -> Option<Exponent> {
    let sign = if cursor.minus_sign() { -1 } else { 1 };
    if let Some((numerator, denominator)) = vulgar_fraction(cursor) {
        return Exponent::new(sign * i32::from(numerator), denominator.into());
    }
    if !cursor.at_numeral() || cursor.peek() == class::INFINITY {
        return None;
    }
    let mut numerator = i32::try_from(cursor.whole_number().unwrap_or(0)).ok()?;
    let mut denominator = 1i32;
    if cursor.peek() == b'.' && cursor.at_numeral() {
        cursor.bump();
        while let Some(digit) = cursor.digit() {
            numerator = numerator.checked_mul(10)?.checked_add(digit.into())?;
            denominator = denominator.checked_mul(10)?;
        }
    } else if bounds == Bounds::Enclosed && cursor.past_spaces().peek() == b'/' {
        *cursor = cursor.past_spaces().next().past_spaces();
        denominator = cursor.whole_number()?.try_into().ok()?;
    } else if numerator % 2 == 1 && cursor.rest().starts_with(b"/2") {
        // `Hz^1/2` is a root to everyone who writes it, while `m^3/2 h` is a rate.
        let after = cursor.moved_to(cursor.at + 2);
        if !after.at_numeral() && (numerator == 1 || !starts_word(after.past_spaces().peek())) {
            *cursor = after;
            denominator = 2;
        }
    }
    Exponent::new(sign * numerator, denominator)
}

fn superscript(cursor: &mut Cursor<'_>) -> Option<Exponent> {
    let sign = if !cursor.eat_text("⁺") && cursor.eat_text("⁻") { -1 } else { 1 };
    let numerator = superscript_digits(cursor)?;
    let mut after = *cursor;
    if (after.eat_text("ᐟ") || after.eat_text("⁄"))
        && let Some(denominator) = superscript_digits(&mut after)
    {
        *cursor = after;
        return Exponent::new(sign * numerator, denominator);
    }
    Exponent::new(sign * numerator, 1)
}

fn superscript_digits(cursor: &mut Cursor<'_>) -> Option<i32> {
    let mut value = None;
    loop {
        let digit = match cursor.character() {
            Some('¹') => 1,
            Some(low @ ('²' | '³')) => low as i32 - '²' as i32 + 2,
            Some(high @ ('⁰' | '⁴'..='⁹')) => high as i32 - '⁰' as i32,
            _ => return value,
        };
        value = Some(value.unwrap_or(0i32).checked_mul(10)?.checked_add(digit)?);
        cursor.bump();
    }
}

/// Reads a power with no sign before it, if one is next: the `2` of `m2`, the `-1` of `s-1`.
///
/// It has one digit, since in `1m80` and `10 m-20 m` the digits are something else.
#[inline]
pub(crate) fn bare(cursor: &mut Cursor<'_>) -> Option<Exponent> {
    let mut next = *cursor;
    let sign = if next.eat(b'-') { -1 } else { 1 };
    let digit = next.digit()?;
    if next.at_numeral() || digit == 0 {
        return None;
    }
    *cursor = next;
    Some(Exponent::whole(sign * i32::from(digit)))
}

/// Reads what follows the `to` of `to the fourth power`, `to the 4th` or `to the power of minus one`.
#[cold]
pub(crate) fn in_words(cursor: &mut Cursor<'_>) -> Option<Exponent> {
    if !cursor.eat_word("the") {
        return None;
    }
    let named_first = cursor.eat_word("power");
    if named_first {
        cursor.eat_word("of");
    }
    let sign = if cursor.eat_word("minus") || cursor.eat_word("negative") { -1 } else { 1 };
    cursor.skip_spaces();
    let word = cursor.ascii_word();
    let power = if word.is_empty() {
        let power = signed(cursor, Bounds::Open)?;
        let _ordinal_ending = ["st", "nd", "rd", "th"].into_iter().any(|ending| cursor.eat_text(ending));
        power
    } else {
        cursor.at += word.len();
        match number_words::classify(word) {
            Some(NumberWord::Small(power)) => Exponent::whole(power.into()),
            Some(NumberWord::Part(power)) if power != 2 => Exponent::new(power.try_into().ok()?, 1)?,
            _ if word.eq_ignore_ascii_case(b"second") => Exponent::whole(2),
            _ => return None,
        }
    };
    if !named_first {
        cursor.eat_word("power");
    }
    power.times(Exponent::whole(sign))
}
