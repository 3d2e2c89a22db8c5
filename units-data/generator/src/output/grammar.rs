//! The words, kinds and units that the rules of the grammar ask about.

use std::collections::BTreeMap;
use std::fmt::Write;

use units_data::tables::vocabulary::{Role, Roles, Word};

use crate::committed::{File, HEADER, array};
use crate::input::lexicon::{LEXICON, evaluate};
use crate::input::source::{self, SourceLine};
use crate::input::value::Value;
use crate::output::tables::{name_table, symbol_table};

/// The roles of the spellings that are read in any letter case, and of those that are read as they stand.
#[derive(Default)]
struct RoleTable {
    names: BTreeMap<String, Word>,
    symbols: BTreeMap<String, Word>,
}

pub fn file() -> File {
    let mut constants = String::new();
    let mut roles = Vec::new();
    let (mut always, mut with_languages) = (RoleTable::default(), RoleTable::default());
    let mut table = &mut always;
    for line in source::file("grammar") {
        if line.directive("languages").is_some() {
            table = &mut with_languages;
            continue;
        }
        let (head, items, symbols) = line.columns();
        let values = || items.split_whitespace().map(|item| evaluate(item).unwrap_or_else(|fault| line.refuse(fault)));
        match head.split_once(' ') {
            Some(("@words", name)) => {
                if !roles.contains(&name.to_owned()) {
                    roles.push(name.to_owned());
                    writeln!(constants, "pub const {name}: Role = Role({});", roles.len()).unwrap();
                }
                let role = Role(roles.iter().position(|known| known == name).unwrap() as u8 + 1);
                items.split_whitespace().for_each(|item| add(&mut table.names, item, role, &line));
                symbols.split_whitespace().for_each(|item| add(&mut table.symbols, item, role, &line));
            }
            Some(("@kinds", name)) => {
                writeln!(constants, "pub const {name}: Kinds = Kinds(&{});", array(values().map(bases))).unwrap();
            }
            Some(("@units", name)) => {
                let units = values().map(|value| format!("({:?}, {})", value.to_f64(), bases(value.clone())));
                writeln!(constants, "pub const {name}: Units = Units(&{});", array(units)).unwrap();
            }
            _ => line.refuse("expected `@words`, `@kinds` or `@units`, and a name"),
        }
    }
    let is_irregular =
        |(singular, plural): &(&String, &String)| !plural.starts_with(*singular) && !plural.contains(' ');
    let text = format!(
        "{HEADER}
use crate::tables::grammar::{{Kinds, RoleTable, Units}};
use crate::tables::vocabulary::Role;
use crate::tables::vocabulary::hash::{{Keys, NameTable, PackedWords, Pilots, SymbolTable}};

{constants}
pub static ROLES: RoleTable = {};

pub static ROLES_WITH_LANGUAGES: RoleTable = {};

/// The irregular plurals of the names of units, with their singulars.
pub static IRREGULAR_PLURALS: &[(&str, &str)] = &{};\n",
        always.code(),
        with_languages.code(),
        array(
            LEXICON.plurals.iter().filter(is_irregular).map(|(singular, plural)| format!("({plural:?}, {singular:?})"))
        ),
    );
    File { path: "units-data/src/tables/generated/grammar.rs", text }
}

fn bases(value: Value) -> String {
    format!("{:#x}", value.data.to_bits())
}

/// Adds `twelve:12`, `dry␣air` or a bare spelling. A pair is stored run together, with the length of its first word.
fn add(table: &mut BTreeMap<String, Word>, item: &str, role: Role, line: &SourceLine) {
    let (spelling, number) = match (item.split_once(':'), item.split_once('␣')) {
        (Some((spelling, number)), _) => {
            (spelling.to_owned(), number.parse::<f64>().unwrap_or_else(|fault| line.refuse(fault)) as u64)
        }
        (_, Some((first, second))) => (format!("{first}{second}"), first.len() as u64),
        _ => (item.to_owned(), 0),
    };
    let entry = table.entry(spelling).or_insert(Word(0));
    let roles = Roles(entry.0).with(role, number).unwrap_or_else(|| line.refuse(format!("`{item}` has three roles")));
    *entry = Word(roles.0);
}

impl RoleTable {
    fn code(&self) -> String {
        format!("RoleTable {{ symbols: {}, names: {} }}", symbol_table(&self.symbols).0, name_table(&self.names))
    }
}
