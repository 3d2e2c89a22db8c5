//! `*` and `/`, which multiply the storages and note the product of the units in the type.

use core::ops::{Div, DivAssign, Mul, MulAssign};

use super::Quantity;
use crate::typed::aliases::Dimensionless;
use crate::typed::convert::{convert, expect_fit, refuse_rounding};
use crate::typed::dimension::{Divide, Multiply};
use crate::typed::number::Number;
use crate::typed::scalar::AnyScalar;
use crate::typed::scale::{Scale, Si};
use crate::typed::storage::inference::{InferProduct, KnownOr, Single};
use crate::typed::storage::products::bare_on_the_left;
use crate::typed::storage::{AnyStorage, Storage, StorageDiv, StorageMul};

macro_rules! with_a_quantity {
    ($($Right:ty),*) => {$(
        impl<D: Multiply<E>, S: Scale, T, E, R: Scale, U, Output> Mul<$Right> for Quantity<D, S, T>
        where
            T: StorageMul<U, Output = Output>,
            (): InferProduct<T, U, Output>,
        {
            type Output = Quantity<D::Output, S::Times<R>, Output>;

            #[inline]
            fn mul(self, other: $Right) -> Self::Output {
                Quantity::new(self.number.mul_storage(&other.number))
            }
        }

        impl<D: Divide<E>, S: Scale, T, E, R: Scale, U, Output> Div<$Right> for Quantity<D, S, T>
        where
            T: StorageDiv<U, Output = Output>,
            (): InferProduct<T, U, Output>,
        {
            type Output = Quantity<D::Output, S::Per<R>, Output>;

            #[inline]
            #[track_caller]
            fn div(self, other: $Right) -> Self::Output {
                Quantity::new(self.number.div_storage_in::<D::Output, S::Per<R>>(&other.number))
            }
        }
    )*};
}

with_a_quantity!(Quantity<E, R, U>, &Quantity<E, R, U>);

macro_rules! with_a_number {
    ($Trait:ident::$method:ident, $Assign:ident::$assign:ident) => {
        impl<D, S, T: AnyScalar> $Trait<T> for Quantity<D, S, T> {
            type Output = Self;

            #[inline]
            fn $method(self, number: T) -> Self {
                Self::new(self.number.$method(number))
            }
        }

        with_a_number!(@storage $Trait::$method, f64);
        with_a_number!(@storage $Trait::$method, f32);

        impl<D, S, T: AnyStorage<StoredNumber = N>, N: Number> $Assign<N> for Quantity<D, S, T>
        where
            KnownOr<(T::StorageForm, T), (Single, N)>: Sized,
        {
            #[inline]
            fn $assign(&mut self, number: N) {
                self.number.map_each_scalar(|scalar| scalar.$method(number));
            }
        }

        impl<D, S, T: AnyStorage<StoredNumber = N>, N: Number, R: Scale> $Assign<Dimensionless<R, N>> for Quantity<D, S, T>
        where
            KnownOr<(T::StorageForm, T), (Single, N)>: Sized,
        {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, ratio: Dimensionless<R, N>) {
                refuse_rounding!(R => Si, N => N);
                let number = expect_fit(convert::<R, Si, N, N>(ratio.number, None));
                self.number.map_each_scalar(|scalar| scalar.$method(number));
            }
        }
    };
    (@storage $Trait:ident::$method:ident, $float:ty) => {
        // The last bound keeps this impl out of `Meters::ZERO * 2.0`, where the storage is still to be inferred.
        impl<D, S, V: Storage<Scalar = $float>> $Trait<$float> for Quantity<D, S, V>
        where
            KnownOr<V, $float>: Storage,
        {
            type Output = Self;

            #[inline]
            fn $method(mut self, number: $float) -> Self {
                self.number.map_scalars(|scalar| scalar.$method(number));
                self
            }
        }
    };
}

with_a_number!(Mul::mul, MulAssign::mul_assign);
with_a_number!(Div::div, DivAssign::div_assign);

macro_rules! numbers_on_the_left {
    ($($number:ty)*) => { $(bare_on_the_left!([] $number);)* };
}

numbers_on_the_left!(f64 f32 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
