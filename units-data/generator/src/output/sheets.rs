//! The words of the sheet reader.

use std::collections::{BTreeMap, BTreeSet};

use crate::committed::{File, HEADER};
use crate::input::lexicon::evaluate;
use crate::input::source;
use crate::output::index::map;

pub fn file() -> File {
    let mut lists: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
    let mut hints = BTreeMap::new();
    let mut is_faint = false;
    for line in source::file("sheets") {
        if line.directive("faint").is_some() {
            is_faint = true;
        } else if let Some((name, words)) = line.text.strip_prefix('@').and_then(|list| list.split_once(' ')) {
            let list = lists.entry(name.to_uppercase().replace('-', "_")).or_default();
            list.extend(words.split_whitespace().map(|word| word.replace('_', " ")));
        } else {
            let (words, units, _) = line.columns();
            let kind = |unit| {
                let data = evaluate(unit).unwrap_or_else(|fault| line.refuse(fault)).data;
                format!("hint({unit:?}, {:#x}, {is_faint})", data.to_bits())
            };
            let kinds: Vec<String> = units.split(", ").map(kind).collect();
            for word in words.split_whitespace() {
                if hints.insert(word.to_owned(), format!("&[{}]", kinds.join(", "))).is_some() {
                    line.refuse(format!("`{word}` is listed twice"));
                }
            }
        }
    }
    let mut text = format!(
        "{HEADER}
use crate::tables::sheets::{{Hint, WordList, hint}};

/// The kinds that each word of a name leads a reader to expect.
pub static HINTS: phf::Map<&str, &[Hint]> = {};\n",
        map(hints.iter().map(|(word, kinds)| (word.as_str(), kinds)))
    );
    for (name, words) in lists {
        let words = map(words.iter().map(|word| (word.as_str(), "()")));
        text += &format!("\npub static {name}: WordList = WordList({words});\n");
    }
    File { path: "units-data/src/tables/generated/sheets.rs", text }
}
