//! The words and signs around the ends of a range or a bound.

use std::cmp::Reverse;

use crate::committed::{File, HEADER, array};
use crate::input::source::{self, SourceLine};

pub fn file() -> File {
    let lists: String = source::file("intervals").iter().map(list).collect();
    File { path: "units-data/src/tables/generated/intervals.rs", text: format!("{HEADER}{lists}") }
}

/// The constant for one directive. Its longest spellings come first, so that `<=` is not taken for `<`.
fn list(line: &SourceLine) -> String {
    let directive = line.text.strip_prefix('@').and_then(|text| text.split_once(' '));
    let (name, spellings) = directive.unwrap_or_else(|| line.refuse("expected a directive and its spellings"));
    let mut spellings: Vec<&str> = spellings.split(", ").collect();
    spellings.sort_by_key(|spelling| Reverse(spelling.len()));
    let constant = name.to_uppercase().replace('-', "_");
    let items = array(spellings.iter().map(|spelling| format!("{spelling:?}")));
    format!("\n/// The spellings of `@{name}`.\npub static {constant}: &[&str] = &{items};\n")
}
