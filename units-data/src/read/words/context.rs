//! The few words whose neighbours decide what they mean: the `a` of `t/a`, the `b` of `b/s`, the `H` of `KM/H`.
//!
//! `definitions/readings.txt` lists them. This finds out which of its sets apply to a word.

use super::lookup;
use super::source::{Cursor, Name, Words};
use crate::read::lex::numeral::exponent;
use crate::read::lex::power::has_negative_power;
use crate::read::lex::{Class, Source, Tokens};
use crate::read::options::Options;
use crate::tables::vocabulary::hash::short_key;
use crate::tables::vocabulary::{Word, overrides};

/// What stands before a word in its unit.
#[derive(Clone, Copy)]
pub(crate) struct Neighbours {
    /// Whether it comes after a unit, a slash or a keyword, and not after a number or nothing.
    pub follows_unit: bool,
    /// Whether it stands after a slash or `per`.
    pub divides: bool,
    /// Whether it opens the unit, but for pure numbers: the first `vol` of `% vol/vol` does.
    pub is_opening: bool,
    /// Where the last word that did so starts.
    pub opening: usize,
}

/// What the `name` at `at` means beside its neighbours.
#[inline]
pub(super) fn in_context(at: Cursor<'_>, name: Name, neighbours: Neighbours) -> Option<Word> {
    let is_listed = name.word.is_some_and(|word| word.has(Word::CONTEXTUAL | Word::GUESSED));
    if is_listed || (at.is_capitalized() && at.source.has_lost_case()) {
        return by_neighbours(at, name, neighbours).or(name.word);
    }
    name.word
}

#[inline(never)]
fn by_neighbours(at: Cursor<'_>, name: Name, neighbours: Neighbours) -> Option<Word> {
    if at.options().strict_si || at.given().is_some() {
        return None;
    }
    let after = at.on(name.after);
    let spelling = after.since(at.start());
    let is_lost = at.source.has_lost_case();
    let set = |applies: bool, set: u16| if applies { set } else { 0 };
    let sets = set(neighbours.follows_unit, overrides::FOLLOWING)
        | set(has_negative_power(after), overrides::INVERTED)
        | set(is_lost, overrides::CAPITALS)
        | set(is_lost && !neighbours.is_opening, overrides::CAPITALS_FOLLOWING);
    let after_pair = if after.is_spaced() { after.after() } else { after.after().after() };
    let word = overridden(after_pair.since(at.start()), set(neighbours.is_opening, overrides::FIRST))
        .or_else(|| overridden(after.since(neighbours.opening), overrides::SECOND))
        .or_else(|| overridden(spelling, sets))?;
    // A domain's own meaning stands: `T` is a tablespoon in a kitchen, whatever is beside it.
    let standard = if at.source.has_standard_words { name.word } else { lookup::word(spelling, &Options::STANDARD) };
    (name.word.map(Word::meaning) == standard.or(name.word).map(Word::meaning)).then_some(word)
}

#[inline(never)]
pub(super) fn overridden(spelling: &str, sets: u16) -> Option<Word> {
    Word::overridden(short_key(spelling.as_bytes()).filter(|_| sets != 0)?, sets)
}

impl Words<'_> {
    /// Whether the text has several words and no small letter, and one of the words is not written so: `KM/H`, but not
    /// `V/H`. Its other words cannot be taken at face value either.
    #[inline(never)]
    fn has_lost_case(&self) -> bool {
        let text = self.text();
        let has_no_case = || self.given.is_empty() && (self.options.case_insensitive || !has_letter(text, b'a'));
        let find = || has_no_case() && has_guess_among_several(text);
        let is_lost = self.has_lost_case.get().unwrap_or_else(find);
        self.has_lost_case.set(Some(is_lost));
        is_lost
    }
}

pub(super) fn has_mixed_case(text: &str) -> bool {
    has_letter(text, b'a') && has_letter(text, b'A')
}

/// Whether `text` has a letter of the alphabet that starts with `first`, other than the `e` of a number such as `1e3`.
#[inline(never)]
fn has_letter(text: &str, first: u8) -> bool {
    let bytes = text.as_bytes();
    let is_exponent = |at: usize| matches!(bytes.get(at.wrapping_sub(1)..), Some([b'0'..=b'9', b'e' | b'E', ..]));
    bytes.iter().enumerate().any(|(at, byte)| (first..first + 26).contains(byte) && !is_exponent(at))
}

fn has_guess_among_several(text: &str) -> bool {
    let words = Words::new(text, Options::STANDARD, None, &[]);
    let (mut at, mut count, mut has_guess) = (Tokens::new(&words), 0, false);
    // The name of a commodity is no word of the unit.
    while !matches!(at.class(), Class::END | Class::OPEN_BRACE) {
        if at.spelling().bytes().any(|byte| byte.is_ascii_alphabetic()) && exponent(&mut { at }).is_none() {
            let name = at.word();
            (count, has_guess) = (count + 1, has_guess || name.word.is_some_and(|word| word.has(Word::GUESSED)));
            at = at.on(name.after);
        } else {
            at.advance();
        }
    }
    count > 1 && has_guess
}
