//! The name and the unit at the top of a column.

use proc_macro2::{Ident, Span};

use super::encoding::narrowed;

pub struct Heading {
    /// All of it.
    pub text: String,
    pub name: String,
    pub unit: Option<String>,
}

impl Heading {
    /// Reads `Altitude (ft)`, `density [slug/ft^3]`, `T / K`, `Oil °C` or a name alone.
    pub fn new(text: &str) -> Self {
        let text = narrowed(text).split_whitespace().collect::<Vec<_>>().join(" ");
        let before_sign = || Some(text.split_at(text.find(['%', '‰', '°'])?)).filter(|(name, _)| !name.is_empty());
        let (name, unit) =
            split_brackets(&text).or_else(|| text.split_once(" / ")).or_else(before_sign).unwrap_or((&text, ""));
        // Tables put a dash where a pure number would have its unit.
        let unit = Some(unit.trim()).filter(|unit| !matches!(*unit, "" | "-" | "–"));
        Self { name: name.trim().to_owned(), unit: unit.map(str::to_owned), text: text.clone() }
    }

    /// A name with its unit in the cell below, in brackets or not.
    pub fn over_unit(name: &str, unit: &str) -> Self {
        match split_brackets(unit) {
            _ if unit.is_empty() => Self::new(name),
            Some(("", _)) => Self::new(&format!("{name} {unit}")),
            _ => Self::new(&format!("{name} ({unit})")),
        }
    }

    pub fn is_called(&self, name: &str) -> bool {
        self.text == name || snake_case(&self.name) == snake_case(name)
    }

    /// The name as a field: `Air density` and `AirDensity` are `air_density`.
    pub fn field(&self, span: Span) -> Option<Ident> {
        let name = snake_case(&self.name);
        let is_identifier = name.starts_with(char::is_alphabetic)
            && name.chars().all(|letter| letter.is_alphabetic() || letter.is_ascii_digit() || letter == '_')
            && !matches!(name.as_str(), "crate" | "self" | "super");
        is_identifier.then(|| Ident::new_raw(&name, span))
    }
}

/// What stands before and inside the brackets that end `text`. They may hold more brackets: `c (J/(kg K))`.
fn split_brackets(text: &str) -> Option<(&str, &str)> {
    let inside = text.strip_suffix([')', ']'])?;
    let mut depth = 1;
    let start = inside.rfind(|letter| {
        depth += i32::from(matches!(letter, ')' | ']')) - i32::from(matches!(letter, '(' | '['));
        depth == 0
    })?;
    // In `c / J/(kg K)` the brackets are a part of the unit.
    (!inside[..start].ends_with(['/', '*', '^'])).then(|| (&inside[..start], &inside[start + 1..]))
}

fn snake_case(name: &str) -> String {
    let letters: Vec<char> = name.chars().collect();
    let mut spaced = String::new();
    for (index, letter) in letters.iter().enumerate() {
        // A capital starts a word only between small letters, so that `pH` is one.
        let is_small = |index: usize| letters.get(index).is_some_and(|letter| letter.is_lowercase());
        if letter.is_uppercase() && index > 0 && is_small(index - 1) && is_small(index + 1) {
            spaced.push(' ');
        }
        spaced.extend(letter.to_lowercase());
    }
    spaced.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty()).collect::<Vec<_>>().join("_")
}
