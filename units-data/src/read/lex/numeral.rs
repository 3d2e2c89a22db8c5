//! One number in digits: `12`, `1.5e-3`, `1,234.5`, `1.234,5`, `29 000`, `½`.

use super::{Class, Source, Tokens};
use crate::number::Rational;
use crate::read::fault::{Fault, ParseErrorKind};
use crate::read::limits::LONGEST_TEXT;
use crate::read::options::DecimalMark;

impl<'a, S: Source> Tokens<'a, S> {
    /// The values of the token's digits. It has none unless it is a run of digits.
    pub(crate) fn digits(self) -> impl Iterator<Item = u8> + use<'a, S> {
        let run = if self.class() == Class::DIGITS { self.spelling() } else { "" };
        // In UTF-8 only the last byte of a full-width digit is under 0xa0, and like an ASCII digit it ends in its value.
        run.bytes().filter(|byte| *byte < 0xa0).map(|byte| byte & 0xf)
    }

    /// The value of a run of digits, which stops growing at `u32::MAX`.
    pub fn whole_number(self) -> Option<u32> {
        let push = |number: u32, digit: u8| number.saturating_mul(10).saturating_add(digit.into());
        (self.class() == Class::DIGITS).then(|| self.digits().fold(0, push))
    }

    /// Whether the token is `number` with no zero before it.
    #[inline(never)]
    pub(crate) fn is_exactly(self, number: u32) -> bool {
        self.whole_number() == Some(number) && (self.digits().next() != Some(0) || self.digits().count() == 1)
    }

    /// Reads a run of digits that no space stands before.
    pub(crate) fn take_whole_number(&mut self) -> Option<u32> {
        let number = self.whole_number().filter(|_| !self.is_spaced())?;
        self.advance();
        Some(number)
    }

    /// Whether a number starts here.
    #[inline]
    pub fn is_numeral(self) -> bool {
        match self.class() {
            Class::DIGITS | Class::FRACTION | Class::INFINITY => true,
            Class::DOT => self.after().touches(Class::DIGITS),
            _ => false,
        }
    }

    /// Whether a number starts here, with no space before it.
    #[inline]
    pub(crate) fn touches_numeral(self) -> bool {
        !self.is_spaced() && self.is_numeral()
    }

    /// Whether this is the minus sign of mathematics, which unlike a hyphen or a dash is never typed in a range.
    pub(crate) fn is_true_minus(self) -> bool {
        self.character() == '−'
    }

    /// Steps over a sign, and tells whether it is a minus.
    #[inline]
    pub fn eat_sign(&mut self) -> bool {
        !self.eat(Class::PLUS) && self.eat(Class::MINUS)
    }
}

/// A number as it is written in digits: `digits × 10^ten`.
#[derive(Clone, Copy, Debug)]
pub struct Numeral {
    /// Whether a minus stands before it.
    pub is_negative: bool,
    /// As many of its digits as fit.
    pub digits: u128,
    /// The power of ten of the last of those.
    pub ten: i32,
    /// Whether no digits but zeros were dropped.
    pub is_exact: bool,
    last_digit: u8,
}

impl Numeral {
    /// Reads a whole `text` as one number with its sign, grouping and exponent. A fraction or a word is none.
    pub fn parse(text: &str, mark: DecimalMark) -> Option<Self> {
        let mut at = (text.len() <= LONGEST_TEXT).then(|| Tokens::new(&text))?;
        let is_negative = at.eat_sign();
        let numeral = numeral(&mut at, mark).ok()?;
        let ten = numeral.ten + exponent(&mut at).unwrap_or(0);
        (at.class() == Class::END).then_some(Self { is_negative, ten, ..numeral })
    }

    /// Its value.
    #[inline]
    pub fn value(&self) -> Rational {
        let size = Rational::new(self.digits, 1, self.ten).inexact_if(!self.is_exact);
        if self.is_negative { size.negated() } else { size }
    }

