//! Roots and trigonometry, for quantities stored as floats.

use super::Quantity;
use crate::typed::aliases::{Angle, Dimensionless, dimensions};
use crate::typed::convert::float;
use crate::typed::dimension::{SameAs, TakeRoot};
use crate::typed::number::{self, Float};
use crate::typed::scale::{Scale, Si};

// With `D::Output` as its return type, a root that does not exist would be reported as a missing method.
impl<D, S: Scale, T: Float> Quantity<D, S, T> {
    /// The square root. It compiles only if every power is even.
    #[inline]
    pub fn sqrt<E>(self) -> Quantity<E, S::Root<2>, T>
    where
        D: TakeRoot<2, Output = E>,
    {
        self.root::<2>()
    }

    /// The cube root. It compiles only if every power is a multiple of three.
    #[inline]
    pub fn cbrt<E>(self) -> Quantity<E, S::Root<3>, T>
    where
        D: TakeRoot<3, Output = E>,
    {
        self.root::<3>()
    }

    /// The `N`th root. It compiles only if every power is a multiple of `N`.
    #[inline]
    pub fn root<const N: i32>(self) -> Quantity<D::Output, S::Root<N>, T>
    where
        D: TakeRoot<N>,
    {
        let value = self.number;
        let exponent = number::from_f64(1.0 / f64::from(N));
        Quantity::new(match N {
            2 => T::sqrt(value),
            3 => T::cbrt(value),
            4 => T::sqrt(T::sqrt(value)),
            // A negative number has odd roots, but `powf` gives NaN for them.
            _ if N % 2 != 0 && value < T::default() => number::negate(T::powf(number::negate(value), exponent)),
            _ => T::powf(value, exponent),
        })
    }

    /// The hypotenuse of a right triangle with these two sides.
    #[inline]
    pub fn hypot<E, R: Scale>(self, other: Quantity<E, R, T>) -> Self
    where
        D: SameAs<E>,
    {
        Self::new(T::hypot(self.number, float::convert::<R, S, T, T>(other.number)))
    }

    /// The angle from the x axis to the point (`x`, `self`).
    #[inline]
    pub fn atan2<E, R: Scale>(self, x: Quantity<E, R, T>) -> Angle<Si, T>
    where
        D: SameAs<E>,
    {
        Quantity::new(T::atan2(self.number, float::convert::<R, S, T, T>(x.number)))
    }
}

macro_rules! trigonometry {
    ($($name:ident $inverse:ident $words:literal,)*) => {
        impl<D, S: Scale, T: Float> Quantity<D, S, T> {$(
            #[doc = concat!("The ", $words, " of an angle.")]
            #[inline]
            #[must_use]
            pub fn $name(self) -> T
            where
                D: SameAs<dimensions::Angle>,
            {
                T::$name(float::convert::<S, Si, T, T>(self.number))
            }
        )*}

        impl<S: Scale, T: Float> Dimensionless<S, T> {$(
            #[doc = concat!("The angle whose ", $words, " is this ratio.")]
            #[inline]
            pub fn $inverse(self) -> Angle<Si, T> {
                Quantity::new(T::$inverse(self.value()))
            }
        )*}
    };
}

trigonometry! {
    sin asin "sine",
    cos acos "cosine",
    tan atan "tangent",
}
