//! Numbers as spreadsheets write them.
//!
//! The grammar would read more than a cell should hold: to it, the date `2024-01-31` and the range `5-10` are sums.

use std::borrow::Cow;
use std::fmt::{self, Display, Formatter};

use super::encoding::narrowed;

/// What stands between groups of thousands, besides the other decimal mark.
const GROUP_SEPARATORS: [char; 6] = [' ', '\u{a0}', '\u{2009}', '\u{202f}', '\'', '’'];

#[derive(Clone, Copy)]
pub enum DecimalMark {
    Point,
    Comma,
}

impl DecimalMark {
    pub fn named(name: &str) -> Option<Self> {
        [Self::Point, Self::Comma].into_iter().find(|decimal_mark| decimal_mark.to_string() == name)
    }

    /// The decimal mark under which alone `cell` is a number.
    pub fn shown_by(cell: &str) -> Option<Self> {
        match (plain(cell, Self::Point), plain(cell, Self::Comma)) {
            (Some(_), None) => Some(Self::Point),
            (None, Some(_)) => Some(Self::Comma),
            _ => None,
        }
    }
}

impl Display for DecimalMark {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Point => "point",
            Self::Comma => "comma",
        })
    }
}

/// Whether `cell` is a number under either decimal mark.
pub fn is_number(cell: &str) -> bool {
    plain(cell, DecimalMark::Point).or_else(|| plain(cell, DecimalMark::Comma)).is_some()
}

/// The number in `cell` as Rust writes one: `−1.234,5E3` is `-1234.5e3`.
pub fn plain(cell: &str, decimal_mark: DecimalMark) -> Option<String> {
    let (decimal, other) = match decimal_mark {
        DecimalMark::Point => ('.', ','),
        DecimalMark::Comma => (',', '.'),
    };
    let cell = if cell.is_ascii() { Cow::from(cell) } else { narrowed(cell).into() };
    let (sign, size) = split_sign(&cell);
    let (mantissa, exponent) = size.split_once(['e', 'E']).unwrap_or((size, "0"));
    let (exponent_sign, exponent) = split_sign(exponent);
    let (whole, fraction) = mantissa.split_once(decimal).unwrap_or((mantissa, ""));
    let whole = if is_digits(whole) { whole.to_owned() } else { ungrouped(whole, other)? };
    let has_digits = whole.len() + fraction.len() > 0 && !exponent.is_empty();
    (has_digits && is_digits(fraction) && is_digits(exponent))
        .then(|| [sign, &whole, ".", fraction, "e", exponent_sign, exponent].concat())
}

fn split_sign(text: &str) -> (&str, &str) {
    match text.strip_prefix(['-', '−']) {
        Some(size) => ("-", size),
        None => ("", text.strip_prefix('+').unwrap_or(text)),
    }
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The digits of `1,234,567`, or of the Indian `12,34,567`.
fn ungrouped(whole: &str, other_decimal_mark: char) -> Option<String> {
    let separator = whole.chars().find(|letter| *letter == other_decimal_mark || GROUP_SEPARATORS.contains(letter))?;
    let groups: Vec<&str> = whole.split(separator).collect();
    let [first, middle @ .., last] = groups.as_slice() else { return None };
    let is_regular = (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && middle.iter().all(|group| group.len() == 3 || (group.len() == 2 && separator == ','))
        && last.len() == 3;
    Some(groups.concat()).filter(|digits| is_regular && is_digits(digits))
}
