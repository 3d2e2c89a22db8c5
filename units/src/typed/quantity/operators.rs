//! The operators of a quantity that keep its unit, and comparisons.

use core::cmp::Ordering;
use core::iter::Sum;
use core::ops::{Add, AddAssign, Neg, Rem, RemAssign, Sub, SubAssign};

use super::Quantity;
use crate::typed::aliases::Dimensionless;
use crate::typed::convert::{mixed, refuse_rounding};
use crate::typed::dimension::{IsDimensionless, SameAs};
use crate::typed::number::Number;
use crate::typed::scalar::AnyScalar;
use crate::typed::scale::{Scale, Si};
use crate::typed::storage::{AnyStorage, scalars};

/// An operator whose result is in the left unit, and its assigning form. `$update` changes `$left` in place.
macro_rules! in_left_unit {
    (
        impl[$($generics:tt)*] $Trait:ident::$method:ident, $Assign:ident::$assign:ident for $Left:ty, $Right:ty
        where [$($bounds:tt)*], $from:ty => $to:ty, |$left:ident, $right:ident| $update:expr
    ) => {
        impl<$($generics)*> $Trait<$Right> for $Left where $($bounds)* {
            type Output = Self;

            #[inline]
            #[track_caller]
            fn $method(mut self, $right: $Right) -> Self {
                refuse_rounding!($from => $to, T::StoredNumber);
                let $left = &mut self.number;
                $update;
                self
            }
        }

        impl<$($generics)*> $Assign<$Right> for $Left where $($bounds)* {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, $right: $Right) {
                refuse_rounding!($from => $to, T::StoredNumber);
                let $left = &mut self.number;
                $update;
            }
        }
    };
}
pub(in crate::typed) use in_left_unit;

/// `==`, `<` and the rest, between two frames.
macro_rules! comparisons {
    (impl[$($generics:tt)*] for $Left:ty, $Right:ty where [$($bounds:tt)*], |$left:ident, $right:ident| $pair:expr) => {
        impl<$($generics)*> PartialEq<$Right> for $Left where $($bounds)* {
            comparisons!(@methods $Right, $left $right $pair; eq -> bool);
        }

        comparisons!(@order impl[$($generics)*] for $Left, $Right where [$($bounds)*], |$left, $right| $pair);
    };
    (@order impl[$($generics:tt)*] for $Left:ty, $Right:ty where [$($bounds:tt)*], |$left:ident, $right:ident| $pair:expr) => {
        impl<$($generics)*> PartialOrd<$Right> for $Left where $($bounds)* {
            comparisons!(@methods $Right, $left $right $pair;
                partial_cmp -> Option<Ordering>, lt -> bool, le -> bool, gt -> bool, ge -> bool);
        }
    };
    (@methods $Right:ty, $left:ident $right:ident $pair:expr; $($method:ident -> $Output:ty),*) => {$(
        #[inline]
        fn $method(&self, other: &$Right) -> $Output {
            let ($left, $right) = (Clone::clone(&self.number), Clone::clone(other));
            let (left, right) = $pair;
            left.$method(&right)
        }
    )*};
}
pub(in crate::typed) use comparisons;

macro_rules! sums {
    ($Trait:ident::$method:ident, $Assign:ident::$assign:ident, subtract = $subtract:literal) => {
        sums!($Trait::$method, $Assign::$assign, $subtract, Quantity<E, R, T>);
        sums!($Trait::$method, $Assign::$assign, $subtract, &Quantity<E, R, T>);

        // A ratio mixes with bare numbers.
        in_left_unit! {
            impl[D, S: Scale, T: AnyStorage] $Trait::$method, $Assign::$assign for Quantity<D, S, T>, T
            where [D: IsDimensionless], Si => S, |left, right| left.add_scalars::<S, Si, $subtract>(&right)
        }
    };
    ($Trait:ident::$method:ident, $Assign:ident::$assign:ident, $subtract:literal, $Right:ty) => {
        in_left_unit! {
            impl[D, S: Scale, T: AnyStorage, E, R: Scale] $Trait::$method, $Assign::$assign
            for Quantity<D, S, T>, $Right
            where [D: SameAs<E>], R => S, |left, right| left.add_scalars::<S, R, $subtract>(&right.number)
        }
    };
}

sums!(Add::add, AddAssign::add_assign, subtract = false);
sums!(Sub::sub, SubAssign::sub_assign, subtract = true);

in_left_unit! {
    impl[D, S: Scale, T: Number, E, R: Scale] Rem::rem, RemAssign::rem_assign for Quantity<D, S, T>, Quantity<E, R, T>
    where [D: SameAs<E>], R => S, |left, right| *left = mixed::div_rem::<S, R, T>(*left, right.number).1
}

impl<D: SameAs<E>, S: Scale, T: AnyStorage + PartialEq, E, R: Scale> PartialEq<Quantity<E, R, T>>
    for Quantity<D, S, T>
{
    #[inline]
    fn eq(&self, other: &Quantity<E, R, T>) -> bool {
        scalars::equal::<S, R, T>(&self.number, &other.number)
    }
}

comparisons! {
    @order impl[D, S: Scale, T: AnyScalar, E, R: Scale] for Quantity<D, S, T>, Quantity<E, R, T>
    where [D: SameAs<E>], |left, right| T::comparable_scalars::<S, R>(left, right.number)
}
comparisons! {
    impl[D, S: Scale, T: AnyScalar] for Quantity<D, S, T>, T
    where [D: IsDimensionless], |left, right| T::comparable_scalars::<S, Si>(left, right)
}

impl<D, S, T: AnyStorage<StoredNumber: Neg<Output = T::StoredNumber>>> Neg for Quantity<D, S, T> {
    type Output = Self;

    #[inline]
    fn neg(mut self) -> Self {
        self.number.negate_scalars();
        self
    }
}

impl<D: SameAs<E>, S: Scale, T: AnyStorage, E, R: Scale> Sum<Quantity<E, R, T>> for Quantity<D, S, T> {
    #[inline]
    fn sum<I: Iterator<Item = Quantity<E, R, T>>>(items: I) -> Self {
        refuse_rounding!(R => S, T::StoredNumber);
        Self::new(T::sum_scalars::<S, R>(items.map(|item| item.number)))
    }
}

impl<'a, D: SameAs<E>, S: Scale, T: AnyStorage, E, R: Scale> Sum<&'a Quantity<E, R, T>> for Quantity<D, S, T> {
    #[inline]
    fn sum<I: Iterator<Item = &'a Quantity<E, R, T>>>(items: I) -> Self {
        refuse_rounding!(R => S, T::StoredNumber);
        Self::new(T::sum_scalars::<S, R>(items.map(|item| &item.number)))
    }
}

macro_rules! float_and_ratio {
    ($($float:ty)*) => {$(
        float_and_ratio!($float, Add::add, Sub::sub);

        impl<S: Scale> From<Dimensionless<S, $float>> for $float {
            #[inline]
            fn from(ratio: Dimensionless<S, $float>) -> Self {
                ratio.value()
            }
        }
    )*};
    ($float:ty, $($Trait:ident::$method:ident),*) => {$(
        impl<S: Scale> $Trait<Dimensionless<S, $float>> for $float {
            type Output = Dimensionless<Si, $float>;

            #[inline]
            fn $method(self, ratio: Dimensionless<S, $float>) -> Self::Output {
                Quantity::new(self.$method(ratio.value()))
            }
        }
    )*};
}

float_and_ratio!(f64 f32);

impl<T: Number> From<T> for Dimensionless<Si, T> {
    #[inline]
    fn from(number: T) -> Self {
        Self::new(number)
    }
}
