//! Rounding to a whole number of a unit, and never of one that the user did not name.

use core::any::type_name;

use super::{AnyQuantity, Quantity};
use crate::typed::convert::{Rounding, whole};
use crate::typed::dimension::{Dim, SameAs};
use crate::typed::number::{Float, Number};
use crate::typed::scale::Scale;

impl<D, S: Scale, T: Float> Quantity<D, S, T> {
    /// The nearest whole number of this type's unit, with a half going away from zero.
    ///
    /// The unit of a product or quotient is one that nobody named, so round those with [`round_in`](Self::round_in).
    /// A ratio needs no unit, and is rounded as the number that it is.
    ///
    /// ```
    /// use units::quantity;
    ///
    /// assert_eq!(quantity!(2.5 "ft").round(), quantity!(3 "ft"));
    /// assert_eq!((quantity!(1.4 "m") / quantity!(250 "mm")).round().value(), 6.0);
    /// assert_eq!(quantity!(12.6 "%").round(), quantity!(13 "%"));
    /// ```
    ///
    /// Centimeters over meters have the very type of percent, and millimeters over meters that of permille, so they are
    /// rounded as those. `round_in::<quantity!("1")>()` gives a whole number for every ratio.
    #[inline]
    pub fn round(self) -> Self {
        self.rounded(Rounding::Nearest, T::round)
    }

    /// The next whole number going down, in the unit that [`round`](Self::round) uses.
    ///
    /// ```
    /// use units::quantity;
    ///
    /// assert_eq!((quantity!(1.4 "m") / quantity!(250 "mm")).floor().value(), 5.0);
    /// ```
    #[inline]
    pub fn floor(self) -> Self {
        self.rounded(Rounding::Floor, T::floor)
    }

    /// The next whole number going up, in the unit that [`round`](Self::round) uses.
    #[inline]
    pub fn ceil(self) -> Self {
        self.rounded(Rounding::Ceil, T::ceil)
    }

    #[inline]
    fn rounded(self, rounding: Rounding, in_own_unit: fn(T) -> T) -> Self {
        // Generic callers need put no bound on `D`, so its name is all there is to ask. The optimizer compares the two.
        let is_unnamed_ratio = !S::NAMES_A_NUMBER && type_name::<D>() == type_name::<Dim>();
        Self::new(if is_unnamed_ratio {
            whole::round_ratio::<S, T>(self.number, rounding)
        } else {
            in_own_unit(self.number)
        })
    }
}

/// `round_in` and its kin, for a quantity or a point. The arguments are those of `conversions!`, and an example.
macro_rules! roundings {
    ($(#[$example:meta])* $Result:ident: $Any:ident where $bounds:tt, $from:ty => $to:ty, $make:path) => {
        roundings! {
            @each $Result: $Any where $bounds, $from => $to, $make;

            /// The nearest whole number of the unit that is named, with a half going away from zero.
            ///
            /// Either side may be a float or an integer. Integers are exact. A float that the conversion leaves within
            /// its own rounding error of a whole number or a half counts as that, so the floor of 0.29 m is 29 cm.
            ///
            $(#[$example])*
            round_in Nearest,
            /// The next whole number of the unit that is named, going down. See [`round_in`](Self::round_in).
            floor_in Floor,
            /// The next whole number of the unit that is named, going up. See [`round_in`](Self::round_in).
            ceil_in Ceil,
            /// The next whole number of the unit that is named, going toward zero. See [`round_in`](Self::round_in).
            #[doc(alias = "trunc")]
            trunc_in TowardZero,
        }
    };
    (
        @each $Result:ident: $Any:ident where [$($bounds:tt)*], $from:ty => $to:ty, $make:path;
        $(#[$doc:meta])* $name:ident $rounding:ident, $($others:tt)*
    ) => {
        $(#[$doc])*
        ///
        /// # Panics
        ///
        /// If an integer cannot hold the result.
        #[inline]
        #[track_caller]
        #[must_use]
        pub const fn $name<$Result: $Any>(self) -> $Result
        where
            $($bounds)*
        {
            $Result::WITNESS.to_right($make(whole::round_in::<$from, $to, T, _>(self.number, Rounding::$rounding)))
        }

        roundings!(@each $Result: $Any where [$($bounds)*], $from => $to, $make; $($others)*);
    };
    (@each $Result:ident: $Any:ident where $bounds:tt, $from:ty => $to:ty, $make:path;) => {};
}
pub(in crate::typed) use roundings;

impl<D, S: Scale, T: Number> Quantity<D, S, T> {
    roundings!(
        /// ```
        /// use units::quantity;
        ///
        /// let leg = quantity!(100 "km/h") * quantity!(10 "min");
        /// assert_eq!(leg.round_in::<quantity!("km")>(), quantity!(17 "km"));
        /// assert_eq!(leg.floor_in::<quantity!("mi", u32)>(), quantity!(10 "mi", u32));
        /// ```
        Q: AnyQuantity where [D: SameAs<Q::Dimension>], S => Q::Scale, Quantity::new
    );
}
