//! What `show!` and the comparisons of signals take alike: a typed value, or a raw number that stands for one.

use core::marker::PhantomData;

use units_data::number::Affine;

use super::convert::frame::{Between, Conversion, Frame, expect_affine};
use super::convert::{Rounding, convert, integer};
use super::number::{self, Number, Primitive, Range};
use super::value::{AnyValue, FrameOf, to_number};

/// A stored number that stands for a value in some unit. A quantity or a point is a signal with no scale or offset.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a quantity, a point, a signal or a number")]
pub trait Physical: Copy {
    /// A type with the unit of the value.
    type Unit: AnyValue;
    /// What is stored.
    type Raw: Number;
    /// From the stored number to the value.
    const CALIBRATION: Affine;

    /// The stored number.
    fn to_raw(self) -> Self::Raw;
}

#[diagnostic::do_not_recommend]
impl<V: AnyValue> Physical for V {
    type Unit = V;
    type Raw = V::Number;
    const CALIBRATION: Affine = Affine::IDENTITY;

    #[inline(always)]
    fn to_raw(self) -> V::Number {
        to_number(self)
    }
}

/// The conversion from the stored number of `P` to a number of the type `N` in the frame `To`.
pub struct FromRaw<P, To, N>(PhantomData<(P, To, N)>);

impl<P: Physical, To: Frame, N: Number> Conversion for FromRaw<P, To, N> {
    const AFFINE: Affine = {
        let whole = match Between::<FrameOf<P::Unit>, To>::IN_INTEGERS {
            Some(between_units) => P::CALIBRATION.then(between_units),
            None => None,
        };
        if N::IS_FLOAT { expect_affine::<N>(whole) } else { expect_affine::<P::Raw>(whole) }
    };
}

impl<P: Physical, To: Frame, N: Number> FromRaw<P, To, N> {
    /// Whether the value could fall between two `N`s.
    pub const COULD_ROUND: bool = !N::IS_FLOAT && (P::Raw::IS_FLOAT || !Self::AFFINE.is_whole());

    /// The value of `raw`; `None` if that is an integer that `N` cannot hold, or not whole with no rounding.
    #[inline(always)]
    pub const fn convert(raw: P::Raw, rounding: Option<Rounding>) -> Option<N> {
        if const { !P::Raw::IS_FLOAT && !N::IS_FLOAT } {
            integer::apply::<Self, P::Raw, N>(raw, rounding)
        } else if const { P::Raw::IS_FLOAT && P::CALIBRATION.is_identity() } {
            convert::<FrameOf<P::Unit>, To, P::Raw, N>(raw, rounding)
        } else if const { number::is_single::<N>() && Self::rounds_once(f32::MANTISSA_DIGITS) } {
            Some(in_floats(raw, Self::AFFINE))
        } else if const { Self::rounds_once(f64::MANTISSA_DIGITS) } {
            Some(number::from_f64(in_floats(raw, Self::AFFINE)))
        } else {
            convert::<FrameOf<P::Unit>, To, f64, N>(value_of::<P>(raw), rounding)
        }
    }

    /// Whether a float with this many `digits` holds every step before the division exactly.
    const fn rounds_once(digits: u32) -> bool {
        let Affine { times, plus, over, exact } = Self::AFFINE;
        let whole = Range { min: -(1 << digits), max: 1 << digits };
        !P::Raw::IS_FLOAT && exact && whole.holds(over) && integer::never_overflows(whole, P::Raw::RANGE, times, plus)
    }
}

/// The value of `raw` in the unit of `P`, as a double.
#[inline]
pub const fn value_of<P: Physical>(raw: P::Raw) -> f64 {
    let Affine { times, plus, over, .. } = P::CALIBRATION;
    if const { P::Raw::IS_FLOAT || P::CALIBRATION.is_identity() } {
        in_floats(raw, P::CALIBRATION)
    } else {
        (number::to_i128(raw) * times + plus) as f64 / over as f64
    }
}

/// `affine` of `raw`, worked out in the float `F`.
#[inline(always)]
const fn in_floats<T: Number, F: Number>(raw: T, Affine { times, plus, over, .. }: Affine) -> F {
    let raw: F = if number::is_single::<F>() {
        number::from_f32(number::to_f32(raw))
    } else {
        number::from_f64(number::to_f64(raw))
    };
    let product = number::multiply(raw, number::from_i128(times));
    // Adding zero is not free for a float, and is needed only to turn the −0 of a negative scale into 0.
    let dividend = if plus == 0 && times > 0 { product } else { number::add(product, number::from_i128(plus)) };
    number::divide(dividend, number::from_i128(over))
}
