//! Quantities that hold a vector, a matrix, a complex number or an array.
//!
//! ```
//! use units::prelude::*;
//!
//! let velocity = <quantity!("km/h", [f64; 3])>::new([54.0, 72.0, 0.0]);
//! let step: quantity!("m", [f64; 3]) = (velocity * quantity!(2 "s")).convert();
//! assert_eq!(step.norm(), quantity!(50 "m"));
//! assert_eq!(step.to_string(), "[30, 40, 0] m");
//! ```
//!
//! | Storage | Feature |
//! |---|---|
//! | `[f32; N]`, `[f64; N]`, and arrays of any storage | none |
//! | nalgebra's vectors, matrices and `Quaternion` | `nalgebra-0_35` |
//! | glam's float vectors and matrices | `glam-0_34` |
//! | ndarray's `Array` | `ndarray-0_17` |
//! | `Complex<f32>`, `Complex<f64>` | `num-complex` |
//! | a type of your own | none: implement [`Storage`] |
//!
//! The features `num-traits`, `approx-0_7` and `bytemuck` give quantities those crates' traits.

mod array;
pub(super) mod conversions;
pub(super) mod inference;
pub(super) mod list;
pub(super) mod products;
pub(super) mod scalars;
mod vector;

use core::fmt;

pub use conversions::QuantityExt;
use list::List;
pub use products::{StorageDiv, StorageMul};
use scalars::Scalars;
pub use vector::Vector;

use super::convert::{float, mixed};
use super::number::{self, Float, Number};
use super::scale::Scale;

/// What a quantity can hold in place of a number: several floats that are all in its unit.
///
/// This gives a quantity sums across units, products with numbers and scalar quantities, conversion, `==`, `Display`
/// and serde. [`Vector`] adds lengths, and [`StorageMul`] and [`StorageDiv`] the products of two such values.
///
/// A single number with its own arithmetic, such as a dual number, is a [`Scalar`](super::scalar::Scalar) instead.
///
/// ```
/// use units::prelude::*;
/// use units::typed::storage::{Storage, StorageMul};
///
/// /// One value for each of two channels.
/// #[derive(Clone, Copy)]
/// struct Stereo(f64, f64);
///
/// impl Storage for Stereo {
///     type Scalar = f64;
///
///     fn zeros() -> Self {
///         Stereo(0.0, 0.0)
///     }
///     fn map_scalars(&mut self, mut map: impl FnMut(f64) -> f64) {
///         *self = Stereo(map(self.0), map(self.1));
///     }
///     fn zip_scalars(&mut self, other: &Self, mut zip: impl FnMut(f64, f64) -> f64) {
///         *self = Stereo(zip(self.0, other.0), zip(self.1, other.1));
///     }
/// }
///
/// impl StorageMul for Stereo {
///     type Output = Stereo;
///
///     fn mul_storage(self, other: &Stereo) -> Stereo {
///         Stereo(self.0 * other.0, self.1 * other.1)
///     }
/// }
///
/// let signal = <quantity!("V", Stereo)>::new(Stereo(2.0, 4.0));
/// let power = signal * signal / quantity!(8 "ohm");
/// assert_eq!(power.convert::<quantity!("mW", Stereo)>().to_string(), "[500, 2000] mW");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a vector or another `Storage`",
    note = "another crate's types need its feature, such as `nalgebra-0_35`; a type of your own implements `Storage`"
)]
pub trait Storage: Clone {
    /// The float that it is made of.
    type Scalar: Float;

    /// The sum of no values. A type whose size is set at run time gives an empty one.
    fn zeros() -> Self;

    /// Replaces each float `x` with `map(x)`.
    fn map_scalars(&mut self, map: impl FnMut(Self::Scalar) -> Self::Scalar);

    /// Replaces each float `x` with `zip(x, y)`, where `y` is at the same position in `other`.
    ///
    /// # Panics
    ///
    /// If the two have shapes that do not match.
    fn zip_scalars(&mut self, other: &Self, zip: impl FnMut(Self::Scalar, Self::Scalar) -> Self::Scalar);

    /// Writes what goes before the unit. Unless it is overridden, that is the floats in square brackets.
    ///
    /// # Errors
    ///
    /// Those of the formatter.
    fn write_scalars(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut list = List::open(f);
        self.for_each_scalar(|scalar| list.entry(|f| scalar.write_each_scalar(f)));
        list.close()
    }

    // The rest work on the floats. A `Scalar` has its own arithmetic for them, and containers pass them to their elements.
    /// What a float becomes when it is stored in this, or `None` if it is out of range.
    #[doc(hidden)]
    #[inline]
    fn nearest_in_storage(float: Self::Scalar) -> Option<Self::Scalar> {
        Some(float)
    }

    /// Converts from the scale `From` to the scale `To`. Each float gets the bits that it would alone.
    #[doc(hidden)]
    #[inline]
    fn convert_storage<From: Scale, To: Scale>(&mut self) {
        self.map_scalars(float::convert::<From, To, Self::Scalar, Self::Scalar>);
    }

    /// Adds or subtracts `right`, which is in the scale `R` as this is in `L`.
    #[doc(hidden)]
    #[inline]
    fn add_storage<L: Scale, R: Scale, const SUBTRACT: bool>(&mut self, right: &Self) {
        self.zip_scalars(right, mixed::sum::<L, R, Self::Scalar, SUBTRACT>);
    }

    /// Changes the sign.
    #[doc(hidden)]
    #[inline]
    fn negate_storage(&mut self) {
        self.map_scalars(number::negate);
    }

    /// Two values that compare as this in the scale `L` does with `right` in the scale `R`.
    #[doc(hidden)]
    #[inline]
    fn comparable_storages<L: Scale, R: Scale>(self, right: Self) -> (Self, Self) {
        scalars::in_finer_scale::<L, R, Self>(self, right)
    }
}

/// Anything that a quantity can hold: a [`Number`] or a [`Storage`]. It is the bound for code that serves both.
///
/// ```
/// use units::typed::storage::AnyStorage;
/// use units::typed::Meters;
///
/// fn mean<T: AnyStorage<StoredNumber = f64>>(samples: &[Meters<T>]) -> Meters<T> {
///     let mut total: Meters<T> = samples.iter().sum();
///     total /= samples.len() as f64;
///     total
/// }
///
/// assert_eq!(mean(&[Meters::new(1.0), Meters::new(3.0)]), Meters::new(2.0));
/// assert_eq!(mean(&[Meters::new([0.0, 2.0]), Meters::new([4.0, 0.0])]), Meters::new([2.0, 1.0]));
/// ```
#[diagnostic::on_unimplemented(
    message = "a quantity cannot hold a `{Self}`",
    note = "it holds a float, a primitive integer or a `Storage`, such as an array of floats",
    note = "another crate's types need its feature, such as `nalgebra-0_35`"
)]
pub trait AnyStorage: Clone + Scalars<Self::StoredNumber> {
    /// The number that it is made of. For a number, that is itself.
    // `Scalar` would clash with the name in other traits that users put beside `Number`.
    type StoredNumber: Number;
    /// Whether it is a number.
    #[doc(hidden)]
    type StorageForm;
}

#[diagnostic::do_not_recommend]
impl<V: Storage> AnyStorage for V {
    type StoredNumber = V::Scalar;
    type StorageForm = inference::Compound;
}
