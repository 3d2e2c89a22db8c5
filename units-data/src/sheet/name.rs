//! The words of a column's name, and the kinds of quantity that they hint at.

use std::string::String;
use std::vec::Vec;

use crate::model::dimension::UnitData;
use crate::tables::kinds;
use crate::tables::sheets::{HINTS, Hint};

/// A name as a field: `Air density` and `AirDensity` are `air_density`.
pub fn snake_case(name: &str) -> String {
    let letters: Vec<char> = narrowed(name).chars().collect();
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

/// `text` with the full-width letters and brackets of East Asian keyboards as ASCII.
pub(super) fn narrowed(text: &str) -> String {
    /// Unicode has the full-width characters in the order of ASCII, this much further on.
    const DISTANCE: u32 = '！' as u32 - '!' as u32;
    let narrow =
        |letter| if ('！'..='～').contains(&letter) { char::from((letter as u32 - DISTANCE) as u8) } else { letter };
    text.chars().map(narrow).collect()
}

/// The words of a name in small letters: `AirT_Avg2` has `air`, `t` and `avg`, and `ΔT` has `δ` and `t`.
pub(super) fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut letters = name.chars().peekable();
    while let Some(letter) = letters.next() {
        spaced.extend(letter.to_lowercase());
        // After one small letter, as in `pH` and `dT`, a capital is a part of the same symbol.
        let ends_word = letter.is_lowercase() && spaced.chars().nth_back(1).is_some_and(char::is_alphabetic);
        if letter == 'Δ' || ends_word && letters.peek().is_some_and(|next| next.is_uppercase()) {
            spaced.push(' ');
        }
    }
    spaced.split(|letter: char| !letter.is_alphabetic()).filter(|word| !word.is_empty()).map(String::from).collect()
}

/// The kinds that a column with this name may be expected to measure.
pub(super) fn hints(name: &str) -> Vec<Hint> {
    /// Many words end in a shorter one by chance, as `percentage` does in `age`.
    const SHORTEST_ENDING: usize = 4;
    let words = words(name);
    let pairs = words.windows(2).filter_map(|pair| HINTS.get(&pair.concat()));
    let mut hints: Vec<Hint> = pairs.copied().flatten().copied().collect();
    for word in &words {
        let mut endings = word.char_indices().map(|(start, _)| &word[start..]);
        let listed = endings.find_map(|end| HINTS.get(end).filter(|_| end == word || end.len() >= SHORTEST_ENDING));
        let of_kind = kinds::named(word).map(|kind| Hint { spelling: "", data: kind.unit().data, is_faint: true });
        hints.extend(listed.into_iter().copied().flatten().copied().chain(of_kind));
    }
    hints
}

/// Every kind that a word can overrule a unit with, once each.
pub(super) fn all_hints() -> Vec<Hint> {
    let mut hints: Vec<Hint> = HINTS.values().copied().flatten().copied().filter(|hint| !hint.is_faint).collect();
    hints.sort_by_key(|hint| hint.data.to_bits());
    hints.dedup_by_key(|hint| hint.data);
    hints
}

/// The SI unit with these bases as it is written under this name: `N*m` for `Torque`, and `J` for `Energy`.
pub fn si_spelling(name: &str, data: UnitData) -> Option<&'static str> {
    hints(name).iter().find(|hint| hint.data == data && !hint.is_faint).map(|hint| hint.spelling)
}
