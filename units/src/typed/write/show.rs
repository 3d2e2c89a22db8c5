//! What `show!` gives: a value in a unit as it was spelled, with an integer written as an exact decimal.

use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use units_data::number::Affine;

use super::quotient::DecimalQuotient;
use super::to_double;
use crate::typed::convert::{Between, float, integer};
use crate::typed::number::{self, Number, Primitive, Range};
use crate::typed::scale::Scale;
use crate::typed::stated::{Measures, Stated};
use crate::typed::value::{AnyValue, FrameOf, to_number};
use crate::write::labelled_float;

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

    /// Whether `working` holds the terms of the conversion, and the dividend of any value.
    const fn fits(working: Range) -> bool {
        let Affine { times, plus, over, .. } = Self::AFFINE;
        integer::never_overflows(working, <V::Number>::RANGE, times, plus) && working.holds(over)
    }

    fn write_as_float<F: Number>(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let converted: F = float::convert::<FrameOf<V>, Stated<V, S, DATA>, _, _>(to_number(self.value));
        labelled_float(f, to_double(converted), self.label)
    }
}

impl<V: AnyValue, S: Scale, const DATA: u32> fmt::Display for Shown<V, S, DATA> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if const { <V::Number>::IS_FLOAT } {
            return self.write_as_float::<V::Number>(f);
        }
        let Affine { times, plus, over, .. } = Self::AFFINE;
        let places = f.precision().unwrap_or(const { default_places(Self::AFFINE) });
        if const { Self::fits(i64::RANGE) } {
            let dividend = number::to_i128(to_number(self.value)) as i64 * times as i64 + plus as i64;
            return DecimalQuotient::new(dividend < 0, dividend.unsigned_abs(), over as u64, places)
                .write(f, self.label);
        }
        let dividend = integer::wide_dividend(to_number(self.value), Self::AFFINE);
        match integer::narrow::<u128>(dividend.abs()) {
            Some(size) => DecimalQuotient::new(dividend.is_negative(), size, over as u128, places).write(f, self.label),
            // The constant keeps floats out of a program whose values never come here.
            None if const { Self::fits(i128::RANGE) } => Err(fmt::Error),
            None => self.write_as_float::<f64>(f),
        }
    }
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
