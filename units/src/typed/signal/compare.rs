//! Comparing the value of a signal with a quantity, a point or another signal, whatever each is stored as.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use units_data::number::Affine;

use super::unit::ConvertsTo;
use super::{Calibration, Signal};
use crate::typed::convert::expect_fit;
use crate::typed::convert::frame::{Conversion, expect_affine};
use crate::typed::convert::integer::{never_overflows, wide_dividend};
use crate::typed::number::{self, Integer, Number, Primitive, Range};
use crate::typed::physical::{FromRaw, Physical, value_of};
use crate::typed::point::Point;
use crate::typed::quantity::Quantity;
use crate::typed::value::{AnyValue, FrameOf};

/// The comparison of an `L` with an `R`, which is made in the unit of the `R`.
pub(super) struct Comparison<L, R>(PhantomData<(L, R)>);

impl<L: Physical, R: Physical> Comparison<L, R> {
    const HAS_FLOAT: bool = L::Raw::IS_FLOAT || R::Raw::IS_FLOAT;

    /// For each side, what takes its integer to a numerator over a denominator that both share.
    const NUMERATORS: (Affine, Affine) = {
        let (left, right) = (FromRaw::<L, FrameOf<R::Unit>, R::Raw>::AFFINE, R::CALIBRATION);
        (Self::numerator(left, right.over), Self::numerator(right, left.over))
    };

    const fn numerator(side: Affine, other_denominator: i128) -> Affine {
        let expanded = Affine { over: 1, ..side }.then(Affine { times: other_denominator, ..Affine::IDENTITY });
        if Self::HAS_FLOAT { expect_affine::<f64>(expanded) } else { expect_affine::<i128>(expanded) }
    }

    const fn numerators_fit(working: Range) -> bool {
        let (left, right) = Self::NUMERATORS;
        never_overflows(working, L::Raw::RANGE, left.times, left.plus)
            && never_overflows(working, R::Raw::RANGE, right.times, right.plus)
    }

    #[inline(always)]
    pub const fn order(left: L::Raw, right: R::Raw) -> Option<Ordering> {
        if const { number::is_single::<R::Raw>() && R::CALIBRATION.is_identity() } {
            // In single precision, so that a signal of 10.05 A equals the `f32` that is written 10.05.
            number::order(expect_fit(FromRaw::<L, FrameOf<R::Unit>, R::Raw>::convert(left, None)), right)
        } else if const { Self::HAS_FLOAT } {
            number::order(expect_fit(FromRaw::<L, FrameOf<R::Unit>, f64>::convert(left, None)), value_of::<R>(right))
        } else if const { Self::numerators_fit(i32::RANGE) } {
            Self::order_in::<i32>(left, right)
        } else if const { Self::numerators_fit(i64::RANGE) } {
            Self::order_in::<i64>(left, right)
        } else {
            Some(wide_dividend(left, Self::NUMERATORS.0).minus(wide_dividend(right, Self::NUMERATORS.1)).sign())
        }
    }

    #[inline(always)]
    const fn order_in<Working: Number>(left: L::Raw, right: R::Raw) -> Option<Ordering> {
        #[inline(always)]
        const fn numerator<Working: Number, T: Number>(raw: T, Affine { times, plus, .. }: Affine) -> Working {
            let product = number::multiply(number::from_i128(number::to_i128(raw)), number::from_i128(times));
            number::add(product, number::from_i128(plus))
        }
        number::order::<Working>(numerator(left, Self::NUMERATORS.0), numerator(right, Self::NUMERATORS.1))
    }
}

impl<U: AnyValue + ConvertsTo<R::Unit>, T: Number, C: Calibration, R: Physical> PartialEq<R> for Signal<U, T, C> {
    #[inline]
    fn eq(&self, other: &R) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl<U: AnyValue + ConvertsTo<R::Unit>, T: Number, C: Calibration, R: Physical> PartialOrd<R> for Signal<U, T, C> {
    #[inline]
    fn partial_cmp(&self, other: &R) -> Option<Ordering> {
        Comparison::<Self, R>::order(self.raw, other.to_raw())
    }
}

macro_rules! with_the_signal_on_the_right {
    ($($Type:ident<$($Parameter:ident),*>),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($Parameter,)* U, T, C> PartialEq<Signal<U, T, C>> for $Type<$($Parameter),*>
        where
            Signal<U, T, C>: PartialEq<Self>,
        {
            #[inline]
            fn eq(&self, signal: &Signal<U, T, C>) -> bool {
                signal == self
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($Parameter,)* U, T, C> PartialOrd<Signal<U, T, C>> for $Type<$($Parameter),*>
        where
            Signal<U, T, C>: PartialOrd<Self>,
        {
            #[inline]
            fn partial_cmp(&self, signal: &Signal<U, T, C>) -> Option<Ordering> {
                signal.partial_cmp(self).map(Ordering::reverse)
            }
        }
    )*};
}

with_the_signal_on_the_right!(Quantity<D, S, N>, Point<D, S, O, N>);

impl<U: AnyValue + ConvertsTo<U>, T: Integer, C: Calibration> Eq for Signal<U, T, C> {}

impl<U: AnyValue + ConvertsTo<U>, T: Integer, C: Calibration> Ord for Signal<U, T, C> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        if C::AFFINE.times > 0 { self.raw.cmp(&other.raw) } else { other.raw.cmp(&self.raw) }
    }
}

impl<U, T: Integer, C> Hash for Signal<U, T, C> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.raw.hash(state);
    }
}
