//! The words that the shortcut reads, and their powers.

use crate::model::dimension::{Base, UnitData};
use crate::read::words::lookup;
use crate::tables::grammar::{MONEY, ROLES};
use crate::tables::vocabulary::hash::short_key;
use crate::tables::vocabulary::{Keyword, Meaning, PHRASES, Roles, SYMBOLS, Word};

/// The meaning of the word that `text` starts with, and what follows it.
#[inline(always)]
pub(super) fn next_word(text: &[u8]) -> (Option<Word>, &[u8]) {
    // The letters, with the first in the lowest byte. Beyond four the key is not used, since few symbols are that long.
    let mut key = 0u32;
    let mut len = 0;
    while let Some(&letter) = text.get(len).filter(|byte| byte.is_ascii_alphabetic()) {
        key |= u32::from(letter).wrapping_shl(8 * len as u32);
        len += 1;
    }
    let (letters, rest) = text.split_at(len);
    match (if len <= 4 { SYMBOLS.get(u64::from(key)) } else { None }, rest) {
        (_, [b'$' | b'%' | 0xc2 | 0xce, ..]) if sign_len(rest) > 0 => word_with_signs(text),
        (word @ Some(_), _) => (word, rest),
        _ if len == 0 => (None, rest),
        _ => (lookup::standard_word(letters), rest),
    }
}

/// The length of the letter, `$`, `%`, `°`, `µ` or Greek letter that `text` starts with.
#[inline]
fn sign_len(text: &[u8]) -> usize {
    match text {
        [b'$' | b'%' | b'a'..=b'z' | b'A'..=b'Z', ..] => 1,
        // In UTF-8: `°` and `µ`, then `Α` to `ο`.
        [0xc2, 0xb0 | 0xb5, ..] | [0xce, 0x91..=0xbf, ..] => 2,
        _ => 0,
    }
}

#[inline(never)]
fn word_with_signs(text: &[u8]) -> (Option<Word>, &[u8]) {
    let mut rest = text;
    while let len @ 1.. = sign_len(rest) {
        rest = &rest[len..];
    }
    (lookup::standard_word(&text[..text.len() - rest.len()]), rest)
}

#[inline(always)]
fn phrase_step(before: Option<Meaning>, word: Meaning) -> Option<Meaning> {
    PHRASES.step(before.filter(|before| PHRASES.continues(*before))?, word)
}

/// A known word, the text from its start, and the text after it.
#[derive(Clone, Copy)]
pub(super) struct Lexeme<'a> {
    pub word: Word,
    pub text: &'a [u8],
    pub rest: &'a [u8],
}

impl<'a> Lexeme<'a> {
    #[inline(always)]
    pub fn at(text: &'a [u8]) -> Option<Self> {
        let (word, rest) = next_word(text);
        Some(Self { word: word?, text, rest })
    }

    pub fn spelling(&self) -> &'a [u8] {
        &self.text[..self.text.len() - self.rest.len()]
    }

    /// The word after a space, a hyphen or a dot. It gives up at a number, at a word that the grammar has another
    /// use for (`a`, `ac`, `Pb`), and at one that takes a phrase further from `before`.
    #[inline(never)]
    pub fn after(before: Option<Meaning>, text: &'a [u8]) -> Option<Self> {
        let next = Self::at(text)?;
        let meaning = next.word.meaning();
        let is_number = meaning.entry().is_some_and(|entry| entry.data() == UnitData::ONE);
        let could_be_formula =
            matches!(next.spelling(), [b'A'..=b'Z', rest @ ..] if !rest.iter().all(u8::is_ascii_lowercase));
        // Of the single capitals, which are elements too, only those with a digit are taken for one: `kg N2`.
        let has_role = || !matches!(next.spelling(), [b'A'..=b'Z']) && ROLES.get(next.spelling()) != Roles::NONE;
        let is_factor = !is_number && !could_be_formula && !has_role();
        // `W.h` only starts a phrase, which nothing after it can finish.
        let is_cut_short = |phrase: Meaning| {
            phrase.entry().is_none() && phrase.keyword().is_none() && matches!(next.rest, [] | [b'/', ..])
        };
        (is_factor && phrase_step(before, meaning).is_none_or(is_cut_short)).then_some(next)
    }

    /// The word after `per`, unless the two take a phrase further from `before`.
    #[inline(always)]
    pub fn after_per(before: Option<Meaning>, text: &'a [u8]) -> Option<Self> {
        let divisor =
            Self::at(text).filter(|next| phrase_step(Some(Keyword::Per.meaning()), next.word.meaning()).is_none())?;
        let phrase = phrase_step(before, Keyword::Per.meaning());
        let is_phrase = phrase.is_some_and(|phrase| phrase.entry().is_some())
            || phrase_step(phrase, divisor.word.meaning()).is_some();
        (!is_phrase).then_some(divisor)
    }

    /// The power after the word, if it is one digit, and the text after that.
    #[inline(always)]
    pub fn power(&self) -> Option<(i32, &'a [u8])> {
        Some(match self.rest {
            // `Nm^3` is a name.
            [b'^', b'2' | b'3', ..] if matches!(self.spelling(), [b'A'..=b'Z', b'm']) => return None,
            [b'^', digit @ b'1'..=b'9', after @ ..] => (i32::from(digit - b'0'), after),
            [b'^', b'-', digit @ b'1'..=b'9', after @ ..] => (-i32::from(digit - b'0'), after),
            [b'-', digit @ b'1'..=b'9', after @ ..] if self.spelling().is_ascii() => (-i32::from(digit - b'0'), after),
            [digit @ b'1'..=b'3', after @ ..] => (self.takes_power(*digit)?, after),
            [b'*', b'*', digit @ b'1'..=b'9', after @ ..] => (self.takes_power(*digit)?, after),
            // `²` and `³`, and `⁻¹`.
            [0xc2, digit @ (0xb2 | 0xb3), after @ ..] => (self.takes_power(digit - 0xb0 + b'0')?, after),
            [0xe2, 0x81, 0xbb, 0xc2, 0xb9, after @ ..] => (-1, after),
            after => (1, after),
        })
    }

    /// `digit` as a power, unless it could be part of the word (`Nm3`) or an amount (`$5`).
    #[inline(never)]
    fn takes_power(&self, digit: u8) -> Option<i32> {
        let spelling = self.spelling();
        let mut joined = [digit; 8];
        joined.get_mut(..spelling.len())?.copy_from_slice(spelling);
        let is_word = SYMBOLS.get(short_key(joined.get(..=spelling.len())?)?).is_some();
        let data = self.word.meaning().entry()?.data();
        // Capitals with a digit may be a formula, as `N2` is. A temperature is none.
        let could_be_formula =
            !spelling.iter().all(u8::is_ascii_lowercase) && data != const { UnitData::from_base(Base::Kelvin) };
        (!is_word && !could_be_formula && !MONEY.has(data)).then_some(i32::from(digit - b'0'))
    }
}
