//! A shortcut for the strings that make up most input: `kPa`, `9.81 m/s^2`, `J/(mol*K)`, `miles per hour`.
//!
//! It keeps everything in registers, and so is several times as fast as the grammar. It decides nothing: at the first
//! thing that is not plain it gives up, and a test holds whatever it does read to the grammar's result, bit for bit.

use super::{lookup, number_words};
use crate::dimension::{add_plain, is_plain, subtract_plain};
use crate::factor::quick_quotient;
use crate::generated::{PHRASES, SYMBOLS};
use crate::vocabulary::{Keyword, Meaning, PackedUnit, UnitEntry, Word};
use crate::{Commodity, Factor, RawUnit, UnitData};

/// Why the shortcut has no answer.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Miss {
    /// The text is one word, and no unit.
    UnknownWord,
    /// The grammar has to read it.
    NotPlain,
}

/// A product of plain units whose size is a fraction of two `u64`s.
struct Plain {
    numerator: u64,
    denominator: u64,
    ten: i32,
    data: UnitData,
}

impl Plain {
    #[inline(always)]
    fn times(&mut self, word: Word, entry: &UnitEntry, power: i32) -> Option<()> {
        let data = UnitData::from_valid_bits(entry.data);
        if !is_plain(data) || !is_simple(word, entry) {
            return None;
        }
        self.ten += (i32::from(entry.ten) + word.prefix().exponent()) * power;
        for _ in 0..power.unsigned_abs() {
            let (top, bottom) =
                if power < 0 { (entry.denominator, entry.numerator) } else { (entry.numerator, entry.denominator) };
            self.numerator = self.numerator.checked_mul(top)?;
            self.denominator = self.denominator.checked_mul(bottom)?;
            self.data = if power < 0 { subtract_plain(self.data, data) } else { add_plain(self.data, data) }?;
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
fn is_simple(word: Word, entry: &UnitEntry) -> bool {
    entry.mark == 0 && entry.flags & UnitEntry::NEGATIVE == 0 && word.power() == 1 && !word.prefix().is_binary()
}

#[inline(always)]
fn quotient(numerator: u64, denominator: u64, ten: i32) -> Option<f64> {
    #[inline(never)]
    fn by_long_division(numerator: u64, denominator: u64, ten: i32) -> Option<f64> {
        Some(Factor::new(numerator.into(), denominator.into(), ten).to_f64())
            .filter(|size: &f64| -> bool { size.is_normal() })
    }
    quick_quotient(numerator, denominator, ten)
        .or_else(|| -> Option<f64> { by_long_division(numerator, denominator, ten) })
}

/// Reads a plain unit.
#[inline(always)]
pub(super) fn unit(text: &[u8]) -> Result<RawUnit, Miss> {
    let (first, rest) = next_word(text);
    match first {
        Some(word) if rest.is_empty() => lone(word).ok_or(Miss::NotPlain),
        Some(word) => compound(word, rest).ok_or(Miss::NotPlain),
        None if rest.is_empty() && is_only_a_word(text) => Err(Miss::UnknownWord),
        None => Err(Miss::NotPlain),
    }
}

/// Reads a plain decimal number, a space and a plain unit.
pub(super) fn measurement(text: &[u8]) -> Option<(f64, RawUnit)> {
    let (value, [b' ', text @ ..]) = decimal(text)? else { return None };
    let (word, rest) = next_word(text);
    let unit = match rest {
        [] => lone(word?),
        [b' ', ..] if number_words::scale(&text[..text.len() - rest.len()]).is_some() => None,
        _ => compound(word?, rest),
    };
    Some((value, unit?))
}

/// Whether letters that are in no table cannot be a currency, `inf` or names around `per`, either.
#[inline]
fn is_only_a_word(letters: &[u8]) -> bool {
    match letters {
        [] | [b'A'..=b'Z' | b'i', _, _] => false,
        _ => {
            letters.len() < 9
                || !letters[3..letters.len() - 3]
                    .windows(3)
                    .any(|three: &[u8]| -> bool { three.eq_ignore_ascii_case(b"per") })
        }
    }
}

/// The meaning of the ASCII letters that `text` starts with, and what follows them.
#[inline(always)]
fn next_word(text: &[u8]) -> (Option<Word>, &[u8]) {
    let (mut key, mut len) = (0u64, 0);
    while let Some(&letter) = text.get(len).filter(|byte: &&u8| -> bool { byte.is_ascii_alphabetic() }) {
        key |= u64::from(letter).wrapping_shl(8 * len as u32);
        len += 1;
    }
    let (letters, rest) = text.split_at(len);
    match SYMBOLS.get(key) {
        word @ Some(_) if len <= 8 => (word, rest),
        _ if len == 0 => (None, rest),
        _ => (lookup::standard_word(letters), rest),
    }
}

#[inline(always)]
fn lone(word: Word) -> Option<RawUnit> {
    let entry = &word.meaning().entry()?.entry();
    if !is_simple(word, entry) {
        return None;
    }
    let (ten, data) = (i32::from(entry.ten) + word.prefix().exponent(), UnitData::from_valid_bits(entry.data));
    Plain { numerator: entry.numerator, denominator: entry.denominator, ten, data }.round()
}

/// Reads `rest` after a first word: single digits as powers, `*`, `/`, spaces, `per`, and brackets that do not nest.
#[inline(never)]
fn compound(mut word: Word, mut rest: &[u8]) -> Option<RawUnit> {
    let mut product = Plain { numerator: 1, denominator: 1, ten: 0, data: UnitData::ONE };
    // The sign of the open bracket, or 0 outside one, and the sign of the present group.
    let (mut bracket, mut sign) = (0, 1);
    loop {
        let entry = &word.meaning().entry()?.entry();
        let (power, after) = match rest {
            [b'^', digit @ b'1'..=b'9', after @ ..] => (i32::from(digit - b'0'), after),
            [b'^', b'-', digit @ b'1'..=b'9', after @ ..] | [b'-', digit @ b'1'..=b'9', after @ ..] => {
                (-i32::from(digit - b'0'), after)
            }
            _ => (1, rest),
        };
        let has_power = after.len() < rest.len();
        product.times(word, entry, power * sign)?;
        rest = after;
        if let ([b')', after @ ..], -1 | 1) = (rest, bracket) {
            (rest, bracket) = (after, 0);
            if rest.first() == Some(&b' ') {
                return None;
            }
        }
        (word, rest) = match rest {
            [] if bracket == 0 => return product.round(),
            [operator @ (b'*' | b'/'), after @ ..] => {
                sign = if (*operator == b'/') == (bracket < 0) { 1 } else { -1 };
                match after {
                    [b'(', inside @ ..] if bracket == 0 => {
                        bracket = sign;
                        known_word(inside)?
                    }
                    _ => known_word(after)?,
                }
            }
            [b' ', after @ ..] => match word_after_space((!has_power).then_some(word.meaning()), after)? {
                (per, [b' ', after @ ..]) if per.meaning() == Keyword::Per.meaning() => {
                    sign = if bracket < 0 { 1 } else { -1 };
                    word_after_space(Some(per.meaning()), after)?
                }
                next => next,
            },
            _ => return None,
        };
    }
}

#[inline(always)]
fn known_word(text: &[u8]) -> Option<(Word, &[u8])> {
    let (word, rest) = next_word(text);
    Some((word?, rest))
}

/// The word after a space, unless it could go on a phrase from `before`, or be an article or a number.
#[inline(never)]
fn word_after_space(before: Option<Meaning>, text: &[u8]) -> Option<(Word, &[u8])> {
    let (word, rest) = known_word(text)?;
    let in_phrase = before.is_some_and(|before: Meaning| -> bool {
        PHRASES.continues(before) && PHRASES.step(before, word.meaning()).is_some()
    });
    let is_number = word.meaning().entry().is_some_and(|entry: &PackedUnit| -> bool { entry.data() == UnitData::ONE });
    (!in_phrase && !is_number && !matches!(text, [b'a', b' ', ..] | [b'a', b'n', b' ', ..])).then_some((word, rest))
}

/// Reads `-12.5e-3` with at most 19 digits, and gives what follows.
#[inline(always)]
fn decimal(text: &[u8]) -> Option<(f64, &[u8])> {
    let unsigned = text.strip_prefix(b"-").unwrap_or(text);
    let mut digits = 0;
    let mut rest = take_digits(unsigned, &mut digits)?;
    let mut ten = 0;
    if let [b'.', decimals @ ..] = rest {
        rest = take_digits(decimals, &mut digits)?;
        ten = rest.len() as i32 - decimals.len() as i32;
    }
    if unsigned.len() - rest.len() > 19 {
        return None;
    }
    if let [b'e', signed @ ..] = rest {
        let (exponent, mut size) = (signed.strip_prefix(b"-").unwrap_or(signed), 0);
        rest = take_digits(exponent, &mut size).filter(|rest: &&[u8]| -> bool { exponent.len() - rest.len() <= 3 })?;
        ten += if exponent.len() < signed.len() { -(size as i32) } else { size as i32 };
    }
    let size = quotient(digits, 1, ten)?;
    Some((if unsigned.len() < text.len() { -size } else { size }, rest))
}

/// Adds one or more digits to `number`, and gives what follows.
#[inline(always)]
fn take_digits<'a>(text: &'a [u8], number: &mut u64) -> Option<&'a [u8]> {
    let mut rest = text;
    while let [digit @ b'0'..=b'9', after @ ..] = rest {
        (*number, rest) = (number.wrapping_mul(10).wrapping_add(u64::from(digit - b'0')), after);
    }
    (rest.len() < text.len()).then_some(rest)
}
