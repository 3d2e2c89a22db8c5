//! A decimal number in text, converted a digit at a time, so that its length needs no wide arithmetic.

use units_data::number::{Affine, Rational, Wide};

use crate::typed::bridge::QuantityErrorKind::{self, Inexact, OutOfRange};
use crate::typed::convert::integer;
use crate::typed::number::Number;

/// An [`Affine`] whose terms leave room in 64 bits for one more decimal digit.
pub struct SmallAffine {
    times: u64,
    plus: i64,
    over: u64,
    exact: bool,
}

impl SmallAffine {
    pub const UNUSED: Self = Self { times: 1, plus: 0, over: 1, exact: false };

    pub const fn new(Affine { times, plus, over, exact }: Affine) -> Self {
        /// A step of long division adds ten remainders to nine times `times`.
        const LIMIT: i128 = u64::MAX as i128 / 20;
        if !exact {
            // Only zero will be whole, whatever the terms, which are long.
            return Self { times: 1, plus: plus.signum() as i64, over: 1, exact };
        }
        assert!(
            times <= LIMIT && plus.abs() <= LIMIT && over <= LIMIT,
            "a listed unit is too far from the type's for integer arithmetic; read a float"
        );
        Self { times: times as u64, plus: plus as i64, over: over as u64, exact }
    }
}

/// `±whole.fraction × 10^exponent`, with its digits in ASCII.
pub struct PlainNumeral<'a> {
    is_negative: bool,
    whole: &'a [u8],
    fraction: &'a [u8],
    exponent: isize,
}

impl<'a> PlainNumeral<'a> {
    /// The number that starts `text`, and what follows it.
    pub fn split(text: &'a [u8]) -> Option<(Self, &'a [u8])> {
        /// Any exponent this large is out of range, and the digits that it stands for are still quick to go through.
        const LARGEST_EXPONENT: isize = 9999;

        let (is_negative, text) = split_sign(text);
        let (whole, text) = split_digits(text);
        let (fraction, mut text) = match text {
            [b'.', rest @ ..] if rest.first().is_some_and(u8::is_ascii_digit) => split_digits(rest),
            _ if whole.is_empty() => return None,
            _ => (&[][..], text),
        };
        let mut exponent = 0;
        // With no digit after it, an `e` starts the unit, as in `5eV`.
        if let [b'e' | b'E', rest @ ..] = text
            && let (is_negative, rest) = split_sign(rest)
            && let (digits @ [_, ..], rest) = split_digits(rest)
        {
            let size = digits.iter().fold(0, |size, digit| LARGEST_EXPONENT.min(size * 10 + isize::from(digit - b'0')));
            exponent = if is_negative { -size } else { size };
            text = rest;
        }
        Some((Self { is_negative, whole, fraction, exponent }, text))
    }

    /// How many digits are written.
    fn len(&self) -> isize {
        (self.whole.len() + self.fraction.len()) as isize
    }

    /// The index of the first digit after the point, once the exponent has moved that.
    fn point(&self) -> isize {
        self.whole.len() as isize + self.exponent
    }

    /// The digit at `index`, counted from the first that is written. Those beyond either end are zeros.
    fn digit(&self, index: isize) -> u8 {
        // A negative index wraps to one that is past the end of both.
        let index = index as usize;
        let digit = self.whole.get(index).or_else(|| self.fraction.get(index - self.whole.len()));
        digit.map_or(0, |digit| digit - b'0')
    }

    /// `(self × times + plus) / over`, if that is a whole number and `T` holds it.
    pub fn to_integer<T: Number>(&self, affine: &SmallAffine) -> Result<T, QuantityErrorKind> {
        let SmallAffine { times, plus, over, exact } = *affine;

        // The fraction times `times`, by long multiplication from the right. Each step leaves a digit of the product
        // behind, after the point, and carries the rest on.
        let mut is_whole = true;
        let mut carry = 0;
        for index in (self.point()..self.len()).rev() {
            let sum = u64::from(self.digit(index)) * times + carry;
            let (tens, left_behind) = div_rem(sum, 10);
            carry = tens;
            is_whole &= left_behind == 0;
        }

        // The whole part times `times` over `over`, by long division from the left.
        let mut quotient = 0_u128;
        let mut rest = 0;
        for index in 0..self.point() {
            let sum = rest * 10 + u64::from(self.digit(index)) * times;
            let (digit, left_over) = div_rem(sum, over);
            rest = left_over;
            quotient = append_digit(quotient, digit).ok_or(OutOfRange)?;
        }

        // What remains of both is small enough to be added to `plus` and divided at once.
        let rest = (rest + carry) as i64;
        let remains = plus + if self.is_negative { -rest } else { rest };
        let (last_step, left_over) = div_rem(remains.unsigned_abs(), over);
        is_whole &= left_over == 0 && (exact || (quotient == 0 && plus == 0));
        let last_step = Wide::new(remains < 0, last_step.into());
        let result = integer::narrow(Wide::new(self.is_negative, quotient).plus(last_step)).ok_or(OutOfRange)?;
        if is_whole { Ok(result) } else { Err(Inexact) }
    }

    /// The nearest double, unless that is infinite, or zero when this is not.
    pub fn to_f64(&self) -> Result<f64, QuantityErrorKind> {
        let mut digits = 0;
        let mut kept = 0;
        while kept < self.len()
            && let Some(more) = append_digit(digits, self.digit(kept).into())
        {
            digits = more;
            kept += 1;
        }
        // A tie between two doubles ends in 0 or 5, and a number with more digits must not round like one.
        if matches!(self.digit(kept - 1), 0 | 5) && (kept..self.len()).any(|index| self.digit(index) != 0) {
            digits = digits.saturating_add(1);
        }
        let size = Rational::new(digits, 1, (self.point() - kept) as i32).to_f64();
        if size.is_infinite() || (size == 0.0 && digits != 0) {
            return Err(OutOfRange);
        }
        Ok(if self.is_negative { -size } else { size })
    }
}

/// The quotient and the remainder, by long division in binary. On a Cortex-M0, `/` takes over 200 bytes of stack.
fn div_rem(mut rest: u64, divisor: u64) -> (u64, u64) {
    let mut multiple = divisor;
    while multiple <= rest >> 1 {
        multiple <<= 1;
    }
    let mut quotient = 0;
    while multiple >= divisor {
        quotient <<= 1;
        if rest >= multiple {
            rest -= multiple;
            quotient += 1;
        }
        multiple >>= 1;
    }
    (quotient, rest)
}

/// `number × 10 + digit`, where the digit may be more than nine. A small processor has no cheap `checked_mul` this wide.
fn append_digit(number: u128, digit: u64) -> Option<u128> {
    if number > u128::MAX / 10 { None } else { (number * 10).checked_add(digit.into()) }
}

/// Whether `text` starts with a minus, and what follows any sign.
fn split_sign(text: &[u8]) -> (bool, &[u8]) {
    match text {
        [sign @ (b'-' | b'+'), rest @ ..] => (*sign == b'-', rest),
        _ => (false, text),
    }
}

fn split_digits(text: &[u8]) -> (&[u8], &[u8]) {
    let count = text.iter().take_while(|byte| byte.is_ascii_digit()).count();
    text.split_at_checked(count).unwrap_or_default()
}
