//! Which storages multiply and divide, and what that gives.

use super::Storage;
use crate::typed::convert::product;
use crate::typed::dimension::Dimension;
use crate::typed::scalar::AnyScalar;
use crate::typed::scale::Scale;

/// The product of two storages, which lets quantities that hold them multiply.
///
/// The unit of the result is the product of their units, so doubling either side must double the result. Every
/// [`Storage`] has its product with its own scalar already. The example there implements this trait.
///
/// ```
/// use units::typed::storage::StorageMul;
///
/// let swap = [[0.0_f64, 1.0], [1.0, 0.0]];
/// assert_eq!(swap.mul_storage(&[3.0, 4.0]), [4.0, 3.0]);
/// ```
#[diagnostic::on_unimplemented(
    message = "a quantity that holds `{Self}` cannot be multiplied by `{Rhs}`",
    label = "these storages have no product",
    note = "both sides need the same kind of number; two vectors have `dot` and `cross`"
)]
pub trait StorageMul<Rhs = Self> {
    /// What the product is stored as.
    type Output;

    /// `self × other`.
    fn mul_storage(self, other: &Rhs) -> Self::Output;
}

/// The quotient of two storages, which lets quantities that hold them divide. It is to `/` what [`StorageMul`] is to
/// `*`.
///
/// ```
/// use units::quantity;
/// use units::typed::{Meters, Seconds};
/// use units::typed::storage::StorageDiv;
///
/// assert_eq!([6.0_f64, 3.0].div_storage(&3.0), [2.0, 1.0]);
/// assert_eq!((Meters::new([6.0, 3.0]) / Seconds::new(3.0_f64)).x(), quantity!(2 "m/s"));
/// ```
#[diagnostic::on_unimplemented(
    message = "a quantity that holds `{Self}` cannot be divided by `{Rhs}`",
    label = "these storages have no quotient",
    note = "both sides need the same kind of number; to divide by the length of a vector, use `norm`"
)]
pub trait StorageDiv<Rhs = Self>: Sized {
    /// What the quotient is stored as.
    type Output;

    /// `self / other`.
    fn div_storage(self, other: &Rhs) -> Self::Output;

    /// The same, for a result in the unit of `D` and `S`, which an integer needs to know.
    #[doc(hidden)]
    #[inline]
    fn div_storage_in<D: Dimension, S: Scale>(self, other: &Rhs) -> Self::Output {
        self.div_storage(other)
    }
}

#[diagnostic::do_not_recommend]
impl<T: AnyScalar> StorageMul for T {
    type Output = T;

    #[inline]
    fn mul_storage(self, other: &T) -> T {
        self * other.clone()
    }
}

#[diagnostic::do_not_recommend]
impl<T: AnyScalar> StorageDiv for T {
    type Output = T;

    #[inline]
    fn div_storage(self, other: &T) -> T {
        self / other.clone()
    }

    #[inline]
    #[track_caller]
    fn div_storage_in<D: Dimension, S: Scale>(self, other: &T) -> T {
        let Some(is_number) = T::AS_NUMBER else { return self.div_storage(other) };
        is_number
            .to_left(product::bare_quotient::<D, S, _>(is_number.to_right(self), is_number.to_right(other.clone())))
    }
}

