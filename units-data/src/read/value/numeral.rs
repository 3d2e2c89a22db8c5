//! One number in digits: `12`, `1.5e-3`, `1,234.5`, `1.234,5`, `29 000`, `½`.

use crate::number::Rational;
use crate::read::error::{Fault, ParseErrorKind};
use crate::read::options::DecimalMark;
use crate::read::text::cursor::{Cursor, class};

/// A number as it was written, before any exponent.
#[derive(Clone, Copy)]
struct Numeral {
    digits: u128,
    /// The last digit kept, and its power of ten.
    last: u8,
    ten: i32,
    /// Whether digits other than zeros were dropped because there were too many.
    truncated: bool,
}

impl Numeral {
    #[cfg_attr(target_os = "none", inline(never))]
    fn push(&mut self, digit: u8) {
        const LIMIT: u128 = u128::MAX / 10;
        if self.ten == 0 && (self.digits < LIMIT || (self.digits == LIMIT && u128::from(digit) <= u128::MAX % 10)) {
            self.digits = self.digits * 10 + u128::from(digit);
            self.last = digit;
            return;
        }
        // A tie ends in 0 or 5, and a value just above one must not round like it.
        if digit != 0 && !self.truncated && matches!(self.last, 0 | 5) {
            self.digits = self.digits.saturating_add(1);
        }
        self.ten += 1;
        self.truncated |= digit != 0;
    }

    /// Reads a run of digits, and gives their count.
    fn take_digits(&mut self, cursor: &mut Cursor<'_>) -> usize {
        let mut count = 0;
        loop {
            while let Some(digit) = cursor.digit() {
                self.push(digit);
                count += 1;
            }
            if count == 0 || !matches!(cursor.rest(), [b'_', b'0'..=b'9', ..]) {
                return count;
            }
            cursor.at += 1;
        }
    }
}

/// The separators between the runs of digits of one number.
#[derive(Default)]
struct Groups {
    /// The first separator, and the digits before it.
    separator: u8,
    first_len: usize,
    count: usize,
    /// Whether every run so far could be a group: three digits, or two as in `12,34,567`.
    regular: bool,
    /// The latest separator, and the digits after it.
    last_separator: u8,
    last_len: usize,
    /// The digits before the latest separator.
    previous_len: usize,
}

impl Groups {
    fn push(&mut self, separator: u8, len: usize) {
        if self.count == 0 {
            self.separator = separator;
        } else {
            self.regular &= self.last_separator == self.separator
                && (self.last_len == 3 || (self.last_len, self.separator) == (2, b','));
        }
        self.count += 1;
        self.last_separator = separator;
        self.previous_len = core::mem::replace(&mut self.last_len, len);
    }

    /// How many of the digits are decimals.
    fn decimals(&self, decimal: DecimalMark) -> Result<usize, ParseErrorKind> {
        let could_be_decimal = match (self.last_separator, decimal) {
            (b'.', _) | (b',', DecimalMark::Either | DecimalMark::Comma) => {
                self.count == 1 || (self.regular && self.last_separator != self.separator && self.previous_len == 3)
            }
            _ => false,
        };
        let could_group = self.regular
            && self.last_separator == self.separator
            && self.last_len == 3
            && !matches!((self.separator, decimal), (b',', DecimalMark::Comma) | (b'.', DecimalMark::Point));
        match (could_be_decimal, could_group, self.last_separator, decimal) {
            (true, true, b',', _) => Err(ParseErrorKind::AmbiguousNumber),
            (false, true, ..) | (true, true, _, DecimalMark::Comma) => Ok(0),
            (true, ..) => Ok(self.last_len),
            (false, false, ..) => Err(ParseErrorKind::BadNumber),
        }
    }
}

