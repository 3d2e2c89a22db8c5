//! The table of trade codes.

use std::collections::BTreeSet;

use units_data::model::commodity::{Commodity, key_of, parse_code, standard_of_prefix};

use crate::committed::{HEADER, array, assert_current};
use crate::lexicon::evaluate;
use crate::phf_maps::{entry_fields, ordered_map};
use crate::source::{self, Line};

/// The key of a code such as `r20:KGM`.
fn key(code: &str) -> Option<u32> {
    let (prefix, code) = code.split_once(':')?;
    Some(key_of(parse_code(standard_of_prefix(prefix.as_bytes())?, code.as_bytes())?))
}

/// The arguments of `unit` for `expression {mark}`.
fn row(line: &Line) -> String {
    let definition = line.columns().1;
    let (expression, name) =
        definition.strip_suffix('}').and_then(|rest| rest.split_once('{')).unwrap_or((definition, ""));
    let value = evaluate(expression.trim()).unwrap_or_else(|fault| line.refuse(fault));
    let mark = if name.is_empty() { value.mark } else { Commodity::from_name(name) };
    if mark.to_string().starts_with("CXCOMM") {
        line.refuse("the mark would print as a number: add its name to src/commodity/goods.rs");
    }
    format!("({}, {:#x})", entry_fields(&value), mark.code())
}

#[test]
fn trade_codes_are_current() {
    let (mut rows, mut places, mut keys) = (Vec::new(), Vec::new(), BTreeSet::new());
    for line in source::folder("trade") {
        let row = row(&line);
        let place = rows.iter().position(|known| *known == row).unwrap_or(rows.len());
        rows.extend((place == rows.len()).then_some(row));
        for code in line.columns().0.split(' ') {
            let key = key(code).unwrap_or_else(|| line.refuse(format!("`{code}` is no trade code")));
            if !keys.insert(key) {
                line.refuse(format!("`{code}` is defined twice"));
            }
            places.push((key, place));
        }
    }
    let text = format!(
        "{HEADER}
/// The numerator, denominator, power of ten, bases and flags of a [`UnitEntry`](crate::tables::vocabulary::UnitEntry).
type Entry = (u64, u64, i16, u32, u8);

/// The units that have a code, each with the code of its mark. Tuples compile faster than calls would.
pub static UNITS: [(Entry, u32); {}] = {};

/// The place in [`UNITS`] of each code's key, in the order of their definitions.
pub static CODES: phf::OrderedMap<u32, u16> = {};\n",
        rows.len(),
        array(&rows),
        ordered_map(places),
    );
    assert_current("units-data/src/tables/generated/trade.rs", &text);
}
