//! Which reading wins where a spelling has several: by domain, by letter case, and against a prefix.

use std::collections::{BTreeMap, BTreeSet};

use units_data::tables::vocabulary::hash::short_key;
use units_data::tables::vocabulary::{Keyword, Prefix, Word, overrides};

use crate::input::lexicon::LEXICON;
use crate::input::source::{self, SourceLine};
use crate::input::spelling::ANY_PREFIX;
use crate::refuse;

const SETS: [(&str, u8); 7] = [
    ("cooking", overrides::COOKING),
    ("astronomy", overrides::ASTRONOMY),
    ("nuclear", overrides::NUCLEAR),
    ("surveying", overrides::SURVEYING),
    ("climate", overrides::CLIMATE),
    ("ucum", overrides::UCUM),
    ("caseless", overrides::CASELESS),
];

/// The words after every `@name` in `readings.txt`.
fn listed(name: &str) -> BTreeSet<String> {
    let lines = source::file("readings");
    lines.iter().filter_map(|line| line.directive(name)).flat_map(str::split_whitespace).map(String::from).collect()
}

/// The spellings and the word of every `@name spellings = word` in `readings.txt`.
fn assigned(name: &str) -> Vec<(String, Word)> {
    let assign = |line: &SourceLine| -> Vec<(String, Word)> {
        let (spellings, target, _) = line.columns();
        let word = LEXICON.resolve(target).unwrap_or_else(|| line.refuse("no such word"));
        spellings.split_whitespace().skip(1).map(|spelling| (spelling.into(), word)).collect()
    };
    source::file("readings").iter().filter(|line| line.directive(name).is_some()).flat_map(assign).collect()
}

/// The word of each key in each set of overrides.
pub fn overrides() -> BTreeMap<(u64, u8), Word> {
    let mut table = BTreeMap::new();
    for (name, set) in SETS {
        for (spelling, word) in assigned(name) {
            let key = short_key(spelling.as_bytes()).unwrap_or_else(|| refuse(format!("`{spelling}` is over 8 bytes")));
            // `mT` is no millitablespoon in a kitchen.
            let word = if set == overrides::CASELESS { word } else { Word(word.0 & !ANY_PREFIX) };
            if table.insert((key, set), word).is_some() {
                refuse(format!("`{spelling}` has two meanings in {name}"));
            }
        }
    }
    table
}

/// The everyday symbols that no other everyday symbol shares its letters with, in lower case.
pub fn folded() -> BTreeMap<String, Word> {
    let everyday: BTreeSet<_> =
        LEXICON.entries.iter().filter(|entry| entry.everyday).map(|entry| entry.meaning).collect();
    let mut readings: BTreeMap<String, Vec<Word>> = BTreeMap::new();
    for (symbol, word) in LEXICON.symbols.iter().filter(|(_, word)| everyday.contains(&word.meaning())) {
        if symbol.bytes().filter(u8::is_ascii_alphabetic).count() > 1 && symbol.is_ascii() && !symbol.starts_with('[') {
            readings.entry(symbol.to_ascii_lowercase()).or_default().push(*word);
        }
    }
    let unfolded = listed("unfolded");
    readings.retain(|key, words| {
        words.iter().all(|word| is_same(*word, words[0]))
            && words[0].meaning() != Keyword::Ambiguous.meaning()
            && !unfolded.contains(key)
            && !LEXICON.names.contains_key(key)
    });
    let sensible = readings.into_iter().map(|(key, words)| (key, words[0])).chain(assigned("folded"));
    sensible.map(|(key, word)| (key, Word(word.0 & !Word::SI))).collect()
}

fn is_same(a: Word, b: Word) -> bool {
    (a.meaning(), a.prefix()) == (b.meaning(), b.prefix())
}

/// Refuses a spelling that hides a prefixed symbol, as `PS` hides the petasiemens, unless `@hides` lists it.
pub fn check_hidden_symbols() {
    let value = |word| LEXICON.value_of_word(word);
    let mut hidden = BTreeSet::new();
    let mut prefixed = BTreeMap::new();
    for (symbol, word) in &LEXICON.symbols {
        for word in Prefix::all().filter_map(|prefix| word.with_prefix(prefix)) {
            let text = format!("{}{symbol}", word.prefix().symbol());
            let first = LEXICON.word(&text).unwrap_or_else(|| *prefixed.entry(text.clone()).or_insert(word));
            if !is_same(first, word) && value(first) != value(word) {
                if LEXICON.word(&text).is_none() {
                    refuse(format!("`{text}` can be cut after two prefixes: define it"));
                }
                hidden.insert(text);
            }
        }
    }
    let allowed = listed("hides");
    let differences: Vec<_> = hidden.symmetric_difference(&allowed).collect();
    if !differences.is_empty() {
        refuse(format!("`@hides` in readings.txt must gain or lose {differences:?}"));
    }
}

/// Refuses a name like `ft3`, which a phrase can bring in: the grammar tries `cmH2O` whole before it takes a digit for a
/// power.
pub fn check_hidden_powers() {
    for name in LEXICON.names.keys() {
        let stem = name.strip_suffix(|last: char| last.is_ascii_digit());
        if stem.and_then(|stem| LEXICON.resolve(stem)).and_then(|word| LEXICON.unit_of(word)).is_some() {
            refuse(format!("the word `{name}` would hide a unit with a power"));
        }
    }
}
