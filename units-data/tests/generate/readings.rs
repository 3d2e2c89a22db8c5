//! Which reading wins where a spelling has several: by domain, by letter case, and against a prefix.

use std::collections::{BTreeMap, BTreeSet};

use units_data::tables::vocabulary::tables::short_key;
use units_data::tables::vocabulary::{Keyword, Prefix, Word, overrides};

use crate::lexicon::LEXICON;
use crate::source::{self, Line};
use crate::spelling::ANY_PREFIX;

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
    let assign = |line: &Line| -> Vec<(String, Word)> {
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
            let key = short_key(spelling.as_bytes()).unwrap_or_else(|| panic!("`{spelling}` is over 8 bytes"));
            // `mT` is no millitablespoon in a kitchen.
            let word = if set == overrides::CASELESS { word } else { Word(word.0 & !ANY_PREFIX) };
            assert!(table.insert((key, set), word).is_none(), "`{spelling}` has two meanings in {name}");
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

#[test]
fn a_spelling_hides_a_prefixed_symbol_only_where_the_definitions_say_so() {
    let value = |word: Word| {
        let unit = LEXICON.units().iter().find(|unit| unit.meaning == word.meaning())?;
        Some(LEXICON.value_of(unit).with_prefix(word.prefix()))
    };
    let (mut hidden, mut prefixed) = (BTreeSet::new(), BTreeMap::new());
    for (symbol, word) in &LEXICON.symbols {
        for word in Prefix::all().filter_map(|prefix| word.with_prefix(prefix)) {
            let text = format!("{}{symbol}", word.prefix().symbol());
            let first = LEXICON.word(&text).unwrap_or_else(|| *prefixed.entry(text.clone()).or_insert(word));
            if !is_same(first, word) && value(first) != value(word) {
                assert!(LEXICON.word(&text).is_some(), "`{text}` can be cut after two prefixes: define it");
                hidden.insert(text);
            }
        }
    }
    let allowed = listed("hides");
    let differences: Vec<_> = hidden.symmetric_difference(&allowed).collect();
    assert!(differences.is_empty(), "`@hides` in readings.txt must gain or lose {differences:?}");
}