/// These name each float, because the compiler knows that `f64` is no `Storage` but not that every `Float` is none.
macro_rules! with_scalars {
    ($($float:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<V: Storage<Scalar = $float>> StorageMul<$float> for V {
            type Output = V;

            #[inline]
            fn mul_storage(mut self, factor: &$float) -> V {
                self.map_scalars(|scalar| scalar * factor);
                self
            }
        }

        #[diagnostic::do_not_recommend]
        impl<V: Storage<Scalar = $float>> StorageMul<V> for $float {
            type Output = V;

            #[inline]
            fn mul_storage(self, storage: &V) -> V {
                storage.clone().mul_storage(&self)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<V: Storage<Scalar = $float>> StorageDiv<$float> for V {
            type Output = V;

            #[inline]
            fn div_storage(mut self, divisor: &$float) -> V {
                self.map_scalars(|scalar| scalar / divisor);
                self
            }
        }
    )*};
}

with_scalars!(f64, f32);

/// `bare * quantity` and `bare / quantity`. The orphan rule asks for these one type at a time.
macro_rules! bare_on_the_left {
    ([$($generics:tt)*] $Bare:ty $(where [$($bounds:tt)*])?) => {
        const _: () = {
            use core::ops::{Div, Mul};

            use $crate::typed::dimension::Raise;
            use $crate::typed::quantity::Quantity;
            use $crate::typed::scale::{Scale, Si};
            use $crate::typed::storage::inference::InferProduct;
            use $crate::typed::storage::products::bare_on_the_left;
            use $crate::typed::storage::{StorageDiv, StorageMul};

            bare_on_the_left!(@times [$($generics)*] $Bare, Quantity<D, S, U>, [$($($bounds)*)?]);
            bare_on_the_left!(@times [$($generics)*] $Bare, &Quantity<D, S, U>, [$($($bounds)*)?]);
            bare_on_the_left!(@over [$($generics)*] $Bare, Quantity<D, S, U>, [$($($bounds)*)?]);
            bare_on_the_left!(@over [$($generics)*] $Bare, &Quantity<D, S, U>, [$($($bounds)*)?]);
        };
    };
    (@times [$($generics:tt)*] $Bare:ty, $Right:ty, [$($bounds:tt)*]) => {
        impl<D, S, U, Output, $($generics)*> Mul<$Right> for $Bare
        where
            Self: StorageMul<U, Output = Output>,
            (): InferProduct<Self, U, Output>,
            $($bounds)*
        {
            type Output = Quantity<D, S, Output>;

            #[inline]
            fn mul(self, quantity: $Right) -> Quantity<D, S, Output> {
                Quantity::new(self.mul_storage(&quantity.number))
            }
        }
    };
    (@over [$($generics:tt)*] $Bare:ty, $Right:ty, [$($bounds:tt)*]) => {
        impl<D: Raise<-1>, S: Scale, U, Output, $($generics)*> Div<$Right> for $Bare
        where
            Self: StorageDiv<U, Output = Output>,
            (): InferProduct<Self, U, Output>,
            $($bounds)*
        {
            type Output = Quantity<D::Output, <Si as Scale>::Per<S>, Output>;

            #[inline]
            #[track_caller]
            fn div(self, quantity: $Right) -> Quantity<D::Output, <Si as Scale>::Per<S>, Output> {
                Quantity::new(self.div_storage_in::<D::Output, <Si as Scale>::Per<S>>(&quantity.number))
            }
        }
    };
}
pub(in crate::typed) use bare_on_the_left;

/// Lets a storage without a unit, such as a direction, stand on either side of `*` and `/`.
///
/// One impl for every `Storage` on the right would compete with that for a quantity, and the compiler would then no
/// longer say why two quantities have no product.
macro_rules! bare_operand {
    ([$($generics:tt)*] $Bare:ty) => {
        $crate::typed::storage::products::bare_on_the_left!([$($generics)*] $Bare);
        bare_operand!(@right [$($generics)*] $Bare, Mul::mul, MulAssign::mul_assign, StorageMul::mul_storage);
        bare_operand!(@right [$($generics)*] $Bare, Div::div, DivAssign::div_assign, StorageDiv::div_storage);
    };
    (
        @right [$($generics:tt)*] $Bare:ty,
        $Trait:ident::$method:ident, $Assign:ident::$assign:ident, $OfStorage:ident::$of_storage:ident
    ) => {
        impl<D, S, T, $($generics)*> core::ops::$Trait<$Bare> for $crate::typed::quantity::Quantity<D, S, T>
        where
            T: $crate::typed::storage::$OfStorage<$Bare>,
        {
            type Output = $crate::typed::quantity::Quantity<D, S, T::Output>;

            #[inline]
            fn $method(self, bare: $Bare) -> Self::Output {
                $crate::typed::quantity::Quantity::new(self.number.$of_storage(&bare))
            }
        }

        impl<D, S, T, $($generics)*> core::ops::$Assign<$Bare> for $crate::typed::quantity::Quantity<D, S, T>
        where
            T: Clone + $crate::typed::storage::$OfStorage<$Bare, Output = T>,
        {
            #[inline]
            fn $assign(&mut self, bare: $Bare) {
                self.number = self.number.clone().$of_storage(&bare);
            }
        }
    };
}
pub(in crate::typed) use bare_operand;
