//! A part of a text, and the meaning that it is given.

use core::fmt::{self, Write};
use core::ops::Range;

use super::place::Place;
use crate::model::{ExactUnit, RawUnit};
use crate::read::lex::{Class, Tokens};
use crate::read::{Given, Reader, Sense, ShortText};
use crate::tables::vocabulary::SYMBOLS;
use crate::tables::vocabulary::hash::short_key;

/// The most pieces of text that one guess gives a meaning to, as `kgm2K` has three.
pub(super) const MOST_PIECES: usize = 3;

/// A part of a text, and what it was taken to mean.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Guess {
    span: [u16; 2],
    /// How the whole span would be spelled.
    pub(super) spelling: ShortText<27>,
    /// The start and the end of each piece in the text, and those of its meaning in the spelling.
    pieces: [Option<[u16; 4]>; MOST_PIECES],
    typed: ShortText<19>,
    unit: RawUnit,
}

impl Guess {
    /// A guess from the byte `start` on, which has no pieces yet.
    pub(super) fn at(start: usize) -> Self {
        let (span, unit) = ([start as u16; 2], const { ExactUnit::ONE.round() });
        Self { span, spelling: ShortText::EMPTY, pieces: [None; MOST_PIECES], typed: ShortText::EMPTY, unit }
    }

    /// The guess that the word at `place` means `spelling`. It is spelled with the spaces that part it from numbers.
    pub(super) fn for_word(text: &str, place: Place<'_>, spelling: &str) -> Option<Self> {
        let (span, is_sign) = (place.span(), place.at.class() == Class::SIGN);
        let mut guess = Self::at(span.start);
        let is_run_on = !place.at.is_spaced() && place.follows(&[Class::DIGITS, Class::FRACTION, Class::WORD]);
        if is_run_on && (place.is_first || is_sign || spelling.starts_with('(')) {
            guess.spelling.push(" ")?;
        }
        guess = guess.and_parts(text, span, spelling)?;
        // A sign needs no space after it, but its spelling does. Drawings write a dash there: `5'-3"`.
        let mut next = place.at.after();
        let has_dash = next.after().touches(Class::DIGITS) && next.eat_touching(Class::MINUS);
        let is_touched = [Class::DIGITS, Class::WORD, Class::SIGN].into_iter().any(|class| next.touches(class));
        if is_sign && (has_dash || is_touched) {
            guess.spelling.push(" ")?;
            guess.span[1] = next.start() as u16;
        }
        Some(guess)
    }

    /// Like [`and`](Self::and), but a spelling such as `m s` for `ms` parts the word. A power after it is then for the
    /// last part alone.
    fn and_parts(self, text: &str, span: Range<usize>, spelling: &str) -> Option<Self> {
        let (first, rest) = spelling.split_once(' ').unwrap_or((spelling, ""));
        let cut = span.start + first.len();
        match text.get(span.start..cut).filter(|_| cut < span.end && !rest.is_empty()) {
            Some(typed) if typed.eq_ignore_ascii_case(first) => {
                self.and(text, span.start..cut, first)?.and_parts(text, cut..span.end, rest)
            }
            _ => self.and(text, span, spelling),
        }
    }

    /// The guess that also takes `span` for `spelling`. The text before that keeps its meaning.
    pub(super) fn and(mut self, text: &str, span: Range<usize>, spelling: &str) -> Option<Self> {
        self.spelling.push(text.get(self.span().end..span.start)?)?;
        let is_run_on = self.spelling.as_str().ends_with(char::is_alphanumeric)
            && spelling.starts_with(|first| first != '.' && first != '/');
        self.spelling.push(if is_run_on { " " } else { "" })?;
        let start = self.spelling.as_bytes().len();
        self.spelling.push(spelling)?;
        let piece = [span.start, span.end, start, start + spelling.len()].map(|byte| byte as u16);
        *self.pieces.iter_mut().find(|slot| slot.is_none())? = Some(piece);
        self.span[1] = span.end as u16;
        Some(self)
    }

    /// What the grammar is to take each piece for, or `None` where `reader` does not know its spelling.
    pub(super) fn given(&self, reader: &Reader<'_>) -> impl Iterator<Item = Option<Given>> {
        self.pieces.iter().flatten().map(|piece| {
            let [start, end, from, to] = piece.map(usize::from);
            let spelling = &self.spelling.as_str()[from..to];
            let sense = match Tokens::new(&spelling).class() {
                sign @ (Class::SLASH | Class::DOT | Class::STAR) => Sense::Sign(sign),
                Class::OPEN_BRACE => Sense::Commodity(reader.unit(spelling).ok()?.mark),
                _ => {
                    // A symbol can go on into a phrase, as the inch of `30" Hg` does.
                    let (unit, symbol) = (reader.exact_unit(spelling).ok()?, short_key(spelling.as_bytes()));
                    let word = symbol.and_then(|key| SYMBOLS.get(key));
                    let word = word.filter(|word| word.unit().is_some_and(|listed| listed.round() == unit.round()));
                    word.map_or(Sense::Unit(unit), Sense::Word)
                }
            };
            Some(Given { span: start..end, sense })
        })
    }

    /// The guess with what only a report of it needs.
    pub(super) fn completed(self, reader: &Reader<'_>, text: &str) -> Self {
        let spelling = self.spelling();
        let word = Tokens::new(&spelling)
            .iter()
            .find(|at| matches!(at.class(), Class::WORD | Class::OPEN | Class::OPEN_BRACE | Class::OPEN_SQUARE));
        let unit = word.and_then(|at| reader.unit(at.rest()).ok()).unwrap_or(self.unit);
        Self { typed: ShortText::truncated(&text[self.span()]), unit, ..self }
    }

    /// The bytes of the text.
    pub fn span(&self) -> Range<usize> {
        self.span[0].into()..self.span[1].into()
    }

    /// What they were read as.
    pub fn spelling(&self) -> &str {
        self.spelling.as_str().trim()
    }

    /// The unit in that spelling, or the number one if it has none.
    pub fn unit(&self) -> RawUnit {
        self.unit
    }
}

impl fmt::Display for Guess {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('`')?;
        write_in_one_line(self.typed.as_str().trim(), f)?;
        if self.spelling().is_empty() {
            return f.write_str("` can be left out");
        }
        f.write_str("` means `")?;
        write_in_one_line(self.spelling(), f)?;
        f.write_char('`')
    }
}

/// Writes `text` with spaces for its tabs and line ends, as a message must.
pub fn write_in_one_line(text: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    text.chars().try_for_each(|typed| f.write_char(if typed.is_control() { ' ' } else { typed }))
}
