//! The table of second meanings, which inference tries.

use std::collections::BTreeSet;

use units_data::tables::vocabulary::Prefix;
use units_data::tables::vocabulary::hash::{lower_key, short_key};

use crate::committed::{File, HEADER, array};
use crate::input::lexicon::evaluate;
use crate::input::source::{self, SourceLine};
use crate::input::spelling;

/// Each directive that lists symbols, and the `Setting` that it stands for.
const LISTS: [(&str, &str); 3] = [("symbols", "Symbols"), ("in-use", "InUse"), ("base", "Base")];

/// Each directive that opens a section, and the `Setting` that it stands for.
const SETTINGS: [(&str, &str); 17] = [
    ("anywhere", "Anywhere"),
    ("unraised", "Unraised"),
    ("uncompounded", "Uncompounded"),
    ("near-target", "NearTarget"),
    ("other-size", "OtherSize"),
    ("compound", "Compound"),
    ("numerator", "Numerator"),
    ("divisor", "Divisor"),
    ("inverted", "Inverted"),
    ("after-unit", "AfterUnit"),
    ("last-part", "LastPart"),
    ("before-unit", "BeforeUnit"),
    ("joined-before-unit", "JoinedBeforeUnit"),
    ("alone", "Alone"),
    ("prefix", "Prefix"),
    ("joined-prefix", "JoinedPrefix"),
    ("last-number", "LastNumber"),
];

/// Each sign that may end a spelling, and the `Likelihood` that it stands for, the likeliest first.
const LIKELIHOODS: [(&str, &str); 5] =
    [("!!", "Rival"), ("!", "Common"), ("", "Possible"), ("?", "Unlikely"), ("??", "Rare")];

/// A `SecondMeaning`. Its fields are in the order that the table is sorted by, so that likely meanings come first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Row {
    folded: u64,
    typed: u64,
    /// An index into [`LIKELIHOODS`].
    likelihood: usize,
    /// Where it stands among the meanings in the file. Symbols have no order.
    position: usize,
    setting: &'static str,
    spelling: String,
}

impl Row {
    fn new(word: &str, setting: &'static str, spelling: &str, line: &SourceLine) -> Self {
        let typed = short_key(word.as_bytes()).unwrap_or_else(|| line.refuse(format!("`{word}` is over 8 bytes")));
        let bare = spelling.trim_end_matches(['!', '?']);
        let likelihood = LIKELIHOODS.iter().position(|(sign, _)| *sign == &spelling[bare.len()..]);
        let likelihood = likelihood.unwrap_or_else(|| line.refuse(format!("`{spelling}` ends in too many signs")));
        Self { folded: lower_key(typed), typed, setting, spelling: bare.into(), likelihood, position: 0 }
    }
}

pub fn file() -> File {
    let mut rows = BTreeSet::new();
    let mut section = None;
    let lines = source::file("second-meanings");
    let meanings = lines.iter().filter(|line| !line.text.starts_with('@'));
    let listed: BTreeSet<_> = meanings.flat_map(|line| line.columns().0.split_whitespace()).collect();
    for line in &lines {
        if let Some((symbols, list)) = LISTS.iter().find_map(|(name, list)| Some((line.directive(name)?, *list))) {
            rows.extend(written_out(symbols).iter().map(|symbol| Row::new(symbol, list, symbol, line)));
        } else if let Some((_, setting)) = SETTINGS.iter().find(|(name, _)| line.directive(name).is_some()) {
            section = Some(*setting);
        } else {
            let setting = section.unwrap_or_else(|| line.refuse("no directive comes before this line"));
            let (words, spellings, _) = line.columns();
            for word in words.split_whitespace().flat_map(|word| with_capitals(word, &listed)) {
                // A symbol of its own, as `MB` is, takes no unlikely meaning from its small letters.
                let is_symbol =
                    !listed.contains(word.as_str()) && rows.contains(&Row::new(&word, "Symbols", &word, line));
                let spellings = spellings.split(',').filter(|spelling| !(is_symbol && spelling.ends_with('?')));
                for spelling in spellings {
                    rows.insert(Row { position: rows.len(), ..Row::new(&word, setting, spelling.trim(), line) });
                }
            }
        }
    }
    let source = |row: &Row| {
        let Row { folded, typed, likelihood, setting, spelling, .. } = row;
        let likelihood = LIKELIHOODS[*likelihood].1;
        // The definitions' own notation is narrower than the grammar, and does not reach every spelling.
        let data = evaluate(spelling).map_or("None".into(), |value| format!("Some({:#x})", value.data.to_bits()));
        format!("entry({folded:#x}, {typed:#x}, {setting}, {spelling:?}, {data}, {likelihood})")
    };
    let text = format!(
        "{HEADER}
use crate::tables::second_meanings::Likelihood::{{self, *}};
use crate::tables::second_meanings::Setting::{{self, *}};
use crate::tables::second_meanings::SecondMeaning;

const fn entry(folded: u64, typed: u64, setting: Setting, spelling: &'static str, data: Option<u32>, likelihood: Likelihood) -> SecondMeaning {{
    SecondMeaning {{ folded, typed, setting, spelling, data, likelihood }}
}}

/// Every second meaning, sorted by its word in small letters.
pub static SECOND_MEANINGS: [SecondMeaning; {}] = {};\n",
        rows.len(),
        array(rows.iter().map(source)),
    );
    File { path: "units-data/src/tables/generated/second_meanings.rs", text }
}

/// The symbols of a list such as `(k,m)W Hz`, with and without their prefixes, and with micro in both of its forms.
fn written_out(list: &str) -> Vec<String> {
    let forms = |symbol: spelling::Spelling| {
        let micro = (symbol.prefix == Prefix::MICRO).then(|| format!("µ{}", symbol.stem));
        [format!("{}{}", symbol.prefix.symbol(), symbol.stem), symbol.stem].into_iter().chain(micro)
    };
    spelling::symbols(list).into_iter().flat_map(forms).collect()
}

/// `word`, and if it has several letters and all are small, the forms that people also give it: `OZ`, `TON` and `Ton`.
/// A form that is `listed` has meanings of its own: `Mrad` is not `mrad`.
fn with_capitals(word: &str, listed: &BTreeSet<&str>) -> Vec<String> {
    let mut forms = vec![word.to_owned()];
    if word.len() > 1 && word.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'/') {
        forms.push(word.to_uppercase());
        // Of two letters, the first in capitals is more often a prefix.
        forms.extend((word.len() > 2).then(|| word[..1].to_uppercase() + &word[1..]));
    }
    forms.retain(|form| form == word || !listed.contains(form.as_str()));
    forms
}
