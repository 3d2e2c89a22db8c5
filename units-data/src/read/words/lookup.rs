//! What one word means: the order in which exact spellings, prefixes, plurals and other letter cases are tried.
//!
//! A spelling that no definition gives is a guess, and a guess has to land on something common. Which symbols are
//! common is data: `definitions/README.md` says how it is written there.

use crate::model::Domain;
use crate::read::lex::character::{first_character, usual};
use crate::read::options::{Options, Syntax};
use crate::read::short_text::ShortText;
use crate::tables::grammar::{FOREIGN, ROLES};
use crate::tables::vocabulary::hash::{lower_key, name_key, short_key};
use crate::tables::vocabulary::{FOLDED, Keyword, NAMES, Prefix, SYMBOLS, Word, overrides};

/// No spelling is longer, with a prefix and a plural ending.
pub(crate) const LONGEST_WORD: usize = 64;

/// Whether a symbol may be read in another letter case than it was typed in.
#[derive(Clone, Copy, PartialEq)]
enum Guesses {
    Allowed,
    Refused,
}

/// What `spelling` means under `options`.
pub(crate) fn word(spelling: &str, options: &Options) -> Option<Word> {
    if spelling.len() > LONGEST_WORD {
        return None;
    }
    let word = built_in(spelling.as_bytes(), options)
        .or_else(|| foreign(spelling.as_bytes()))
        .or_else(|| look_alike(spelling, options))?;
    let refused = (options.strict_si && !word.has(Word::SI) && word.meaning().entry().is_some())
        || (word.prefix() != Prefix::NONE && !options.allows(Syntax::Prefixes));
    (!refused).then_some(word)
}

/// What `letters` mean under the standard options, look-alikes aside.
#[inline(never)]
pub(crate) fn standard_word(letters: &[u8]) -> Option<Word> {
    if letters.len() > LONGEST_WORD {
        return None;
    }
    by_rules(letters, 0, Guesses::Allowed).or_else(|| foreign(letters))
}

/// Whether `spelling` is in the tables as it stands.
pub(crate) fn is_listed(spelling: &[u8]) -> bool {
    symbol(spelling).or_else(|| name(spelling)).is_some()
}

/// What `spelling` means if it is a name and no symbol, with any prefix spelled out too.
pub(crate) fn spelled_out(spelling: &[u8]) -> Option<Word> {
    name(spelling).or_else(|| derived_name(spelling))
}

/// What `spelling` means in English, which is the same whatever features are on.
pub(crate) fn built_in(spelling: &[u8], options: &Options) -> Option<Word> {
    // No program changes the case of `Ω`, so whoever typed `MΩ` also chose the `M`.
    if options.case_insensitive
        && (spelling.is_ascii() || by_rules(spelling, 0, Guesses::Refused).is_none())
        && let Some(word) = caseless(spelling, options)
    {
        return Some(word);
    }
    let guesses = if options.strict_si { Guesses::Refused } else { Guesses::Allowed };
    by_rules(spelling, override_sets(options.domain), guesses)
}

/// Reads `spelling` as if it were typed in lower case, so that `MG` is not the megagauss.
#[inline(never)]
fn caseless(spelling: &[u8], options: &Options) -> Option<Word> {
    if let found @ Some(_) = short_key(spelling).and_then(|key| Word::overridden(key, overrides::CASELESS))
        && spelling.iter().all(u8::is_ascii_uppercase)
    {
        return found;
    }
    let mut buffer = [0; LONGEST_WORD];
    let lower = buffer.get_mut(..spelling.len())?;
    lower.copy_from_slice(spelling);
    lower.make_ascii_lowercase();
    let sets = override_sets(options.domain) | overrides::CASELESS;
    // The common symbol comes before a rare one that happens to be in lower case: `UA` is no astronomical unit.
    let common = short_key(lower).and_then(|key| overridden(key, sets).or_else(|| FOLDED.get(key)));
    // A symbol of the SI stays one, for strict SI, if this is how it is written.
    let word = by_rules(lower, sets, Guesses::Allowed);
    word.filter(|word| common.is_none_or(|common| common.is_same(*word))).or(common)
}

