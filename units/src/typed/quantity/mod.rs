//! [`Quantity`]: making one, converting it and taking its number out.

mod arithmetic;
mod floats;
mod math;
pub mod operators;
mod prefixed;
mod products;
mod rounded_products;
pub mod rounding;

use core::marker::PhantomData;

use typewit::TypeEq;

use super::aliases::Dimensionless;
use super::convert::{Rounding, convert, expect_fit, refuse_rounding};
use super::dimension::{Dimension, SameAs};
use super::number::Number;
use super::scale::{Scale, Si};
use super::sealed::Sealed;
use super::storage::scalars::FixedSize;

/// An amount of the dimension `D`, in a unit of the size `S`, stored as a bare `T`.
///
/// Write the type with [`quantity!`](crate::quantity). A number goes in or out only where its unit is named. `T` may
/// also be a vector, a matrix, a complex number or an array: see [`storage`](super::storage).
///
/// | Operation | Needs | Unit of the result |
/// |---|---|---|
/// | `+`, `-`, `%`, `min`, `max`, `clamp` | one dimension | that on the left |
/// | `==`, `<` and the rest | one dimension | |
/// | `*`, `/` | any quantity or a bare `T` | the product or quotient; nothing is rescaled |
///
/// # Integers
///
/// In one unit, integers behave as bare ones do. Across units the arithmetic is exact: what could round does not
/// build, and a result that does not fit panics in every profile. Each has a form that names a [`Rounding`] or
/// returns an `Option`.
///
/// ```
/// use units::{quantity, typed::Rounding};
///
/// let reading = quantity!(1500 "mV", i16);
/// assert_eq!(reading.value_in::<quantity!("uV", i32)>(), 1_500_000);
/// assert_eq!(reading.checked_convert::<quantity!("uV", i16)>(), None);
/// assert_eq!(reading.convert_rounded::<quantity!("V", i16)>(Rounding::Floor), quantity!(1 "V", i16));
/// ```
#[repr(transparent)]
#[must_use]
pub struct Quantity<D, S = Si, T = f64> {
    pub(super) number: T,
    unit: PhantomData<fn() -> (D, S)>,
}

/// Any [`Quantity`], with its parameters by name.
///
/// ```
/// use units::quantity;
/// use units::typed::{AnyQuantity, dimensions};
///
/// fn marathon<Q: AnyQuantity<Dimension = dimensions::Length, Number = f64>>() -> Q {
///     quantity!(42_195 "m").convert()
/// }
/// assert_eq!(marathon::<quantity!("km")>(), quantity!(42.195 "km"));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity",
    note = "name a unit with `quantity!`; only a point converts to a `point!`"
)]
pub trait AnyQuantity: Sealed + Copy {
    /// What it measures.
    type Dimension: Dimension;
    /// The size of its unit.
    type Scale: Scale;
    /// What it is stored as.
    type Number: Number;
    /// Lets a `const fn` return a `Self`.
    #[doc(hidden)]
    #[expect(clippy::type_complexity, reason = "it spells `Self` out")]
    const WITNESS: TypeEq<Quantity<Self::Dimension, Self::Scale, Self::Number>, Self>;
}

impl<D, S, T> Sealed for Quantity<D, S, T> {}

#[diagnostic::do_not_recommend]
impl<D: Dimension, S: Scale, T: Number> AnyQuantity for Quantity<D, S, T> {
    type Dimension = D;
    type Scale = S;
    type Number = T;
    const WITNESS: TypeEq<Self, Self> = TypeEq::NEW;
}

impl<D, S, T> Quantity<D, S, T> {
    /// That many of this type's unit.
    #[inline(always)]
    pub const fn new(value: T) -> Self {
        Self { number: value, unit: PhantomData }
    }
}

