//! Joining words into names of several words: `light year`, `pint (US dry)`, `mega Btu`.

use super::lookup;
use super::source::{Cursor, Name};
use crate::model::dimension::{Base, UnitData};
use crate::read::lex::Class;
use crate::read::lex::power::has_negative_power;
use crate::read::options::{Options, Syntax};
use crate::tables::grammar::FILLER;
use crate::tables::vocabulary::hash::prefix_step;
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
    if matches!(shortest.after.class(), Class::END | Class::SLASH | Class::STAR | Class::CARET | Class::CLOSE) {
        return shortest;
    }
    let rest = at.on(shortest.after);
    if let Some(raised) = word.meaning().keyword().and_then(|keyword| area_or_volume(keyword, rest)) {
        return raised;
    }
    let as_small = || longest_phrase(in_small_letters(at)?, rest).filter(|phrase| phrase.data() == first.data());
    longest_phrase(start, rest).or_else(as_small).map_or(shortest, |phrase| allowed(at, phrase))
}

/// `square` or `cubic` with the length at `at`, where that length would else start a name of another kind: a
/// `cubic meter of water` is a volume, and no cube of the pressure `meter of water`.
#[inline(never)]
fn area_or_volume(keyword: Keyword, at: Cursor<'_>) -> Option<Name> {
    const LENGTH: Option<UnitData> = Some(UnitData::from_base(Base::Meter));
    let power = [(Keyword::Square, 2), (Keyword::Cubic, 3)].into_iter().find(|it| it.0 == keyword && at.is_word())?.1;
    let name = at.word();
    let length = name.word.filter(|word| name.data() == LENGTH && word.power() == 1)?;
    longest_phrase(length, at.on(name.after)).filter(|phrase| phrase.data() != LENGTH)?;
    Some(Name { word: Some(Word::new(length.meaning(), length.prefix(), power, 0)), ..name })
}

/// The longest phrase that goes on from `first` over the words from `at` on.
#[inline]
fn longest_phrase(first: Word, mut at: Cursor<'_>) -> Option<Name> {
    let (mut meaning, mut prefix) = (first.meaning(), first.prefix());
    // The bracket that a qualifier has opened and not yet closed.
    let mut closer = None;
    let (mut longest, mut has_per, mut last) = (None, false, first);
    while PHRASES.continues(meaning) && first.power() == 1 && skip_joiners(&mut at, &mut closer) {
        let Some((next, longer, after)) = step(meaning, at) else { break };
        // The prefix of a word goes to the whole phrase, unless that word is raised or divides: a
        // `normal cubic millimeter` is no thousandth of a normal cubic meter.
        let is_raised =
            matches!(last.meaning().keyword(), Some(Keyword::Square | Keyword::Cubic | Keyword::Root | Keyword::Per));
        match (prefix, next.prefix()) {
            (_, Prefix::NONE) => {}
            (Prefix::NONE, own) if !is_raised && !has_per => prefix = own,
            _ => break,
        }
        last = next;
        let could_be_product = at.is_spaced() && meaning.entry().is_some() && next.meaning().entry().is_some();
        at = after;
        if could_be_product && has_negative_power(at) {
            // `W h-1`, `dB Hz-1` and `K deg-1` are quotients, and `deg C-1` is none.
            if longer.entry().is_none_or(|entry| entry.data().is_equation())
                || (meaning.is_temperature() && longer == meaning)
            {
                break;
            }
            if !longer.is_temperature() {
                // `lb mol-1` is per pound-mole or pounds per mole.
                return Some(Name { word: Some(Word::bare(Keyword::Ambiguous.meaning())), after: at.token });
            }
        }
        meaning = longer;
        skip_closer(&mut at, &mut closer);
        has_per |= next.meaning() == Keyword::Per.meaning();
        if closer.is_none()
            && let word @ Some(_) = meaning.ending_phrase(prefix).or_else(|| with_later_prefix(first, meaning, prefix))
            && !(has_per && divisor_goes_on(at))
        {
            longest = Some(Name { word, after: at.token });
        }
    }
    longest
}