#[inline]
fn by_rules(spelling: &[u8], sets: u16, guesses: Guesses) -> Option<Word> {
    let word = in_order(spelling, sets, guesses)?;
    Some(if sets == 0 { word } else { with_stem_of_domain(spelling, word, sets).unwrap_or(word) })
}

/// The prefixed `word` with the meaning that a domain gives its stem, if that is of the same kind. In astronomy `Myr` is
/// a million of that field's years, but in a kitchen `mT` is no thousandth of a tablespoon.
#[inline(never)]
fn with_stem_of_domain(spelling: &[u8], word: Word, sets: u16) -> Option<Word> {
    let prefix = Some(word.prefix()).filter(|&prefix| prefix != Prefix::NONE)?;
    let length = if Prefix::of_name(spelling) == Some(prefix) { prefix.name() } else { prefix.symbol() }.len();
    let stem = overridden(short_key(spelling.get(length..)?)?, sets & (overrides::CASELESS - 1))?;
    (stem.meaning().entry()?.data() == word.meaning().entry()?.data()).then_some(stem)?.with_any_prefix(prefix)
}

fn in_order(spelling: &[u8], sets: u16, guesses: Guesses) -> Option<Word> {
    let short = short_key(spelling);
    if let Some(key) = short
        && let found @ Some(_) = overridden(key, sets).or_else(|| SYMBOLS.get(key))
    {
        return found;
    }
    if let Some(word) = NAMES.get(short.map_or_else(|| name_key(spelling), lower_key), spelling) {
        return Some(noting_capitals(word, spelling));
    }
    // A currency, which the caller reads, is never a prefix on a symbol. `KGS` is still more often kilograms.
    if spelling.len() == 3
        && spelling.iter().all(u8::is_ascii_uppercase)
        && crate::tables::commodity::currency(spelling).is_some()
    {
        return FOLDED.get(short?).filter(|_| guesses == Guesses::Allowed);
    }
    if let Some(key) = short
        && let found @ Some(_) = with_prefix_symbol(spelling, key)
    {
        return found;
    }
    if let Some(word) = derived_name(spelling) {
        return Some(noting_capitals(word, spelling));
    }
    if guesses == Guesses::Refused {
        return None;
    }
    short.and_then(|key| in_another_case(spelling, key)).or_else(|| name_with_prefix_symbol(spelling))
}

/// A name means the same in capitals, but they tell that the symbols beside it may have lost their case.
#[inline]
fn noting_capitals(name: Word, spelling: &[u8]) -> Word {
    if matches!(spelling, [.., b'A'..=b'Z', b'A'..=b'Z']) { name.with(Word::GUESSED) } else { name }
}

/// A name with a prefix spelled out, or in the plural.
#[inline]
fn derived_name(spelling: &[u8]) -> Option<Word> {
    with_prefix_name(spelling).or_else(|| plural(spelling, name))
}

/// The symbol that is listed as exactly `spelling`.
pub(crate) fn symbol(spelling: &[u8]) -> Option<Word> {
    SYMBOLS.get(short_key(spelling)?)
}

/// The name that is listed as `spelling`, in any letter case.
pub(super) fn name(spelling: &[u8]) -> Option<Word> {
    NAMES.get(name_key(spelling), spelling)
}

const fn override_sets(domain: Domain) -> u16 {
    match domain {
        Domain::Standard | Domain::Ucum => 0,
        Domain::Cooking => overrides::COOKING,
        Domain::Astronomy => overrides::ASTRONOMY,
        Domain::Nuclear => overrides::NUCLEAR,
        Domain::Surveying => overrides::SURVEYING,
        Domain::Climate => overrides::CLIMATE,
        Domain::UsCustomary => overrides::COOKING | overrides::SURVEYING,
        // The sets of the domains are the bits below that one.
        Domain::All => overrides::CASELESS - 1,
    }
}

/// The meaning that a domain or an option gives the spelling with this key.
#[inline]
fn overridden(key: u64, sets: u16) -> Option<Word> {
    if sets == 0 {
        return None;
    }
    // A name such as `Year` is the domain's in any letter case; a symbol such as `T` only as it stands.
    let has_four_letters = key >> 24 != 0;
    Word::overridden(key, sets).or_else(|| Word::overridden(lower_key(key), sets).filter(|_| has_four_letters))
}

