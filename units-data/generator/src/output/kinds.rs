//! The tables of the kinds of quantity.

use std::collections::{BTreeMap, BTreeSet};

use units_data::tables::kinds::{LONGEST_NAME, class_of, fold};

use crate::committed::{File, HEADER, array};
use crate::input::lexicon::evaluate;
use crate::input::source;
use crate::output::index::{map, ordered_map};

pub fn file() -> File {
    let mut rows = Vec::new();
    let mut common = Vec::new();
    let mut indices = BTreeMap::new();
    let mut classes = BTreeSet::new();
    // The starred kinds go first, so that a unit is said to be the same in an error as anywhere else.
    let mut lines = source::file("kinds");
    lines.sort_by_key(|line| !line.text.starts_with('*'));
    for line in &lines {
        let (names, expression, _) = line.columns();
        let names: Vec<&str> = names.trim_start_matches("* ").split(", ").collect();
        let value = evaluate(expression).unwrap_or_else(|fault| line.refuse(fault));
        for name in &names {
            let folded =
                fold(name, &mut [0; LONGEST_NAME]).unwrap_or_else(|| line.refuse("too long a name")).to_owned();
            if indices.insert(folded, rows.len()).is_some() {
                line.refuse(format!("`{name}` is defined twice"));
            }
        }
        if line.text.starts_with('*') {
            let class = class_of(value.data).to_bits();
            if !classes.insert(class) {
                line.refuse("another kind with this unit has a star");
            }
            common.push((class, format!("{:?}", names[0])));
        }
        rows.push(format!("kind({:?}, {:?}, {:#x})", names[0], value.to_f64(), value.data.to_bits()));
    }
    let text = format!(
        "{HEADER}
use crate::tables::kinds::KindEntry;

const fn kind(name: &'static str, multiplier: f64, data: u32) -> KindEntry {{
    KindEntry {{ name, multiplier, data }}
}}

/// The kinds that errors name, by the bits of their class.
pub static COMMON: phf::OrderedMap<u32, &str> = {};

/// Every kind, with the common ones first.
pub static KINDS: [KindEntry; {}] = {};

/// The index in [`KINDS`] of each folded name.
pub static BY_NAME: phf::Map<&str, u16> = {};\n",
        ordered_map(common),
        rows.len(),
        array(&rows),
        map(indices.iter().map(|(name, row)| (name.as_str(), *row))),
    );
    File { path: "units-data/src/tables/generated/kinds.rs", text }
}
