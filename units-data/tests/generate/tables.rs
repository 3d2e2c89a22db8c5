//! The tables that the grammar reads.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use num_traits::Signed;
use units_data::tables::vocabulary::tables::{SymbolTable, name_key, short_key, step_key};
use units_data::tables::vocabulary::{UnitEntry, Word};

use crate::committed::{HEADER, array, assert_current};
use crate::lexicon::LEXICON;
use crate::perfect_hash::arrange;
use crate::{languages, phrases, readings};

#[test]
fn units_are_current() {
    assert_current("units-data/src/tables/generated/units.rs", &units_source());
}

#[test]
fn words_are_current() {
    assert_current("units-data/src/tables/generated/words.rs", &words_source());
}

/// For the tests that use the grammar, which was compiled before this run could write its tables.
pub fn assert_compiled_in() {
    let compiled = [
        include_str!("../../src/tables/generated/units.rs"),
        include_str!("../../src/tables/generated/words.rs"),
        include_str!("../../src/tables/generated/foreign.rs"),
    ];
    assert!(
        compiled.map(|text| text.replace("\r\n", "\n")) == [units_source(), words_source(), languages::source()],
        "the grammar was compiled with stale tables: run again once they are regenerated"
    );
}

/// The place of `item` in `table`, which gains it if need be.
fn place_of<T: PartialEq>(table: &mut Vec<T>, item: T) -> usize {
    table.iter().position(|known| *known == item).unwrap_or_else(|| {
        table.push(item);
        table.len() - 1
    })
}

fn units_source() -> String {
    let (mut numbers, mut bases, mut marks, mut rows) = (vec![], vec![], vec![0], String::new());
    // Denominators come first, so that a byte holds their places.
    for unit in LEXICON.units() {
        place_of(&mut numbers, LEXICON.value_of(unit).to_fraction().denominator);
    }
    for unit in LEXICON.units() {
        let value = LEXICON.value_of(unit);
        let size = value.to_fraction();
        let (numerator, denominator) =
            (place_of(&mut numbers, size.numerator), place_of(&mut numbers, size.denominator));
        let (data, mark) = (place_of(&mut bases, value.data.to_bits()), place_of(&mut marks, value.mark.code()));
        let flags =
            u8::from(!size.exact) * UnitEntry::INEXACT + u8::from(value.ratio.is_negative()) * UnitEntry::NEGATIVE;
        let (ten, name) = (size.ten, unit.names[0].text());
        writeln!(rows, "    unit({numerator}, {denominator}, {ten}, {data}, {mark}, {flags}), // {name}").unwrap();
    }
    let in_hex =
        |codes: &[u32]| format!("[u32; {}] = {}", codes.len(), array(codes.iter().map(|code| format!("{code:#x}"))));
    format!(
        "{HEADER}
use crate::tables::vocabulary::{{Meaning, PackedUnit}};

const fn unit(numerator: u16, denominator: u8, ten: i8, data: u16, mark: u8, flags: u8) -> PackedUnit {{
    PackedUnit {{ numerator, data, denominator, mark, flags, ten }}
}}

/// The meaning of `g`.
pub const GRAM: Meaning = Meaning({});

/// The numerators and denominators of the units' sizes.
pub static NUMBERS: [u64; {}] = {};

/// The bits of the units' bases and flags.
pub static BASES: {};

/// The codes of the marks that units carry.
pub static MARKS: {};

/// Every unit, in the order of their meanings.
pub static UNITS: [PackedUnit; {}] = [\n{rows}];\n",
        LEXICON.symbols["g"].meaning().0,
        numbers.len(),
        array(&numbers),
        in_hex(&bases),
        in_hex(&marks),
        LEXICON.unit_count,
    )
}

