//! The ends of a type's range, and arithmetic that wraps at them or stops at them.

use super::convert::{PointFrame, mixed, refuse_rounding};
use super::dimension::{Multiply, SameAs};
use super::number::{self, Integer, Number};
use super::point::Point;
use super::point::origin::{Origin, SameDatum};
use super::quantity::Quantity;
use super::scale::Scale;

/// What a quantity and a point have alike: their limits, and a quantity added or taken away.
macro_rules! limits_and_sums {
    (impl[$($generics:tt)*] $Type:ty) => {
        impl<$($generics)*, T: Number> $Type {
            /// The lowest finite value, as [`i32::MIN`] and [`f64::MIN`] are.
            pub const MIN: Self = Self::new(T::LOWEST);
            /// The highest finite value.
            pub const MAX: Self = Self::new(T::HIGHEST);
        }

        impl<$($generics)*, T: Integer> $Type {
            limits_and_sums! {
                /// `self + other`, wrapping around at the ends of the integer, as a timer does.
                wrapping_add wrapping_sum false,
                /// `self - other`, wrapping around at the ends of the integer, as a timer does.
                ///
                /// ```
                /// use units::quantity;
                ///
                /// let (then, now) = (quantity!(65_530 "ms", u16), quantity!(4 "ms", u16));
                /// assert_eq!(now.wrapping_sub(then), quantity!(10 "ms", u16));
                /// assert_eq!(then.wrapping_add(quantity!(1 "s", u16)), quantity!(994 "ms", u16));
                /// ```
                wrapping_sub wrapping_sum true,
                /// `self + other`, or the [`MIN`](Self::MIN) or [`MAX`](Self::MAX) that it would pass.
                ///
                /// ```
                /// use units::quantity;
                ///
                /// type Millivolts = quantity!("mV", i16);
                /// assert_eq!(Millivolts::new(1).saturating_add(quantity!(40 "V", i16)), Millivolts::MAX);
                /// ```
                saturating_add saturating_sum false,
                /// `self - other`, or the [`MIN`](Self::MIN) or [`MAX`](Self::MAX) that it would pass.
                saturating_sub saturating_sum true,
            }
        }
    };
    ($($(#[$doc:meta])* $name:ident $sum:ident $subtract:literal,)*) => {$(
        $(#[$doc])*
        #[inline]
        pub const fn $name<E, R: Scale>(self, other: Quantity<E, R, T>) -> Self
        where
            D: SameAs<E>,
        {
            refuse_rounding!(R => S, T);
            Self::new(mixed::$sum::<S, R, T, $subtract>(self.number, other.number))
        }
    )*};
}

limits_and_sums!(impl[D, S: Scale] Quantity<D, S, T>);
limits_and_sums!(impl[D, S: Scale, O: Origin<D>] Point<D, S, O, T>);

impl<D, S: Scale, T: Number> Quantity<D, S, T> {
    /// How far apart the two are. As with [`i32::abs_diff`], the result of signed integers is unsigned.
    ///
    /// ```
    /// use units::quantity;
    ///
    /// assert_eq!(quantity!(-30_000 "mV", i16).abs_diff(quantity!(30 "V", i16)), quantity!(60_000 "mV", u16));
    /// ```
    ///
    /// # Panics
    ///
    /// If an integer cannot hold the result, which happens only across units.
    #[inline]
    #[track_caller]
    pub const fn abs_diff<E, R: Scale>(self, other: Quantity<E, R, T>) -> Quantity<D, S, T::Magnitude>
    where
        D: SameAs<E>,
    {
        refuse_rounding!(R => S, T);
        Quantity::new(mixed::distance::<S, R, T>(self.number, other.number))
    }

    /// `self * factor`, or `None` if an integer cannot hold that.
    ///
    /// ```
    /// use units::quantity;
    ///
    /// assert_eq!(quantity!(100 "ms", u8).checked_times_number(2), Some(quantity!(200 "ms", u8)));
    /// assert_eq!(quantity!(100 "ms", u8).checked_times_number(3), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_times_number(self, factor: T) -> Option<Self> {
        Self::if_some(number::checked_multiply(self.number, factor))
    }

    /// `self / divisor`, or `None` if an integer is divided by zero or cannot hold that.
    #[inline]
    #[must_use]
    pub const fn checked_per_number(self, divisor: T) -> Option<Self> {
        Self::if_some(number::checked_divide(self.number, divisor))
    }
}

impl<D, S: Scale, T: Integer> Quantity<D, S, T> {
    /// `self * other`, wrapping around at the ends of the integer.
    #[inline]
    pub const fn wrapping_mul<E, R: Scale>(self, other: Quantity<E, R, T>) -> Quantity<D::Output, S::Times<R>, T>
    where
        D: Multiply<E>,
    {
        Quantity::new(number::wrapping_multiply(self.number, other.number))
    }

    /// `self * other`, or the end of the integer that it would pass.
    #[inline]
    pub const fn saturating_mul<E, R: Scale>(self, other: Quantity<E, R, T>) -> Quantity<D::Output, S::Times<R>, T>
    where
        D: Multiply<E>,
    {
        Quantity::new(number::saturating_multiply(self.number, other.number))
    }

    /// `self * factor`, wrapping around at the ends of the integer.
    #[inline]
    pub const fn wrapping_times_number(self, factor: T) -> Self {
        Self::new(number::wrapping_multiply(self.number, factor))
    }

    /// `self * factor`, or the [`MIN`](Self::MIN) or [`MAX`](Self::MAX) that it would pass.
    #[inline]
    pub const fn saturating_times_number(self, factor: T) -> Self {
        Self::new(number::saturating_multiply(self.number, factor))
    }
}

impl<D, S: Scale, O: Origin<D>, T: Number> Point<D, S, O, T> {
    /// How far apart the two are. As with [`i32::abs_diff`], the result of signed integers is unsigned.
    ///
    /// ```
    /// use units::{point, quantity};
    ///
    /// assert_eq!(point!(-40 "degC", i8).abs_diff(point!(125 "degC", i8)), quantity!(165 "K", u8));
    /// ```
    ///
    /// # Panics
    ///
    /// If an integer cannot hold the result, which happens only across units or origins.
    #[inline]
    #[track_caller]
    pub const fn abs_diff<R: Scale, P: Origin<D>>(self, other: Point<D, R, P, T>) -> Quantity<D, S, T::Magnitude>
    where
        O::Datum: SameDatum<P::Datum>,
    {
        refuse_rounding!(PointFrame<D, R, P> => PointFrame<D, S, O>, T);
        Quantity::new(mixed::distance::<PointFrame<D, S, O>, PointFrame<D, R, P>, T>(self.number, other.number))
    }
}

macro_rules! differences_of_points {
    ($($(#[$doc:meta])* $name:ident $sum:ident,)*) => {
        impl<D, S: Scale, O: Origin<D>, T: Integer> Point<D, S, O, T> {$(
            $(#[$doc])*
            #[inline]
            pub const fn $name<R: Scale, P: Origin<D>>(self, other: Point<D, R, P, T>) -> Quantity<D, S, T>
            where
                O::Datum: SameDatum<P::Datum>,
            {
                refuse_rounding!(PointFrame<D, R, P> => PointFrame<D, S, O>, T);
                let (left, right) = (self.number, other.number);
                Quantity::new(mixed::$sum::<PointFrame<D, S, O>, PointFrame<D, R, P>, T, true>(left, right))
            }
        )*}
    };
}

differences_of_points! {
    /// `self - other` for another point, wrapping around at the ends of the integer, as a timer does.
    ///
    /// ```
    /// use units::{origin, point, quantity};
    ///
    /// origin!(Boot: "s");
    /// let (then, now) = (point!(65_530 "ms" from Boot, u16), point!(4 "ms" from Boot, u16));
    /// assert_eq!(now.wrapping_since(then), quantity!(10 "ms", u16));
    /// ```
    wrapping_since wrapping_sum,
    /// `self - other` for another point, or the end of the integer that it would pass.
    saturating_since saturating_sum,
}
