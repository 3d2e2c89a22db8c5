//! The types of the listed kinds, and the keys by which the compiler sorts kinds.

use std::fmt::Write;

use units_data::model::RawUnit;

use crate::read::kind::{LISTED, ListedKind};

/// The types and their impls, as source text, for the reason that the tables of powers are.
pub fn kind_tables() -> String {
    let mut tables = String::new();
    let width = LISTED.len().ilog2() + 1;
    for (index, ListedKind { name, class, unit: RawUnit { multiplier, data, mark } }) in LISTED.iter().enumerate() {
        let (key, unit) = (key(index, width), format!("{}, {}, {}", multiplier.to_bits(), data.to_bits(), mark.code()));
        let items = format!("type Class = {class:?}; type Key = Zero<{key}>; const UNIT: RawUnit = from_bits({unit});");
        let _ = write!(tables, "#[doc(hidden)] pub enum {name} {{}} impl Kind for {name} {{ {items} }}");
    }
    for letter in ' '..='~' {
        let _ = write!(tables, "impl HasKey for Letter<{letter:?}> {{ type Key = {}; }}", key(letter as usize, 7));
    }
    tables
}

/// The lowest `width` bits of `number` as a type, with the highest outermost, so that keys sort as the numbers do.
fn key(number: usize, width: u32) -> String {
    (0..width).fold("()".to_owned(), |rest, bit| format!("{}<{rest}>", ["Zero", "One"][number >> bit & 1]))
}
