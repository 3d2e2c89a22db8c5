//! `docs/units.md`, the list of all units.

use std::collections::BTreeMap;
use std::fmt::Write;

use units_data::tables::vocabulary::{Keyword, Prefix, Word};

use crate::committed::File;
use crate::input::lexicon::{Entry, LEXICON};
use crate::input::source;
use crate::input::spelling::{ANY_PREFIX, SIGNS};
use crate::output::catalog::in_base_units;
use crate::output::commodities::shadowed_currencies;
use crate::output::labels::spellings_of;
use crate::output::languages::translations;

const INTRODUCTION: &str = "\
Names are read in any letter case and in the plural; symbols are read as they stand. The words of a name may be joined by
spaces, hyphens or underscores, and qualifiers such as `US`, `dry` and `imperial` may stand on either side, with or
without brackets. After a spelling, ⁺ means that it takes the prefixes above one, ⁻ those below one, and ² the binary ones.
The codes of ISO 4217 are [units too](#currency-codes). [The catalog](literals.md#the-catalog-of-constants) has the constants for Rust code, and
[the definitions](../units-data/definitions/README.md) tell how to add a unit.

Each table names the standard or usage in which most of its units are defined. That says where to look, and not that the
text was consulted: [the definitions](../units-data/definitions/README.md#how-the-sizes-were-checked) say which published
tables the sizes were checked against.";

const CURRENCY_CODES: &str = "\
A code of ISO 4217 in capitals is that currency, unless it is more often something else. `Commodity::currency` still gives
the [mark](standards.md#currencies) of each. These are the exceptions";

fn code(text: &str) -> String {
    format!("`{text}`")
}

fn with_prefix_signs(text: &str) -> String {
    let flags = LEXICON.word(text).filter(|word| word.prefix() == Prefix::NONE).map_or(0, |word| word.0 & ANY_PREFIX);
    let signs = SIGNS.iter().zip(['!', '⁺', '⁻', '²']).filter(|((_, flag), _)| flags & flag != 0);
    signs.map(|(_, sign)| sign).collect()
}

fn row(unit: &Entry) -> String {
    let (names, symbols) = spellings_of(unit);
    let plain = |name: &String| if name.contains('[') { code(name) } else { name.clone() };
    let names: Vec<String> = names.iter().map(|name| plain(name) + &with_prefix_signs(name)).collect();
    let symbols: Vec<String> = symbols.iter().map(|symbol| code(symbol) + &with_prefix_signs(symbol)).collect();
    let definition = Some(unit.line.columns().1).filter(|expression| !expression.contains('@')).map(code);
    let size = code(&in_base_units(&LEXICON.value_of(unit)));
    format!("| {} | {} | {} | {size} |", names.join(", "), symbols.join(" "), definition.unwrap_or_default())
}

fn english_name(word: Word) -> String {
    if word.meaning() == Keyword::Ambiguous.meaning() {
        return "refused".into();
    }
    let entry = LEXICON.entries.iter().find(|entry| entry.meaning == word.meaning()).unwrap();
    format!("{}{}{}", ["", "square ", "cubic "][word.power() as usize - 1], word.prefix().name(), entry.names[0].text())
}

pub fn file() -> File {
    let (lines, translations) = (source::folder("units"), translations());
    let titles: BTreeMap<_, _> = lines.iter().filter_map(|line| Some((&line.file, line.directive("title")?))).collect();
    let (english, foreign): (Vec<_>, Vec<_>) =
        translations.iter().partition(|spelling| spelling.line.file == "english");
    let listed = LEXICON.units().iter().map(spellings_of).map(|(names, symbols)| names.len() + symbols.len());
    let spellings = listed.sum::<usize>() + english.iter().filter(|spelling| !spelling.is_plural).count();
    let mut text = format!(
        "<!-- @generated from units-data/definitions by units-data/generator. Do not edit. -->\n# Units\n\n\
         There are {} units, with {spellings} spellings in English and {} in other languages before prefixes and English plurals.\n\n{INTRODUCTION}\n",
        LEXICON.unit_count,
        foreign.iter().filter(|translation| translation.word.prefix() == Prefix::NONE).count()
    );
    for field in LEXICON.units().chunk_by(|a, b| a.line.file == b.line.file) {
        writeln!(text, "\n## {}", titles[&field[0].line.file]).unwrap();
        for group in field.chunk_by(|a, b| a.source == b.source) {
            let heading = "| Names | Symbols | Definition | In base units |\n|---|---|---|---|";
            let rows: Vec<String> = group.iter().map(row).collect();
            writeln!(text, "\nDefined in: {}.\n\n{heading}\n{}", group[0].source, rows.join("\n")).unwrap();
        }
    }
    let refused = LEXICON.symbols.iter().filter(|(_, word)| word.meaning() == Keyword::Ambiguous.meaning());
    let refused: Vec<String> = refused.map(|(symbol, _)| code(symbol)).collect();
    writeln!(text, "\n## Refused spellings\n\nEach has several common meanings: {}.", refused.join(" ")).unwrap();
    let shadowed: Vec<String> = shadowed_currencies().into_iter().map(code).collect();
    writeln!(text, "\n## Currency codes\n\n{CURRENCY_CODES}: {}.", shadowed.join(" ")).unwrap();
    writeln!(text, "\n## Rarer spellings and other languages\n\nThese need the `languages` feature, and rank after every other reading.")
        .unwrap();
    for language in translations.chunk_by(|a, b| a.line.file == b.line.file) {
        let (first, rest) = language[0].line.file.split_at(1);
        writeln!(text, "\n### {}{rest}\n\n| Unit | Spellings |\n|---|---|", first.to_uppercase()).unwrap();
        for line in language.chunk_by(|a, b| a.line.text == b.line.text) {
            let plainest = line.iter().map(|translation| translation.word).min_by_key(|word| word.prefix()).unwrap();
            let spellings: Vec<&str> = line.iter().map(|translation| translation.text.as_str()).collect();
            writeln!(text, "| {} | {} |", english_name(plainest), spellings.join(", ")).unwrap();
        }
    }
    File { path: "docs/units.md", text }
}
