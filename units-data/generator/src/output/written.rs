//! The writer's tables, as `units_data::tables::conventional` reads them.

use std::collections::BTreeSet;
use std::fmt::{Display, Write};

use units_data::model::dimension::Base;
use units_data::tables::conventional::{Row, Signature, Standing, Stem};

use crate::committed::{File, HEADER, array};
use crate::input::lexicon::LEXICON;
use crate::input::source;
use crate::output::commodities;
use crate::output::conventions::{Convention, Conventions, term};

pub fn file() -> File {
    let conventions = Conventions::read();
    let mut text = format!(
        "{HEADER}
use crate::model::dimension::UnitData;
use crate::tables::conventional::{{Codes, Companion, Signature, Standing, Stem, Term}};

const fn companion(term: u32, size: f64, data: u32, signature: u32, cost: u32) -> Companion {{
    let (term, data) = (Term::from_bits(term), UnitData::from_valid_bits(data));
    Companion {{ term, size, data, signature: Signature(signature), cost }}
}}

const fn codes(stem: u16, ucum: &'static str, udunits: &'static str, siunitx: &'static str) -> Codes {{
    Codes {{ stem: Stem(stem), ucum, udunits, siunitx }}
}}
"
    );
    let rows = rows(&mut text, &conventions.forms);
    common_kinds(&mut text, &rows, &conventions.results);
    stems(&mut text, &conventions);
    companions(&mut text, &conventions);
    codes(&mut text);
    shadowed_currencies(&mut text);
    File { path: "units-data/src/tables/generated/written.rs", text }
}

fn table(text: &mut String, doc: &str, name: &str, kind: &str, items: impl IntoIterator<Item = impl Display>) {
    let items: Vec<_> = items.into_iter().collect();
    writeln!(text, "\n/// {doc}\npub static {name}: [{kind}; {}] = {};", items.len(), array(&items)).unwrap();
}

fn hex(bits: impl Into<u64>) -> String {
    format!("{:#x}", bits.into())
}

/// Writes the rows, and gives them in the order of the table.
fn rows<'a>(text: &mut String, forms: &'a [Convention]) -> Vec<&'a Convention> {
    // Rounding must not reorder the forms of one signature, so each takes the key of the first that is near it.
    let mut keys = BTreeSet::new();
    let mut rows: Vec<(u32, &Convention)> = Vec::new();
    for form in forms {
        let key = Signature::of(form.size, form.data).key();
        assert!((2 * Signature::SLACK..u32::MAX - 2 * Signature::SLACK).contains(&key), "a signature wraps");
        let key = keys.range(key - 16..key + 16).next().copied().unwrap_or(key);
        keys.insert(key);
        rows.push((key, form));
    }
    rows.sort_by_key(|row| row.0);

    let mut occupied = vec![0u64; (1 << Signature::FILTER_BITS) / 64];
    for edge in keys.iter().flat_map(|key| [key - Signature::SLACK, key + Signature::SLACK]) {
        let index = (edge >> (32 - Signature::FILTER_BITS)) as usize;
        occupied[index / 64] |= 1 << (index % 64);
    }
    let start = |range: u32| rows.partition_point(|row| row.0 >> (32 - Signature::INDEX_BITS) < range);
    table(
        text,
        "The first row in or after each range of keys.",
        "STARTS",
        "u16",
        (0..1 << Signature::INDEX_BITS).map(start),
    );
    let (mut terms, mut spans) = (Vec::new(), Vec::new());
    for (_, form) in &rows {
        spans.push(Row::span_bits(terms.len()..terms.len() + form.terms.len(), form.standing));
        terms.extend(form.terms.iter().map(|term| hex(term.to_bits())));
    }
    table(
        text,
        "The key of each row's signature, in rising order.",
        "SIGNATURES",
        "u32",
        rows.iter().map(|row| hex(row.0)),
    );
    table(
        text,
        "A bit for each range of keys, set if a row is in or near it.",
        "OCCUPIED",
        "u64",
        occupied.into_iter().map(hex),
    );
    table(text, "The size of each row.", "SIZES", "f64", rows.iter().map(|row| format!("{:e}", row.1.size)));
    table(text, "The bases and flags of each row.", "DATA", "u32", rows.iter().map(|row| hex(row.1.data.to_bits())));
    table(text, "Where each row's terms are, and its standing.", "SPANS", "u32", spans);
    table(text, "The terms of all rows.", "TERMS", "u32", terms);
    rows.into_iter().map(|row| row.1).collect()
}

