//! The names of substances that may follow a unit: chemical formulas, and the abbreviations of analysts.

use crate::read::text::cursor::{Cursor, is_letter};

/// The elements that turn up in measurements, of one letter and of two. Iodine, tungsten and yttrium are left out, because
/// capitals such as `IN2`, `PSI2` and `KW2` are units far more often than their compounds.
const SHORT_ELEMENTS: &[u8] = b"HBCNOFPSKVU";
const LONG_ELEMENTS: &[u8] =
    b"HeLiBeNeNaMgAlSiClArCaTiCrMnFeCoNiCuZnGaGeAsSeBrKrRbSrZrMoPdAgCdSnSbTeXeCsBaPtAuHgTlPbBiRnRaThPu";

/// Capitals with no digit among them, which only a list can tell from `UK` or `PSF`. A number may follow: `PM2.5`.
const ABBREVIATIONS: &str = "CO NO HF HCN KOH NOx SOx BC OC VOC NMVOC CFC HCFC HFC PM BOD COD DOC TOC TDS TSS TN TP";

/// What a name is made of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum ChemicalFormula {
    /// One element, with or without a count: `Fe`, `N2`. Many of these are units too.
    Element,
    /// `CO2`, `NaCl`, `NO3-N`, `VOC`.
    Compound,
}

pub(crate) fn is_element(symbol: &[u8]) -> bool {
    match symbol {
        [letter] => SHORT_ELEMENTS.iter().any(|element| element == letter),
        [first, second] => LONG_ELEMENTS.as_chunks().0.contains(&[*first, *second]),
        _ => false,
    }
}

fn is_abbreviation(word: &[u8]) -> bool {
    matches!(word, [_, b'A'..=b'Z', ..])
        && ABBREVIATIONS.as_bytes().split(|byte| *byte == b' ').any(|listed| listed == word)
}

/// Reads a formula, if one is next and no letter follows it.
#[inline(never)]
pub(crate) fn formula(cursor: &mut Cursor<'_>) -> Option<ChemicalFormula> {
    if !cursor.peek().is_ascii_uppercase() {
        return None;
    }
    let mut next = *cursor;
    let found = part(&mut next)?;
    // `NO3-N` is the nitrogen in nitrate.
    let mut after = next;
    if found == ChemicalFormula::Compound && after.eat(b'-') && part(&mut after).is_some() {
        next = after;
    }
    *cursor = next;
    Some(found)
}

fn part(cursor: &mut Cursor<'_>) -> Option<ChemicalFormula> {
    let word = cursor.ascii_word();
    let start = *cursor;
    if let Some(found) = elements(cursor).filter(|_| !is_letter(cursor.peek())) {
        return Some(found);
    }
    cursor.at = start.at + word.len();
    skip_type_number(cursor);
    (is_abbreviation(word) && !is_letter(cursor.peek())).then_some(ChemicalFormula::Compound)
}

/// Reads elements with their counts, unless they are several with only capitals to show for it.
fn elements(cursor: &mut Cursor<'_>) -> Option<ChemicalFormula> {
    let start = cursor.at;
    let mut count = 0;
    while cursor.peek().is_ascii_uppercase() {
        let len = 1 + usize::from(cursor.next().peek().is_ascii_lowercase());
        cursor.rest().get(..len).filter(|symbol| is_element(symbol))?;
        cursor.at += len;
        while cursor.peek().is_ascii_digit() || cursor.character().and_then(from_subscript).is_some() {
            cursor.bump();
        }
        count += 1;
    }
    match count {
        0 => None,
        1 => Some(ChemicalFormula::Element),
        _ => (cursor.at - start > count).then_some(ChemicalFormula::Compound),
    }
}

/// Steps over the end of `HFC-134a` or `PM2.5`. A hyphen with one digit is a power, and stays.
fn skip_type_number(cursor: &mut Cursor<'_>) {
    if let [b'-', b'0'..=b'9', b'0'..=b'9', ..] = cursor.rest() {
        cursor.at += 1;
    }
    if cursor.whole_number().is_some() {
        while let [b'a'..=b'z' | b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] = cursor.rest() {
            cursor.at += 1;
        }
    }
}

/// The digit that a subscript such as `₂` stands for.
pub(crate) fn from_subscript(character: char) -> Option<char> {
    char::from_digit((character as u32).wrapping_sub('₀' as u32), 10)
}
