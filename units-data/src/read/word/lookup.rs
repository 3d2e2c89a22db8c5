//! What one word means: the order in which exact spellings, prefixes, plurals and other letter cases are tried.

use crate::model::Domain;
use crate::read::options::{Options, Syntax};
use crate::read::text::cursor::{Cursor, narrow};
use crate::read::text::short_text::ShortText;
use crate::tables::vocabulary::hash::{lower_key, name_key, short_key};
use crate::tables::vocabulary::{FOLDED, Keyword, NAMES, OVERRIDES, Prefix, SYMBOLS, Word, overrides};

/// No spelling is longer, with a prefix and a plural ending.
pub(crate) const LONGEST_WORD: usize = 64;

/// What `spelling` means under `options`.
pub(crate) fn word(spelling: &str, options: &Options) -> Option<Word> {
    if spelling.len() > LONGEST_WORD {
        return None;
    }
    let word = match built_in(spelling.as_bytes(), options) {
        Some(word) => word,
        None if spelling.bytes().all(|byte| byte.is_ascii() && !matches!(byte, b'\\' | b'&')) => {
            foreign(spelling.as_bytes())?
        }
        None => outside_ascii(spelling, options)?,
    };
    let refused = (options.strict_si && !word.has(Word::SI) && word.meaning().entry().is_some())
        || (word.prefix() != Prefix::NONE && !options.allows(Syntax::Prefixes));
    (!refused).then_some(word)
}

/// What ASCII `letters` mean under the standard options.
#[inline(never)]
pub(crate) fn standard_word(letters: &[u8]) -> Option<Word> {
    if letters.len() > LONGEST_WORD {
        return None;
    }
    by_rules(letters, 0, false).or_else(|| foreign(letters))
}

/// Whether `spelling` is in the tables as it stands.
pub(crate) fn is_listed(spelling: &[u8]) -> bool {
    symbol(spelling).or_else(|| name(spelling)).is_some()
}

fn built_in(spelling: &[u8], options: &Options) -> Option<Word> {
    if options.case_insensitive
        && let Some(word) = caseless(spelling, options)
    {
        return Some(word);
    }
    by_rules(spelling, override_mask(options.domain), options.strict_si)
}

/// Reads `spelling` as if it were typed in lower case, so that `MG` is not the megagauss.
#[inline(never)]
fn caseless(spelling: &[u8], options: &Options) -> Option<Word> {
    let mut buffer = [0; LONGEST_WORD];
    let lower = buffer.get_mut(..spelling.len())?;
    lower.copy_from_slice(spelling);
    lower.make_ascii_lowercase();
    by_rules(lower, override_mask(options.domain) | overrides::CASELESS, false)
}

fn by_rules(spelling: &[u8], overrides: u8, exact_case: bool) -> Option<Word> {
    let short = short_key(spelling);
    if let Some(key) = short
        && let found @ Some(_) = overridden(key, overrides).or_else(|| SYMBOLS.get(key))
    {
        return found;
    }
    if let found @ Some(_) = NAMES.get(short.map_or_else(|| name_key(spelling), lower_key), spelling) {
        return found;
    }
    // A currency, which the caller reads, is never a prefix on a symbol. `KGS` is still more often kilograms.
    if spelling.len() == 3
        && spelling.iter().all(u8::is_ascii_uppercase)
        && crate::tables::commodity::currency(spelling).is_some()
    {
        return FOLDED.get(lower_key(short?)).filter(|_| !exact_case);
    }
    if let Some(key) = short
        && let found @ Some(_) = with_prefix_symbol(spelling, key)
    {
        return found;
    }
    if let found @ Some(_) = with_prefix_name(spelling).or_else(|| plural(spelling, name)) {
        return found;
    }
    if exact_case { None } else { in_another_case(spelling, short?) }
}

fn symbol(spelling: &[u8]) -> Option<Word> {
    SYMBOLS.get(short_key(spelling)?)
}

fn name(spelling: &[u8]) -> Option<Word> {
    NAMES.get(name_key(spelling), spelling)
}

