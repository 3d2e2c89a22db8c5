//! A number is a storage of one scalar, which lets each operator be written once for numbers and vectors.

use core::borrow::Borrow;
use core::fmt;

use typewit::TypeEq;

use super::inference::Single;
use super::{AnyStorage, Storage};
use crate::typed::aliases::Unitless;
use crate::typed::convert::{Between, convert, expect_fit, mixed};
use crate::typed::number::{self, Number};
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

    /// What `number` becomes when it is stored in this, or `None` if it is out of range.
    fn nearest_scalar(number: N) -> Option<N>;

    /// Converts from the scale `From` to the scale `To`.
    fn convert_scalars<From: Scale, To: Scale>(&mut self);

    fn negate_scalars(&mut self);

    /// Two values that compare as `left` in the scale `L` does with `right` in the scale `R`.
    fn comparable_scalars<L: Scale, R: Scale>(left: Self, right: Self) -> (Self, Self);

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
    fn nearest_scalar(float: V::Scalar) -> Option<V::Scalar> {
        Self::nearest_in_storage(float)
    }

    #[inline]
    fn convert_scalars<From: Scale, To: Scale>(&mut self) {
        self.convert_storage::<From, To>();
    }

    #[inline]
    fn negate_scalars(&mut self) {
        self.negate_storage();
    }

    #[inline]
    fn comparable_scalars<L: Scale, R: Scale>(left: Self, right: Self) -> (Self, Self) {
        left.comparable_storages::<L, R>(right)
    }

    #[inline]
    fn add_scalars<L: Scale, R: Scale, const SUBTRACT: bool>(&mut self, right: &Self) {
        self.add_storage::<L, R, SUBTRACT>(right);
    }

    #[inline]
    fn sum_scalars<L: Scale, R: Scale>(mut terms: impl Iterator<Item: Borrow<Self>>) -> Self {
        // Only a term can tell which shape the sum has.
        let Some(first) = terms.next() else { return Self::zeros() };
        let mut sum = converted::<R, L, V>(first.borrow().clone());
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

            #[inline]
            fn nearest_scalar(number: Self) -> Option<Self> {
                Some(number)
            }

            #[inline]
            fn convert_scalars<From: Scale, To: Scale>(&mut self) {
                *self = expect_fit(convert::<From, To, Self, Self>(*self, None));
            }

            #[inline]
            fn negate_scalars(&mut self) {
                *self = number::negate(*self);
            }

            #[inline]
            fn comparable_scalars<L: Scale, R: Scale>(left: Self, right: Self) -> (Self, Self) {
                mixed::comparable::<L, R, Self>(left, right)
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

/// `value`, which is in the scale `From`, in the scale `To`.
#[inline]
pub fn converted<From: Scale, To: Scale, T: AnyStorage>(mut value: T) -> T {
    value.convert_scalars::<From, To>();
    value
}

/// Both values in the finer of their scales, whichever side that is on, which makes comparison symmetric.
#[inline]
pub fn in_finer_scale<L: Scale, R: Scale, T: AnyStorage>(left: T, right: T) -> (T, T) {
    if const { Between::<R, L>::IS_TO_FINER } {
        (left, converted::<R, L, T>(right))
    } else {
        (converted::<L, R, T>(left), right)
    }
}

/// Whether `left` in the scale `L` is `right` in the scale `R`.
#[inline]
pub fn equal<L: Scale, R: Scale, T: AnyStorage + PartialEq>(left: &T, right: &T) -> bool {
    if const { Between::<R, L>::IS_IDENTITY } {
        return left == right;
    }
    let (left, right) = T::comparable_scalars::<L, R>(left.clone(), right.clone());
    left == right
}
