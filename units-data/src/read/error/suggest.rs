//! The known spellings nearest to an unknown word.

use core::fmt;

use crate::read::error::ParseError;
use crate::read::short_text::ShortText;
use crate::read::words::lookup;
use crate::read::words::slip::{CASE_SLIP, EDIT, LONGEST, distance};
use crate::tables::vocabulary::{Keyword, NAMES, Prefix, SYMBOLS, Word};

const KEPT: usize = 3;

/// A known spelling near to one that could not be read.
///
/// ```
/// let mut text = String::from("kg/meetr^3");
/// let error = text.parse::<units::PreciseUnit>().unwrap_err();
/// let nearest = error.suggestions().next().unwrap();
/// text.replace_range(error.span(), nearest.as_str());
/// assert_eq!(text, "kg/meter^3");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Suggestion(ShortText<LONGEST>);

impl Suggestion {
    /// The spelling.
    pub fn as_str(&self) -> &str {
        self.0.as_str()
    }
}

impl fmt::Display for Suggestion {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

#[derive(Clone, Copy, Debug)]
struct Candidate {
    spelling: Suggestion,
    /// The cost of the slips, and then how unusual the word is.
    rank: (u8, u8),
    word: Option<Word>,
}

/// The nearest spellings found so far for one error. It displays as that error's whole message.
#[derive(Clone, Debug)]
pub struct Suggestions<'a> {
    error: &'a ParseError,
    nearest: [Option<Candidate>; KEPT],
}

impl<'a> Suggestions<'a> {
    /// The built-in spellings nearest to the word that `error` is about.
    pub fn for_error(error: &'a ParseError) -> Self {
        let mut found = Self { error, nearest: [None; KEPT] };
        for (slot, spelling) in found.nearest.iter_mut().zip(error.likely_spellings()) {
            *slot = Some(Candidate { spelling: Suggestion(ShortText::truncated(spelling)), rank: (0, 0), word: None });
        }
        let Some(unknown) = error.unknown_word() else { return found };
        for (key, word) in SYMBOLS.entries() {
            let bytes = key.to_le_bytes();
            let symbol = core::str::from_utf8(&bytes[..8 - key.leading_zeros() as usize / 8]).unwrap_or_default();
            found.weigh_with_prefixes(unknown, symbol, word, Prefix::symbol);
        }
        for (name, word) in NAMES.entries() {
            found.weigh_with_prefixes(unknown, name, word, Prefix::name);
        }
        found
    }

    /// Takes a user's name into account.
    pub fn consider(&mut self, name: &str) {
        if let Some(unknown) = self.error.unknown_word() {
            self.weigh(unknown, "", name, None);
        }
    }

    fn weigh_with_prefixes(&mut self, unknown: &str, spelling: &str, word: Word, spell: fn(Prefix) -> &'static str) {
        if word.meaning().entry().is_none() {
            return;
        }
        self.weigh(unknown, "", spelling, Some(word));
        let initial = unknown.bytes().next().unwrap_or_default();
        for prefix in Prefix::all() {
            // Nearly any letter is some prefix, so only the commonest are tried as one.
            let text = spell(prefix);
            if (text.len() > 2 || matches!(text, "u" | "m" | "k" | "M" | "G"))
                && text.as_bytes()[0].eq_ignore_ascii_case(&initial)
                && let Some(prefixed) = word.with_prefix(prefix)
            {
                self.weigh(unknown, text, spelling, Some(prefixed));
            }
        }
    }

    fn weigh(&mut self, unknown: &str, prefix: &str, stem: &str, word: Option<Word>) {
        let edits = match unknown.len() {
            ..=2 => 0,
            3..=6 => 1,
            _ => 2,
        };
        let mut spelling = ShortText::EMPTY;
        if unknown.len().abs_diff(prefix.len() + stem.len()) > usize::from(edits) + 1
            || spelling.push(prefix).and(spelling.push(stem)).is_none()
            || spelling.as_bytes() == unknown.as_bytes()
        {
            return;
        }
        let mut cost = distance(unknown.as_bytes(), spelling.as_bytes());
        if let Some(singular) = unknown.strip_suffix('s').filter(|singular| singular.len() > 3) {
            cost = cost.min(distance(singular.as_bytes(), spelling.as_bytes()) + CASE_SLIP);
        }
        if cost <= edits * EDIT + 2 * CASE_SLIP
            && word.is_none_or(|word| could_mean(unknown.as_bytes(), spelling.as_bytes(), word))
        {
            let unusual = word.map_or(0, |word| 1 + u8::from(!word.has(Word::SI)));
            let penalty = if prefix.len() == 1 { CASE_SLIP } else { 0 };
            self.keep(Candidate { spelling: Suggestion(spelling), rank: (cost + penalty, unusual), word });
        }
    }

