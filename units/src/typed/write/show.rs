//! What `show!` gives: a value in a unit as it was spelled, with an integer written as an exact decimal.

use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use units_data::number::Affine;

use super::places::default_places;
use super::quotient::DecimalQuotient;
use super::to_double;
use crate::typed::convert::frame::{Conversion, Frame};
use crate::typed::convert::{expect_fit, integer};
use crate::typed::number::{self, Number, Primitive, Range};
use crate::typed::physical::{FromRaw, Physical};
use crate::typed::scale::Scale;
use crate::typed::stated::{Measures, Stated};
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

impl<P: Physical, S: Scale, const DATA: u32> Stated<P, S, DATA> {
    /// `value`, to be written in this unit, which has the dimension `D`.
    #[inline]
    pub const fn show<D>(value: P, label: &'static str) -> Shown<P, S, DATA>
    where
        P::Unit: Measures<D>,
    {
        const { Stated::<P::Unit, S, DATA>::check_zero() };
        Shown { value, label, scale: PhantomData }
    }
}

impl<P: Physical, S: Scale, const DATA: u32> fmt::Display for Shown<P, S, DATA> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_in::<P, Stated<P::Unit, S, DATA>>(f, self.value.to_raw(), self.label)
    }
}

impl<P: Physical, S: Scale, const DATA: u32> fmt::Debug for Shown<P, S, DATA> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Writes the value that `raw` stands for, as a number in the frame `To`, and then `label`.
#[inline(always)]
pub fn write_in<P: Physical, To: Frame>(f: &mut Formatter<'_>, raw: P::Raw, label: &str) -> fmt::Result {
    if const { P::Raw::IS_FLOAT } {
        return write_as_float::<P, To, P::Raw>(f, raw, label);
    }
    let affine @ Affine { times, plus, over, .. } = FromRaw::<P, To, P::Raw>::AFFINE;
    let places = f.precision().unwrap_or(const { default_places(FromRaw::<P, To, P::Raw>::AFFINE) });
    if const { fits::<P, To>(i64::RANGE) } {
        let dividend = number::to_i128(raw) as i64 * times as i64 + plus as i64;
        return DecimalQuotient::new(dividend < 0, dividend.unsigned_abs(), over as u64, places).write(f, label);
    }
    let dividend = integer::wide_dividend(raw, affine);
    match integer::narrow::<u128>(dividend.abs()) {
        Some(size) => DecimalQuotient::new(dividend.is_negative(), size, over as u128, places).write(f, label),
        // The constant keeps floats out of a program whose values never come here.
        None if const { fits::<P, To>(i128::RANGE) } => Err(fmt::Error),
        None => write_as_float::<P, To, f64>(f, raw, label),
    }
}

/// Whether `working` holds the terms of the conversion, and the dividend of any value.
const fn fits<P: Physical, To: Frame>(working: Range) -> bool {
    let Affine { times, plus, over, .. } = FromRaw::<P, To, P::Raw>::AFFINE;
    integer::never_overflows(working, P::Raw::RANGE, times, plus) && working.holds(over)
}

fn write_as_float<P: Physical, To: Frame, F: Number>(f: &mut Formatter<'_>, raw: P::Raw, label: &str) -> fmt::Result {
    labelled_float(f, to_double(expect_fit(FromRaw::<P, To, F>::convert(raw, None))), label)
}
