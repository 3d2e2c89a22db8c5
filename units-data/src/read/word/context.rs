//! The few words whose neighbours decide what they mean: the `a` of `t/a`, the `b` of `b/s`, the `H` of `KM/H`.
//!
//! `definitions/readings.txt` lists them. This finds out which of its sets apply to a word.

use crate::read::options::Options;
use crate::read::parser::Parser;
use crate::read::text::cursor::Cursor;
use crate::read::word::lookup;
use crate::read::word::token::{Token, has_negative_power};
use crate::tables::vocabulary::hash::short_key;
use crate::tables::vocabulary::{Word, overrides};

/// What the letter case of a whole text says about its words.
#[derive(Clone, Copy)]
pub(crate) struct TextCase {
    /// Case is to be ignored, but the text has both kinds of letter, so its words are first taken as typed.
    pub is_mixed: bool,
    /// Whether the text was put into capitals. `None` until a word needs to know.
    is_lost: Option<bool>,
}

impl TextCase {
    #[inline]
    pub fn of(text: &str, options: &Options) -> Self {
        let is_mixed = options.case_insensitive && has_letter(text, b'a') && has_letter(text, b'A');
        Self { is_mixed, is_lost: None }
    }
}

/// Whether `text` has a letter of the alphabet that starts with `first`, other than the `e` of a number such as `1e3`.
#[inline(never)]
fn has_letter(text: &str, first: u8) -> bool {
    let bytes = text.as_bytes();
    (0..bytes.len()).any(|at| (first..first + 26).contains(&bytes[at]) && !ends_in_exponent(&bytes[..=at]))
}

fn ends_in_exponent(text: &[u8]) -> bool {
    matches!(text, [.., b'0'..=b'9', b'e' | b'E'])
}

impl Parser<'_> {
    /// What the single word `token` means beside its neighbours.
    #[inline]
    pub(crate) fn in_context(&mut self, token: Token) -> Option<Word> {
        let ends_in_capital = self.cursor.moved_to(token.end).previous_byte().is_ascii_uppercase();
        let is_contextual = token.word.is_some_and(|word| word.has(Word::CONTEXTUAL));
        if is_contextual || ends_in_capital {
            return self.by_neighbours(token).or(token.word);
        }
        token.word
    }

    #[inline(never)]
    fn by_neighbours(&mut self, token: Token) -> Option<Word> {
        let after = self.cursor.moved_to(token.end);
        let is_lost = self.has_lost_case();
        if self.reader.options.strict_si || !(is_lost || token.word?.has(Word::CONTEXTUAL | Word::GUESSED)) {
            return None;
        }
        let before = self.cursor.moved_to(token.start);
        let follows = follows_a_unit(before);
        let in_pair = if follows { second_of_pair(before, after) } else { first_of_pair(before, after) };
        let set = |applies: bool, set: u16| if applies { set } else { 0 };
        let sets = set(follows, overrides::FOLLOWING)
            | set(has_negative_power(after), overrides::INVERTED)
            | set(is_lost, overrides::CAPITALS)
            | set(is_lost && follows, overrides::CAPITALS_FOLLOWING);
        let word = in_pair.or_else(|| overridden(after.since(token.start), sets))?;
        // A domain's own meaning stands: `T` is a tablespoon in a kitchen, whatever is beside it.
        let standard = lookup::word(after.since(token.start), &Options::STANDARD);
        (token.word.map(Word::meaning) == standard.map(Word::meaning)).then_some(word)
    }

    /// Whether the text has several words and no small letter, and one of the words is not written so: `KM/H`, but not
    /// `V/H`. Its other words cannot be taken at face value either.
    #[inline(never)]
    fn has_lost_case(&mut self) -> bool {
        let (text, options) = (self.cursor.text, &self.reader.options);
        *self.case.is_lost.get_or_insert_with(|| {
            (options.case_insensitive || !has_letter(text, b'a')) && has_guess_among_several(text.as_bytes())
        })
    }
}

fn has_guess_among_several(text: &[u8]) -> bool {
    // The name of a commodity is no word of the unit.
    let unit = text.split(|byte| *byte == b'{').next().unwrap_or_default();
    let mut words = 0;
    let mut has_guess = false;
    for run in unit.split(|byte| !byte.is_ascii_alphanumeric()) {
        let start = run.iter().position(u8::is_ascii_alphabetic).unwrap_or(run.len());
        let spelling = &run[start..];
        if spelling.is_empty() || ends_in_exponent(&run[..=start]) {
            continue;
        }
        // `M3` is a word, and `FT3` a word with a power.
        let letters = spelling.split(u8::is_ascii_digit).next().unwrap_or_default();
        let word = lookup::standard_word(spelling).or_else(|| lookup::standard_word(letters));
        words += 1;
        has_guess |= word.is_some_and(|word| word.has(Word::GUESSED));
    }
    words > 1 && has_guess
}

#[inline(never)]
fn overridden(spelling: &str, sets: u16) -> Option<Word> {
    Word::overridden(short_key(spelling.as_bytes())?, sets)
}

/// What the word between `before` and `after` means with the sign and the word that are next.
fn first_of_pair(before: Cursor<'_>, after: Cursor<'_>) -> Option<Word> {
    let mut end = after.next();
    end.at += end.ascii_word().len();
    overridden(end.since(before.at), overrides::FIRST)
}

/// What the word between `before` and `after` means with the sign and the word before it, if that one starts the unit.
fn second_of_pair(before: Cursor<'_>, after: Cursor<'_>) -> Option<Word> {
    let (_sign, first_word) = before.since(0).as_bytes().split_last()?;
    let start = without_last(first_word, |byte| byte.is_ascii_alphabetic()).len();
    overridden(after.since(start), overrides::SECOND).filter(|_| !follows_a_unit(before.moved_to(start)))
}

/// Whether a slash or a unit comes before `cursor`, and not a number or nothing.
fn follows_a_unit(cursor: Cursor<'_>) -> bool {
    let before_joiners = without_last(cursor.since(0).as_bytes(), |byte| b" *.(_-".contains(&byte));
    // Superscripts and the raised dot are the bytes outside ASCII.
    let before_power = without_last(before_joiners, |byte| matches!(byte, b'0'..=b'9' | b'^' | b'-' | 0x80..));
    before_joiners.ends_with(b"/")
        || (before_power.last().is_some_and(u8::is_ascii_alphabetic) && !ends_in_exponent(before_power))
}

fn without_last(mut text: &[u8], is_dropped: fn(u8) -> bool) -> &[u8] {
    while let [rest @ .., last] = text
        && is_dropped(*last)
    {
        text = rest;
    }
    text
}