fn common_kinds(text: &mut String, rows: &[&Convention], results: &[Vec<Convention>]) {
    let kinds: Vec<_> = results.iter().map(|units| units[0].data).collect();
    table(text, "The bases of the common kinds.", "COMMON_KINDS", "u32", kinds.iter().map(|it| hex(it.to_bits())));
    let bounds = (0..=results.len()).map(|kind| results[..kind].iter().map(Vec::len).sum::<usize>());
    table(text, "Where each kind's result units start, and where the last ones end.", "RESULT_BOUNDS", "u8", bounds);
    let units = results.iter().flatten().map(|unit| {
        let row = rows.iter().position(|row| (row.size, row.data) == (unit.size, unit.data));
        format!("({}, Standing::{:?})", row.expect("a unit of `@results` is in no convention"), unit.standing)
    });
    table(text, "The rows that results are written in.", "RESULT_UNITS", "(u16, Standing)", units);
    let is_model = |row: &&&Convention| kinds.contains(&row.data) && row.standing != Standing::AsListed;
    let shapes: BTreeSet<_> = rows.iter().filter(is_model).map(|row| row.shape().0).collect();
    table(
        text,
        "The shapes of the rows of common kinds, in rising order.",
        "SHAPES",
        "u32",
        shapes.into_iter().map(hex),
    );
}

fn stems(text: &mut String, conventions: &Conventions) {
    let line = &source::file("writing/conventions")[0];
    let bases: Vec<_> = Base::LIST.iter().map(|base| term(base.symbol(), line)).collect();
    let flags = ["pu", "iflag", "eflag"].map(|flag| term(flag, line));
    let forms = conventions.forms.iter().chain(conventions.companions.iter().map(|(form, _)| form));
    let used: BTreeSet<Stem> =
        forms.flat_map(|form| &form.terms).chain(&bases).chain(&flags).map(|term| term.stem).collect();

    let (mut symbols, mut bounds, mut prefixes) = (String::new(), vec![0], Vec::new());
    for stem in (0..LEXICON.unit_count as u16).map(Stem) {
        symbols.extend(used.contains(&stem).then(|| conventions.symbol(stem)));
        bounds.push(u16::try_from(symbols.len()).unwrap());
        prefixes.push(hex(if used.contains(&stem) { conventions.prefixes(stem) } else { 0 }));
    }
    let pieces: Vec<String> =
        symbols.as_bytes().chunks(100).map(|piece| format!("{:?}", str::from_utf8(piece).unwrap())).collect();
    let doc = "The ASCII symbols of all units that are ever written.";
    writeln!(text, "\n/// {doc}\npub static SYMBOL_TEXT: &str = concat!(\n    {}\n);", pieces.join(",\n    ")).unwrap();
    table(text, "Where each unit's symbol starts, and where the last one ends.", "SYMBOL_BOUNDS", "u16", bounds);
    table(text, "For each unit, a bit for each prefix that may be chosen for it.", "PREFIXES", "u32", prefixes);
    let unicode = used.iter().filter_map(|stem| Some(format!("({}, {:?})", stem.0, conventions.unicode(*stem)?)));
    table(text, "The symbols that are not ASCII, in the order of their units.", "UNICODE", "(u16, &str)", unicode);
    table(text, "The term for each base.", "BASES", "u32", bases.iter().map(|term| hex(term.to_bits())));
    table(text, "The terms for the per-unit, i and e flags.", "FLAGS", "u32", flags.map(|term| hex(term.to_bits())));
}

fn companions(text: &mut String, conventions: &Conventions) {
    let rows = conventions.companions.iter().map(|(form, cost)| {
        let (term, data, signature) =
            (form.terms[0].to_bits(), form.data.without_origin(), Signature::of(form.size, form.data));
        format!("companion({term:#x}, {:e}, {:#x}, {:#x}, {cost})", form.size, data.to_bits(), signature.0)
    });
    table(text, "The factors to try beside a row, the most usual first.", "COMPANIONS", "Companion", rows);
}

fn codes(text: &mut String) {
    let mut rows = Vec::new();
    for line in source::file("writing/codes") {
        let words: Vec<&str> = line.text.split(' ').map(|word| if word == "-" { "" } else { word }).collect();
        let [unit, ucum, udunits, siunitx] = words[..] else { line.refuse("expected four columns") };
        let stem = term(unit, &line).stem;
        rows.push((stem, format!("codes({}, {ucum:?}, {udunits:?}, {siunitx:?})", stem.0)));
    }
    rows.sort();
    table(
        text,
        "What other programs call the units, in their order.",
        "CODES",
        "Codes",
        rows.into_iter().map(|row| row.1),
    );
}

fn shadowed_currencies(text: &mut String) {
    let codes = commodities::shadowed_currencies().into_iter().map(|code| format!("{code:?}"));
    table(text, "The codes of ISO 4217 that are read as some other unit.", "SHADOWED_CURRENCIES", "&str", codes);
}
