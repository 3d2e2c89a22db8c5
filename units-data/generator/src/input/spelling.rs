//! The columns of names and of symbols, with their shorthands written out.

use unicode_normalization::UnicodeNormalization;
use units_data::tables::vocabulary::{Prefix, Word};

use crate::refuse;

pub const ANY_PREFIX: u32 = Word::SMALL_PREFIXES | Word::LARGE_PREFIXES | Word::BINARY_PREFIXES;
/// The signs that may follow a spelling, and the flag that each sets.
pub const SIGNS: [(char, u32); 5] = [
    ('!', Word::SI),
    ('+', Word::LARGE_PREFIXES),
    ('-', Word::SMALL_PREFIXES),
    ('*', Word::BINARY_PREFIXES),
    ('?', Word::RARE),
];

/// One name or symbol.
#[derive(Clone, Debug, PartialEq)]
pub struct Spelling {
    /// Without its prefix and its qualifiers.
    pub stem: String,
    /// Words that may stand on either side of the stem, in any order.
    pub qualifiers: Vec<String>,
    /// The plural, where it is not the regular one.
    pub plural: Option<String>,
    pub prefix: Prefix,
    pub flags: u32,
    /// The grammar reads this without help, so it gets no entry.
    pub label_only: bool,
}

impl Spelling {
    /// The qualifiers, and then the stem.
    pub fn text(&self) -> String {
        self.qualifiers.iter().map(|qualifier| format!("{qualifier} ")).chain([self.stem.clone()]).collect()
    }

    pub fn is_phrase(&self) -> bool {
        !self.qualifiers.is_empty() || (self.stem.contains([' ', '_']) && !self.stem.starts_with('['))
    }
}

/// The spellings in a column of names, which commas part.
pub fn names(column: &str) -> Vec<Spelling> {
    spellings(column, ',')
}

/// The spellings in a column of symbols, which spaces part.
pub fn symbols(column: &str) -> Vec<Spelling> {
    spellings(column, ' ')
}

fn spellings(column: &str, separator: char) -> Vec<Spelling> {
    let items = split_outside_brackets(column, separator).into_iter().map(str::trim).filter(|item| !item.is_empty());
    items.flat_map(expand_braces).flat_map(|item| variants(item.trim())).collect()
}

/// `text` as it is, and with each accent as a character of its own if it has any. Unicode holds the two to be the same.
pub fn accent_forms(text: &str) -> Vec<String> {
    let mut forms = vec![text.to_owned(), text.nfd().collect()];
    forms.dedup();
    forms
}

fn split_outside_brackets(text: &str, separator: char) -> Vec<&str> {
    let mut depth = 0;
    let parts = text.split(move |letter| {
        depth += i32::from(matches!(letter, '{' | '(')) - i32::from(matches!(letter, '}' | ')'));
        letter == separator && depth == 0
    });
    parts.collect()
}

fn expand_braces(item: &str) -> Vec<String> {
    let Some((before, rest)) = item.split_once('{') else { return vec![item.into()] };
    let (choices, after) = rest.split_once('}').unwrap_or_else(|| refuse(format!("a brace is not closed in `{item}`")));
    choices.split(',').flat_map(|choice| expand_braces(&format!("{before}{choice}{after}"))).collect()
}

/// One spelling for each listed prefix and each choice of the optional qualifiers, the plainest first.
fn variants(item: &str) -> Vec<Spelling> {
    let (label_only, item) = item.strip_prefix('~').map_or((false, item), |rest| (true, rest));
    let (prefixes, item) = match item.strip_prefix('(').and_then(|rest| rest.split_once(')')) {
        Some((list, rest)) => (list.split(',').map(prefix_with_symbol).collect(), rest),
        None => (vec![Prefix::NONE], item),
    };
    let (item, qualifiers) = item.strip_suffix(')').and_then(|item| item.split_once(" (")).unwrap_or((item, ""));
    let bare = item.trim_end_matches(SIGNS.map(|(sign, _)| sign));
    let flags = SIGNS.iter().filter(|(sign, _)| item[bare.len()..].contains(*sign)).map(|(_, flag)| flag).sum();
    let (stem, plural) = match bare.split_once('/') {
        Some((stem, plural)) => (stem, Some(if plural.is_empty() { stem } else { plural })),
        None => (bare, None),
    };
    let mut choices = vec![Vec::new()];
    for qualifier in qualifiers.split_whitespace() {
        let word = qualifier.trim_end_matches('?');
        let with: Vec<Vec<String>> = choices.iter().map(|chosen| [&chosen[..], &[word.into()]].concat()).collect();
        choices = if word == qualifier { with } else { [choices, with].concat() };
    }
    let spelling = |prefix, qualifiers: &Vec<String>| {
        let (stem, qualifiers, plural) = (stem.into(), qualifiers.clone(), plural.map(String::from));
        Spelling { stem, qualifiers, plural, prefix, flags, label_only }
    };
    prefixes.iter().flat_map(|&prefix| choices.iter().map(move |chosen| spelling(prefix, chosen))).collect()
}

pub fn prefix_with_symbol(symbol: &str) -> Prefix {
    let mut prefixes = Prefix::all().chain([Prefix::NONE]);
    prefixes.find(|prefix| prefix.symbol() == symbol).unwrap_or_else(|| refuse(format!("`{symbol}` is no prefix")))
}

/// The position of the word that takes the plural: the last one, or the last before `of` or `per`.
pub fn head_of(words: &[&str]) -> usize {
    match words {
        ["degree", ..] => 0,
        _ => words.iter().skip(1).position(|word| matches!(*word, "of" | "per")).unwrap_or(words.len() - 1),
    }
}

pub fn regular_plural(name: &str) -> String {
    match name.strip_suffix('y') {
        Some(stem) if !stem.ends_with(['a', 'e', 'o', 'u']) => format!("{stem}ies"),
        _ if ["s", "x", "z", "ch", "sh"].iter().any(|end| name.ends_with(end)) => format!("{name}es"),
        _ => format!("{name}s"),
    }
}

#[test]
fn shorthands_are_written_out_plainest_first() {
    let texts: Vec<String> = names("met{er,re}!+, pint (US? dry)").iter().map(Spelling::text).collect();
    assert_eq!(texts, ["meter", "metre", "dry pint", "US dry pint"]);
    assert_eq!(names("met{er,re}!+")[1].flags, Word::SI | Word::LARGE_PREFIXES);
    assert_eq!(symbols("m (k,u)m").iter().map(|symbol| symbol.prefix.exponent()).collect::<Vec<_>>(), [0, 3, -6]);
}
