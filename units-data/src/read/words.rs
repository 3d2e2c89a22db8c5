//! Finding the words in the text.

use super::cursor::{Cursor, class, is_letter, starts_word};
use super::short_text::ShortText;
use super::{Parser, lookup};
use crate::generated::{PHRASES, SYMBOLS};
use crate::vocabulary::{Keyword, Word};

/// A word or phrase in the text.
#[derive(Clone, Copy)]
pub(super) struct Token {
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
    pub(super) fn token_at(&mut self, start: usize) -> Token {
        if self.last_token.start != start {
            let mut token = self.word_at(start);
            if let Some(word) = token.word
                && (PHRASES.continues(word.meaning()) || word.meaning() == Keyword::Prefix.meaning())
            {
                token = self.phrase(token, word);
            }
            self.last_token = token;
        }
        self.last_token
    }

    /// The keyword that comes next after any spaces, with the place after it.
    #[inline]
    pub(super) fn keyword_after(&mut self, cursor: Cursor<'_>) -> Option<(Keyword, usize)> {
        let mut next = cursor;
        while next.eat(b' ') || next.eat(b'_') {}
        if !is_letter(next.peek()) || self.user_unit_at(next.at).is_some() {
            return None;
        }
        let token = self.token_at(next.at);
        Some((token.keyword()?, token.end))
    }

    #[inline]
    pub(super) fn word_at(&mut self, start: usize) -> Token {
        if self.last_word.start == start {
            return self.last_word;
        }
        let (mut end, mut key) = (start, 0);
        let bytes = self.cursor.text.as_bytes();
        while let Some(&byte) = bytes.get(end).filter(|byte: &&u8| -> bool { byte.is_ascii_alphabetic() }) {
            key |= u64::from(byte).unbounded_shl(8 * (end - start) as u32);
            end += 1;
        }
        let ends_plainly = !matches!(bytes.get(end), Some(b'$' | b'%' | b'\'' | b'.' | b'0'..=b'9' | 0x80..));
        if ends_plainly && end - start <= 8 && self.has_standard_words && self.cut_at != start {
            if let word @ Some(_) = SYMBOLS.get(key) {
                return Token { start, end, word };
            }
        }
        self.last_word = self.any_word(start, end);
        self.last_word
    }

    /// The word at `start`, which is ASCII letters at least up to `ascii_end`.
    #[inline(never)]
    fn any_word(&mut self, start: usize, ascii_end: usize) -> Token {
        if self.cut_at == start {
            return Token { start, end: start + 3, word: self.look_up("per") };
        }
        let mut cursor = self.cursor.moved_to(ascii_end);
        if start == ascii_end && matches!(cursor.peek(), b'\'' | b'"' | b'#') {
            return self.sign_word(cursor);
        }
        skip_letters(&mut cursor, start);
        if cursor.peek().is_ascii_digit()
            && let Some(token) = self.word_with_digits(start, cursor)
        {
            return token;
        }
        if cursor.peek() == class::SUPERSCRIPT
            && let Some(token) = self.word_with_superscript(start, cursor)
        {
            return token;
        }
        if cursor.at == start + 1
            && cursor.peek() == b'.'
            && let Some(token) = self.initials(start)
        {
            return token;
        }
        match self.look_up(cursor.since(start)) {
            None => {
                self.cut_before_per(start, cursor.since(start)).unwrap_or(Token { start, end: cursor.at, word: None })
            }
            word => Token { start, end: cursor.at, word },
        }
    }

    #[inline]
    pub(super) fn look_up(&self, spelling: &str) -> Option<Word> {
        lookup::word(spelling, &self.reader.options)
    }

    /// `'`, `"`, `''` or `#`, in any of their forms.
    fn sign_word(&self, mut cursor: Cursor<'_>) -> Token {
        let (start, class) = (cursor.at, cursor.peek());
        cursor.bump();
        let spelling = match class {
            b'#' => "#",
            b'\'' if !cursor.eat(b'\'') => "'",
            _ => "\"",
        };
        Token { start, end: cursor.at, word: self.look_up(spelling) }
    }

    /// `H2O` or `volt90`, as against the `m2` and `h30min` whose digits are a power or a value.
    fn word_with_digits(&self, start: usize, mut cursor: Cursor<'_>) -> Option<Token> {
        let letters_end = cursor.at;
        while cursor.peek().is_ascii_alphanumeric() && cursor.at - start <= lookup::LONGEST_WORD {
            cursor.bump();
        }
        // `m2` and `ft3` are common, and not worth trying every rule on.
        if cursor.at == letters_end + 1 && cursor.at - start <= 3 && !lookup::is_listed(cursor.since(start).as_bytes())
        {
            return None;
        }
        Some(Token { start, end: cursor.at, word: Some(self.look_up(cursor.since(start))?) })
    }

    /// `Nm³` is the listed `Nm3`, a normal cubic meter, not a newton meter cubed.
    #[cold]
    fn word_with_superscript(&self, start: usize, mut cursor: Cursor<'_>) -> Option<Token> {
        let mut spelling = ShortText::<8>::EMPTY;
        spelling.push(cursor.since(start))?;
        spelling.push("3")?;
        let is_listed =
            cursor.eat_text("³") && cursor.peek() != class::SUPERSCRIPT && lookup::is_listed(spelling.as_bytes());
        is_listed.then(|| -> Token { Token { start, end: cursor.at, word: self.look_up(spelling.as_str()) } })
    }

    /// `U.S.` or `m.p.h.`: letters that each have a dot are one abbreviation, never a product.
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

    /// The first name of `meterpersecond`. The `per` after it is then a word of its own.
    fn cut_before_per(&mut self, start: usize, spelling: &str) -> Option<Token> {
        const SHORTEST: usize = 3;
        let bytes = spelling.as_bytes();
        if bytes.len() < 3 * SHORTEST || bytes.len() > lookup::LONGEST_WORD {
            return None;
        }
        let is_per =
            |at: &usize| -> bool { bytes[*at] | 0x20 == b'p' && bytes[*at..*at + 3].eq_ignore_ascii_case(b"per") };
        let cuts = (SHORTEST..=bytes.len() - 2 * SHORTEST).filter(is_per);
        let unit = |from: usize, to: usize| -> Option<Word> {
            let word =
                self.look_up(spelling.get(from..to).filter(|name: &&str| -> bool { name.len() >= SHORTEST })?)?;
            word.meaning().entry().and(Some(word))
        };
        for cut in cuts.clone() {
            if let word @ Some(_) = unit(0, cut)
                && cuts.clone().chain([bytes.len()]).any(|end: usize| -> bool { unit(cut + 3, end).is_some() })
            {
                self.cut_at = start + cut;
                return Some(Token { start, end: start + cut, word });
            }
        }
        None
    }
}

/// Steps over the rest of the word that began at `start`.
#[inline]
fn skip_letters(cursor: &mut Cursor<'_>, start: usize) {
    loop {
        match cursor.peek() {
            // In `m$^2$` the dollar opens a LaTeX power.
            b'$' if cursor.at > start && cursor.rest().starts_with(b"$^") && cursor.rest()[1..].contains(&b'$') => {
                return;
            }
            b'\'' if cursor.previous_byte().is_ascii_alphabetic() && cursor.next().peek().is_ascii_alphabetic() => {}
            class if is_letter(class) => {}
            _ => return,
        }
        cursor.bump();
    }
}
