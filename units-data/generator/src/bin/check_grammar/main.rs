//! The second step: holds the grammar, compiled with the new tables, to the definitions and to `spellings.golden`.

mod golden;

use units_data::model::RawUnit;
use units_data::read::Reader;
use units_data::tables::vocabulary::Prefix;
use units_generator::input::lexicon::LEXICON;
use units_generator::input::spelling::Spelling;
use units_generator::input::value::Value;
use units_generator::output::commodities::{CURRENCIES, shadowed_currencies};
use units_generator::output::languages::translations;
use units_generator::{Mode, refuse};

fn main() {
    let expected = [defined_spellings(), qualified_names(), foreign_names()].concat();
    let misread = expected.into_iter().filter(|(text, value)| read(text) != Some(rounded(value)));
    let misread: Vec<String> = misread.map(|(text, _)| text).collect();
    if !misread.is_empty() {
        refuse(format!("the grammar reads these as something else: {misread:?}"));
    }
    check_currencies();
    golden::guard(Mode::from_arguments());
}

fn read(text: &str) -> Option<RawUnit> {
    Reader::STANDARD.unit(text).ok()
}

fn rounded(value: &Value) -> RawUnit {
    RawUnit { multiplier: value.to_f64(), data: value.data, mark: value.mark }
}

/// Every symbol and name, and each unit's plural: no rule for prefixes, plurals or letter case may take one over.
fn defined_spellings() -> Vec<(String, Value)> {
    let mut expected = Vec::new();
    for unit in LEXICON.units() {
        let value = LEXICON.value_of(unit);
        let symbols = unit.symbols.iter().map(|symbol| (symbol.prefix, symbol.prefix.symbol(), symbol.text()));
        let names = unit.names.iter().map(|name| (name.prefix, name.prefix.name(), name.text()));
        let plural = (Prefix::NONE, "", LEXICON.plural_of(&unit.names[0]));
        for (prefix, start, rest) in symbols.chain(names).chain([plural]) {
            expected.push((format!("{start}{rest}"), value.with_prefix(prefix)));
        }
    }
    expected
}

/// Every name with its qualifiers after it.
fn qualified_names() -> Vec<(String, Value)> {
    let mut expected = Vec::new();
    for unit in LEXICON.units() {
        for Spelling { stem, qualifiers, .. } in unit.names.iter().filter(|name| !name.qualifiers.is_empty()) {
            let texts = [format!("{stem} ({})", qualifiers.join(" ")), format!("{stem}_{}", qualifiers.join("_"))];
            expected.extend(texts.map(|text| (text, LEXICON.value_of(unit))));
        }
    }
    expected
}

/// Every name in another language: no English reading may take one over.
fn foreign_names() -> Vec<(String, Value)> {
    translations().into_iter().filter_map(|name| Some((name.text, LEXICON.value_of_word(name.word)?))).collect()
}

/// The writer relies on the list of the currency codes that are read as something else.
fn check_currencies() {
    let is_read = |code: &str| read(code).is_some_and(|unit| unit.mark.currency_code() == Some(code));
    let unread: Vec<&str> = CURRENCIES.iter().map(String::as_str).filter(|code| !is_read(code)).collect();
    if unread != shadowed_currencies() {
        refuse(format!("the grammar does not read {unread:?} as currencies; expected {:?}", shadowed_currencies()));
    }
}
