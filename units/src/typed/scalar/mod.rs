//! Quantities that hold one number of another crate or of your own, such as a fixed-point or a dual number.
//!
//! | Scalar | Feature | Functions |
//! |---|---|---|
//! | fixed's numbers, such as `I16F16` | `fixed` | [`SquareRoot`] |
//! | num-dual's numbers, such as `Dual64` | `num-dual-0_16`; those with vectors also `nalgebra-0_35` | [`Real`] |
//! | a type of your own | none: implement [`Scalar`] | as you implement them |
//!
//! One function can serve floats and such scalars alike:
//!
//! ```
//! use units::prelude::*;
//! use units::typed::scalar::Real;
//! use units::typed::{Meters, Radians};
//!
//! fn height<T: Real>(ladder: Meters<T>, slope: Radians<T>) -> Meters<T> {
//!     let highest = Meters::new(T::from_constant(10.0));
//!     (ladder * slope.sin()).min(highest)
//! }
//! assert_eq!(height(Meters::new(4.0), quantity!(90 "deg").convert()), quantity!(4 "m"));
//! ```

mod as_storage;
mod methods;
pub(super) mod real;

use core::fmt;
use core::ops::{Add, Div, Mul, Sub};

pub use methods::ScalarExt;
pub use real::{Real, SquareRoot};

use super::convert::float;
use super::number::{self, Float};
use super::scale::Scale;
use super::storage::{AnyStorage, scalars};

/// A number that is not a primitive, for a quantity to hold.
///
/// The quantity adds, multiplies and compares with the scalar's own operators, across units. It converts, and mixes
/// with quantities that hold its `Float`. [`SquareRoot`] and [`Real`] add the functions of real numbers.
///
/// ```
/// use std::fmt;
/// use std::ops::{Add, Div, Mul, Sub};
///
/// use units::prelude::*;
/// use units::typed::scalar::Scalar;
///
/// /// A number that counts the operations that went into it.
/// #[derive(Clone, Copy, PartialEq, PartialOrd)]
/// struct Traced(f64, u32);
///
/// impl Scalar for Traced {
///     type Float = f64;
///     const ZERO: Self = Traced(0.0, 0);
///
///     fn from_float(float: f64) -> Self {
///         Traced(float, 0)
///     }
///     fn zip_floats(&mut self, other: &Self, mut zip: impl FnMut(f64, f64) -> f64) {
///         self.0 = zip(self.0, other.0);
///     }
/// }
///
/// macro_rules! operators {
///     ($($Trait:ident $method:ident),*) => {$(
///         impl $Trait for Traced {
///             type Output = Self;
///             fn $method(self, other: Self) -> Self {
///                 Traced(self.0.$method(other.0), self.1 + other.1 + 1)
///             }
///         }
///     )*};
/// }
/// operators!(Add add, Sub sub, Mul mul, Div div);
///
/// impl fmt::Display for Traced {
///     fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
///         self.0.fmt(f)
///     }
/// }
///
/// let side = <quantity!("m", Traced)>::new(Traced(2.0, 0)) + <quantity!("cm", Traced)>::new(Traced(50.0, 0));
/// assert_eq!((side * side).to_string(), "6.25 m^2");
/// assert_eq!((side * side).value_in::<quantity!("ha", Traced)>().1, 3);
/// ```
#[diagnostic::on_unimplemented(message = "`{Self}` is not a `Scalar`")]
pub trait Scalar:
    Clone + PartialOrd + fmt::Display + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self>
{
    /// The float that it mixes with.
    type Float: Float;

    /// The number zero.
    const ZERO: Self;

    /// A constant, which has no derivative or the like.
    fn from_float(float: Self::Float) -> Self;

    /// Replaces each part `x` that is in the quantity's unit with `zip(x, y)`, where `y` is the same part of `other`.
    ///
    /// A dual number has two such parts, its value and its derivative. This is how it is multiplied by a float.
    fn zip_floats(&mut self, other: &Self, zip: impl FnMut(Self::Float, Self::Float) -> Self::Float);

    /// What a part becomes when it is set to `float`, or `None` if it cannot hold that. By default it holds any.
    fn nearest_float(float: Self::Float) -> Option<Self::Float> {
        Some(float)
    }

    /// The same amount in the scale `To`, where this is in `From`. By default each part converts as a float does.
    ///
    /// A scalar that is built on an integer can stay exact by converting a `Quantity<Dim, From, i64>` instead.
    #[inline]
    #[must_use]
    fn rescaled<From: Scale, To: Scale>(mut self) -> Self {
        self.zip_floats(&self.clone(), |part, _| float::convert::<From, To, Self::Float, Self::Float>(part));
        self
    }

    /// Two scalars that compare as this one in the scale `Left` does with `other` in the scale `Right`.
    ///
    /// By default the one in the coarser scale is [`rescaled`](Self::rescaled), which must then not overflow.
    #[inline]
    fn comparable<Left: Scale, Right: Scale>(self, other: Self) -> (Self, Self) {
        scalars::in_finer_scale::<Left, Right, Self>(self, other)
    }

    /// Writes what goes before the unit. By default that is its `Display`.
    ///
    /// # Errors
    ///
    /// Those of the formatter.
    fn write_before_unit(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// A primitive [`Number`](super::Number) or a [`Scalar`]. It is the bound for code that serves both.
///
/// ```
/// use units::typed::scalar::AnyScalar;
/// use units::typed::{Amperes, Ohms, Watts};
///
/// fn heat<T: AnyScalar + Copy>(current: Amperes<T>, load: Ohms<T>) -> Watts<T> {
///     current * current * load
/// }
/// assert_eq!(heat(Amperes::new(2), Ohms::new(50)), Watts::new(200));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a single number that a quantity can hold",
    note = "that is a float, a primitive integer or a `Scalar`; another crate's numbers need its feature, such as `fixed`"
)]
pub trait AnyScalar:
    AnyStorage + PartialOrd + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self> + Sealed
{
    /// `constant` as this type. For a primitive it is an `as` cast.
    fn from_constant(constant: f64) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Scalar> AnyScalar for T {
    #[inline]
    fn from_constant(constant: f64) -> Self {
        Self::from_float(number::from_f64(constant))
    }
}

pub(super) use sealed::Sealed;

mod sealed {
    pub trait Sealed {}

    impl<T: super::Scalar> Sealed for T {}
}