/// Reads the digits that are next, with their decimal mark and grouping, and gives the power of ten of the last.
#[inline(never)]
pub(crate) fn numeral(cursor: &mut Cursor<'_>, decimal: DecimalMark, value: &mut Rational) -> Result<i32, Fault> {
    let start = cursor.at;
    let leading_zero = cursor.peek() == b'0';
    let mut number = Numeral { digits: 0, last: 0, ten: 0, truncated: false };
    let first_len = number.take_digits(cursor);
    let mut groups = Groups { first_len, regular: (1..=3).contains(&first_len) && !leading_zero, ..Groups::default() };
    loop {
        let separator = cursor.peek();
        let after = cursor.next();
        let joins = match separator {
            b'.' | b',' => after.peek().is_ascii_digit(),
            b' ' | b'\'' => {
                groups.regular && (groups.count == 0 || groups.last_separator == separator) && is_group(after)
            }
            _ => false,
        };
        if !joins {
            break;
        }
        *cursor = after;
        groups.push(separator, number.take_digits(cursor));
    }
    if groups.count > 0 {
        let fault = |kind| cursor.fault_since(start, kind);
        let mut decimals = groups.decimals(decimal).map_err(fault)?;
        if decimals == 3 {
            decimals += spaced_decimals(cursor, &mut number);
        }
        number.ten -= decimals as i32;
    } else if groups.first_len == 0 {
        return Err(cursor.fault(ParseErrorKind::ExpectedNumber));
    } else if cursor.peek() == b'.'
        && (matches!(cursor.next().peek(), b' ' | class::END) || tens(&mut cursor.next()).is_some())
    {
        // `5.` and `5.e3`.
        cursor.bump();
    }
    *value = Rational::new(number.digits, 1, number.ten).inexact_if(number.truncated);
    Ok(number.ten)
}

/// Whether exactly three digits are next, which are not the top of a fraction or seconds of arc.
fn is_group(mut cursor: Cursor<'_>) -> bool {
    (0..3).all(|_| cursor.digit().is_some())
        && !matches!(cursor.peek(), b'0'..=b'9' | b'"')
        && !(cursor.peek() == b'/' && cursor.next().at_numeral())
}

/// Reads the further groups of `6.674 30(15)` or `0.453 592 37`, and gives how many digits they have.
fn spaced_decimals(cursor: &mut Cursor<'_>, number: &mut Numeral) -> usize {
    let mut count = 0;
    while cursor.peek() == b' ' && count % 3 == 0 {
        let mut after = cursor.next();
        let mut longer = *number;
        let len = longer.take_digits(&mut after);
        // A short last group could be a unit's own number, as in `1.234 1/s` or `1.234 10^9/L`.
        let is_last_group = !matches!(after.peek(), b'/' | b'^' | b'*' | b'.' | class::SUPERSCRIPT)
            && (after.peek() == b'(' || cursor.next().peek() != b'1' || len > 1);
        if !(1..=4).contains(&len) || !is_last_group {
            break;
        }
        *cursor = after;
        *number = longer;
        count += len;
    }
    count
}

/// Reads an exponent such as `e-3`, if one is next.
#[inline]
pub(crate) fn tens(cursor: &mut Cursor<'_>) -> Option<i32> {
    if !matches!(cursor.peek(), b'e' | b'E') {
        return None;
    }
    let mut next = cursor.next();
    let sign = if next.minus_sign() { -1 } else { 1 };
    // Any exponent this large is out of range, and sums of them still fit.
    let size = next.whole_number()?.min(1 << 20) as i32;
    *cursor = next;
    Some(sign * size)
}

/// Reads a character such as `¾`, if one is next.
pub(crate) fn vulgar_fraction(cursor: &mut Cursor<'_>) -> Option<(u8, u8)> {
    const FROM_ONE_SEVENTH: [(u8, u8); 15] = [
        (1, 7),
        (1, 9),
        (1, 10),
        (1, 3),
        (2, 3),
        (1, 5),
        (2, 5),
        (3, 5),
        (4, 5),
        (1, 6),
        (5, 6),
        (1, 8),
        (3, 8),
        (5, 8),
        (7, 8),
    ];
    let fraction = match cursor.character()? {
        quarters @ '¼'..='¾' => ((quarters as u32 - '¼' as u32) as u8 + 1, 4),
        other @ '⅐'..='⅞' => FROM_ONE_SEVENTH[other as usize - '⅐' as usize],
        _ => return None,
    };
    cursor.bump();
    Some(fraction)
}
