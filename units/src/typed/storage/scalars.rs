//! A number is a storage of one scalar, which lets each operator be written once for numbers and vectors.

use core::borrow::Borrow;
use core::fmt;

use typewit::TypeEq;

use super::inference::Single;
use super::{AnyStorage, Storage};
use crate::typed::aliases::Unitless;
use crate::typed::convert::{Between, float, mixed};
use crate::typed::number::Number;
use crate::typed::scale::Scale;

/// The numbers `N` in a storage. Users cannot name this trait, which seals [`AnyStorage`].
///
/// Its methods are in scope wherever a user writes `T: Number`, so they have names that no other trait is likely to.
pub trait Scalars<N: Number>: Clone {
    /// Proof that this is a bare number, if it is one.
    const AS_NUMBER: Option<TypeEq<Self, N>>;

    fn with_zero_scalars() -> Self;

    fn map_each_scalar(&mut self, map: impl FnMut(N) -> N);

    fn zip_each_scalar(&mut self, other: &Self, zip: impl FnMut(N, N) -> N);

    fn write_each_scalar(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result;

    /// Adds or subtracts `right`, which is in the scale `R` as this is in `L`.
    fn add_scalars<L: Scale, R: Scale, const SUBTRACT: bool>(&mut self, right: &Self);

    /// The sum in the scale `L` of `terms` in the scale `R`.
    fn sum_scalars<L: Scale, R: Scale>(terms: impl Iterator<Item: Borrow<Self>>) -> Self;

    #[inline]
    fn for_each_scalar(&self, mut visit: impl FnMut(N)) {
        self.clone().map_each_scalar(|scalar| {
            visit(scalar);
            scalar
        });
    }

    #[inline]
    fn all_scalars(&self, holds: impl Fn(N) -> bool) -> bool {
        let mut all = true;
        self.for_each_scalar(|scalar| all &= holds(scalar));
        all
    }
}

/// A storage whose zero is a constant, as it is unless its size is set at run time.
#[diagnostic::on_unimplemented(message = "`{Self}` has no constant zero", note = "use `new` or `default`")]
pub trait FixedSize: AnyStorage {
    const ZERO_SCALARS: Self;
}

impl<V: Storage> Scalars<V::Scalar> for V {
    const AS_NUMBER: Option<TypeEq<Self, V::Scalar>> = None;

    #[inline]
    fn with_zero_scalars() -> Self {
        Self::zeros()
    }

    #[inline]
    fn map_each_scalar(&mut self, map: impl FnMut(V::Scalar) -> V::Scalar) {
        self.map_scalars(map);
    }

    #[inline]
    fn zip_each_scalar(&mut self, other: &Self, zip: impl FnMut(V::Scalar, V::Scalar) -> V::Scalar) {
        self.zip_scalars(other, zip);
    }

    fn write_each_scalar(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write_scalars(f)
    }

    #[inline]
    fn add_scalars<L: Scale, R: Scale, const SUBTRACT: bool>(&mut self, right: &Self) {
        self.zip_scalars(right, mixed::sum::<L, R, V::Scalar, SUBTRACT>);
    }

    #[inline]
    fn sum_scalars<L: Scale, R: Scale>(mut terms: impl Iterator<Item: Borrow<Self>>) -> Self {
        // Only a term can tell which shape the sum has.
        let Some(first) = terms.next() else { return Self::zeros() };
        let mut sum = converted::<R, L, V>(first.borrow());
        terms.for_each(|term| sum.add_scalars::<L, R, false>(term.borrow()));
        sum
    }
}

macro_rules! numbers_are_scalars {
    ($($number:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl AnyStorage for $number {
            type StoredNumber = Self;
            type StorageForm = Single;
        }

        impl FixedSize for $number {
            const ZERO_SCALARS: Self = 0 as $number;
        }

        impl Scalars<$number> for $number {
            const AS_NUMBER: Option<TypeEq<Self, Self>> = Some(TypeEq::NEW);

            #[inline]
            fn with_zero_scalars() -> Self {
                Self::ZERO_SCALARS
            }

            #[inline]
            fn map_each_scalar(&mut self, mut map: impl FnMut(Self) -> Self) {
                *self = map(*self);
            }

            #[inline]
            fn zip_each_scalar(&mut self, other: &Self, mut zip: impl FnMut(Self, Self) -> Self) {
                *self = zip(*self, *other);
            }

            #[inline]
            fn write_each_scalar(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(&Unitless::new(*self), f)
            }

            // Not through `zip_each_scalar`, whose closure would take the blame for an integer's overflow.
            #[inline]
            #[track_caller]
            fn add_scalars<L: Scale, R: Scale, const SUBTRACT: bool>(&mut self, right: &Self) {
                *self = mixed::sum::<L, R, Self, SUBTRACT>(*self, *right);
            }

            #[inline]
            fn sum_scalars<L: Scale, R: Scale>(terms: impl Iterator<Item: Borrow<Self>>) -> Self {
                terms.fold(Self::ZERO_SCALARS, |sum, term| mixed::sum::<L, R, Self, false>(sum, *term.borrow()))
            }
        }
    )*};
}

numbers_are_scalars!(f64 f32 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// `value`, which is in the scale `From`, in the scale `To`. Each float gets the bits that it would alone.
#[inline]
pub fn converted<From: Scale, To: Scale, V: Storage>(value: &V) -> V {
    let mut result = value.clone();
    result.map_scalars(float::convert::<From, To, V::Scalar, V::Scalar>);
    result
}

/// Whether `left` in the scale `L` is `right` in the scale `R`.
#[inline]
pub fn equal<L: Scale, R: Scale, T: AnyStorage + PartialEq>(left: &T, right: &T) -> bool {
    if const { Between::<R, L>::IS_IDENTITY } {
        return left == right;
    }
    if let Some(is_number) = T::AS_NUMBER {
        let number = |value: &T| is_number.to_right(value.clone());
        let (left, right) = mixed::comparable::<L, R, T::StoredNumber>(number(left), number(right));
        return left == right;
    }
    // Of floats, `comparable` takes each side to the finer unit whatever the other side is.
    let (mut left, mut right) = (left.clone(), right.clone());
    left.map_each_scalar(|scalar| mixed::comparable::<L, R, T::StoredNumber>(scalar, scalar).0);
    right.map_each_scalar(|scalar| mixed::comparable::<L, R, T::StoredNumber>(scalar, scalar).1);
    left == right
}
