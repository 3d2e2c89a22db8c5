//! What the units are called, for writing them and for listing them.

use std::collections::BTreeSet;
use std::fmt::Write;

use units_data::tables::vocabulary::{Prefix, Word};

use crate::committed::{File, HEADER, array};
use crate::input::lexicon::{Entry, LEXICON};
use crate::input::spelling::{ANY_PREFIX, Spelling};

/// Every name and symbol of `unit` that has no prefix in it, or that no rule would give.
pub fn spellings_of(unit: &Entry) -> (Vec<String>, Vec<String>) {
    let distinct = |spellings: &[Spelling], prefix_text: fn(Prefix) -> &'static str| {
        let by_rule = |spelling: &Spelling| {
            let bare = LEXICON.word(&spelling.stem).filter(|bare| bare.meaning() == unit.meaning);
            spelling.prefix != Prefix::NONE && bare.is_some_and(|bare| bare.with_prefix(spelling.prefix).is_some())
        };
        let texts = spellings.iter().filter(|spelling| !by_rule(spelling));
        let texts = texts.map(|spelling| format!("{}{}", prefix_text(spelling.prefix), spelling.text()));
        let mut seen = BTreeSet::new();
        texts.filter(|text| seen.insert(text.clone())).collect()
    };
    (distinct(&unit.names, Prefix::name), distinct(&unit.symbols, Prefix::symbol))
}

pub fn file() -> File {
    let mut rows = String::new();
    let mut spellings = Vec::new();
    for unit in LEXICON.units() {
        let bare: Vec<&Spelling> = unit.symbols.iter().filter(|symbol| symbol.prefix == Prefix::NONE).collect();
        let ascii = bare.iter().find(|symbol| symbol.stem.is_ascii());
        let symbol = ascii.map_or("", |symbol| &symbol.stem);
        let unicode = bare.first().filter(|first| !first.stem.is_ascii()).map_or("", |first| &first.stem);
        let prefixes = ascii.or(bare.first()).map_or(0, |symbol| symbol.flags & ANY_PREFIX) >> 24;
        let (name, plural, field) = (unit.names[0].text(), LEXICON.plural_of(&unit.names[0]), &unit.line.file);
        writeln!(rows, "    label({symbol:?}, {unicode:?}, {name:?}, {plural:?}, {prefixes}, {field:?}),").unwrap();
        let (names, symbols) = spellings_of(unit);
        for text in symbols.iter().chain(&names) {
            let prefix = LEXICON.word(text).map_or(Prefix::NONE, Word::prefix);
            spellings.push(format!("({text:?}, {:#x})", Word::new(unit.meaning, prefix, 1, 0).0));
        }
    }
    let text = format!(
        "{HEADER}
use crate::tables::labels::Label;

type Text = &'static str;

const fn label(symbol: Text, unicode: Text, name: Text, plural: Text, classes: u32, field: Text) -> Label {{
    Label {{ symbol, unicode, name, plural, prefixes: classes << 24, field }}
}}

/// What each unit is called, in the order of [`UNITS`](super::units::UNITS).
pub static LABELS: [Label; {}] = [\n{rows}];

/// The spellings of the units with the bits of their words, unit by unit and symbols first.
///
/// Those that the rules for prefixes, plurals and the order of qualifiers give are left out.
pub static SPELLINGS: [(&str, u32); {}] = {};\n",
        LEXICON.unit_count,
        spellings.len(),
        array(&spellings),
    );
    File { path: "units-data/src/tables/generated/labels.rs", text }
}
