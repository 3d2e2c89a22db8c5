//! Powers in digits: `^2`, `**-1`, `^{1/2}`, `²`, `<sup>2</sup>`, `$^2$`, and the bare `2` of `m2`.

use super::character::first_character;
use super::numeral::vulgar_fraction;
use super::{Class, Source, Tokens};
use crate::number::gcd::gcd_u32;
use crate::read::fault::{Fault, ParseErrorKind};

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
    pub fn new(mut numerator: i32, mut denominator: i32) -> Option<Self> {
        if denominator != 1 {
            let common = gcd_u32(denominator as u32, numerator.unsigned_abs()) as i32;
            (numerator, denominator) = (numerator.checked_div(common)?, denominator.checked_div(common)?);
        }
        (numerator.abs() <= LARGEST && (1..=LARGEST_ROOT).contains(&denominator))
            .then_some(Self { numerator, denominator })
    }

    #[inline]
    pub fn times(self, other: Self) -> Option<Self> {
        Self::new(self.numerator * other.numerator, self.denominator * other.denominator)
    }
}

/// Reads a power that has a sign of its own, if one is next.
#[inline]
pub(crate) fn marked_power(at: &mut Tokens<'_, impl Source>) -> Result<Option<Exponent>, Fault> {
    let start = at.start();
    let power = match at.class() {
        Class::CARET => after_caret(at),
        Class::SUPERSCRIPT => raised(at),
        _ => return Ok(None),
    };
    power.map(Some).ok_or_else(|| at.fault_since(start, ParseErrorKind::BadPower))
}

/// Reads the `2` of `m2` or the `-1` of `s-1`, if that stands hard against the token before it.
#[inline]
pub(crate) fn bare_power(at: &mut Tokens<'_, impl Source>) -> Option<Exponent> {
    if at.touches(Class::DIGITS) || at.touches(Class::MINUS) { lone_digit(at) } else { None }
}

/// Reads one digit with its minus. In `1m80` and `10 m-20 m` there are two, and they are no power.
#[inline(never)]
pub(crate) fn lone_digit(at: &mut Tokens<'_, impl Source>) -> Option<Exponent> {
    let mut next = *at;
    let sign = if next.eat(Class::MINUS) { -1 } else { 1 };
    let mut digits = next.digits();
    let (Some(digit @ 1..), None) = (digits.next(), digits.next()) else { return None };
    let after = next.after();
    if after.touches_numeral() || (sign < 0 && next.is_spaced()) {
        return None;
    }
    *at = after;
    Some(Exponent::whole(sign * i32::from(digit)))
}

/// The bare or marked power that is next, if there is one and it is sound.
#[inline(never)]
pub(crate) fn peek_power(mut at: Tokens<'_, impl Source>) -> Option<Exponent> {
    bare_power(&mut at).or_else(|| marked_power(&mut at).ok()?)
}

/// Whether a negative power is next, in any notation but words. It may stand apart, as in `km s −1`.
#[inline(never)]
pub(crate) fn has_negative_power(mut at: Tokens<'_, impl Source>) -> bool {
    peek_power(at).or_else(|| lone_digit(&mut at)).is_some_and(|power| power.numerator < 0)
}

#[inline(never)]
fn after_caret(at: &mut Tokens<'_, impl Source>) -> Option<Exponent> {
    let caret = at.spelling();
    at.advance();
    let power = match at.class().closer() {
        Some(closer) => {
            at.advance();
            signed(at, Bounds::Enclosed).filter(|_| at.eat(closer))
        }
        None => signed(at, if caret == "<sup>" { Bounds::Enclosed } else { Bounds::Open }),
    }?;
    let closer = match caret {
        "<sup>" => "</sup>",
        "$^" => "$",
        _ => return Some(power),
    };
    at.rest().starts_with(closer).then(|| {
        *at = at.after_as(Class::CLOSE, at.start() + closer.len());
        power
    })
}

/// Whether brackets show where a power ends. If they do, any slash in it is its own.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Bounds {
    Enclosed,
    Open,
}

/// Reads the number of a power: `2`, `-0.5`, `1/2`, `½`.
pub(crate) fn signed(at: &mut Tokens<'_, impl Source>, bounds: Bounds) -> Option<Exponent> {
    let start = at.token;
    let sign = if at.eat_sign() { -1 } else { 1 };
    if at.token != start && at.is_spaced() {
        return None;
    }
    if let Some((numerator, denominator)) = vulgar_fraction(at) {
        return Exponent::new(sign * numerator as i32, denominator as i32);
    }
    let whole = at.whole_number();
    let has_whole = at.eat(Class::DIGITS);
    let (mut numerator, mut denominator) = (i32::try_from(whole.unwrap_or(0)).ok()?, 1i32);
    match at.class() {
        Class::DOT if at.is_numeral() && !(has_whole && at.is_spaced()) => {
            for digit in at.after().digits() {
                numerator = numerator.checked_mul(10)?.checked_add(digit.into())?;
                denominator = denominator.checked_mul(10)?;
            }
            *at = at.after().after();
        }
        _ if !has_whole => return None,
        Class::SLASH if bounds == Bounds::Enclosed || (numerator % 2 == 1 && is_half(*at, numerator)) => {
            denominator = at.after().whole_number()?.try_into().ok()?;
            *at = at.after().after();
        }
        _ => {}
    }
    Exponent::new(sign * numerator, denominator)
}

/// Whether the `/2` that is next belongs to the power. `Hz^1/2` is a root to all who write it, but `m^3/2 h` is a rate.
fn is_half(slash: Tokens<'_, impl Source>, numerator: i32) -> bool {
    let two = slash.after();
    let is_rate = |after: Tokens<'_, _>| numerator != 1 && matches!(after.class(), Class::WORD | Class::SIGN);
    !slash.is_spaced()
        && !two.is_spaced()
        && two.is_exactly(2)
        && !two.after().touches_numeral()
        && !is_rate(two.after())
}

/// Reads `²`, `⁻¹` or `¹ᐟ²`.
#[inline(never)]
fn raised(at: &mut Tokens<'_, impl Source>) -> Option<Exponent> {
    let (sign, mut rest) = match first_character(at.rest())? {
        ('⁻', len) => (-1, at.rest().get(len..)?),
        ('⁺', len) => (1, at.rest().get(len..)?),
        _ => (1, at.rest()),
    };
    let numerator = raised_digits(&mut rest);
    let mut denominator = 1;
    if let Some(mut after) = rest.strip_prefix(['ᐟ', '⁄'])
        && let Some(digits) = raised_digits(&mut after)
    {
        (rest, denominator) = (after, digits);
    }
    *at = at.after_byte(at.source.text().len() - rest.len());
    Exponent::new(sign * numerator?, denominator)
}

fn raised_digits(text: &mut &str) -> Option<i32> {
    let mut number = None;
    loop {
        let (digit, len) = match first_character(text) {
            Some(('¹', len)) => (1, len),
            Some((low @ ('²' | '³'), len)) => (low as i32 - '²' as i32 + 2, len),
            Some((high @ ('⁰' | '⁴'..='⁹'), len)) => (high as i32 - '⁰' as i32, len),
            _ => return number,
        };
        number = Some(number.unwrap_or(0i32).checked_mul(10)?.checked_add(digit)?);
        *text = text.get(len..)?;
    }
}
