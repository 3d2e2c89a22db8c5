//! Writing a quotient of integers as a decimal, exactly.
//!
//! It neither divides nor calls on `core` to write a number. On a Cortex-M0 each of those takes 130 bytes of stack
//! and more, and this is the deepest point of a program that prints.

use core::fmt::{self, Formatter, Write};

use crate::typed::number::{self, Integer};
use crate::write::{Padding, fill, length_of, repeat};

/// The digits of a quotient, from the first, as a division on paper gives them.
#[derive(Clone, Copy)]
struct LongDivision<W> {
    /// The one that comes next.
    digit: u8,
    /// What it leaves over, which is less than the divisor.
    rest: W,
    divisor: W,
}

impl<W: Integer> LongDivision<W> {
    /// The division, and how many of its digits stand before the point.
    fn new(dividend: W, mut divisor: W) -> (Self, usize) {
        let ten: W = number::from_i128(10);
        let largest_to_scale: W = const { number::from_i128((W::RANGE.max / 10) as i128) };
        let mut whole_digits = 1;
        while divisor <= largest_to_scale && divisor * ten <= dividend {
            divisor = divisor * ten;
            whole_digits += 1;
        }
        let mut division = Self { digit: 0, rest: dividend, divisor };
        while division.rest >= divisor {
            division.rest = division.rest - divisor;
            division.digit += 1;
        }
        (division, whole_digits)
    }

    fn next_digit(&mut self) -> u8 {
        let digit = core::mem::take(&mut self.digit);
        // Ten times the rest might overflow, so it is added ten times, and the divisor taken out whenever it fits.
        let rest = core::mem::take(&mut self.rest);
        let shortfall = self.divisor - rest;
        for _ in 0..10 {
            if self.rest >= shortfall {
                self.rest = self.rest - shortfall;
                self.digit += 1;
            } else {
                self.rest = self.rest + rest;
            }
        }
        digit
    }
}

/// A quotient that has been rounded to some decimal place, a half away from zero.
///
/// Its digits are counted from 1. Digit 0 stands before them, and is written only if rounding carries into it.
pub(super) struct DecimalQuotient<W> {
    division: LongDivision<W>,
    is_negative: bool,
    whole_digits: usize,
    /// The last digit that is not zero once rounded.
    last: usize,
    /// Whether that one is greater by one than the division gives.
    rounds_up: bool,
}

impl<W: Integer> DecimalQuotient<W> {
    /// `±dividend / divisor`, to `places` decimal places. `W` is unsigned.
    #[inline(never)]
    pub fn new(is_negative: bool, dividend: W, divisor: W, places: usize) -> Self {
        let (division, whole_digits) = LongDivision::new(dividend, divisor);
        let mut trial = division;
        let mut last_not_zero = 0;
        let mut last_not_nine = 0;
        for index in 0..whole_digits + places {
            let digit = trial.next_digit();
            last_not_zero = if digit == 0 { last_not_zero } else { index + 1 };
            last_not_nine = if digit == 9 { last_not_nine } else { index + 1 };
        }
        // Rounding up adds one to the last digit that is not a nine, and makes zeros of those after it.
        let rounds_up = trial.digit >= 5;
        let last = if rounds_up { last_not_nine } else { last_not_zero };
        Self { division, is_negative: is_negative && (rounds_up || last != 0), whole_digits, last, rounds_up }
    }

    /// Writes this and `label`, with the formatter's sign and width. Zeros end it only up to the formatter's precision.
    pub fn write(mut self, f: &mut Formatter<'_>, label: &str) -> fmt::Result {
        let sign = match self.is_negative {
            true => "-",
            false if f.sign_plus() => "+",
            false => "",
        };
        let lead = if self.rounds_up && self.last == 0 { "1" } else { "" };
        let digits = f.precision().map_or(self.last.max(self.whole_digits), |places| self.whole_digits + places);
        let length = sign.len() + lead.len() + digits + usize::from(digits > self.whole_digits) + length_of(label);
        let Padding { before, zeros, after } = Padding::of(f, true, length);

        fill(f, before)?;
        f.write_str(sign)?;
        repeat(f, '0', zeros)?;
        f.write_str(lead)?;
        for index in 0..digits {
            if index == self.whole_digits {
                f.write_char('.')?;
            }
            let carry = u8::from(self.rounds_up && index + 1 == self.last);
            let digit = if index < self.last { self.division.next_digit() + carry } else { 0 };
            f.write_char(char::from(b'0' + digit))?;
        }
        f.write_str(label)?;
        fill(f, after)
    }
}
