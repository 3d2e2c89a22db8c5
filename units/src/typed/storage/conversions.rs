//! Converting a quantity that holds a [`Storage`], and reaching into it.

use core::ops::Index;

use super::Storage;
use super::scalars::{Scalars, converted};
use crate::typed::dimension::{Dimension, IsBuiltIn, IsDimensionless, SameAs};
use crate::typed::number;
use crate::typed::quantity::Quantity;
use crate::typed::scale::{Scale, Si};
use crate::typed::sealed::Sealed;
use crate::unit::PreciseUnit;

/// A quantity that holds a `V`, as the unit to convert to.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity that holds `{V}`",
    note = "name the storage too, as in `quantity!(\"km\", [f64; 3])`; `map_linear` changes it"
)]
pub trait Holding<V>: Sealed {
    type Dimension;
    type Scale: Scale;

    fn holding(value: V) -> Self;
}

#[diagnostic::do_not_recommend]
impl<D, S: Scale, V> Holding<V> for Quantity<D, S, V> {
    type Dimension = D;
    type Scale = S;

    #[inline]
    fn holding(value: V) -> Self {
        Self::new(value)
    }
}

/// The methods that a quantity has for a number, for one that holds a [`Storage`]. It is in [`crate::prelude`].
///
/// For numbers they are `const`, which a trait's methods cannot be, and Rust allows one inherent method of each name.
///
/// ```
/// use units::prelude::*;
///
/// let offset = <quantity!("in", [f32; 2])>::new([6.0, 18.0]);
/// assert_eq!(offset.value_in::<quantity!("ft", [f32; 2])>(), [0.5, 1.5]);
/// ```
pub trait QuantityExt<D, S, V>: Sealed {
    /// The same in another unit. Each float converts to the bits that it would alone.
    #[must_use]
    fn convert<Q: Holding<V>>(&self) -> Q
    where
        D: SameAs<Q::Dimension>;

    /// The storage, in the unit of `Q`.
    #[must_use]
    fn value_in<Q: Holding<V>>(&self) -> V
    where
        D: SameAs<Q::Dimension>;

    /// The bare value that a ratio stands for.
    #[must_use]
    fn value(&self) -> V
    where
        D: IsDimensionless;

    /// The same amount with the radian to another power, taking a radian as 1.
    fn with_radians<const POWER: i32>(&self) -> Quantity<D::WithRadians<POWER>, S, V>
    where
        D: Dimension;

    /// The same amount with the radian dropped, taking it as 1.
    #[inline]
    fn without_radians(&self) -> Quantity<D::WithRadians<0>, S, V>
    where
        D: Dimension,
    {
        self.with_radians()
    }

    /// The run-time unit of this type.
    #[must_use]
    fn unit(&self) -> PreciseUnit
    where
        D: IsBuiltIn;

    /// Whether no float is infinite or NaN.
    #[must_use]
    fn is_finite(&self) -> bool;
}

impl<D, S: Scale, V: Storage> QuantityExt<D, S, V> for Quantity<D, S, V> {
    #[inline]
    fn convert<Q: Holding<V>>(&self) -> Q {
        Q::holding(converted::<S, Q::Scale, V>(self.number.clone()))
    }

    #[inline]
    fn value_in<Q: Holding<V>>(&self) -> V {
        converted::<S, Q::Scale, V>(self.number.clone())
    }

    #[inline]
    fn value(&self) -> V {
        converted::<S, Si, V>(self.number.clone())
    }

    #[inline]
    fn with_radians<const POWER: i32>(&self) -> Quantity<D::WithRadians<POWER>, S, V>
    where
        D: Dimension,
    {
        Quantity::new(self.number.clone())
    }

    fn unit(&self) -> PreciseUnit
    where
        D: IsBuiltIn,
    {
        Quantity::<D, S>::ZERO.unit()
    }

    #[inline]
    fn is_finite(&self) -> bool {
        self.number.all_scalars(number::is_finite)
    }
}

impl<D, S, V: Storage> Quantity<D, S, V> {
    /// The element at `index`, which is whatever the storage takes in square brackets.
    ///
    /// ```
    /// use units::quantity;
    ///
    /// let depths = <quantity!("ft", [f64; 3])>::new([2.0, 4.0, 8.0]);
    /// assert_eq!(depths.component(2), quantity!(8 "ft"));
    /// ```
    ///
    /// # Panics
    ///
    /// If the index is out of bounds.
    #[inline]
    #[track_caller]
    pub fn component<I>(&self, index: I) -> Quantity<D, S, V::Output>
    where
        V: Index<I, Output: Clone>,
    {
        Quantity::new(self.number[index].clone())
    }

    /// The result of `linear` on the storage, in the same unit: a transpose, a slice, a sum, a cast or a transform.
    ///
    /// Doubling its input must double its result. Otherwise the result would depend on the unit.
    ///
    /// ```
    /// use units::quantity;
    ///
    /// let north_east_down = <quantity!("m", [f64; 3])>::new([1.0, 2.0, -3.0]);
    /// let east_north_up = north_east_down.map_linear(|&[north, east, down]| [east, north, -down]);
    /// assert_eq!(east_north_up.z(), quantity!(3 "m"));
    /// ```
    #[inline]
    pub fn map_linear<W>(&self, linear: impl FnOnce(&V) -> W) -> Quantity<D, S, W> {
        Quantity::new(linear(&self.number))
    }
}
