//! Joining words into names of several words: `light year`, `pint (US dry)`, `mega Btu`.

use super::lookup;
use super::source::{Cursor, Name};
use crate::read::lex::Class;
use crate::read::lex::power::has_negative_power;
use crate::read::options::{Options, Syntax};
use crate::tables::grammar::FILLER;
use crate::tables::vocabulary::{GRAM, Keyword, Meaning, ONE, PHRASES, Prefix, Word};

impl Cursor<'_> {
    /// The longest name that starts here.
    #[inline]
    pub(crate) fn name(self) -> Name {
        self.source.last_name.get_or(self.token, || longest_name(self))
    }
}

#[inline(never)]
fn longest_name(at: Cursor<'_>) -> Name {
    let first = at.word();
    let Some(word) = first.word else { return first };
    let (shortest, start) = if word.meaning() == Keyword::Prefix.meaning() {
        after_prefix(at, first, word.prefix())
    } else {
        (first, word)
    };
    if matches!(shortest.after.class, Class::End | Class::Slash | Class::Star | Class::Caret | Class::Close) {
        return shortest;
    }
    let rest = at.on(shortest.after);
    let as_small = || longest_phrase(in_small_letters(at)?, rest);
    longest_phrase(start, rest).or_else(as_small).map_or(shortest, |phrase| allowed(at, phrase))
}

/// The longest phrase that goes on from `first` over the words from `at` on.
#[inline]
fn longest_phrase(first: Word, mut at: Cursor<'_>) -> Option<Name> {
    let (mut meaning, mut prefix) = (first.meaning(), first.prefix());
    // The bracket that a qualifier has opened and not yet closed.
    let mut closer = None;
    let (mut longest, mut has_per) = (None, false);
    while PHRASES.continues(meaning) && first.power() == 1 && skip_joiners(&mut at, &mut closer) {
        let Some((next, longer, after)) = step(meaning, at) else { break };
        match (prefix, next.prefix()) {
            (_, Prefix::NONE) => {}
            (Prefix::NONE, own) => prefix = own,
            _ => break,
        }
        let could_be_product = at.is_spaced() && meaning.entry().is_some() && next.meaning().entry().is_some();
        at = after;
        if could_be_product && has_negative_power(at) {
            // `W h-1` and `K deg-1` are quotients, and `deg C-1` is none.
            if longer.entry().is_none() || (meaning.is_temperature() && longer == meaning) {
                break;
            }
            if !longer.is_temperature() {
                // `lb mol-1` is per pound-mole or pounds per mole.
                return Some(Name { word: Some(Word::plain(Keyword::Ambiguous.meaning())), after: at.token });
            }
        }
        meaning = longer;
        skip_closer(&mut at, &mut closer);
        has_per |= next.meaning() == Keyword::Per.meaning();
        if closer.is_none()
            && let word @ Some(_) = meaning.ending_phrase(prefix)
            && !(has_per && divisor_goes_on(at))
        {
            longest = Some(Name { word, after: at.token });
        }
    }
    longest
}

/// The word at `at` if it takes a phrase on from `meaning`, with where that leads and the cursor after it.
#[inline]
fn step(meaning: Meaning, at: Cursor<'_>) -> Option<(Word, Meaning, Cursor<'_>)> {
    let name = at.word();
    let after = at.on(name.after);
    let with = |word: Option<Word>| {
        let word = word.filter(|word| word.power() == 1)?;
        Some((word, PHRASES.step(meaning, word.meaning())?, after))
    };
    // The `C` of `deg C` is no cup, even in a kitchen.
    let as_standard =
        || (!at.source.has_standard_words).then(|| lookup::word(after.since(at.start()), &Options::STANDARD))?;
    with(name.word).or_else(|| with(as_standard())).or_else(|| with(in_small_letters(at)))
}

/// What the word at `at` means in small letters, if it is long enough for its case to say nothing in a phrase. `Calorie`
/// alone is the kilocalorie, but not in `Thermochemical Calorie`.
#[inline]
fn in_small_letters(at: Cursor<'_>) -> Option<Word> {
    let spelling = at.spelling().as_bytes();
    (matches!(spelling, [b'A'..=b'Z', _, _, _, ..]) && at.given().is_none()).then(|| lookup::name(spelling))?
}