/// The conversions of a quantity or a point, which differ only in their bounds and frames.
macro_rules! conversions {
    ($Result:ident: $Any:ident where [$($bounds:tt)*], $from:ty => $to:ty, $make:path) => {
        #[doc = concat!("The number, in the unit and the storage of `", stringify!($Result), "`.")]
        ///
        /// ```
        /// use units::{point, quantity};
        ///
        /// assert_eq!(quantity!(36 "km/h").value_in::<quantity!("m/s", f32)>(), 10.0);
        /// assert_eq!(point!(100 "degC").value_in::<point!("degF")>(), 212.0);
        /// ```
        ///
        /// # Panics
        ///
        /// It is refused, or panics, where [`convert`](Self::convert) does.
        #[inline]
        #[track_caller]
        #[must_use]
        #[doc(alias = "get")]
        pub const fn value_in<$Result: $Any>(self) -> $Result::Number
        where
            $($bounds)*
        {
            refuse_rounding!($from => $to, T => $Result::Number);
            expect_fit(convert::<$from, $to, T, $Result::Number>(self.number, None))
        }

        /// The same in another unit or storage, by one factor that the compiler works out, or none if that is 1.
        ///
        /// A conversion to an integer that could round is refused by `cargo build` (though not by `cargo check`).
        ///
        /// ```
        /// use units::{point, quantity};
        ///
        /// let fine: quantity!("uV", i32) = quantity!(1500 "mV", i16).convert();
        /// assert_eq!(fine.to_string(), "1500000 uV");
        /// assert_eq!(point!(100 "degC").convert::<point!("degF")>().to_string(), "212 degF");
        /// ```
        ///
        /// # Panics
        ///
        /// If an integer cannot hold the result.
        #[inline]
        #[track_caller]
        #[must_use]
        #[doc(alias = "into_format_args")]
        pub const fn convert<$Result: $Any>(self) -> $Result
        where
            $($bounds)*
        {
            refuse_rounding!($from => $to, T => $Result::Number);
            $Result::WITNESS.to_right($make(expect_fit(convert::<$from, $to, T, $Result::Number>(self.number, None))))
        }

        /// Converts to an integer that may need rounding. A conversion to a float ignores `rounding`.
        ///
        /// ```
        /// use units::point;
        /// use units::typed::Rounding;
        ///
        /// let shown: point!("degF", i16) = point!(21 "degC", i16).convert_rounded(Rounding::Nearest);
        /// assert_eq!(shown, point!(70 "degF", i16));
        /// ```
        ///
        /// # Panics
        ///
        /// If an integer cannot hold the result.
        #[inline]
        #[track_caller]
        #[must_use]
        pub const fn convert_rounded<$Result: $Any>(self, rounding: Rounding) -> $Result
        where
            $($bounds)*
        {
            expect_fit(self.checked_convert_rounded(rounding))
        }

        /// Converts, or gives `None` where an integer cannot hold the result exactly: it is too large or not whole.
        ///
        /// ```
        /// use units::quantity;
        ///
        /// type Volts = quantity!("V", u8);
        /// assert_eq!(quantity!(2000 "mV", i32).checked_convert(), Some(Volts::new(2)));
        /// assert_eq!(quantity!(1500 "mV", i32).checked_convert::<Volts>(), None);
        /// ```
        #[inline]
        #[must_use]
        pub const fn checked_convert<$Result: $Any>(self) -> Option<$Result>
        where
            $($bounds)*
        {
            match convert::<$from, $to, T, $Result::Number>(self.number, None) {
                Some(value) => Some($Result::WITNESS.to_right($make(value))),
                None => None,
            }
        }

        /// Converts and rounds, or gives `None` where an integer cannot hold the rounded result.
        #[inline]
        #[must_use]
        pub const fn checked_convert_rounded<$Result: $Any>(self, rounding: Rounding) -> Option<$Result>
        where
            $($bounds)*
        {
            match convert::<$from, $to, T, $Result::Number>(self.number, Some(rounding)) {
                Some(value) => Some($Result::WITNESS.to_right($make(value))),
                None => None,
            }
        }
    };
}
pub(super) use conversions;

impl<D, S: Scale, T: FixedSize> Quantity<D, S, T> {
    /// None of it, which is the same in every unit. Vectors and matrices have it too, unless their size is set at run
    /// time or their type is your own.
    pub const ZERO: Self = Self::new(T::ZERO_SCALARS);
}

impl<D, S: Scale, T: Number> Quantity<D, S, T> {
    conversions!(Q: AnyQuantity where [D: SameAs<Q::Dimension>], S => Q::Scale, Quantity::new);