fn words_source() -> String {
    let overrides = readings::overrides();
    format!(
        "{HEADER}
use crate::tables::vocabulary::tables::{{NameTable, PhraseTable, Pilots, SymbolTable}};

/// The spellings whose letter case matters.
pub static SYMBOLS: SymbolTable = {};

/// The single words that are read in any letter case.
pub static NAMES: NameTable = {};

/// The one sensible reading of a symbol typed in the wrong case, by its key in lower case.
pub static FOLDED: SymbolTable = {};

/// The names of several words.
pub static PHRASES: PhraseTable = {};

/// The key of a spelling, the sets of overrides that it is in, and its word there; sorted by key.
pub static OVERRIDES: [(u64, u8, u32); {}] = {};\n",
        symbol_table(&LEXICON.symbols),
        name_table(&LEXICON.names),
        symbol_table(&readings::folded()),
        phrase_table(&phrases::steps(&LEXICON)),
        overrides.len(),
        array(overrides.iter().map(|((key, set), word)| format!("({key:#x}, {set}, {:#x})", word.0))),
    )
}

fn symbol_table(symbols: &BTreeMap<String, Word>) -> String {
    let (pilots, slots) =
        arrange(symbols.iter().map(|(text, word)| (short_key(text.as_bytes()).unwrap(), word.0)).collect());
    let keys = array(slots.iter().map(|(key, _)| format!("{key:#x}")));
    let words = array(slots.iter().map(|(_, word)| format!("{word:#x}")));
    format!("SymbolTable {{ pilots: Pilots(&{}), keys: &{keys}, words: &{words} }}", array(pilots))
}

pub fn name_table(names: &BTreeMap<String, Word>) -> String {
    let (pilots, slots) = arrange(names.iter().map(|name| (name_key(name.0.as_bytes()), name)).collect());
    let lines: Vec<String> =
        slots.chunks(8).map(|chunk| chunk.iter().map(|(_, (text, _))| text.replace('"', "\\\"")).collect()).collect();
    let ends = slots.iter().scan(0, |end, (_, (text, _))| {
        *end += text.len();
        Some(*end)
    });
    format!(
        "NameTable {{ pilots: Pilots(&{}), text: \"\\\n    {}\",\nbounds: &{}, words: &{} }}",
        array(pilots),
        lines.join("\\\n    "),
        array([0].into_iter().chain(ends)),
        array(slots.iter().map(|(_, (_, word))| format!("{:#x}", word.0))),
    )
}

fn phrase_table(steps: &phrases::Steps) -> String {
    let (pilots, slots) =
        arrange(steps.iter().map(|(&(from, word), to)| (step_key(from, word).into(), to.0)).collect());
    let continued: BTreeSet<u16> = steps.keys().map(|(from, _)| from.0).collect();
    let byte = |index: u16| (0..8).map(|bit| u8::from(continued.contains(&(index * 8 + bit))) << bit).sum::<u8>();
    format!(
        "PhraseTable {{ pilots: Pilots(&{}), keys: &{}, targets: &{}, continued: &{} }}",
        array(pilots),
        array(slots.iter().map(|(key, _)| format!("{key:#x}"))),
        array(slots.iter().map(|(_, to)| to)),
        array((0..=continued.last().unwrap() / 8).map(byte)),
    )
}

/// The parser has to fit a microcontroller beside its user's program.
#[test]
fn the_tables_of_the_grammar_take_under_62_kib() {
    use units_data::tables::generated::{BASES, FOLDED, NAMES, NUMBERS, PHRASES, SYMBOLS, UNITS};
    let symbols =
        |table: &SymbolTable| size_of_val(table.pilots.0) + size_of_val(table.keys) + size_of_val(table.words);
    let names = size_of_val(NAMES.pilots.0) + NAMES.text.len() + size_of_val(NAMES.bounds) + size_of_val(NAMES.words);
    let steps = size_of_val(PHRASES.pilots.0) + size_of_val(PHRASES.keys) + size_of_val(PHRASES.targets);
    let sizes = [
        size_of_val(&UNITS) + size_of_val(&NUMBERS) + size_of_val(&BASES),
        symbols(&SYMBOLS),
        symbols(&FOLDED),
        names,
        steps + PHRASES.continued.len(),
    ];
    println!("units, symbols, folded symbols, names and phrases: {sizes:?} bytes");
    assert!(sizes.iter().sum::<usize>() < 62 * 1024);
}
