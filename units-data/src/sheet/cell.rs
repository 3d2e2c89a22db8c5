//! What a cell holds, and its number.
//!
//! A cell holds one numeral. The grammar reads more than that, such as `1/2` and `2 x 3`, but in a sheet those are as
//! often dates or sizes.

use core::fmt;
use std::string::{String, ToString};

use crate::number::Rational;
use crate::read::{DecimalMark, lex};
use crate::tables::sheets::{MISSING, STAND_INS};

/// The number in a cell, with all its digits.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Number {
    /// Whether it has a minus.
    pub is_negative: bool,
    /// Its digits, without the decimal mark.
    pub digits: u128,
    /// The power of ten of the last digit.
    pub ten: i32,
    /// False if it had more digits than fit.
    pub is_exact: bool,
}

impl Number {
    /// The nearest double.
    #[inline]
    pub fn to_f64(self) -> f64 {
        let size = Rational::new(self.digits, 1, self.ten).to_f64();
        if self.is_negative { -size } else { size }
    }

    /// It as `digits / 10^places`, with as few places as it takes. They are negative only if its zeros do not fit.
    #[inline]
    pub fn digits_and_places(self) -> Option<(i128, i16)> {
        let (mut size, mut ten) = (self.digits, if self.digits == 0 { 0 } else { self.ten });
        // Most numbers fit 64 bits, which divide much faster.
        while ten < 0 && u64::try_from(size).map_or_else(|_| size % 10 == 0, |size| size % 10 == 0) {
            (size, ten) = (u64::try_from(size).map_or_else(|_| size / 10, |size| (size / 10).into()), ten + 1);
        }
        let size = i128::try_from(size).ok().filter(|_| self.is_exact)?;
        let digits = if self.is_negative { -size } else { size };
        let whole = u32::try_from(ten).ok().and_then(|ten| digits.checked_mul(10_i128.checked_pow(ten)?));
        whole.map_or_else(|| Some((digits, ten.checked_neg()?.try_into().ok()?)), |whole| Some((whole, 0)))
    }
}

/// As Rust reads a float: `-125e-1`.
impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}e{}", if self.is_negative { "-" } else { "" }, self.digits, self.ten)
    }
}

/// The numbers that a cell is under each decimal mark.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Numeral {
    None,
    /// It has no point and no comma.
    Whole(Number),
    /// It shows its decimal mark, as `0,5` and `1,234.5` do.
    Telling(DecimalMark, Number),
    /// `1.250` or `1,250`: its number with a decimal point, and that with a decimal comma.
    Either(Number, Number),
}

impl Numeral {
    pub fn of(cell: &str) -> Self {
        let by_point = number(cell, DecimalMark::Point);
        if !cell.contains(['.', ',', '．', '，']) {
            return by_point.map_or(Self::None, Self::Whole);
        }
        match (by_point, number(cell, DecimalMark::Comma)) {
            (Some(by_point), Some(by_comma)) if by_point != by_comma => Self::Either(by_point, by_comma),
            (Some(number), _) => Self::Telling(DecimalMark::Point, number),
            (None, Some(number)) => Self::Telling(DecimalMark::Comma, number),
            (None, None) => Self::None,
        }
    }
}

/// What the grammar reads `cell` as. Under a decimal comma it still reads `1.5`, which can only mean one thing.
#[inline]
pub(super) fn number(cell: &str, decimal: DecimalMark) -> Option<Number> {
    short_number(cell, decimal).or_else(|| by_grammar(cell, decimal))
}

/// A shortcut for cells such as `-12.5`, which nearly all are. Making tokens of them would take as long as all the rest
/// of a conversion. A test holds it to the grammar.
#[inline]
fn short_number(cell: &str, decimal: DecimalMark) -> Option<Number> {
    /// So many digits fit a `u64`.
    const LONGEST: usize = 19;
    let mark = if decimal == DecimalMark::Comma { b',' } else { b'.' };
    let size = Some(cell.strip_prefix('-').unwrap_or(cell).as_bytes()).filter(|size| size.len() <= LONGEST)?;
    let (mut digits, mut places) = (0_u64, 0);
    for (index, byte) in size.iter().enumerate() {
        match byte {
            b'0'..=b'9' => digits = digits * 10 + u64::from(byte - b'0'),
            _ if *byte == mark && places == 0 && index > 0 => places = (size.len() - 1 - index) as i32,
            _ => return None,
        }
    }
    let number = Number { is_negative: size.len() < cell.len(), digits: digits.into(), ten: -places, is_exact: true };
    size.last()?.is_ascii_digit().then_some(number)
}

