//! The text of `phf` maps from a key to an index in a table, and of the units in such a table.

use num_traits::Signed;
use units_data::tables::vocabulary::UnitEntry;

use crate::input::value::Value;

/// A `phf::Map` of `indices`.
pub fn map<'a>(indices: impl IntoIterator<Item = (&'a str, usize)>) -> String {
    let mut map = phf_codegen::Map::new();
    for (key, index) in indices {
        map.entry(key, index.to_string());
    }
    filled(&map.build().to_string())
}

/// A `phf::OrderedMap` of `indices`.
pub fn ordered_map(indices: impl IntoIterator<Item = (u32, usize)>) -> String {
    let mut map = phf_codegen::OrderedMap::new();
    for (key, index) in indices {
        map.entry(key, index.to_string());
    }
    filled(&map.build().to_string())
}

/// Joins lines up to 120 columns, where `phf_codegen` gives each number a line of its own.
fn filled(text: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for line in text.lines().map(str::trim) {
        match lines.split_last_mut() {
            Some((last, [_, ..])) if last.len() + line.len() < 120 && line != "}" => *last += &format!(" {line}"),
            Some(_) if line != "}" => lines.push(format!("    {line}")),
            _ => lines.push(line.into()),
        }
    }
    lines.join("\n")
}

/// The numerator, denominator, power of ten, data and flags of a `UnitEntry`, as a tuple.
pub fn entry_fields(value: &Value) -> String {
    assert!(value.ratio.is_positive(), "the standards have no negative unit");
    let size = value.to_fraction();
    let flags = if size.exact { 0 } else { UnitEntry::INEXACT };
    format!("({}, {}, {}, {:#x}, {flags})", size.numerator, size.denominator, size.ten, value.data.to_bits())
}
