//! The text of `phf` maps, most of them from a key to a row of a table, and of the units in such a table.

use std::fmt::Display;

use num_traits::Signed;
use units_data::tables::vocabulary::UnitEntry;

use crate::input::value::Value;

/// A `phf::Map` from text. Each value is written as Rust code.
pub fn map<'a>(entries: impl IntoIterator<Item = (&'a str, impl Display)>) -> String {
    let mut map = phf_codegen::Map::new();
    for (key, value) in entries {
        map.entry(key, value.to_string());
    }
    filled(map.build())
}

/// A `phf::OrderedMap` from numbers, which lists its entries in the order given.
pub fn ordered_map(entries: impl IntoIterator<Item = (u32, impl Display)>) -> String {
    let mut map = phf_codegen::OrderedMap::new();
    for (key, value) in entries {
        map.entry(key, value.to_string());
    }
    filled(map.build())
}

/// `code` in lines of at most 120 columns, since `phf_codegen` gives each entry a line of its own.
fn filled(code: impl Display) -> String {
    let mut lines: Vec<String> = Vec::new();
    for piece in code.to_string().lines().map(str::trim) {
        match lines.last_mut() {
            Some(line) if line.len() + piece.len() < 116 && !line.ends_with('{') => *line += &format!(" {piece}"),
            _ => lines.push(piece.into()),
        }
    }
    lines.join("\n    ")
}

/// The numerator, denominator, power of ten, data and flags of a `UnitEntry`, as a tuple.
pub fn entry_fields(value: &Value) -> String {
    assert!(value.ratio.is_positive(), "the standards have no negative unit");
    let size = value.to_fraction();
    let flags = if size.exact { 0 } else { UnitEntry::INEXACT };
    format!("({}, {}, {}, {:#x}, {flags})", size.numerator, size.denominator, size.ten, value.data.to_bits())
}
