//! The operators of a quantity.

use core::cmp::Ordering;
use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign};

use super::Quantity;
use crate::typed::aliases::Dimensionless;
use crate::typed::convert::{convert, expect_fit, mixed, product, refuse_rounding};
use crate::typed::dimension::{Divide, IsDimensionless, Multiply, Raise, SameAs};
use crate::typed::number::Number;
use crate::typed::scale::{Scale, Si};

/// An operator whose result is in the left unit, and its assigning form.
macro_rules! in_left_unit {
    (
        impl[$($generics:tt)*] $Trait:ident::$method:ident, $Assign:ident::$assign:ident for $Left:ty, $Right:ty
        where [$($bounds:tt)*], $from:ty => $to:ty, |$left:ident, $right:ident| $number:expr
    ) => {
        impl<$($generics)*> $Trait<$Right> for $Left where $($bounds)* {
            type Output = Self;

            #[inline]
            #[track_caller]
            fn $method(self, other: $Right) -> Self {
                refuse_rounding!($from => $to, T);
                let ($left, $right) = (self.number, other);
                Self::new($number)
            }
        }

        impl<$($generics)*> $Assign<$Right> for $Left where $($bounds)* {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, other: $Right) {
                refuse_rounding!($from => $to, T);
                let ($left, $right) = (self.number, other);
                self.number = $number;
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

        impl<$($generics)*> PartialOrd<$Right> for $Left where $($bounds)* {
            comparisons!(@methods $Right, $left $right $pair;
                partial_cmp -> Option<Ordering>, lt -> bool, le -> bool, gt -> bool, ge -> bool);
        }
    };
    (@methods $Right:ty, $left:ident $right:ident $pair:expr; $($method:ident -> $Output:ty),*) => {$(
        #[inline]
        fn $method(&self, other: &$Right) -> $Output {
            let ($left, $right) = (self.number, *other);
            let (left, right) = $pair;
            left.$method(&right)
        }
    )*};
}
pub(in crate::typed) use comparisons;

in_left_unit! {
    impl[D, S: Scale, T: Number, E, R: Scale] Add::add, AddAssign::add_assign for Quantity<D, S, T>, Quantity<E, R, T>
    where [D: SameAs<E>], R => S, |left, right| mixed::sum::<S, R, T, false>(left, right.number)
}
in_left_unit! {
    impl[D, S: Scale, T: Number, E, R: Scale] Sub::sub, SubAssign::sub_assign for Quantity<D, S, T>, Quantity<E, R, T>
    where [D: SameAs<E>], R => S, |left, right| mixed::sum::<S, R, T, true>(left, right.number)
}
in_left_unit! {
    impl[D, S: Scale, T: Number, E, R: Scale] Rem::rem, RemAssign::rem_assign for Quantity<D, S, T>, Quantity<E, R, T>
    where [D: SameAs<E>], R => S, |left, right| mixed::div_rem::<S, R, T>(left, right.number).1
}
comparisons! {
    impl[D, S: Scale, T: Number, E, R: Scale] for Quantity<D, S, T>, Quantity<E, R, T>
    where [D: SameAs<E>], |left, right| mixed::comparable::<S, R, T>(left, right.number)
}

// A ratio mixes with bare numbers.
in_left_unit! {
    impl[D, S: Scale, T: Number] Add::add, AddAssign::add_assign for Quantity<D, S, T>, T
    where [D: IsDimensionless], Si => S, |left, right| mixed::sum::<S, Si, T, false>(left, right)
}
in_left_unit! {
    impl[D, S: Scale, T: Number] Sub::sub, SubAssign::sub_assign for Quantity<D, S, T>, T
    where [D: IsDimensionless], Si => S, |left, right| mixed::sum::<S, Si, T, true>(left, right)
}
comparisons! {
    impl[D, S: Scale, T: Number] for Quantity<D, S, T>, T
    where [D: IsDimensionless], |left, right| mixed::comparable::<S, Si, T>(left, right)
}

macro_rules! products {
    ($($Trait:ident::$method:ident, $Assign:ident::$assign:ident: $Dimension:ident $Scale:ident $const_form:ident;)*) => {$(
        impl<D: $Dimension<E>, S: Scale, T: Number, E, R: Scale> $Trait<Quantity<E, R, T>> for Quantity<D, S, T> {
            type Output = Quantity<D::Output, S::$Scale<R>, T>;

            #[inline]
            #[track_caller]
            fn $method(self, other: Quantity<E, R, T>) -> Self::Output {
                self.$const_form(other)
            }
        }

        impl<D, S, T: Number> $Trait<T> for Quantity<D, S, T> {
            type Output = Self;

            #[inline]
            fn $method(self, number: T) -> Self {
                Self::new(self.number.$method(number))
            }
        }

        impl<D, S, T: Number> $Assign<T> for Quantity<D, S, T> {
            #[inline]
            fn $assign(&mut self, number: T) {
                self.number = self.number.$method(number);
            }
        }

        impl<D, S, T: Number, R: Scale> $Assign<Dimensionless<R, T>> for Quantity<D, S, T> {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, ratio: Dimensionless<R, T>) {
                refuse_rounding!(R => Si, T => T);
                self.number = self.number.$method(expect_fit(convert::<R, Si, T, T>(ratio.number, None)));
            }
        }
    )*};
}

products! {
    Mul::mul, MulAssign::mul_assign: Multiply Times times;
    Div::div, DivAssign::div_assign: Divide Per per;
}

impl<D, S, T: Neg<Output = T>> Neg for Quantity<D, S, T> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self::new(-self.number)
    }
}

macro_rules! sums {
    ($([$($lifetime:lifetime)?] $Item:ty),*) => {$(
        impl<$($lifetime,)? D: SameAs<E>, S: Scale, T: Number, E, R: Scale> Sum<$Item> for Quantity<D, S, T> {
            #[inline]
            fn sum<I: Iterator<Item = $Item>>(items: I) -> Self {
                items.fold(Self::ZERO, |sum, item| sum + Quantity::<E, R, T>::new(item.number))
            }
        }
    )*};
}

sums!([] Quantity<E, R, T>, ['a] &'a Quantity<E, R, T>);

/// The orphan rule asks for these one primitive at a time.
macro_rules! number_on_the_left {
    ($($number:ty)*) => {$(
        impl<D, S> Mul<Quantity<D, S, $number>> for $number {
            type Output = Quantity<D, S, $number>;

            #[inline]
            fn mul(self, quantity: Self::Output) -> Self::Output {
                Quantity::new(self * quantity.number)
            }
        }

        impl<D, S> Mul<&Quantity<D, S, $number>> for $number {
            type Output = Quantity<D, S, $number>;

            #[inline]
            fn mul(self, quantity: &Self::Output) -> Self::Output {
                self * *quantity
            }
        }

        impl<D: Raise<-1>, S: Scale> Div<Quantity<D, S, $number>> for $number {
            type Output = Quantity<D::Output, <Si as Scale>::Per<S>, $number>;

            #[inline]
            #[track_caller]
            fn div(self, quantity: Quantity<D, S, $number>) -> Self::Output {
                Quantity::new(product::bare_quotient::<D::Output, <Si as Scale>::Per<S>, _>(self, quantity.number))
            }
        }
    )*};
}

number_on_the_left!(f64 f32 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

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
