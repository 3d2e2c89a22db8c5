//! The names of units in other languages, and the rarer English ones.

use std::collections::BTreeMap;

use units_data::tables::vocabulary::{Prefix, Word};

use crate::committed::{File, HEADER};
use crate::input::lexicon::{LEXICON, insert};
use crate::input::source::{self, SourceLine};
use crate::input::spelling::{self, Spelling, accent_forms, prefix_with_symbol};
use crate::output::tables::name_table;

/// One spelling, with its prefix written out.
pub struct Translation {
    pub text: String,
    pub word: Word,
    pub line: SourceLine,
    pub is_plural: bool,
    is_symbol: bool,
}

/// Every spelling in `definitions/languages/`.
pub fn translations() -> Vec<Translation> {
    let mut all = Vec::new();
    let mut prefixes = BTreeMap::new();
    for line in source::folder("languages") {
        if let Some(list) = line.directive("prefixes") {
            prefixes = list.split_whitespace().map(|item| local_prefix(item, &line)).collect();
            prefixes.insert(Prefix::NONE, Default::default());
            continue;
        }
        let (names, target, symbols) = line.columns();
        let (target, power) =
            target.split_once('^').map_or((target, 1), |(base, power)| (base, power.parse().unwrap()));
        let target = LEXICON.resolve(target).unwrap_or_else(|| line.refuse("no such word"));
        for (is_symbol, spellings) in [(false, spelling::names(names)), (true, spelling::symbols(symbols))] {
            for Spelling { stem, plural, prefix, flags, .. } in spellings {
                let (name, symbol) = prefixes.get(&prefix).unwrap_or_else(|| line.refuse("`@prefixes` lacks a prefix"));
                // The plural of a short symbol would be a guess on a guess.
                let is_short = is_symbol && !(stem.is_ascii() && stem.len() >= 4);
                let has_plural = !is_short && plural.is_none() && target.meaning().keyword().is_none();
                let flags = flags & Word::RARE | if has_plural { Word::PLURAL } else { 0 };
                let word = Word::new(target.meaning(), prefix.max(target.prefix()), power, flags);
                for (position, stem) in [stem].into_iter().chain(plural).enumerate() {
                    let text = format!("{}{stem}", if is_symbol { symbol } else { name });
                    all.push(Translation { text, word, line: line.clone(), is_plural: position > 0, is_symbol });
                }
            }
        }
    }
    all
}

/// Reads `k:кило:к`: a prefix, its name in a language, and its symbol there.
fn local_prefix(item: &str, line: &SourceLine) -> (Prefix, (String, String)) {
    match item.split(':').collect::<Vec<_>>()[..] {
        [prefix, name] => (prefix_with_symbol(prefix), (name.into(), prefix.into())),
        [prefix, name, symbol] => (prefix_with_symbol(prefix), (name.into(), symbol.into())),
        _ => line.refuse("expected `prefix:name` or `prefix:name:symbol`"),
    }
}

pub fn file() -> File {
    let translations = translations();
    let mut table = BTreeMap::new();
    for Translation { text, word, line, is_symbol, .. } in &translations {
        let lower = text.to_lowercase();
        match LEXICON.resolve(&lower).filter(|_| !is_symbol) {
            Some(english) if (english.meaning(), english.prefix()) == (word.meaning(), word.prefix()) => continue,
            Some(_) => line.refuse(format!("`{text}` means something else in English")),
            None => {}
        }
        // `мВт` and `МВт` must keep their case, and so must a rare symbol.
        let is_rival = |other: &Translation| {
            other.is_symbol && other.word.is_common() && other.word != *word && other.text.to_lowercase() == lower
        };
        let keeps_case = *is_symbol && (!word.is_common() || translations.iter().any(is_rival));
        for key in accent_forms(&if keeps_case { text.to_ascii_lowercase() } else { lower }) {
            insert(&mut table, key, *word, line);
        }
    }
    let text = format!(
        "{HEADER}
use crate::tables::vocabulary::hash::{{NameTable, PackedWords, Pilots}};

/// The names in other languages: in lower case, except symbols that only their case tells apart.
pub static FOREIGN: NameTable = {};\n",
        name_table(&table)
    );
    File { path: "units-data/src/tables/generated/foreign.rs", text }
}