#[inline]
fn with_prefix_symbol(spelling: &[u8], key: u64) -> Option<Word> {
    if let Some(prefix) = Prefix::of_two_bytes(spelling)
        && let Some(word) = SYMBOLS.get(key >> 16)
        && let found @ Some(_) = word.with_prefix(prefix)
    {
        return found;
    }
    let prefix = Prefix::of_letter(key as u8)?;
    SYMBOLS.get(key >> 8)?.with_prefix(prefix)
}

#[inline]
fn with_prefix_name(spelling: &[u8]) -> Option<Word> {
    let prefix = Prefix::of_name(spelling)?;
    let stem = spelling.get(prefix.name().len()..)?;
    if stem.is_empty() {
        return Some(Word::new(Keyword::Prefix.meaning(), prefix, 1, 0));
    }
    // One letter after a prefix's name is nearly always a plural or another word: `micros`, `decal`, `exam`.
    let as_symbol = || symbol(stem).filter(|_| stem.len() > 1 || stem[0] < b'a')?.with_prefix(prefix);
    let Some(word) = name(stem).or_else(|| plural(stem, name)) else { return as_symbol() };
    // `kilotons` is the plural of a name of its own.
    let is_free = |_: &Word| !prefix.is_binary() && plural(spelling, name).is_none();
    word.with_prefix(prefix).or_else(|| word.with_spelled_prefix(prefix).filter(is_free))
}

/// `kwatt`, `mVolts` and `µsecond`. Only the commonest prefixes are tried, and only on a name of four letters or more,
/// since `damp` and `knit` are other words. In capitals, `MWATT` does not tell which prefix it has.
#[inline(never)]
fn name_with_prefix_symbol(spelling: &[u8]) -> Option<Word> {
    let (prefix, stem) = match spelling {
        [b'K', stem @ ..] => (Prefix::KILO, stem),
        [letter @ (b'n' | b'u' | b'm' | b'k' | b'M' | b'G'), stem @ ..] => (Prefix::of_letter(*letter)?, stem),
        [0xc2 | 0xce, _, stem @ ..] => (Prefix::of_two_bytes(spelling)?, stem),
        _ => return None,
    };
    let is_long = |singular: &[u8]| name(singular).filter(|_| singular.len() >= 4);
    let word = is_long(stem).or_else(|| plural(stem, is_long))?;
    word.with_prefix(prefix).filter(|_| stem.last().is_some_and(u8::is_ascii_lowercase))
}

/// The word that `spelling` is the plural of.
#[inline]
fn plural(spelling: &[u8], find: fn(&[u8]) -> Option<Word>) -> Option<Word> {
    singulars(spelling, &mut |singular| find(singular).filter(|word| word.has(Word::PLURAL)))
}

/// Tries `find` on each word that `spelling` could be the English plural of.
pub(crate) fn singulars<T>(spelling: &[u8], find: &mut dyn FnMut(&[u8]) -> Option<T>) -> Option<T> {
    let [stem @ .., b's' | b'S'] = spelling else { return None };
    stem.last().filter(|last| last.is_ascii_alphabetic() || !last.is_ascii())?;
    find(stem).or_else(|| {
        let [stem @ .., b'e' | b'E'] = stem else { return None };
        match stem.last()?.to_ascii_lowercase() {
            b's' | b'x' | b'z' | b'h' | b'o' => find(stem),
            b'i' => ending_in_y(stem, find),
            _ => None,
        }
    })
}

/// Tries `find` on `stem` with a `y` for its last letter.
#[inline(never)]
fn ending_in_y<T>(stem: &[u8], find: &mut dyn FnMut(&[u8]) -> Option<T>) -> Option<T> {
    let (mut buffer, (_, kept)) = ([b'y'; LONGEST_WORD], stem.split_last()?);
    buffer.get_mut(..kept.len())?.copy_from_slice(kept);
    find(buffer.get(..stem.len())?)
}