    /// The same amount with the radian to another power, taking a radian as 1.
    ///
    /// Angle is a dimension, so that torque is not energy. This is the way across: 2 1/s is 2 rad/s on request. It is
    /// not for cycles, which are 2π radians each: multiply a frequency by `1 rev`.
    ///
    /// ```
    /// use units::quantity;
    ///
    /// let spin: quantity!("rad/s") = (quantity!(10 "m/s") / quantity!(0.5 "m")).with_radians::<1>();
    /// let rim: quantity!("m/s") = (spin * quantity!(0.5 "m")).without_radians();
    /// assert_eq!(rim, quantity!(10 "m/s"));
    ///
    /// assert_eq!(quantity!(50 "Hz") * quantity!(1 "rev"), quantity!(50 "rev/s"));
    /// ```
    #[inline]
    pub const fn with_radians<const POWER: i32>(self) -> Quantity<D::WithRadians<POWER>, S, T>
    where
        D: Dimension,
    {
        Quantity::new(self.number)
    }

    /// The same amount with the radian dropped, taking it as 1.
    ///
    /// ```
    /// use units::quantity;
    ///
    /// let reactance = quantity!(2000 "rad/s").without_radians() * quantity!(0.5 "H");
    /// assert_eq!(reactance, quantity!(1 "kohm"));
    /// ```
    #[inline]
    pub const fn without_radians(self) -> Quantity<D::WithRadians<0>, S, T>
    where
        D: Dimension,
    {
        self.with_radians()
    }
}

impl<S: Scale, T: Number> Dimensionless<S, T> {
    /// The bare number that a ratio stands for: 1 km / 250 m is 4, and 50 % is 0.5.
    ///
    /// ```
    /// use units::quantity;
    ///
    /// assert_eq!((quantity!(1 "km") / quantity!(250 "m")).value(), 4.0);
    /// ```
    ///
    /// # Panics
    ///
    /// It is refused, or panics, where [`convert`](Self::convert) does.
    #[inline]
    #[track_caller]
    #[must_use]
    pub const fn value(self) -> T {
        refuse_rounding!(S => Si, T => T);
        expect_fit(convert::<S, Si, T, T>(self.number, None))
    }
}

/// What a quantity and a point do just as their number does.
macro_rules! like_its_number {
    ($Type:ident<$($unit:ident),*>) => {
        impl<$($unit,)* T: Copy> Copy for $Type<$($unit,)* T> {}

        impl<$($unit,)* T: Clone> Clone for $Type<$($unit,)* T> {
            #[inline]
            fn clone(&self) -> Self {
                Self { number: self.number.clone(), unit: PhantomData }
            }
        }

        impl<$($unit,)* T: Default> Default for $Type<$($unit,)* T> {
            #[inline]
            fn default() -> Self {
                Self { number: T::default(), unit: PhantomData }
            }
        }

        impl<$($unit,)* T: $crate::typed::Float> $Type<$($unit,)* T> {
            /// Whether the number is neither infinite nor NaN.
            #[inline]
            #[must_use]
            pub const fn is_finite(self) -> bool {
                $crate::typed::number::is_finite(self.number)
            }

            /// Whether the number is infinite, with either sign.
            ///
            /// ```
            /// use units::quantity;
            ///
            /// assert!((quantity!(1 "m") / quantity!(0 "s")).is_infinite());
            /// ```
            #[inline]
            #[must_use]
            pub const fn is_infinite(self) -> bool {
                !self.is_finite() && !self.is_nan()
            }

            /// Whether the number has a minus sign, as −0 has too. For a point, that is whether it is below its origin.
            ///
            /// ```
            /// assert!(units::quantity!(-0.0 "m/s").is_sign_negative());
            /// ```
            #[doc(alias = "is_sign_positive")]
            #[inline]
            #[must_use]
            pub const fn is_sign_negative(self) -> bool {
                $crate::typed::number::is_sign_negative(self.number)
            }

            /// Whether the number is NaN.
            #[inline]
            #[must_use]
            pub const fn is_nan(self) -> bool {
                $crate::typed::number::order(self.number, self.number).is_none()
            }
        }

        impl<$($unit,)* T: $crate::typed::Integer> Eq for $Type<$($unit,)* T> where Self: PartialEq {}

        impl<$($unit,)* T: $crate::typed::Integer> Ord for $Type<$($unit,)* T>
        where
            Self: PartialOrd,
        {
            #[inline]
            fn cmp(&self, other: &Self) -> core::cmp::Ordering {
                self.number.cmp(&other.number)
            }
        }

        impl<$($unit,)* T: $crate::typed::Integer> core::hash::Hash for $Type<$($unit,)* T> {
            fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
                self.number.hash(state);
            }
        }
    };
}
pub(super) use like_its_number;

like_its_number!(Quantity<D, S>);
