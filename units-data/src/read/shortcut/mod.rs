//! A shortcut for the strings that make up most input: `kPa`, `9.81 m/s^2`, `J/(mol*K)`, `miles per hour`.
//!
//! It keeps everything in registers, and so is several times as fast as the grammar. It decides nothing: at the first
//! thing that a rule might apply to it gives up, and a test holds whatever it does read to the grammar's result, bit for bit.

mod decimal;
mod lexeme;

use decimal::decimal;
use lexeme::{Lexeme, next_word};

use crate::model::RawUnit;
use crate::model::commodity::Commodity;
use crate::model::dimension::{UnitData, add_unflagged, is_unflagged, subtract_unflagged};
use crate::number::Rational;
use crate::number::rational::quick_quotient;
use crate::tables::grammar::{MULTIPLE, ROLES};
use crate::tables::vocabulary::{Keyword, UnitEntry, Word};

/// Why the shortcut has no answer.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Miss {
    /// The text is one word, and no unit.
    UnknownWord,
    /// The grammar has to read it.
    Unusual,
}

/// A product of unflagged units whose size is a fraction of two `u64`s.
struct SmallProduct {
    numerator: u64,
    denominator: u64,
    ten: i32,
    data: UnitData,
}

impl SmallProduct {
    #[inline(always)]
    fn times(&mut self, word: Word, entry: &UnitEntry, power: i32) -> Option<()> {
        let data = UnitData::from_valid_bits(entry.data);
        // The neighbours of such a word may change its meaning, or it theirs.
        if !is_unflagged(data) || !is_simple(word, entry) || word.has(Word::GUESSED | Word::CONTEXTUAL) {
            return None;
        }
        self.ten += (i32::from(entry.ten) + word.prefix().exponent()) * power;
        for _ in 0..power.unsigned_abs() {
            let (top, bottom) =
                if power < 0 { (entry.denominator, entry.numerator) } else { (entry.numerator, entry.denominator) };
            self.numerator = self.numerator.checked_mul(top)?;
            self.denominator = self.denominator.checked_mul(bottom)?;
            self.data = if power < 0 { subtract_unflagged(self.data, data) } else { add_unflagged(self.data, data) }?;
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
        Some(Rational::new(numerator.into(), denominator.into(), ten).to_f64()).filter(|size| size.is_normal())
    }
    quick_quotient(numerator, denominator, ten).or_else(|| by_long_division(numerator, denominator, ten))
}

/// Reads a unit.
#[inline(always)]
pub(super) fn unit(text: &[u8]) -> Result<RawUnit, Miss> {
    match next_word(text) {
        (Some(word), []) => lone(word).ok_or(Miss::Unusual),
        (Some(word), rest) => compound(Lexeme { word, text, rest }).ok_or(Miss::Unusual),
        (None, []) if is_only_a_word(text) => Err(Miss::UnknownWord),
        (None, _) => after_opening(text).ok_or(Miss::Unusual),
    }
}

/// Reads a compound that opens with a bracket, with `1/`, or with both.
#[inline(never)]
fn after_opening(text: &[u8]) -> Option<RawUnit> {
    let inside = text.strip_prefix(b"(");
    let first = inside.unwrap_or(text);
    let divisor = first.strip_prefix(b"1/").or(first.strip_prefix(b"/"));
    let sign = if divisor.is_some() { -1 } else { 1 };
    compound_from(Lexeme::at(divisor.unwrap_or(first))?, inside.is_some().into(), sign)
}

/// Reads a decimal number, a space and a unit.
pub(super) fn measurement(text: &[u8]) -> Option<(f64, RawUnit)> {
    let (value, [b' ', text @ ..]) = decimal(text)? else { return None };
    let first = Lexeme::at(text)?;
    let unit = match first.rest {
        [] => lone(first.word),
        // `5 ft-3 in`, and `10 m-2 m`.
        [b'-', _, b' ', ..] => None,
        [b' ', ..] if ROLES.get(first.spelling()).has(MULTIPLE) => None,
        _ => compound(first),
    };
    Some((value, unit?))
}

/// Whether letters that are in no table cannot be a currency, `inf` or names run together, either.
#[inline]
fn is_only_a_word(letters: &[u8]) -> bool {
    match letters {
        [] | [b'i', _, _] => false,
        _ if !letters.iter().all(u8::is_ascii_lowercase) => false,
        // Three letters at least stand on each side of a `per`.
        _ => {
            letters.len() < 9
                || !letters[3..letters.len() - 3].windows(3).any(|three| three.eq_ignore_ascii_case(b"per"))
        }
    }
}

#[inline(always)]
fn lone(word: Word) -> Option<RawUnit> {
    let entry = &word.meaning().entry()?.entry();
    if !is_simple(word, entry) {
        return None;
    }
    let ten = i32::from(entry.ten) + word.prefix().exponent();
    let data = UnitData::from_valid_bits(entry.data);
    SmallProduct { numerator: entry.numerator, denominator: entry.denominator, ten, data }.round()
}

#[inline(always)]
fn compound(first: Lexeme<'_>) -> Option<RawUnit> {
    compound_from(first, 0, 1)
}

/// Reads words with small powers between `*`, `/`, `·`, `.`, `-`, spaces and `per`, in brackets that do not nest.
///
/// `bracket` is the sign of the open bracket's power, or 0 outside one, and `sign` that of the present group's.
#[inline(never)]
fn compound_from(mut lexeme: Lexeme<'_>, mut bracket: i32, mut sign: i32) -> Option<RawUnit> {
    let mut product = SmallProduct { numerator: 1, denominator: 1, ten: 0, data: UnitData::ONE };
    loop {
        let mut leading = 1;
        if let (Some(keyword @ (Keyword::Square | Keyword::Cubic)), [b' ', after @ ..]) =
            (lexeme.word.meaning().keyword(), lexeme.rest)
        {
            lexeme = Lexeme::after(Some(keyword.meaning()), after)?;
            leading = if keyword == Keyword::Square { 2 } else { 3 };
        }
        let word = lexeme.word;
        let (power, mut rest) = lexeme.power()?;
        let before = (rest.len() == lexeme.rest.len()).then_some(word.meaning());
        product.times(word, &word.meaning().entry()?.entry(), leading * power * sign)?;
        if let ([b')', after @ ..], -1 | 1) = (rest, bracket) {
            rest = after;
            bracket = 0;
            if !matches!(rest, [] | [b'*' | b'/', ..]) {
                return None;
            }
        }
        lexeme = match rest {
            [] if bracket == 0 => return product.round(),
            [operator @ (b'*' | b'/'), after @ ..] | [b' ', operator @ (b'*' | b'/'), b' ', after @ ..] => {
                sign = if (*operator == b'/') == (bracket < 0) { 1 } else { -1 };
                match after {
                    [b'(', inside @ ..] if bracket == 0 => {
                        bracket = sign;
                        Lexeme::at(inside)?
                    }
                    _ => Lexeme::at(after)?,
                }
            }
            // `·`.
            [0xc2, 0xb7, after @ ..] => Lexeme::at(after)?,
            // `% w/v`, `ppm mol`.
            [b' ' | b'-', ..] if word.meaning().entry()?.data() == UnitData::ONE => return None,
            // Initials such as `U.S.` are one word.
            [b'.', after @ ..] if lexeme.spelling().len() > 1 || !matches!(after, [_, b'.', ..]) => {
                sign = if bracket < 0 { -1 } else { 1 };
                Lexeme::after(before, after)?
            }
            [b' ', b'p', b'e', b'r', b' ', after @ ..] => {
                sign = if bracket < 0 { 1 } else { -1 };
                Lexeme::after_per(before, after)?
            }
            [b' ' | b'-', after @ ..] => Lexeme::after(before, after)?,
            _ => return None,
        };
    }
}