/// `KM`, `kwh` and `Kohm`.
#[inline]
fn in_another_case(spelling: &[u8], key: u64) -> Option<Word> {
    let prefixed = with_capital_prefix(spelling, key);
    let Some(whole) = FOLDED.get(key) else { return Some(prefixed?.with(Word::GUESSED)) };
    // The capital of `Msv` may be a prefix, or just start a sentence.
    let has_rival =
        prefixed.is_some_and(|other| other.meaning() == whole.meaning() && other.prefix() != whole.prefix());
    // Whoever typed `mHZ` had capitals to hand, and still chose a small `m`.
    let means_milli = matches!(spelling, [b'm', b'A'..=b'Z', ..]) && whole.has(Word::SMALL_PREFIXES);
    // And whoever typed `Mv` had small letters to hand.
    let means_mega = matches!(spelling, [b'M', .., b'a'..=b'z']) && whole.has(Word::LARGE_PREFIXES);
    let is_unclear =
        has_rival || (means_milli && whole.prefix() == Prefix::MEGA) || (means_mega && whole.prefix() == Prefix::MILLI);
    (!is_unclear).then_some(whole)
}

/// A large prefix as typed, or `K` for kilo, before a symbol in another case. A small prefix is never taken as typed
/// there, because `mw` may well mean `MW`.
#[inline]
fn with_capital_prefix(spelling: &[u8], key: u64) -> Option<Word> {
    let [first @ (b'A'..=b'Z' | b'k'), rest @ ..] = spelling else { return None };
    let prefix = if *first == b'K' { Prefix::KILO } else { Prefix::of_letter(*first)? };
    if rest.len() == 1 {
        // Two letters can be anything, so they have to be listed with a small `k`: `KN` is, and `KH` is not.
        const SMALL_FIRST_LETTER: u64 = 0x20;
        let listed = SYMBOLS.get(key | SMALL_FIRST_LETTER).filter(|word| word.prefix() == Prefix::KILO);
        let as_typed = SYMBOLS.get(key >> 8)?.with_prefix(prefix);
        return as_typed.filter(|_| listed.is_some_and(Word::is_common));
    }
    // In a word that is all capitals, the first is no sign of a large prefix.
    let case_is_meant = prefix == Prefix::KILO || rest.iter().all(u8::is_ascii_lowercase);
    SYMBOLS.get(key >> 8).or_else(|| FOLDED.get(key >> 8).filter(|_| case_is_meant))?.with_prefix(prefix)
}

/// What `spelling` means if it has escapes or characters outside ASCII that stand for others.
#[inline(never)]
pub(super) fn look_alike(spelling: &str, options: &Options) -> Option<Word> {
    spelling.bytes().find(|byte| matches!(byte, b'\\' | b'&' | 0x80..))?;
    let respell = |convert: fn(char) -> char| -> Option<ShortText<LONGEST_WORD>> {
        let (mut text, mut rest) = (ShortText::EMPTY, spelling);
        while let Some((character, len)) = first_character(rest) {
            text.push_char(convert(character))?;
            rest = rest.get(len..)?;
        }
        Some(text)
    };
    if options.allows(Syntax::LookAlikes)
        && let found @ Some(_) = built_in(respell(usual)?.as_bytes(), options)
    {
        return found;
    }
    let small = respell(small_letter)?;
    let guess = foreign(small.as_bytes()).filter(|word| word.is_common());
    Some(guess.or_else(|| spelled_out(small.as_bytes()))?.with(Word::GUESSED))
}

/// Lower case for the Latin-1 and Cyrillic letters, which is all that the tables need.
fn small_letter(character: char) -> char {
    match character {
        'À'..='Þ' | 'А'..='Я' => char::from_u32(character as u32 + 0x20).unwrap_or(character),
        'Ё' => 'ё',
        _ => character,
    }
}

#[cfg(feature = "languages")]
fn foreign(spelling: &[u8]) -> Option<Word> {
    fn listed(spelling: &[u8]) -> Option<Word> {
        crate::tables::vocabulary::FOREIGN.get(name_key(spelling), spelling)
    }
    listed(spelling).or_else(|| plural(spelling, listed))
}

#[cfg(not(feature = "languages"))]
fn foreign(_spelling: &[u8]) -> Option<Word> {
    None
}

/// Whether `spelling` is a foreign word that this build leaves out, and that could then be taken for something else.
pub(crate) fn is_left_out(spelling: &str) -> bool {
    !cfg!(feature = "languages") && ROLES.get(spelling.as_bytes()).has(FOREIGN)
}
