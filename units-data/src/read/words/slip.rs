//! How far a word is from a known spelling.

use super::lookup;
use crate::tables::vocabulary::hash::NameTable;
use crate::tables::vocabulary::{NAMES, Prefix, Word};

/// The longest spelling that is compared.
pub(crate) const LONGEST: usize = 40;
/// The costs of the slips that turn one spelling into another.
pub(crate) const CASE_SLIP: u8 = 1;
const SWAP: u8 = 3;
pub(crate) const EDIT: u8 = 4;

/// Whether the unknown `word` may be known ones with a slip in them: `meetr`, `imperail`, `sqaured`, `Mv`, `perday`.
pub(super) fn is_near_miss(word: &[u8]) -> bool {
    let is_near = |word: &[u8]| name_tables().any(|table| is_near_name(table, word));
    let after_prefix = Prefix::of_name(word).and_then(|prefix| word.get(prefix.name().len()..));
    // A capital after a small letter is there on purpose: `MeOH`.
    let could_be_name = word.len() > 3 && !word.windows(2).any(|pair| matches!(pair, [b'a'..=b'z', b'A'..=b'Z']));
    is_case_slip(word)
        || is_run_together(word)
        || (could_be_name && (is_near(word) || after_prefix.is_some_and(is_near)))
}

/// Whether `word` is two known ones with no space between them (`kgday`, `perft`), or a name after a misspelt prefix
/// (`miligram`).
fn is_run_together(word: &[u8]) -> bool {
    let is_known = |piece| {
        lookup::standard_word(piece)
            .is_some_and(|word| word.meaning().entry().is_some() || word.meaning().keyword().is_some())
    };
    let is_name = |piece: &[u8]| {
        piece.len() > 3 && lookup::spelled_out(piece).is_some_and(|word| word.meaning().entry().is_some())
    };
    (1..word.len())
        .map(|cut| word.split_at(cut))
        .any(|(head, tail)| (is_known(head) && is_known(tail)) || (head.len() <= 5 && is_name(tail)))
}

fn name_tables() -> impl Iterator<Item = &'static NameTable> {
    #[cfg(feature = "languages")]
    return [&NAMES, &crate::tables::vocabulary::FOREIGN].into_iter();
    #[cfg(not(feature = "languages"))]
    [&NAMES].into_iter()
}

/// People seldom slip in the first letter, and comparing that first passes over nearly every name.
fn is_near_name(table: &NameTable, word: &[u8]) -> bool {
    let edits = if word.len() < 9 { 1 } else { 2 };
    // An edit takes at most one letter away and brings in one, which is far quicker to check than the distance.
    let letters = |word: &[u8]| word.iter().fold(0u32, |letters, letter| letters | 1 << (letter % 32));
    let is_near = |word: &[u8], name: &[u8]| {
        let could_be_near = || (letters(word) ^ letters(name)).count_ones() <= 2 * u32::from(edits);
        word.len().abs_diff(name.len()) <= usize::from(edits)
            && could_be_near()
            && distance(word, name) <= edits * EDIT + CASE_SLIP
    };
    let (Some(initial), ..=LONGEST) = (word.first(), word.len()) else { return false };
    let singular = word.strip_suffix(b"s").filter(|singular| singular.len() > 3);
    let mut names = table.starting_with(initial.to_ascii_lowercase());
    names.any(|name| is_near(word, name) || singular.is_some_and(|singular| is_near(singular, name)))
}

/// Whether a short word is a common symbol in some other letter case, as `Mv` is `MV` or `mV`.
fn is_case_slip(word: &[u8]) -> bool {
    let is_symbol = |capitals: u8| {
        let mut letters = [0; 4];
        for (index, (slot, letter)) in letters.iter_mut().zip(word).enumerate() {
            *slot = if capitals >> index & 1 == 0 { letter.to_ascii_lowercase() } else { letter.to_ascii_uppercase() };
        }
        letters.get(..word.len()).and_then(lookup::symbol).is_some_and(Word::is_common)
    };
    word.len() <= 4 && (0..1 << word.len()).any(is_symbol)
}

/// The cheapest way to turn `a` into `b` by edits and swaps of neighbours. Letter case counts once, however often.
pub(crate) fn distance(a: &[u8], b: &[u8]) -> u8 {
    let mut rows = [[0u8; LONGEST + 1]; 3];
    for (column, cost) in rows[1].iter_mut().enumerate() {
        *cost = column as u8 * EDIT;
    }
    let alike = |i: usize, j: usize| a[i].eq_ignore_ascii_case(&b[j]);
    for i in 0..a.len() {
        rows[2][0] = (i as u8 + 1) * EDIT;
        for j in 0..b.len() {
            let replaced = rows[1][j] + if alike(i, j) { 0 } else { EDIT };
            let swapped =
                if i > 0 && j > 0 && alike(i, j - 1) && alike(i - 1, j) { rows[0][j - 1] + SWAP } else { u8::MAX };
            rows[2][j + 1] = replaced.min(swapped).min(rows[1][j + 1].min(rows[2][j]) + EDIT);
        }
        rows = [rows[1], rows[2], rows[0]];
    }
    let case_differs = a.iter().zip(b).any(|(a, b)| a != b && a.eq_ignore_ascii_case(b));
    rows[1][b.len()] + if case_differs { CASE_SLIP } else { 0 }
}