    #[inline]
    fn push(&mut self, digit: u8) {
        const LIMIT: u128 = u128::MAX / 10;
        if self.ten == 0 && (self.digits < LIMIT || (self.digits == LIMIT && u128::from(digit) <= u128::MAX % 10)) {
            (self.digits, self.last_digit) = (self.digits * 10 + u128::from(digit), digit);
            return;
        }
        // A tie ends in 0 or 5, and a value just above one must not round like it.
        if digit != 0 && self.is_exact && matches!(self.last_digit, 0 | 5) {
            self.digits = self.digits.saturating_add(1);
        }
        self.ten += 1;
        self.is_exact &= digit == 0;
    }

    /// Reads a run of digits, which may have underscores in it, and gives their count.
    #[inline(never)]
    fn take(&mut self, at: &mut Tokens<'_, impl Source>) -> usize {
        let mut count = 0;
        while at.class() == Class::DIGITS {
            count += at.digits().map(|digit| self.push(digit)).count();
            at.advance();
            if !(at.touches(Class::UNDERSCORE) && at.after().touches(Class::DIGITS)) {
                break;
            }
            at.advance();
        }
        count
    }
}

/// The separators between the runs of digits of one number.
struct Groups {
    count: usize,
    first_separator: Class,
    /// Whether every run so far could be a group: three digits, or two as in `12,34,567`.
    are_regular: bool,
    /// The latest separator, and how many digits stand before and after it.
    last_separator: Class,
    previous_len: usize,
    last_len: usize,
}

impl Groups {
    fn push(&mut self, separator: Class, len: usize) {
        if self.count == 0 {
            self.first_separator = separator;
        } else {
            self.are_regular &= self.last_separator == self.first_separator
                && (self.last_len == 3 || (self.last_len, self.first_separator) == (2, Class::COMMA));
        }
        self.count += 1;
        self.last_separator = separator;
        self.previous_len = core::mem::replace(&mut self.last_len, len);
    }

    /// Whether a space or a prime goes on with the number, as in `29 000` and `1'000`. The three digits `after` it
    /// must not be seconds of arc (`5'100"`) or the top of a fraction (`2 100/128`).
    fn go_on_with(&self, separator: Class, after: Tokens<'_, impl Source>) -> bool {
        let next = after.after();
        let is_group = after.digits().count() == 3
            && !(next.touches(Class::SIGN) && next.character() == '"')
            && !(next.touches(Class::SLASH) && next.after().touches_numeral());
        is_group && self.are_regular && (self.count == 0 || self.last_separator == separator)
    }

    /// How many of the digits are decimals.
    fn decimals(&self, mark: DecimalMark) -> Result<usize, ParseErrorKind> {
        let is_uniform = self.last_separator == self.first_separator;
        let could_be_decimal = match (self.last_separator, mark) {
            (Class::DOT, _) | (Class::COMMA, DecimalMark::Either | DecimalMark::Comma) => {
                self.count == 1 || (self.are_regular && !is_uniform && self.previous_len == 3)
            }
            _ => false,
        };
        let is_the_mark = matches!(
            (self.first_separator, mark),
            (Class::COMMA, DecimalMark::Comma) | (Class::DOT, DecimalMark::Point)
        );
        let could_group = self.are_regular && is_uniform && self.last_len == 3 && !is_the_mark;
        match (could_be_decimal, could_group, self.last_separator, mark) {
            (true, true, Class::COMMA, _) => Err(ParseErrorKind::AmbiguousNumber),
            (false, true, ..) | (true, true, _, DecimalMark::Comma) => Ok(0),
            (true, ..) => Ok(self.last_len),
            (false, false, ..) => Err(ParseErrorKind::BadNumber),
        }
    }
}

