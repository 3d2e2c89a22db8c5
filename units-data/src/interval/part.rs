//! A part of a text, which keeps its place so that an error can point into the whole.

use core::ops::Range;

use crate::read::lex::Tokens;
use crate::read::{Fault, ParseError, ParseErrorKind};

/// A part of the text.
#[derive(Clone, Copy)]
pub(super) struct Part<'a> {
    whole: &'a str,
    start: usize,
    pub text: &'a str,
}

impl<'a> Part<'a> {
    /// All of `text`.
    pub fn whole(text: &'a str) -> Self {
        Self { whole: text, start: 0, text }.trimmed()
    }

    fn span(self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    fn trimmed(self) -> Self {
        let start = self.start + self.text.len() - self.text.trim_start().len();
        Self { start, text: self.text.trim(), ..self }
    }

    /// What is left of it from the byte `index` on.
    pub fn from(self, index: usize) -> Self {
        Self { start: self.start + index, text: &self.text[index..], ..self }.trimmed()
    }

    /// Each way to cut it in two, but not inside a word.
    pub fn cuts(self) -> impl Iterator<Item = (Self, Self)> {
        let starts = self.text.char_indices().skip(1).filter(|(_, first)| !first.is_whitespace());
        let cuts = starts.filter(move |(index, _)| !is_inside_word(self.text, *index));
        cuts.map(move |(index, _)| (Self { text: &self.text[..index], ..self }.trimmed(), self.from(index)))
    }

    /// What follows, if it starts with one of `spellings`.
    pub fn after(self, spellings: &[&str]) -> Option<Self> {
        let is_start = |spelling: &&&str| {
            self.text.get(..spelling.len()).is_some_and(|start| start.eq_ignore_ascii_case(spelling))
                && !is_inside_word(self.text, spelling.len())
        };
        spellings.iter().find(is_start).map(|spelling| self.from(spelling.len()))
    }

    pub fn starts_with_number(self) -> bool {
        let mut at = Tokens::new(&self.text);
        at.eat_sign();
        at.is_numeral()
    }

    /// What `read` makes of it, with an error's span in the whole text.
    pub fn read<T>(self, read: impl FnOnce(&'a str) -> Result<T, ParseError>) -> Result<T, ParseError> {
        read(self.text).map_err(|error| {
            let span = self.start + error.span().start..self.start + error.span().end;
            match error.kind() {
                ParseErrorKind::InDoubt => ParseError::in_doubt(self.whole, span, error.likely_spellings()),
                kind => Fault::new(kind, span.start, span.end).in_text(self.whole),
            }
        })
    }

    pub fn error(self, kind: ParseErrorKind) -> ParseError {
        Fault::new(kind, self.span().start, self.span().end).in_text(self.whole)
    }
}

/// Whether letters that have a case stand on both sides of `index`. Chinese and Japanese have no spaces to part words.
fn is_inside_word(text: &str, index: usize) -> bool {
    let is_letter = |character: char| character.is_lowercase() || character.is_uppercase();
    text[..index].ends_with(is_letter) && text[index..].starts_with(is_letter)
}
