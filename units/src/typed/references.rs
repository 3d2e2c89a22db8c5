//! Operators on references, so that the items of `iter()` can be used as they are.
//!
//! A borrowed left operand is cloned to become the result. A quantity on the right is only read, so its operators take
//! references where they are defined.

use core::ops::{Add, Div, Mul, Neg, Sub};

use super::point::Point;
use super::quantity::Quantity;
use super::storage::AnyStorage;

macro_rules! on_the_left {
    ($Type:ident $unit:tt: $($Trait:ident::$method:ident),*) => { $(on_the_left!($Type $unit $Trait $method);)* };
    ($Type:ident [$($unit:ident),*] $Trait:ident $method:ident) => {
        impl<$($unit,)* T: Clone, Rhs> $Trait<Rhs> for &$Type<$($unit,)* T>
        where
            $Type<$($unit,)* T>: $Trait<Rhs>,
        {
            type Output = <$Type<$($unit,)* T> as $Trait<Rhs>>::Output;

            #[inline]
            #[track_caller]
            fn $method(self, other: Rhs) -> Self::Output {
                self.clone().$method(other)
            }
        }
    };
}

on_the_left!(Quantity [D, S]: Add::add, Sub::sub, Mul::mul, Div::div);
on_the_left!(Point [D, S, O]: Add::add, Sub::sub);

impl<D, S, O, E, R, P, T: Copy> Sub<&Point<E, R, P, T>> for Point<D, S, O, T>
where
    Self: Sub<Point<E, R, P, T>>,
{
    type Output = <Self as Sub<Point<E, R, P, T>>>::Output;

    #[inline]
    #[track_caller]
    fn sub(self, other: &Point<E, R, P, T>) -> Self::Output {
        self - *other
    }
}

impl<D, S, T: AnyStorage<StoredNumber: Neg<Output = T::StoredNumber>>> Neg for &Quantity<D, S, T> {
    type Output = Quantity<D, S, T>;

    #[inline]
    fn neg(self) -> Self::Output {
        -self.clone()
    }
}
