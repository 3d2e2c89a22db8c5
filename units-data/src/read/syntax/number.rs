//! One number in digits, with what is written on to it: `2 1/2`, `3.1(3)`, `10*9`, `× 10³`.

use crate::number::Rational;
use crate::read::fault::Fault;
use crate::read::lex::Class;
use crate::read::lex::numeral::{exponent, exponent_after, numeral, vulgar_fraction};
use crate::read::lex::power::marked_power;
use crate::read::limits::MOST_NESTED;
use crate::read::words::Cursor;
use crate::tables::grammar::TIMES;
use crate::tables::vocabulary::Keyword;

/// A value, with the uncertainty that brackets gave it: `3.1(3)` or `(3.1 ± 0.3)`.
#[derive(Clone, Copy)]
pub(crate) struct Value {
    pub number: Rational,
    pub uncertainty: Option<Rational>,
    pub notation: Notation,
    /// Whether its last token is a word, as in `two` and `5 million`.
    pub ends_in_word: bool,
}

/// How a value was written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Notation {
    /// Digits, with or without an exponent: `12`, `1.5e3`.
    Single,
    /// `2 1/2` or `2½`.
    Mixed,
    /// `10^3`, or a laboratory's `10E3`.
    PowerOfTen,
    /// A fraction that can be nothing else: `3/4`, `15/16`.
    Fraction,
    /// A fraction or two values: `45/60`, `50/60`.
    Pair,
    /// Two long numbers of nearly one size, which nobody would divide: `1861/1884`.
    ClosePair,
    /// `1.1/2`, which is how plumbers write 1½.
    DottedFraction,
    /// A product or the sides of something: `4 x 25`, `2x4`.
    Sides,
    /// Anything that a sign or a bracket shows to be a calculation.
    Calculated,
}

impl Value {
    /// What a value is before it is read. Values are filled in and not returned, since each copy of one would cost a
    /// microcontroller 100 bytes of stack.
    pub const ONE: Self =
        Self { number: Rational::ONE, uncertainty: None, notation: Notation::Single, ends_in_word: false };

    /// Multiplies the number and its uncertainty by `factor` if `sign` is 1, and divides them if it is -1.
    #[inline(never)]
    pub fn multiply(&mut self, factor: &Rational, sign: i32) {
        self.number.multiply_by_power(factor, sign);
        if let Some(uncertainty) = &mut self.uncertainty {
            uncertainty.multiply_by_power(factor, sign);
        }
    }
}

/// Whether a number is next, in digits or as `inf`.
#[inline]
pub(crate) fn is_number(at: Cursor<'_>) -> bool {
    at.is_numeral() || at.after_infinity().is_some()
}

/// Whether a number is next, or a bracket that holds nothing but numbers.
pub(crate) fn is_operand(at: Cursor<'_>) -> bool {
    if at.class() != Class::OPEN {
        return is_number(at);
    }
    let mut depth = 0;
    for at in at.iter() {
        match at.class() {
            Class::OPEN if depth > MOST_NESTED => return true,
            Class::OPEN => depth += 1,
            Class::CLOSE if depth == 1 => return true,
            Class::CLOSE => depth -= 1,
            Class::WORD if at.is(TIMES) || exponent(&mut { at }).is_some() => {}
            Class::WORD | Class::SIGN | Class::OPEN_BRACE | Class::OPEN_SQUARE => break,
            _ => {}
        }
    }
    false
}

/// Whether the `1/` of a unit such as `1/s` is next, as against that of a fraction.
pub(crate) fn is_reciprocal(at: Cursor<'_>) -> bool {
    at.is_exactly(1) && at.after().class() == Class::SLASH && !at.after().after().is_numeral()
}

/// Reads digits, a character such as `½`, or infinity into `number`. For digits it gives the power of ten of the last.
#[inline(never)]
pub(crate) fn simple_number(at: &mut Cursor<'_>, number: &mut Rational) -> Result<Option<i32>, Fault> {
    if at.eat(Class::INFINITY) || at.after_infinity().map(|after| *at = after).is_some() {
        number.scale(1, 0);
    } else if let Some((numerator, denominator)) = vulgar_fraction(at) {
        number.scale(numerator.into(), denominator.into());
    } else {
        let digits = numeral(at, at.options().decimal)?;
        *number = digits.value();
        return Ok(Some(digits.ten));
    }
    Ok(None)
}

