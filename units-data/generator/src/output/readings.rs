//! Which reading wins where a spelling has several: by domain, by its neighbours, by letter case, and against a prefix.

use std::collections::{BTreeMap, BTreeSet};

use units_data::tables::vocabulary::hash::short_key;
use units_data::tables::vocabulary::{Keyword, Prefix, Word, overrides};

use crate::input::lexicon::LEXICON;
use crate::input::source::{self, SourceLine};
use crate::input::spelling::ANY_PREFIX;
use crate::refuse;

const SETS: [(&str, u16); 14] = [
    ("cooking", overrides::COOKING),
    ("astronomy", overrides::ASTRONOMY),
    ("nuclear", overrides::NUCLEAR),
    ("surveying", overrides::SURVEYING),
    ("climate", overrides::CLIMATE),
    ("ucum", overrides::UCUM),
    ("caseless", overrides::CASELESS),
    ("following", overrides::FOLLOWING),
    ("inverted", overrides::INVERTED),
    ("capitals", overrides::CAPITALS),
    ("capitals-following", overrides::CAPITALS_FOLLOWING),
    ("first", overrides::FIRST),
    ("second", overrides::SECOND),
    ("leading", overrides::LEADING),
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
        spellings.split_whitespace().skip(1).map(|spelling| (spelling.replace('␣', " "), word)).collect()
    };
    source::file("readings").iter().filter(|line| line.directive(name).is_some()).flat_map(assign).collect()
}

/// The word of each key in each set of overrides.
pub fn overrides() -> BTreeMap<(u64, u16), Word> {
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

/// `words` with the flags that `readings.txt` gives them.
pub fn flagged(words: &BTreeMap<String, Word>) -> BTreeMap<String, Word> {
    let word_of = |set, position| {
        assigned(set)
            .into_iter()
            .map(move |(spelling, _)| spelling.split(['/', ' ']).nth(position).unwrap().replace('.', ""))
    };
    let by_neighbours = [word_of("following", 0), word_of("inverted", 0), word_of("first", 0), word_of("second", 1)];
    // The grammar looks at the neighbours of a guess such as `MM` anyway.
    let is_guess = |word: &String| LEXICON.resolve(word).is_none() && folded().contains_key(&word.to_ascii_lowercase());
    let contextual = by_neighbours.into_iter().flatten().filter(|word| !is_guess(word));
    let contextual = contextual.map(|word| (word, Word::CONTEXTUAL));
    let mut words = words.clone();
    for (spelling, flag) in contextual.chain(listed("recased").into_iter().map(|symbol| (symbol, Word::GUESSED))) {
        if LEXICON.word(&spelling).is_none() {
            refuse(format!("`{spelling}` is in readings.txt, and needs a definition of its own"));
        }
        words.entry(spelling).and_modify(|word| *word = word.with(flag));
    }
    words
}

/// The symbol that each spelling in lower case stands for in any other case: the common one, if only one has its
/// letters.
pub fn folded() -> BTreeMap<String, &'static str> {
    let mut rivals: BTreeMap<String, Vec<(&str, Word)>> = BTreeMap::new();
    for (symbol, word) in LEXICON.symbols.iter().filter(|(_, word)| word.is_common()) {
        if symbol.bytes().filter(u8::is_ascii_alphabetic).count() > 1 && symbol.is_ascii() && !symbol.starts_with('[') {
            rivals.entry(symbol.to_ascii_lowercase()).or_default().push((symbol, *word));
        }
    }
    rivals.retain(|key, symbols| {
        let first = symbols[0].1;
        symbols.iter().all(|(_, word)| is_same(*word, first))
            && first.meaning() != Keyword::Ambiguous.meaning()
            && !LEXICON.names.contains_key(key)
    });
    let chosen = listed("folded").into_iter().map(|symbol| match LEXICON.symbols.get_key_value(&symbol) {
        Some((listed, _)) => (symbol.to_ascii_lowercase(), listed.as_str()),
        None => refuse(format!("`@folded` lists `{symbol}`, which is no symbol")),
    });
    rivals.into_iter().map(|(key, symbols)| (key, symbols[0].0)).chain(chosen).collect()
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