/// What a phrase that has been found means, if the options allow it.
#[inline(never)]
fn allowed(at: Cursor<'_>, phrase: Name) -> Name {
    // `g-force` is a symbol of its own, although its words make a gram-force.
    let word = lookup::symbol(at.on(phrase.after).since(at.start()).as_bytes()).or(phrase.word);
    // Cutting a phrase short could give a product with another meaning, so it is refused whole.
    let options = at.options();
    let is_allowed = |word: &Word| {
        let is_refused_anyway = word.meaning() == Keyword::Ambiguous.meaning();
        is_refused_anyway || options.allows(Syntax::Phrases) && (!options.strict_si || word.meaning().has_si_symbol())
    };
    Name { word: word.filter(is_allowed), ..phrase }
}

/// Whether a power or a further factor is next, which would belong under the `per` of a phrase that ended here:
/// `pounds per square inch second`.
fn divisor_goes_on(at: Cursor<'_>) -> bool {
    let next = at.past_joiners();
    match next.class() {
        Class::Word => {
            !matches!(next.word().keyword(), Some(Keyword::Per | Keyword::Times | Keyword::Or | Keyword::Of))
        }
        class => matches!(class, Class::Caret | Class::Superscript | Class::RaisedDot),
    }
}

/// `mega Btu`, `kilo-watt` or `kilo light year`: the prefix with its next word, and what a phrase would go on from.
/// Alone, `kilo` is the kilogram.
#[inline(never)]
fn after_prefix(at: Cursor<'_>, first: Name, prefix: Prefix) -> (Name, Word) {
    let no_phrase = Word::plain(Keyword::Prefix.meaning());
    let alone = |word| (Name { word, ..first }, no_phrase);
    let mut next = at.on(first.after);
    let has_joiner = next.eat_touching(Class::Minus) || next.eat_touching(Class::Underscore);
    if next.class() == Class::Word && next.token.spaces <= u8::from(!has_joiner) {
        let name = next.word();
        match name.keyword() {
            // The prefix of `kilo cubic feet` is outside the power, so it is a number of its own.
            Some(Keyword::Square | Keyword::Cubic) => return alone(Word::plain(ONE).with_any_prefix(prefix)),
            Some(_) => {}
            None => {
                let spelled = name.word.and_then(|word| word.with_spelled_prefix(prefix));
                // `per kilo day` may be per kilogram and day.
                let usual = name.word.and_then(|word| word.with_prefix(prefix));
                let word = if prefix == Prefix::KILO { usual } else { usual.or(spelled) };
                return (Name { word, ..name }, spelled.unwrap_or(no_phrase));
            }
        }
    }
    alone(Word::plain(GRAM).with_any_prefix(prefix).filter(|_| prefix == Prefix::KILO))
}

/// Steps over what may stand between two words of a phrase, and tells whether a word follows. An opening bracket sets
/// `closer`.
#[inline]
fn skip_joiners(at: &mut Cursor<'_>, closer: &mut Option<Class>) -> bool {
    let start = at.token;
    loop {
        match at.class() {
            Class::Word => return true,
            // The `60F` of `inH2O 60F` is a word, but a digit that touches a word or a hyphen is a power.
            Class::Digits => return at.is_spaced() || at.token != start,
            Class::Minus if at.after().touches(Class::Digits) => return false,
            Class::Underscore | Class::Minus | Class::Dot | Class::Comma | Class::Colon => {}
            class @ (Class::Open | Class::OpenSquare) if closer.is_none() => *closer = class.closer(),
            _ => return false,
        }
        at.advance();
    }
}

/// Steps over the bracket that `closer` waits for, if it is next.
fn skip_closer(at: &mut Cursor<'_>, closer: &mut Option<Class>) {
    let Some(class) = *closer else { return };
    let mut after = *at;
    let _ = after.eat_touching(Class::Dot) || after.eat_role(FILLER);
    if after.eat(class) {
        (*at, *closer) = (after, None);
    }
}
