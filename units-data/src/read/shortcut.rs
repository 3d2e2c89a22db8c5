//! A shortcut for the strings that make up most input: `kPa`, `9.81 m/s^2`, `J/(mol*K)`.
//!
//! It knows only listed symbols with `*`, `/` and `^` between them, where no rule of the grammar has a say, and keeps
//! everything in registers. At anything else it gives up. A test holds what it does read to the grammar's bits.

use crate::model::RawUnit;
use crate::model::commodity::Commodity;
use crate::model::dimension::{UnitData, add_unflagged, is_unflagged, subtract_unflagged};
use crate::number::Rational;
use crate::number::rational::quick_quotient;
use crate::tables::vocabulary::{SYMBOLS, UnitEntry, Word};

/// A product of units whose size is a fraction of two `u64`s times a power of ten.
struct SmallProduct {
    numerator: u64,
    denominator: u64,
    ten: i32,
    data: UnitData,
}

impl SmallProduct {
    #[inline(always)]
    fn of(word: Word) -> Option<Self> {
        let entry = word.meaning().entry()?.entry();
        let is_small = entry.mark == 0
            && entry.flags & UnitEntry::NEGATIVE == 0
            && word.power() == 1
            && !word.prefix().is_binary();
        let (ten, data) = (i32::from(entry.ten) + word.prefix().exponent(), UnitData::from_valid_bits(entry.data));
        is_small.then_some(Self { numerator: entry.numerator, denominator: entry.denominator, ten, data })
    }

    #[inline(always)]
    fn times(&mut self, word: Word, power: i32) -> Option<()> {
        // The neighbours of such a word may change its meaning, or it theirs.
        let other =
            Self::of(word).filter(|other| is_unflagged(other.data) && !word.has(Word::GUESSED | Word::CONTEXTUAL))?;
        let (top, bottom) =
            if power < 0 { (other.denominator, other.numerator) } else { (other.numerator, other.denominator) };
        self.ten += other.ten * power;
        for _ in 0..power.unsigned_abs() {
            (self.numerator, self.denominator) =
                (self.numerator.checked_mul(top)?, self.denominator.checked_mul(bottom)?);
            self.data = if power < 0 {
                subtract_unflagged(self.data, other.data)
            } else {
                add_unflagged(self.data, other.data)
            }?;
        }
        Some(())
    }

    #[inline(always)]
    fn round(&self) -> Option<RawUnit> {
        Some(RawUnit {
            multiplier: quotient(self.numerator, self.denominator, self.ten)?,
            data: self.data,
            mark: Commodity::NONE,
        })
    }
}

#[inline(always)]
fn quotient(numerator: u64, denominator: u64, ten: i32) -> Option<f64> {
    #[inline(never)]
    fn by_long_division(numerator: u64, denominator: u64, ten: i32) -> Option<f64> {
        Some(Rational::new(numerator.into(), denominator.into(), ten).to_f64()).filter(|size| size.is_normal())
    }
    quick_quotient(numerator, denominator, ten).or_else(|| by_long_division(numerator, denominator, ten))
}

/// The symbol that `text` starts with, and what follows it.
#[inline(always)]
fn symbol(text: &[u8]) -> Option<(Word, &[u8])> {
    // The letters, with the first in the lowest byte.
    let (mut key, mut len) = (0u64, 0);
    while let Some(&letter) = text.get(len).filter(|byte| byte.is_ascii_alphabetic()) {
        key |= u64::from(letter).checked_shl(8 * len as u32)?;
        len += 1;
    }
    let rest = text.get(len..)?;
    matches!(rest, [] | [b'*' | b'/' | b'^' | b')', ..]).then_some(())?;
    Some((SYMBOLS.get(key)?, rest))
}

/// Reads a unit.
#[inline(always)]
pub(super) fn unit(text: &[u8]) -> Option<RawUnit> {
    match symbol(text)? {
        (word, []) => SmallProduct::of(word)?.round(),
        (word, rest) => compound(word, rest),
    }
}

/// Reads what follows the first `word` of a compound, whose brackets do not nest.
#[inline(never)]
fn compound(mut word: Word, mut rest: &[u8]) -> Option<RawUnit> {
    let mut product = SmallProduct { numerator: 1, denominator: 1, ten: 0, data: UnitData::ONE };
    // The sign of the open bracket's power, or 0 outside one, and that of the present factor's.
    let (mut bracket, mut sign) = (0, 1);
    loop {
        let (power, after) = match rest {
            [b'^', digit @ b'1'..=b'9', after @ ..] => (i32::from(digit - b'0'), after),
            [b'^', b'-', digit @ b'1'..=b'9', after @ ..] => (-i32::from(digit - b'0'), after),
            after => (1, after),
        };
        product.times(word, power * sign)?;
        rest = after;
        if let ([b')', after @ ..], -1 | 1) = (rest, bracket) {
            (rest, bracket) = (after, 0);
        }
        let [operator @ (b'*' | b'/'), after @ ..] = rest else {
            return (rest.is_empty() && bracket == 0).then(|| product.round())?;
        };
        sign = if (*operator == b'/') == (bracket < 0) { 1 } else { -1 };
        (word, rest) = match after {
            [b'(', inside @ ..] if bracket == 0 => {
                bracket = sign;
                symbol(inside)?
            }
            _ => symbol(after)?,
        };
    }
}

/// Reads a decimal number such as `-12.5e-3`, a space and a unit.
pub(super) fn measurement(text: &[u8]) -> Option<(f64, RawUnit)> {
    let unsigned = text.strip_prefix(b"-").unwrap_or(text);
    let (mut digits, mut ten) = (0, 0);
    let mut rest = take_digits(unsigned, &mut digits)?;
    if let [b'.', decimals @ ..] = rest {
        rest = take_digits(decimals, &mut digits)?;
        ten = rest.len() as i32 - decimals.len() as i32;
    }
    // Nineteen digits always fit a `u64`.
    (unsigned.len() - rest.len() <= 19).then_some(())?;
    if let [b'e', signed @ ..] = rest {
        let (exponent, mut size) = (signed.strip_prefix(b"-").unwrap_or(signed), 0);
        rest = take_digits(exponent, &mut size).filter(|rest| exponent.len() - rest.len() <= 3)?;
        ten += if exponent.len() < signed.len() { -(size as i32) } else { size as i32 };
    }
    let (unit, size) = (unit(rest.strip_prefix(b" ")?)?, quotient(digits, 1, ten)?);
    Some((if unsigned.len() < text.len() { -size } else { size }, unit))
}

/// Adds one or more digits to `number`, and gives what follows.
#[inline(always)]
fn take_digits<'a>(text: &'a [u8], number: &mut u64) -> Option<&'a [u8]> {
    let mut rest = text;
    while let [digit @ b'0'..=b'9', after @ ..] = rest {
        *number = number.wrapping_mul(10).wrapping_add(u64::from(digit - b'0'));
        rest = after;
    }
    (rest.len() < text.len()).then_some(rest)
}