/// Reads `2`, `2½`, `2 1/2`, `2-1/2` or `3.1(3)` into `value`.
#[inline(never)]
pub(crate) fn number(at: &mut Cursor<'_>, value: &mut Value) -> Result<(), Fault> {
    let last_place = simple_number(at, &mut value.number)?;
    if let Some(last_place) = last_place.filter(|_| at.touches(Class::OPEN)) {
        value.uncertainty = concise_uncertainty(at, last_place);
    } else if last_place == Some(0)
        && let Some((numerator, denominator)) = proper_fraction(at)
    {
        value.number.grow_by(numerator, denominator);
        value.notation = Notation::Mixed;
    }
    Ok(())
}

/// Reads the `(15)` of `6.67430(15)`, which counts in the last place, or the `(1.2)` of `12.3(1.2)`.
fn concise_uncertainty(at: &mut Cursor<'_>, last_place: i32) -> Option<Rational> {
    let mut next = Some(at.after()).filter(|digits| !digits.is_spaced())?;
    let digits = numeral(&mut next, at.options().decimal).ok()?;
    next.eat_touching(Class::CLOSE).then(|| *at = next)?;
    Some(digits.value().times_power_of_ten(if digits.ten == 0 { last_place } else { 0 }))
}

/// Reads the fraction of a mixed number, if one is next: `½`, ` 1/2`, `-1/2` or ` and 1/2`.
fn proper_fraction(at: &mut Cursor<'_>) -> Option<(u32, u32)> {
    let mut next = *at;
    if next.eat_touching(Class::MINUS) {
        next.touches_numeral().then_some(())?;
    } else {
        next.eat_keyword(Keyword::And);
    }
    let (numerator, denominator) = vulgar_fraction(&mut next).or_else(|| {
        let numerator = next.whole_number()?;
        next.advance();
        Some((numerator, next.eat_touching(Class::SLASH).then(|| next.take_whole_number())??))
    })?;
    let is_proper = numerator < denominator && denominator < u32::MAX;
    (is_proper && !goes_on(next)).then(|| *at = next)?;
    Some((numerator, denominator))
}

/// Whether the digits before `at` have decimals or a power.
fn goes_on(at: Cursor<'_>) -> bool {
    at.touches_numeral() || at.touches(Class::CARET) || at.touches(Class::SUPERSCRIPT)
}

/// Whether a sign that multiplies two numbers is next.
#[inline]
pub(crate) fn is_times(at: Cursor<'_>) -> bool {
    matches!(at.class(), Class::STAR | Class::CROSS | Class::RAISED_DOT) || at.is(TIMES)
}

/// The `10E9` or `10*9` that laboratories write for 10⁹.
#[derive(Clone, Copy)]
pub(crate) struct LaboratoryPower {
    pub exponent: i32,
    pub is_starred: bool,
}

/// Reads what could be one. If none is next, the cursor may have moved.
#[inline(never)]
pub(crate) fn laboratory_power(at: &mut Cursor<'_>) -> Option<LaboratoryPower> {
    at.is_exactly(10).then(|| at.advance())?;
    let is_starred = at.touches(Class::STAR);
    let exponent = if is_starred { exponent_after(at) } else { exponent(at) }?;
    (exponent.abs() < 100 && !goes_on(*at)).then_some(LaboratoryPower { exponent, is_starred })
}

/// Reads a whole power of ten in any notation, if one is next, and gives its exponent.
#[inline(never)]
pub(crate) fn power_of_ten(at: &mut Cursor<'_>) -> Option<i32> {
    let mut after = *at;
    let exponent = laboratory_power(&mut after).map(|power| power.exponent).or_else(|| {
        after = at.is_exactly(10).then(|| at.after())?;
        Some(marked_power(&mut after).ok()?.filter(|power| power.denominator == 1)?.numerator)
    })?;
    *at = after;
    Some(exponent)
}

/// Reads `× 10³` or `x10E3`, if one is next, and gives its exponent.
#[inline(never)]
pub(crate) fn times_power_of_ten(at: &mut Cursor<'_>) -> Option<i32> {
    let mut next = is_times(*at).then(|| at.after())?;
    power_of_ten(&mut next).inspect(|_| *at = next)
}
