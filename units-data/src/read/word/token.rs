//! Finding the words in the text.

use crate::read::options::Options;
use crate::read::parser::Parser;
use crate::read::text::cursor::{Cursor, class, is_letter, starts_word};
use crate::read::text::short_text::ShortText;
use crate::read::value::exponent;
use crate::read::word::lookup;
use crate::tables::vocabulary::{Keyword, PHRASES, Word};

/// A word or phrase in the text.
#[derive(Clone, Copy)]
pub(crate) struct Token {
    pub start: usize,
    pub end: usize,
    /// `None` if it is unknown.
    pub word: Option<Word>,
}

impl Token {
    pub const NONE: Self = Self { start: usize::MAX, end: 0, word: None };

    #[inline]
    pub fn keyword(&self) -> Option<Keyword> {
        self.word?.meaning().keyword()
    }
}

impl Parser<'_> {
    /// The longest name that starts at `start`, where a word does. The grammar often looks one name ahead, so the last
    /// is remembered.
    #[inline]
    pub(crate) fn token_at(&mut self, start: usize) -> Token {
        if self.last_token.start != start {
            let mut token = self.word_at(start);
            let word_end = token.end;
            if let Some(word) = token.word
                && ((PHRASES.continues(word.meaning()) && !ends_every_name(self.cursor.moved_to(word_end).rest()))
                    || word.meaning() == Keyword::Prefix.meaning())
            {
                token = self.phrase(token, word);
            }
            if token.end == word_end {
                token.word = self.in_context(token);
            }
            self.last_token = token;
        }
        self.last_token
    }

    /// The keyword that comes next after any spaces, with the position after it.
    #[inline]
    pub(crate) fn keyword_after(&mut self, cursor: Cursor<'_>) -> Option<(Keyword, usize)> {
        let mut next = cursor;
        while next.eat(b' ') || next.eat(b'_') {}
        if !is_letter(next.peek()) || self.at_user_unit(next.at) {
            return None;
        }
        let token = self.token_at(next.at);
        Some((token.keyword()?, token.end))
    }

    #[inline]
    pub(crate) fn word_at(&mut self, start: usize) -> Token {
        if self.last_word.start != start {
            self.last_word = self.plain_word(start).unwrap_or_else(|| self.any_word(start));
        }
        self.last_word
    }

    /// The word at `start`, if it is a known one of ASCII letters that stands clear of its neighbours, as most do.
    /// Firmware that is built for size goes the long way.
    #[inline]
    fn plain_word(&self, start: usize) -> Option<Token> {
        let cursor = self.cursor.moved_to(start);
        let letters = cursor.ascii_word();
        let end = start + letters.len();
        let rest = cursor.moved_to(end).rest();
        let is_clear = matches!(rest, [] | [b' ' | b'/' | b'*' | b')' | b'-' | b'_', ..])
            && !cursor.previous_byte().is_ascii_alphabetic();
        if cfg!(target_os = "none") || !is_clear || !self.has_standard_words || letters.is_empty() {
            return None;
        }
        let word = lookup::symbol(letters).or_else(|| lookup::standard_word(letters))?;
        Some(Token { start, end, word: Some(word) })
    }

    #[inline(never)]
    fn any_word(&mut self, start: usize) -> Token {
        let mut cursor = self.cursor.moved_to(start);
        let unusual = if self.cut_at == start || matches!(cursor.peek(), b'\'' | b'"' | b'#') {
            Some(self.fixed_word(cursor))
        } else {
            skip_letters(&mut cursor);
            cursor.at = self.end_of_later_piece(start, cursor.at);
            match cursor.peek() {
                b'0'..=b'9' => self.word_with_digits(start, cursor),
                class::SUPERSCRIPT | b'^' => self.word_with_power(start, cursor),
                b'.' if cursor.at == start + 1 => self.initials(start),
                _ => None,
            }
        };
        self.last_word =
            unusual.unwrap_or_else(|| Token { start, end: cursor.at, word: self.look_up(cursor.since(start)) });
        if self.last_word.word.is_none() {
            self.cut_last_word();
        }
        self.last_word
    }

    #[inline]
    pub(crate) fn look_up(&self, spelling: &str) -> Option<Word> {
        if self.case.is_mixed
            && let found @ Some(_) = lookup::word(spelling, &Options { case_insensitive: false, ..self.reader.options })
        {
            return found;
        }
        lookup::word(spelling, &self.reader.options)
    }

    /// The `per` inside a word, or `'`, `"`, `''` or `#` in any of their forms.
    #[inline(never)]
    fn fixed_word(&self, mut cursor: Cursor<'_>) -> Token {
        let (start, class) = (cursor.at, cursor.peek());
        cursor.bump();
        let spelling = match class {
            b'#' => "#",
            b'\'' if !cursor.eat(b'\'') => "'",
            b'\'' | b'"' => "\"",
            _ => return Token { start, end: start + 3, word: self.look_up("per") },
        };
        Token { start, end: cursor.at, word: self.look_up(spelling) }
    }

    /// `H2O` or `volt90`, as against the `m2` and `h30min` whose digits are a power or a value.
    #[inline(never)]
    fn word_with_digits(&self, start: usize, mut cursor: Cursor<'_>) -> Option<Token> {
        let letters_end = cursor.at;
        while cursor.peek().is_ascii_alphanumeric() && cursor.at - start <= lookup::LONGEST_WORD {
            cursor.bump();
        }
        let (letters, spelling) = (cursor.moved_to(letters_end).since(start), cursor.since(start));
        let could_be_power = cursor.at == letters_end + 1 && self.listed_unit(letters).is_some();
        let word = if could_be_power { self.listed_unit(spelling) } else { self.look_up(spelling) };
        word.is_some().then_some(Token { start, end: cursor.at, word })
    }

    /// The unit that is listed under exactly this spelling.
    fn listed_unit(&self, spelling: &str) -> Option<Word> {
        let word =
            lookup::is_listed(spelling.as_bytes()).then_some(spelling).and_then(|listed| self.look_up(listed))?;
        word.meaning().entry().and(Some(word))
    }

    /// `Nm³` and `Nm^3` are the listed `Nm3`, a normal cubic meter, not a newton meter cubed. So with `Nm²`.
    #[inline(never)]
    fn word_with_power(&self, start: usize, mut cursor: Cursor<'_>) -> Option<Token> {
        let letters = cursor.since(start);
        // `M^3` and `M²` are written for powers of the molar, although `M3` is typed for cubic meters.
        if letters.len() < 2 {
            return None;
        }
        let power = exponent::explicit(&mut cursor).ok()??;
        let digit = match (power.numerator, power.denominator) {
            (2, 1) => "2",
            (3, 1) => "3",
            _ => return None,
        };
        let mut spelling = ShortText::<8>::EMPTY;
        spelling.push(letters)?;
        spelling.push(digit)?;
        Some(Token { start, end: cursor.at, word: Some(self.listed_unit(spelling.as_str())?) })
    }

    /// `U.S.` or `m.p.h.`: letters that each have a dot are one abbreviation, never a product.
    #[inline(never)]
    fn initials(&self, start: usize) -> Option<Token> {
        let (mut cursor, mut letters) = (self.cursor.moved_to(start), ShortText::<8>::EMPTY);
        while let &[letter, b'.', ..] = cursor.rest()
            && letter.is_ascii_alphabetic()
        {
            letters.push_char(letter.into())?;
            cursor.at += 2;
        }
        // `N.m.s` is a product, and `U.S.gal` is not.
        let goes_on = cursor.ascii_word().len() == 1 || (starts_word(cursor.peek()) && letters.as_bytes() != b"US");
        if letters.as_bytes().len() < 2 || goes_on || matches!(cursor.peek(), b'(' | b'[') {
            return None;
        }
        Some(Token { start, end: cursor.at - 1, word: self.look_up(letters.as_str()) })
    }
}