/// A level takes no prefix, but one on its later word scales its reference: `dB-kHz` is a level above a kilohertz.
fn with_later_prefix(first: Word, level: Meaning, prefix: Prefix) -> Option<Word> {
    level.entry().filter(|_| first.prefix() == Prefix::NONE).and(Word::bare(level).with_any_prefix(prefix))
}

/// The word at `at` if it takes a phrase on from `meaning`, with where that leads and the cursor after it.
#[inline]
fn step(meaning: Meaning, at: Cursor<'_>) -> Option<(Word, Meaning, Cursor<'_>)> {
    let name = at.word();
    let after = at.on(name.after);
    let with = |word: Option<Word>| {
        let word = word.filter(|word| word.power() == 1)?;
        // A phrase may name a prefix too, as `standard cubic centimeter` does, which is then used up.
        let past_prefix =
            (word.prefix() != Prefix::NONE).then(|| PHRASES.step(meaning, prefix_step(word.prefix()))).flatten();
        let (word, from) = past_prefix.map_or((word, meaning), |from| (Word::bare(word.meaning()), from));
        Some((word, PHRASES.step(from, word.meaning())?, after))
    };
    // The `C` of `deg C` is no cup, even in a kitchen.
    let as_standard =
        || (!at.source.has_standard_words).then(|| lookup::word(after.since(at.start()), &Options::STANDARD))?;
    with(name.word)
        .or_else(|| with(as_standard()))
        .or_else(|| with(in_small_letters(at).filter(|_| meaning.entry().is_none())))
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
        Class::WORD => {
            !matches!(next.word().keyword(), Some(Keyword::Per | Keyword::Times | Keyword::Or | Keyword::Of))
        }
        class => matches!(class, Class::CARET | Class::SUPERSCRIPT | Class::RAISED_DOT),
    }
}

/// `mega Btu`, `kilo-watt` or `kilo light year`: the prefix with its next word, and what a phrase would go on from.
/// Alone, `kilo` is the kilogram.
#[inline(never)]
fn after_prefix(at: Cursor<'_>, first: Name, prefix: Prefix) -> (Name, Word) {
    let no_phrase = Word::bare(Keyword::Prefix.meaning());
    let alone = |word| (Name { word, ..first }, no_phrase);
    let mut next = at.on(first.after);
    let has_joiner = next.eat_touching(Class::MINUS) || next.eat_touching(Class::UNDERSCORE);
    if next.class() == Class::WORD && (!next.is_spaced() || (!has_joiner && next.is_after_one_space())) {
        let name = next.word();
        match name.keyword() {
            // The prefix of `kilo cubic feet` is outside the power, so it is a number of its own.
            Some(Keyword::Square | Keyword::Cubic) => return alone(Word::bare(ONE).with_any_prefix(prefix)),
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
    alone(Word::bare(GRAM).with_any_prefix(prefix).filter(|_| prefix == Prefix::KILO))
}

/// Steps over what may stand between two words of a phrase, and tells whether a word follows. An opening bracket sets
/// `closer`.
#[inline]
fn skip_joiners(at: &mut Cursor<'_>, closer: &mut Option<Class>) -> bool {
    let start = at.token;
    loop {
        match at.class() {
            Class::WORD => return true,
            // The `60F` of `inH2O 60F` is a word, but a digit that touches a word or a hyphen is a power.
            Class::DIGITS => return at.is_spaced() || at.token != start,
            Class::MINUS if at.after().touches(Class::DIGITS) => return false,
            Class::UNDERSCORE | Class::MINUS | Class::DOT | Class::COMMA | Class::COLON => {}
            class @ (Class::OPEN | Class::OPEN_SQUARE) if closer.is_none() => *closer = class.closer(),
            _ => return false,
        }
        at.advance();
    }
}

/// Steps over the bracket that `closer` waits for, if it is next.
fn skip_closer(at: &mut Cursor<'_>, closer: &mut Option<Class>) {
    let Some(class) = *closer else { return };
    let mut after = *at;
    let _ = after.eat_touching(Class::DOT) || after.eat_role(FILLER);
    if after.eat(class) {
        (*at, *closer) = (after, None);
    }
}