fn by_grammar(cell: &str, decimal: DecimalMark) -> Option<Number> {
    // In a sheet, `1_2` is a label.
    if cell.as_bytes().contains(&b'_') {
        return None;
    }
    let lex::Numeral { is_negative, digits, ten, is_exact, .. } = lex::Numeral::parse(cell, decimal)?;
    Some(Number { is_negative, digits, ten, is_exact })
}

/// A number that reads under `decimal`, with a decimal point and without groups: `1.234,50` is `1234.50`.
pub(super) fn ungrouped(cell: &str, decimal: DecimalMark) -> String {
    let (mark, group) = if decimal == DecimalMark::Comma { (',', '.') } else { ('.', ',') };
    let is_kept = |letter: &char| !(*letter == group || letter.is_whitespace() || matches!(letter, '\'' | '’'));
    cell.chars().filter(is_kept).map(|letter| if letter == mark { '.' } else { letter }).collect()
}

/// What a cell looks like, whatever its column.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Look {
    Empty,
    /// `NA` or the like.
    Missing,
    /// A number or a bound, under either decimal mark.
    Number,
    /// Other digits with no word among them, such as a date or a time.
    Digits,
    Text,
}

impl Look {
    pub fn of(cell: &str) -> Self {
        // The letters of an exponent, and those of `2025-01-31T12:00Z`.
        let has_word =
            cell.contains(|letter: char| letter == '_' || letter.is_alphabetic() && !"eETZ".contains(letter));
        let has_digit = cell.contains(|letter: char| letter.is_ascii_digit() || ('０'..='９').contains(&letter));
        match cell {
            "" => Self::Empty,
            _ if MISSING.has_exactly(cell) => Self::Missing,
            // `T1` and `E2` are names.
            _ if has_word || !has_digit || cell.starts_with(char::is_alphabetic) => Self::Text,
            _ if !is_number(split_bound(cell).1) => Self::Digits,
            _ => Self::Number,
        }
    }

    /// Whether it is one that rows of data have, and headers seldom do.
    pub fn is_value(self) -> bool {
        matches!(self, Self::Number | Self::Digits)
    }
}

/// Whether a cell is empty, or is a word for no value such as `NA`.
#[inline]
pub fn is_missing(cell: &str) -> bool {
    cell.is_empty() || MISSING.has_exactly(cell)
}

/// Whether a cell is a number under either decimal mark.
pub fn is_number(cell: &str) -> bool {
    Numeral::of(cell) != Numeral::None
}

/// Whether a number, such as -9999, is one that often stands for no value.
pub fn is_usual_stand_in(value: f64) -> bool {
    value.abs() >= 99.0 && STAND_INS.has_exactly(&value.to_string())
}

/// The sign that starts a bound such as `<0.5` or `≥ 3`, with any space after it, and the rest of the cell.
#[inline]
pub fn split_bound(cell: &str) -> (&str, &str) {
    if cell.as_bytes().first().is_some_and(u8::is_ascii_digit) {
        return ("", cell);
    }
    let rest = cell.trim_start_matches(['<', '>', '≤', '≥', '~', '≈']);
    let rest = if rest.len() < cell.len() { rest.trim_start_matches('=').trim_start() } else { rest };
    cell.split_at(cell.len() - rest.len())
}

/// The number and the rest of a cell that states its own unit, as `1,5 kg` and `12%` do.
pub(super) fn split_unit(cell: &str) -> Option<(&str, &str)> {
    /// No numeral that people write is longer.
    const LONGEST: usize = 48;
    let ends =
        cell.char_indices().take(LONGEST).filter(|(_, letter)| letter.is_ascii_digit()).map(|(last, _)| last + 1);
    let (number, unit) = cell.split_at(ends.filter(|end| is_number(&cell[..*end])).last()?);
    let unit = unit.trim_start();
    unit.starts_with(|first: char| first.is_alphabetic() || "%‰°".contains(first)).then_some((number, unit))
}

#[test]
fn the_shortcut_agrees_with_the_grammar() {
    let mut taken = 0;
    for _ in 0..50_000 {
        let cell: String =
            (0..fastrand::usize(..22)).map(|_| char::from(b"0012345678999.,-"[fastrand::usize(..16)])).collect();
        for decimal in [DecimalMark::Either, DecimalMark::Point, DecimalMark::Comma] {
            if let Some(number) = short_number(&cell, decimal) {
                assert_eq!(Some(number), by_grammar(&cell, decimal), "{cell} under {decimal:?}");
                taken += 1;
            }
        }
    }
    assert!(taken > 10_000);
}
