//! The table of UCUM atoms.

use std::collections::BTreeMap;
use std::fmt::Write;

use units_data::model::dimension::equation;

use crate::committed::{File, HEADER};
use crate::input::lexicon::evaluate;
use crate::input::source;
use crate::output::index::{entry_fields, map};

pub fn file() -> File {
    let lines = source::file("ucum");
    let mut rows = String::new();
    let (mut codes, mut caseless_codes) = (BTreeMap::new(), BTreeMap::new());
    for (index, line) in lines.iter().enumerate() {
        let (words, expression, _) = line.columns();
        let value = evaluate(expression).unwrap_or_else(|fault| line.refuse(fault));
        let (flags, spellings): (Vec<&str>, Vec<&str>) =
            words.split(' ').partition(|word| matches!(*word, "metric" | "alone"));
        let (code, caseless) = match spellings[..] {
            [code] | [code, _] if value.mark.is_none() => (code, spellings[spellings.len() - 1].to_ascii_uppercase()),
            _ => line.refuse("expected one or two codes, and a unit with no mark"),
        };
        if codes.insert(code, index).is_some() {
            line.refuse("the code is defined twice");
        }
        let (_, sharing) = caseless_codes.entry(caseless).or_insert((index, value.clone()));
        if *sharing != value {
            line.refuse("another unit has this case-insensitive code");
        }
        let algebra = match value.data.equation_number() {
            Some(number) if !equation::is_linear(number) => "None",
            None if !flags.contains(&"alone") => "Free",
            _ => "Scaled",
        };
        writeln!(rows, "    atom({code:?}, {}, {algebra}, {}),", flags.contains(&"metric"), entry_fields(&value))
            .unwrap();
    }
    let text = format!(
        "{HEADER}
use crate::tables::ucum::Algebra::{{self, Free, None, Scaled}};
use crate::tables::ucum::Atom;
use crate::tables::vocabulary::UnitEntry;

const fn atom(code: &'static str, metric: bool, algebra: Algebra, fields: (u64, u64, i16, u32, u8)) -> Atom {{
    let (numerator, denominator, ten, data, flags) = fields;
    Atom {{ code, metric, algebra, entry: UnitEntry {{ numerator, denominator, data, mark: 0, flags, ten }} }}
}}

/// Every atom, in the order of their definitions.
pub static ATOMS: [Atom; {}] = [\n{rows}];

/// The index in [`ATOMS`] of each case-sensitive code.
pub static BY_CODE: phf::Map<&str, u16> = {};

/// The index in [`ATOMS`] of each case-insensitive code, in capitals.
pub static BY_CASELESS_CODE: phf::Map<&str, u16> = {};\n",
        lines.len(),
        map(codes),
        map(caseless_codes.iter().map(|(code, (row, _))| (code.as_str(), *row))),
    );
    File { path: "units-data/src/tables/generated/ucum.rs", text }
}
