//! The table of trade codes.

use std::collections::BTreeSet;

use units_data::model::commodity::{key_of, parse_code, standard_of_prefix};

use crate::committed::{File, HEADER, array};
use crate::input::lexicon::evaluate;
use crate::input::source::{self, SourceLine};
use crate::output::commodities::GOODS;
use crate::output::index::{entry_fields, ordered_map};

/// The key of a code such as `r20:KGM`.
fn key(code: &str) -> Option<u32> {
    let (prefix, code) = code.split_once(':')?;
    Some(key_of(parse_code(standard_of_prefix(prefix.as_bytes())?, code.as_bytes())?))
}

/// The arguments of `unit` for `expression {mark}`.
fn row(line: &SourceLine) -> String {
    let definition = line.columns().1;
    let (expression, name) =
        definition.strip_suffix('}').and_then(|rest| rest.split_once('{')).unwrap_or((definition, ""));
    let value = evaluate(expression.trim()).unwrap_or_else(|fault| line.refuse(fault));
    let mark = if name.is_empty() { value.mark } else { GOODS.mark(name) };
    if !GOODS.can_name(mark) {
        line.refuse("the mark would print as a number: add its name to goods.txt");
    }
    format!("({}, {:#x})", entry_fields(&value), mark.code())
}

pub fn file() -> File {
    let mut rows = Vec::new();
    let mut indices = Vec::new();
    let mut keys = BTreeSet::new();
    for line in source::folder("trade") {
        let row = row(&line);
        let index = rows.iter().position(|known| *known == row).unwrap_or(rows.len());
        rows.extend((index == rows.len()).then_some(row));
        for code in line.columns().0.split(' ') {
            let key = key(code).unwrap_or_else(|| line.refuse(format!("`{code}` is no trade code")));
            if !keys.insert(key) {
                line.refuse(format!("`{code}` is defined twice"));
            }
            indices.push((key, index));
        }
    }
    let text = format!(
        "{HEADER}
/// The numerator, denominator, power of ten, bases and flags of a [`UnitEntry`](crate::tables::vocabulary::UnitEntry).
type Entry = (u64, u64, i16, u32, u8);

/// The units that have a code, each with the code of its mark. Tuples compile faster than calls would.
pub static UNITS: [(Entry, u32); {}] = {};

/// The index in [`UNITS`] of each code's key, in the order of their definitions.
pub static CODES: phf::OrderedMap<u32, u16> = {};\n",
        rows.len(),
        array(&rows),
        ordered_map(indices),
    );
    File { path: "units-data/src/tables/generated/trade.rs", text }
}
