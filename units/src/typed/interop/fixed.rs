//! fixed's numbers as scalars. They convert and compare as the integers that they are made of, exactly and with no floats.

use fixed::types::extra::{LeEqU8, LeEqU16, LeEqU32, LeEqU64, LeEqU128};
use fixed::{FixedI8, FixedI16, FixedI32, FixedI64, FixedI128, FixedU8, FixedU16, FixedU32, FixedU64, FixedU128};

use super::operators::bare_scalar;
use crate::typed::convert::{Rounding, convert, expect_fit, mixed};
use crate::typed::scalar::{Scalar, SquareRoot};
use crate::typed::scale::Scale;

macro_rules! fixed_numbers {
    ($($Fraction:ident: $($Fixed:ident)*,)*) => {$($(
        impl<Frac: $Fraction> Scalar for $Fixed<Frac> {
            type Float = f64;
            const ZERO: Self = Self::from_bits(0);

            #[inline]
            #[track_caller]
            fn from_float(float: f64) -> Self {
                Self::checked_from_num(float).expect("the result does not fit its fixed-point type")
            }

            #[inline]
            fn zip_floats(&mut self, other: &Self, mut zip: impl FnMut(f64, f64) -> f64) {
                let before: f64 = self.to_num();
                let after = zip(before, other.to_num());
                // A number of more than 53 bits keeps its last ones if it is only looked at.
                if after != before {
                    *self = Self::from_float(after);
                }
            }

            fn nearest_float(float: f64) -> Option<f64> {
                Self::checked_from_num(float).map(Self::to_num)
            }

            #[inline]
            #[track_caller]
            fn rescaled<From: Scale, To: Scale>(self) -> Self {
                Self::from_bits(expect_fit(convert::<From, To, _, _>(self.to_bits(), Some(Rounding::Nearest))))
            }

            #[inline]
            fn comparable<Left: Scale, Right: Scale>(self, other: Self) -> (Self, Self) {
                let (left, right) = mixed::comparable::<Left, Right, _>(self.to_bits(), other.to_bits());
                (Self::from_bits(left), Self::from_bits(right))
            }
        }

        impl<Frac: $Fraction> SquareRoot for $Fixed<Frac> {
            #[inline]
            fn sqrt(x: Self) -> Self {
                x.sqrt()
            }

            #[inline]
            fn hypot(x: Self, y: Self) -> Self {
                x.hypot(y)
            }
        }

        bare_scalar!([Frac] $Fixed<Frac>);
    )*)*};
}

fixed_numbers! {
    LeEqU8: FixedI8 FixedU8,
    LeEqU16: FixedI16 FixedU16,
    LeEqU32: FixedI32 FixedU32,
    LeEqU64: FixedI64 FixedU64,
    LeEqU128: FixedI128 FixedU128,
}
