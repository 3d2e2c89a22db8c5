//! What `show!` gives: a value in a unit as it was spelled, with an integer written as an exact decimal.

use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use units_data::number::Affine;

use super::to_double;
use crate::typed::convert::{Between, float, integer};
use crate::typed::number::{self, Integer, Primitive, Range};
use crate::typed::scale::Scale;
use crate::typed::stated::{Measures, Stated};
use crate::typed::value::{AnyValue, FrameOf, to_number};
use crate::write::{labelled, labelled_float};

/// A `V` to be written in the unit of a [`Stated`].
#[must_use]
pub struct Shown<V, S, const DATA: u32> {
    value: V,
    /// What follows the number, with its space.
    label: &'static str,
    scale: PhantomData<fn() -> S>,
}

impl<V: Copy, S, const DATA: u32> Copy for Shown<V, S, DATA> {}

impl<V: Copy, S, const DATA: u32> Clone for Shown<V, S, DATA> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<V: AnyValue, S: Scale, const DATA: u32> Stated<V, S, DATA> {
    /// `value`, to be written in this unit, which has the dimension `D`.
    #[inline]
    pub const fn show<D>(value: V, label: &'static str) -> Shown<V, S, DATA>
    where
        V: Measures<D>,
    {
        const { Self::check_zero() };
        Shown { value, label, scale: PhantomData }
    }
}

impl<V: AnyValue, S: Scale, const DATA: u32> Shown<V, S, DATA> {
    const AFFINE: Affine = Between::<FrameOf<V>, Stated<V, S, DATA>>::affine_for::<V::Number>();
    /// Whether 64 bits hold the dividend, and ten times any remainder.
    const IS_NARROW: bool = {
        let Affine { times, plus, over, .. } = Self::AFFINE;
        integer::never_overflows(i64::RANGE, <V::Number>::RANGE, times, plus) && holds_ten_times(u64::RANGE, over)
    };

    fn write_as_float<F: number::Number>(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let converted: F = float::convert::<FrameOf<V>, Stated<V, S, DATA>, _, _>(to_number(self.value));
        labelled_float(f, to_double(converted), self.label)
    }
}

const fn holds_ten_times(range: Range, term: i128) -> bool {
    term as u128 <= range.max / 10
}

impl<V: AnyValue, S: Scale, const DATA: u32> fmt::Display for Shown<V, S, DATA> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if const { <V::Number>::IS_FLOAT } {
            return self.write_as_float::<V::Number>(f);
        }
        let Affine { times, plus, over, .. } = Self::AFFINE;
        let places = const { default_places(Self::AFFINE) };
        if const { Self::IS_NARROW } {
            let dividend = number::to_i128(to_number(self.value)) as i64 * times as i64 + plus as i64;
            let (size, over) = (dividend.unsigned_abs(), over as u64);
            let fraction = Fraction { is_negative: dividend < 0, whole: size / over, rest: size % over, over };
            return fraction.write(f, places, self.label);
        }
        let dividend = integer::wide_dividend(to_number(self.value), Self::AFFINE);
        let (whole, rest) = dividend.abs().div_rem(over as u128);
        match integer::narrow::<u128>(whole) {
            Some(whole) if holds_ten_times(u128::RANGE, over) && (whole < u128::MAX || rest == 0) => {
                let fraction = Fraction { is_negative: dividend.is_negative(), whole, rest, over: over as u128 };
                fraction.write(f, places, self.label)
            }
            // Only a storage of 64 bits or more, or a factor near the limit of 127, can come here.
            _ if const { may_pass_128_bits(<V::Number>::RANGE, Self::AFFINE) } => self.write_as_float::<f64>(f),
            _ => Err(fmt::Error),
        }
    }
}

const fn may_pass_128_bits(storage: Range, Affine { times, plus, over, .. }: Affine) -> bool {
    !(integer::never_overflows(i128::RANGE, storage, times, plus) && holds_ten_times(u128::RANGE, over))
}

impl<V: AnyValue, S: Scale, const DATA: u32> fmt::Debug for Shown<V, S, DATA> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// The most decimal places to write when no precision is asked for: all of them if they end, and otherwise enough to
/// tell each stored value from the next.
const fn default_places(Affine { times, over, exact, .. }: Affine) -> usize {
    // Each place takes one 2 and one 5 out of the divisor, and the digits end once nothing else is left of it.
    let twos = over.trailing_zeros();
    let mut fives = 0;
    let mut others = over >> twos;
    while others % 5 == 0 {
        others /= 5;
        fives += 1;
    }
    if exact && others == 1 {
        return if twos > fives { twos } else { fives } as usize;
    }
    match ((over - 1) / times).checked_ilog10() {
        Some(digits) => digits as usize + 1,
        None => 0,
    }
}

/// `±(whole + rest / over)`, where `rest` is less than `over`.
#[derive(Clone, Copy)]
struct Fraction<W> {
    is_negative: bool,
    whole: W,
    rest: W,
    over: W,
}

impl<W: Integer> Fraction<W> {
    const ZERO: W = number::from_i128(0);

    /// One step of long division.
    fn next_digit(&mut self) -> u8 {
        let tenfold = self.rest * number::from_i128(10);
        self.rest = tenfold % self.over;
        number::to_i128(tenfold / self.over) as u8
    }

    /// Writes this to the formatter's precision, or else to at most `default_places`. A half rounds away from zero.
    fn write(mut self, f: &mut Formatter<'_>, default_places: usize, label: &str) -> fmt::Result {
        // A first pass finds the last place that is not zero once rounded. Rounding up adds one to the last that is
        // not a nine, and makes zeros of the rest. Place 0 is the whole part.
        let mut trial = self;
        let mut last_not_zero = 0;
        let mut last_not_nine = 0;
        for place in 0..f.precision().unwrap_or(default_places) {
            let digit = trial.next_digit();
            last_not_zero = if digit == 0 { last_not_zero } else { place + 1 };
            last_not_nine = if digit == 9 { last_not_nine } else { place + 1 };
        }
        let rounds_up = trial.rest >= trial.over - trial.rest;
        let last = if rounds_up { last_not_nine } else { last_not_zero };
        if rounds_up && last == 0 {
            self.whole = self.whole + number::from_i128(1);
        }

        let is_negative = self.is_negative && (self.whole != Self::ZERO || last != 0);
        let places = f.precision().unwrap_or(last);
        labelled(f, is_negative, label, &|out| {
            if is_negative {
                out.write_str("-")?;
            }
            write!(out, "{}", self.whole)?;
            let mut digits = self;
            for place in 0..places {
                if place == 0 {
                    out.write_str(".")?;
                }
                let digit =
                    if place < last { digits.next_digit() + u8::from(rounds_up && place + 1 == last) } else { 0 };
                out.write_char(char::from(b'0' + digit))?;
            }
            Ok(())
        })
    }
}
