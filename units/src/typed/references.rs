//! Operators on references, so that the items of `iter()` can be used as they are.

use core::ops::{Add, AddAssign, Div, Mul, Neg, Sub, SubAssign};

use super::point::Point;
use super::quantity::Quantity;

macro_rules! on_the_left {
    ($Type:ident $unit:tt: $($Trait:ident::$method:ident),*) => { $(on_the_left!($Type $unit $Trait $method);)* };
    ($Type:ident [$($unit:ident),*] $Trait:ident $method:ident) => {
        impl<$($unit,)* T: Copy, Rhs> $Trait<Rhs> for &$Type<$($unit,)* T>
        where
            $Type<$($unit,)* T>: $Trait<Rhs>,
        {
            type Output = <$Type<$($unit,)* T> as $Trait<Rhs>>::Output;

            #[inline]
            #[track_caller]
            fn $method(self, other: Rhs) -> Self::Output {
                (*self).$method(other)
            }
        }
    };
}

on_the_left!(Quantity [D, S]: Add::add, Sub::sub, Mul::mul, Div::div);
on_the_left!(Point [D, S, O]: Add::add, Sub::sub);

macro_rules! on_the_right {
    ($([$($generics:ident),*] $Left:ty, $Trait:ident::$method:ident, $Right:ty;)*) => {$(
        impl<$($generics,)* T: Copy> $Trait<&$Right> for $Left
        where
            Self: $Trait<$Right>,
        {
            type Output = <Self as $Trait<$Right>>::Output;

            #[inline]
            #[track_caller]
            fn $method(self, other: &$Right) -> Self::Output {
                self.$method(*other)
            }
        }
    )*};
}

on_the_right! {
    [D, S, E, R] Quantity<D, S, T>, Add::add, Quantity<E, R, T>;
    [D, S, E, R] Quantity<D, S, T>, Sub::sub, Quantity<E, R, T>;
    [D, S, E, R] Quantity<D, S, T>, Mul::mul, Quantity<E, R, T>;
    [D, S, E, R] Quantity<D, S, T>, Div::div, Quantity<E, R, T>;
    [D, S, O, E, R, P] Point<D, S, O, T>, Sub::sub, Point<E, R, P, T>;
}

macro_rules! assigned {
    ($($Trait:ident::$method:ident),*) => {$(
        impl<D, S, E, R, T: Copy> $Trait<&Quantity<E, R, T>> for Quantity<D, S, T>
        where
            Self: $Trait<Quantity<E, R, T>>,
        {
            #[inline]
            #[track_caller]
            fn $method(&mut self, other: &Quantity<E, R, T>) {
                self.$method(*other);
            }
        }
    )*};
}

assigned!(AddAssign::add_assign, SubAssign::sub_assign);

impl<D, S, T: Copy + Neg<Output = T>> Neg for &Quantity<D, S, T> {
    type Output = Quantity<D, S, T>;

    #[inline]
    fn neg(self) -> Self::Output {
        -*self
    }
}