const fn override_mask(domain: Domain) -> u8 {
    match domain {
        Domain::Standard | Domain::Ucum => 0,
        Domain::Cooking => overrides::COOKING,
        Domain::Astronomy => overrides::ASTRONOMY,
        Domain::Nuclear => overrides::NUCLEAR,
        Domain::Surveying => overrides::SURVEYING,
        Domain::Climate => overrides::CLIMATE,
        Domain::UsCustomary => overrides::COOKING | overrides::SURVEYING,
        Domain::All => !overrides::CASELESS,
    }
}

/// The meaning that the sets in `mask` give the spelling with this key. A domain's comes before the caseless one.
#[inline]
fn overridden(key: u64, mask: u8) -> Option<Word> {
    if mask == 0 {
        return None;
    }
    // A name such as `Year` is the domain's in any letter case; a symbol such as `T` only as it stands.
    let alike = |known| known == key || (key >> 24 != 0 && known == lower_key(key));
    let rows = OVERRIDES.iter().filter(|row| row.1 & mask != 0 && alike(row.0));
    let row = rows.min_by_key(|row| row.1 & mask)?;
    Some(Word(row.2))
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
    let as_symbol = || symbol(stem).filter(|_| stem.len() > 1 || stem[0] < b'a');
    name(stem).or_else(|| plural(stem, name)).or_else(as_symbol)?.with_prefix(prefix)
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

/// `KM`, `kwh` and `Kohm`. `Msv` is refused, since its capital may be a prefix or just start a sentence.
#[inline]
fn in_another_case(spelling: &[u8], key: u64) -> Option<Word> {
    match (FOLDED.get(lower_key(key)), with_capital_prefix(spelling, key)) {
        (Some(whole), Some(prefixed))
            if whole.meaning() == prefixed.meaning() && whole.prefix() != prefixed.prefix() =>
        {
            None
        }
        (whole, prefixed) => whole.or(prefixed),
    }
}

/// A large prefix as typed, or `K` for kilo, before a symbol in another case. A small prefix is never taken as typed
/// there, because `mw` may well mean `MW`.
#[inline]
fn with_capital_prefix(spelling: &[u8], key: u64) -> Option<Word> {
    let [first @ (b'A'..=b'Z' | b'k'), rest @ ..] = spelling else { return None };
    let prefix = if *first == b'K' { Prefix::KILO } else { Prefix::of_letter(*first)? };
    let folded = || {
        // In a word that is all capitals, the first is no sign of a large prefix.
        let case_is_meant = prefix == Prefix::KILO || rest.iter().all(u8::is_ascii_lowercase);
        if case_is_meant && rest.len() > 1 { FOLDED.get(lower_key(key >> 8)) } else { None }
    };
    SYMBOLS.get(key >> 8).or_else(folded)?.with_prefix(prefix)
}

#[inline(never)]
fn outside_ascii(spelling: &str, options: &Options) -> Option<Word> {
    let respell = |convert: fn(char) -> char| -> Option<ShortText<LONGEST_WORD>> {
        let (mut text, mut cursor) = (ShortText::EMPTY, Cursor::new(spelling));
        while let Some(character) = cursor.character() {
            text.push_char(convert(character))?;
            cursor.bump();
        }
        Some(text)
    };
    if options.allows(Syntax::LookAlikes)
        && let found @ Some(_) = built_in(respell(usual_form)?.as_bytes(), options)
    {
        return found;
    }
    foreign(spelling.as_bytes()).or_else(|| foreign(respell(small_letter)?.as_bytes()))
}

fn usual_form(character: char) -> char {
    match character {
        'º' | '˚' | '∘' | 'ᵒ' => '°',
        '\u{3bc}' => '\u{b5}',
        '\u{2126}' => '\u{3a9}',
        '\u{212b}' => '\u{c5}',
        '\u{212a}' => 'K',
        '∆' => 'Δ',
        '’' => '\'',
        '₀'..='₉' => char::from(b'0' + (character as u32 - '₀' as u32) as u8),
        _ => narrow(character).map_or(character, char::from),
    }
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