/// Whether a negative power is next, in any form but words.
#[inline(never)]
pub(crate) fn has_negative_power(mut cursor: Cursor<'_>) -> bool {
    let power = exponent::bare(&mut cursor).or_else(|| exponent::explicit(&mut cursor).ok()?);
    power.is_some_and(|power| power.numerator < 0)
}

/// Whether no phrase goes on into `text`.
#[inline]
fn ends_every_name(text: &[u8]) -> bool {
    matches!(text, [] | [b'/' | b'*' | b'^' | b')' | b'0'..=b'9', ..] | [b'-', b'0'..=b'9', ..])
}

/// Steps over a word.
fn skip_letters(cursor: &mut Cursor<'_>) {
    let start = cursor.at;
    loop {
        cursor.at += cursor.ascii_word().len();
        match cursor.peek() {
            b'$' if cursor.at > start && at_latex_power(cursor.rest()) => {
                return;
            }
            b'\'' if cursor.previous_byte().is_ascii_alphabetic() && cursor.next().peek().is_ascii_alphabetic() => {}
            class if is_letter(class) => {}
            _ => return,
        }
        cursor.bump();
    }
}

/// Whether the dollar that is next opens a power, as in `m$^{-2}$`.
fn at_latex_power(text: &[u8]) -> bool {
    const LONGEST_POWER: usize = 12;
    matches!(text, [b'$', b'^', power @ ..] if power.iter().take(LONGEST_POWER).any(|byte| *byte == b'$'))
}
