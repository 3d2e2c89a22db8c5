//! Roots, logarithms and trigonometry, for quantities stored as floats or as other scalars that have them.

use super::Quantity;
use crate::typed::aliases::{Angle, Dimensionless, dimensions};
use crate::typed::dimension::{IsDimensionless, SameAs, TakeHalfPower, TakeRoot};
use crate::typed::scalar::{Real, SquareRoot};
use crate::typed::scale::{Scale, Si};
use crate::typed::storage::scalars::converted;

// With `D::Output` as its return type, a root that does not exist would be reported as a missing method.
impl<D, S: Scale, T: SquareRoot> Quantity<D, S, T> {
    /// The square root. It compiles only if every power is even.
    ///
    /// ```
    /// use units::quantity;
    ///
    /// assert_eq!(quantity!(4 "ha").sqrt(), quantity!(200 "m"));
    /// ```
    #[inline]
    pub fn sqrt<E>(self) -> Quantity<E, S::Root<2>, T>
    where
        D: TakeRoot<2, Output = E>,
    {
        Quantity::new(T::sqrt(self.number))
    }

    /// The square root, where that may leave half powers, as the bandwidth of a noise density does.
    ///
    /// [`sqrt`](Self::sqrt) refuses those, since the root of a length is far more often a mistake.
    ///
    /// ```
    /// use units::quantity;
    ///
    /// let noise = quantity!(4 "nV/sqrt(Hz)") * quantity!(10_000 "Hz").half_power();
    /// assert_eq!(noise, quantity!(400 "nV"));
    /// ```
    #[inline]
    pub fn half_power<E>(self) -> Quantity<E, S::Root<2>, T>
    where
        D: TakeHalfPower<Output = E>,
    {
        Quantity::new(T::sqrt(self.number))
    }

    /// The hypotenuse of a right triangle with these two sides.
    ///
    /// ```
    /// use units::quantity;
    ///
    /// assert_eq!(quantity!(4 "ft").hypot(quantity!(1 "yd")), quantity!(5 "ft"));
    /// ```
    #[inline]
    pub fn hypot<E, R: Scale>(self, other: Quantity<E, R, T>) -> Self
    where
        D: SameAs<E>,
    {
        Self::new(T::hypot(self.number, converted::<R, S, T>(other.number)))
    }
}

impl<D, S: Scale, T: Real> Quantity<D, S, T> {
    /// The cube root. It compiles only if every power is a multiple of three.
    #[inline]
    pub fn cbrt<E>(self) -> Quantity<E, S::Root<3>, T>
    where
        D: TakeRoot<3, Output = E>,
    {
        self.root::<3>()
    }

    /// The `N`th root. It compiles only if every power is a multiple of `N`.
    ///
    /// ```
    /// use units::quantity;
    ///
    /// assert_eq!(quantity!(81 "K^4").root::<4>(), quantity!(3 "K"));
    /// ```
    #[inline]
    pub fn root<const N: i32>(self) -> Quantity<D::Output, S::Root<N>, T>
    where
        D: TakeRoot<N>,
    {
        let (value, zero) = (self.number, T::with_zero_scalars);
        let exponent = T::from_constant(1.0 / f64::from(N));
        Quantity::new(match N {
            2 => T::sqrt(value),
            3 => T::cbrt(value),
            4 => T::sqrt(T::sqrt(value)),
            // A negative number has odd roots, but `powf` gives NaN for them.
            _ if N % 2 != 0 && value < zero() => zero() - T::powf(zero() - value, exponent),
            _ => T::powf(value, exponent),
        })
    }

    /// The sine and the cosine of an angle.
    #[inline]
    #[must_use]
    pub fn sin_cos(self) -> (T, T)
    where
        D: SameAs<dimensions::Angle>,
    {
        (self.clone().sin(), self.cos())
    }

    /// The angle from the x axis to the point (`x`, `self`).
    ///
    /// ```
    /// use units::quantity;
    ///
    /// assert_eq!(quantity!(1 "km").atan2(quantity!(1000 "m")), quantity!(45 "deg"));
    /// ```
    #[inline]
    pub fn atan2<E, R: Scale>(self, x: Quantity<E, R, T>) -> Angle<Si, T>
    where
        D: SameAs<E>,
    {
        Quantity::new(T::atan2(self.number, converted::<R, S, T>(x.number)))
    }
}

macro_rules! trigonometry {
    ($($name:ident $inverse:ident $words:literal,)*) => {
        impl<D, S: Scale, T: Real> Quantity<D, S, T> {$(
            #[doc = concat!("The ", $words, " of an angle.")]
            #[inline]
            #[must_use]
            pub fn $name(self) -> T
            where
                D: SameAs<dimensions::Angle>,
            {
                T::$name(converted::<S, Si, T>(self.number))
            }
        )*}

        impl<S: Scale, T: Real> Dimensionless<S, T> {$(
            #[doc = concat!("The angle whose ", $words, " is this ratio.")]
            #[inline]
            pub fn $inverse(self) -> Angle<Si, T> {
                Quantity::new(T::$inverse(converted::<S, Si, T>(self.number)))
            }
        )*}
    };
}

trigonometry! {
    sin asin "sine",
    cos acos "cosine",
    tan atan "tangent",
}

macro_rules! of_ratios {
    ($($name:ident($($argument:ident)?) $function:ident $words:literal,)*) => {
        /// These take a ratio as the bare number that it is, whatever units it came from.
        ///
        /// ```
        /// use units::quantity;
        ///
        /// assert_eq!((quantity!(1 "km") / quantity!(10 "m")).log10(), 2.0);
        /// assert_eq!((-quantity!(1 "min") / quantity!(30 "s")).exp(), f64::exp(-2.0));
        /// ```
        impl<D, S: Scale, T: Real> Quantity<D, S, T> {$(
            #[doc = $words]
            #[inline]
            #[must_use]
            pub fn $name(self $(, $argument: T)?) -> T
            where
                D: IsDimensionless,
            {
                T::$function(converted::<S, Si, T>(self.number) $(, $argument)?)
            }
        )*}
    };
}

of_ratios! {
    ln() natural_logarithm "The natural logarithm of a ratio.",
    log2() binary_logarithm "The logarithm of a ratio to the base 2.",
    log10() decimal_logarithm "The logarithm of a ratio to the base 10.",
    exp() natural_exponential "The number e to the power of a ratio.",
    powf(exponent) powf "A ratio to any power. Other quantities have [`pow`](Self::pow) and [`root`](Self::root).",
    sinh() hyperbolic_sine "The hyperbolic sine of a ratio.",
    cosh() hyperbolic_cosine "The hyperbolic cosine of a ratio.",
    tanh() hyperbolic_tangent "The hyperbolic tangent of a ratio.",
}
