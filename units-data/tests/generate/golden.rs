//! What the grammar makes of every spelling, held against the definitions and against the last release.

use std::collections::BTreeSet;
use std::fmt::Write;

use units_data::model::RawUnit;
use units_data::read::Reader;
use units_data::tables::vocabulary::{Prefix, Word};

use crate::committed::assert_current;
use crate::languages::translations;
use crate::lexicon::{Entry, LEXICON};
use crate::spelling::{Spelling, regular_plural};
use crate::tables::assert_compiled_in;
use crate::value::Value;

fn read(text: &str) -> Option<RawUnit> {
    Reader::STANDARD.unit(text).ok()
}

fn rounded(value: &Value) -> Option<RawUnit> {
    Some(RawUnit { multiplier: value.to_f64(), data: value.data, mark: value.mark })
}

fn unit_of(word: Word) -> Option<&'static Entry> {
    LEXICON.units().iter().find(|unit| unit.meaning == word.meaning())
}

fn assert_none(misread: &[String]) {
    assert!(misread.is_empty(), "the grammar reads these as something else: {misread:?}");
}

#[test]
fn no_prefix_plural_or_case_rule_takes_over_a_defined_spelling() {
    assert_compiled_in();
    let mut misread = Vec::new();
    for unit in LEXICON.units() {
        let value = LEXICON.value_of(unit);
        let symbols = unit.symbols.iter().map(|symbol| (symbol.prefix, symbol.prefix.symbol(), symbol.text()));
        let names = unit.names.iter().map(|name| (name.prefix, name.prefix.name(), name.text()));
        let plural = (Prefix::NONE, "", LEXICON.plural_of(&unit.names[0]));
        for (prefix, start, rest) in symbols.chain(names).chain([plural]) {
            let text = format!("{start}{rest}");
            misread.extend((read(&text) != rounded(&value.with_prefix(prefix))).then_some(text));
        }
    }
    assert_none(&misread);
}

#[test]
fn qualifiers_are_read_on_either_side() {
    assert_compiled_in();
    let mut misread = Vec::new();
    for unit in LEXICON.units() {
        for Spelling { stem, qualifiers, .. } in unit.names.iter().filter(|name| !name.qualifiers.is_empty()) {
            let texts = [format!("{stem} ({})", qualifiers.join(" ")), format!("{stem}_{}", qualifiers.join("_"))];
            misread.extend(texts.into_iter().filter(|text| read(text) != rounded(&LEXICON.value_of(unit))));
        }
    }
    assert_none(&misread);
}

#[test]
fn no_english_reading_takes_over_a_foreign_name() {
    assert_compiled_in();
    let misread = translations().into_iter().filter(|translation| {
        let word = translation.word;
        let value = unit_of(word).map(|unit| LEXICON.value_of(unit).with_prefix(word.prefix()).pow(word.power()));
        cfg!(feature = "languages") && value.is_some_and(|value| read(&translation.text) != rounded(&value))
    });
    assert_none(&misread.map(|translation| translation.text).collect::<Vec<_>>());
}

/// The prefixes and plurals with which the grammar reads `text` as `unit`.
fn forms(text: &str, unit: RawUnit, is_name: bool) -> String {
    let takes = |prefix: &Prefix| {
        let start = if is_name { prefix.name() } else { prefix.symbol() };
        let scale = if prefix.is_binary() { 2_f64 } else { 10_f64 }.powi(prefix.exponent());
        read(&format!("{start}{text}")).is_some_and(|prefixed| {
            prefixed.data == unit.data && (prefixed.multiplier / unit.multiplier / scale - 1.0).abs() < 1e-12
        })
    };
    let (all, mut forms): (Vec<Prefix>, _) = (Prefix::all().collect(), String::new());
    for run in all.chunk_by(|a, b| takes(a) == takes(b)).filter(|run| takes(&run[0])) {
        match run {
            [first, .., last] => write!(forms, " {}..{}", first.symbol(), last.symbol()).unwrap(),
            _ => write!(forms, " {}", run[0].symbol()).unwrap(),
        }
    }
    for (form, label) in
        [(regular_plural(text), " plural"), (text.to_uppercase(), " upper"), (text.to_lowercase(), " lower")]
    {
        forms.extend((form != text && read(&form) == Some(unit)).then_some(label));
    }
    forms
}

/// What a string means is part of the API, so a line of this file may gain forms but must not lose or change anything.
#[test]
fn every_spelling_keeps_its_meaning() {
    assert_compiled_in();
    let mut lines = BTreeSet::new();
    for entry in LEXICON.units() {
        let names = entry.names.iter().flat_map(|name| {
            [name.text()]
                .into_iter()
                .chain(name.plural.clone())
                .map(move |text| (true, format!("{}{text}", name.prefix.name())))
        });
        let symbols = entry.symbols.iter().map(|symbol| (false, format!("{}{}", symbol.prefix.symbol(), symbol.stem)));
        for (is_name, text) in names.chain(symbols) {
            let Some(unit) = read(&text) else { continue };
            let mark = if unit.mark.is_none() { String::new() } else { format!(" {:x}", unit.mark.code()) };
            let forms = if text.contains(' ') { String::new() } else { forms(&text, unit, is_name) };
            lines.insert(format!("{text}\t{:e} {:x}{mark}\t{}", unit.multiplier, unit.data.to_bits(), forms.trim()));
        }
    }
    let meaning = |line: &str| line.split('\t').take(2).collect::<Vec<_>>().join("\t");
    let meanings: BTreeSet<String> = lines.iter().map(|line| meaning(line)).collect();
    let lost: Vec<_> =
        include_str!("spellings.golden").lines().skip(1).filter(|line| !meanings.contains(&meaning(line))).collect();
    assert!(
        lost.is_empty(),
        "these would change meaning; to correct a wrong one, delete it from spellings.golden: {lost:#?}"
    );
    let heading = "# @generated by units-data/tests/generate: spelling; multiplier, bits and mark; the other forms that are read.";
    let text: String = lines.iter().flat_map(|line| ["\n", line.trim_end()]).collect();
    assert_current("units-data/tests/generate/spellings.golden", &format!("{heading}{text}\n"));
}

/// The grammar tries `cmH2O` whole before it takes a digit for a power, so a phrase must not bring in a word like `ft3`.
#[test]
fn no_name_hides_a_unit_with_a_power() {
    let hides = |name: &&String| {
        let stem = name.strip_suffix(|last: char| last.is_ascii_digit());
        stem.and_then(|stem| LEXICON.resolve(stem)).and_then(unit_of).is_some()
    };
    assert_eq!(LEXICON.names.keys().filter(hides).collect::<Vec<_>>(), [""; 0]);
}