    /// Puts `candidate` in its place among the nearest, which hold one spelling of each unit.
    fn keep(&mut self, candidate: Candidate) {
        let mut moving = candidate;
        for slot in &mut self.nearest {
            let Some(held) = slot else { return *slot = Some(moving) };
            let same = held.spelling == candidate.spelling
                || held.word.zip(candidate.word).is_some_and(|(held, word)| held.is_same(word));
            if (moving.rank, moving.spelling.0.as_bytes()) < (held.rank, held.spelling.0.as_bytes()) {
                core::mem::swap(held, &mut moving);
            }
            if same {
                return;
            }
        }
    }

    /// The spellings that are about as near as the nearest, in order.
    #[expect(clippy::should_implement_trait, reason = "the iterator's type cannot be named")]
    pub fn into_iter(self) -> impl Iterator<Item = Suggestion> + use<> {
        let limit = self.nearest[0].map_or(0, |best| best.rank.0 + CASE_SLIP);
        let near = move |held: Candidate| (held.rank.0 <= limit).then_some(held.spelling);
        self.nearest.into_iter().flatten().filter_map(near)
    }

    pub(crate) fn write_message(self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.error.write_cause(f)?;
        let mut spellings = self.into_iter().peekable();
        let Some(first) = spellings.next() else { return Ok(()) };
        write!(f, "; did you mean `{}`", first.as_str())?;
        while let Some(spelling) = spellings.next() {
            write!(f, "{} `{}`", if spellings.peek().is_some() { "," } else { " or" }, spelling.as_str())?;
        }
        f.write_str("?")
    }
}

impl fmt::Display for Suggestions<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.clone().write_message(f)
    }
}

/// Whether whoever typed `unknown` could have meant `word`, which is spelt much like it, and not another size or kind.
fn could_mean(unknown: &[u8], spelling: &[u8], word: Word) -> bool {
    let is_word = |found: Word| found.is_same(word);
    let is_case_slip = unknown.eq_ignore_ascii_case(spelling);
    let is_likely = match lookup::standard_word(unknown) {
        None if !is_case_slip => is_misspelling(unknown, spelling, word),
        // The word is known, so it is the options or its neighbours that refuse it. Strict SI does so to `KM`.
        Some(known) if known.meaning() != Keyword::Ambiguous.meaning() => is_word(known) && word.has(Word::SI),
        _ => is_case_slip && word.is_common(),
    };
    is_likely && lookup::standard_word(spelling).is_some_and(is_word)
}

/// Whether `unknown` could be `name` with a slip in its letters. A symbol has too few for that: one letter away from it
/// lies another unit.
fn is_misspelling(unknown: &[u8], name: &[u8], word: Word) -> bool {
    let ([first, rest @ ..], [initial, ..]) = (unknown, name) else { return false };
    // A digit, or a capital after a small letter, is there on purpose: `CO2`, `deltaJ`.
    let has_parts = unknown.windows(2).any(|pair| matches!(pair, [b'a'..=b'z', b'A'..=b'Z'] | [_, b'0'..=b'9']));
    // So is a prefix, or a symbol that is run on: `mmile`, `watth`.
    let has_other_prefix = Prefix::of_name(unknown).is_some_and(|typed| typed != word.prefix())
        || (rest == name && Prefix::of_letter(*first).is_some());
    let is_run_on = unknown.strip_prefix(name).is_some_and(|end| !name.ends_with(end) && lookup::is_listed(end));
    unknown.len() >= 4
        && lookup::spelled_out(name).is_some()
        && first.eq_ignore_ascii_case(initial)
        && !(has_parts || has_other_prefix || is_run_on)
}