/// Reads digits with their decimal mark and grouping.
#[inline(never)]
pub(crate) fn numeral(at: &mut Tokens<'_, impl Source>, mark: DecimalMark) -> Result<Numeral, Fault> {
    let start = *at;
    let mut digits = Numeral { is_negative: false, digits: 0, ten: 0, is_exact: true, last_digit: 0 };
    let first_len = digits.take(at);
    let are_regular = (1..=3).contains(&first_len) && start.digits().next() != Some(0);
    let (first_separator, last_separator) = (Class::END, Class::END);
    let mut groups = Groups { count: 0, first_separator, are_regular, last_separator, previous_len: 0, last_len: 0 };
    loop {
        let is_inside = !at.is_spaced() || at.token == start.token;
        let (separator, after) = match at.class() {
            Class::DIGITS if at.is_after_one_space() => (Class::SPACE, *at),
            Class::DOT | Class::COMMA if is_inside => (at.class(), at.after()),
            Class::SIGN if is_inside && at.character() == '\'' => (at.class(), at.after()),
            _ => break,
        };
        let has_digits = separator == Class::SPACE || after.touches(Class::DIGITS);
        if !(has_digits && (matches!(separator, Class::DOT | Class::COMMA) || groups.go_on_with(separator, after))) {
            break;
        }
        *at = after;
        groups.push(separator, digits.take(at));
    }
    if groups.count > 0 {
        let decimals = groups.decimals(mark).map_err(|kind| at.fault_since(start.start(), kind))?;
        let spaced = if decimals == 3 { spaced_decimals(at, &mut digits) } else { 0 };
        digits.ten -= (decimals + spaced) as i32;
    } else if first_len == 0 {
        return Err(at.fault(ParseErrorKind::ExpectedNumber));
    } else if at.touches(Class::DOT) {
        // `5.` and `5.e3`.
        let after = at.after();
        if after.is_spaced() || after.class() == Class::END || exponent(&mut { after }).is_some() {
            *at = after;
        }
    }
    Ok(digits)
}

/// Reads the further groups of `6.674 30(15)` or `0.453 592 37`, and gives how many digits they have.
fn spaced_decimals(at: &mut Tokens<'_, impl Source>, digits: &mut Numeral) -> usize {
    let mut count = 0;
    while at.is_after_one_space() && count % 3 == 0 {
        let (mut after, mut longer) = (*at, *digits);
        let len = longer.take(&mut after);
        // A short last group could be a unit's own number, as in `1.234 1/s` or `1.234 10^9/L`.
        let signs = [Class::SLASH, Class::CARET, Class::STAR, Class::DOT, Class::SUPERSCRIPT];
        let is_of_unit = signs.into_iter().any(|sign| after.touches(sign))
            || (len == 1 && at.is_exactly(1) && !after.touches(Class::OPEN));
        if !(1..=4).contains(&len) || is_of_unit {
            break;
        }
        (*at, *digits, count) = (after, longer, count + len);
    }
    count
}

/// Reads the `e-3` of `1.5e-3`, if that is next.
#[inline]
pub(crate) fn exponent(at: &mut Tokens<'_, impl Source>) -> Option<i32> {
    if at.touches(Class::WORD) && matches!(at.spelling(), "e" | "E" | "ｅ" | "Ｅ") {
        exponent_after(at)
    } else {
        None
    }
}

/// Reads a token and the signed digits that stand hard against it, and gives their value.
#[inline(never)]
pub(crate) fn exponent_after(at: &mut Tokens<'_, impl Source>) -> Option<i32> {
    let mut next = Some(at.after()).filter(|next| !next.is_spaced())?;
    let sign = if next.eat_sign() { -1 } else { 1 };
    // Any exponent this large is out of range, and sums of them still fit.
    let size = next.take_whole_number()?.min(1 << 20) as i32;
    *at = next;
    Some(sign * size)
}

/// Reads a character such as `¾`, if one is next, and gives its numerator and denominator.
pub(crate) fn vulgar_fraction(at: &mut Tokens<'_, impl Source>) -> Option<(u32, u32)> {
    /// The characters from `⅐` to `⅞`, in the order of Unicode.
    const NUMERATORS: [u8; 15] = [1, 1, 1, 1, 2, 1, 2, 3, 4, 1, 5, 1, 3, 5, 7];
    const DENOMINATORS: [u8; 15] = [7, 9, 10, 3, 3, 5, 5, 5, 5, 6, 6, 8, 8, 8, 8];
    let fraction = match (at.class() == Class::FRACTION).then(|| at.character())? {
        quarters @ '¼'..='¾' => (quarters as u32 - '¼' as u32 + 1, 4),
        other => {
            let index = (other as usize).wrapping_sub('⅐' as usize);
            ((*NUMERATORS.get(index)?).into(), (*DENOMINATORS.get(index)?).into())
        }
    };
    at.advance();
    Some(fraction)
}
