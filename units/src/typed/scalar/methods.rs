//! The methods that are `const` for primitives, for any scalar.

use super::AnyScalar;
use crate::typed::convert::refuse_rounding;
use crate::typed::dimension::{Dimension, IsDimensionless, Raise, SameAs};
use crate::typed::number::Primitive;
use crate::typed::quantity::Quantity;
use crate::typed::scale::{Scale, Si};
use crate::typed::sealed::Sealed;
use crate::typed::storage::conversions::Holding;
use crate::typed::storage::scalars::converted;

/// The methods that a quantity has for a primitive, for one that holds any scalar. It is in [`crate::prelude`].
///
/// Each does what the [`Quantity`] method of its name does. Those are `const`, and so cannot call a scalar's operators.
///
/// ```
/// use units::prelude::*;
/// use units::typed::Meters;
/// use units::typed::scalar::AnyScalar;
///
/// fn size_in_mm<T: AnyScalar>(offset: Meters<T>) -> T {
///     offset.abs().value_in::<quantity!("mm", T)>()
/// }
/// assert_eq!(size_in_mm(Meters::new(-2)), 2000);
/// ```
pub trait ScalarExt<D, S: Scale, T: AnyScalar>: Sealed + Sized {
    /// The same in another unit.
    #[must_use]
    fn convert<Q: Holding<T>>(self) -> Q
    where
        D: SameAs<Q::Dimension>,
    {
        Q::holding(self.value_in::<Q>())
    }

    /// The scalar, in the unit of `Q`.
    #[must_use]
    fn value_in<Q: Holding<T>>(self) -> T
    where
        D: SameAs<Q::Dimension>;

    /// The bare scalar that a ratio stands for.
    #[must_use]
    fn value(self) -> T
    where
        D: IsDimensionless;

    /// The same amount with the radian to another power, taking a radian as 1.
    fn with_radians<const POWER: i32>(self) -> Quantity<D::WithRadians<POWER>, S, T>
    where
        D: Dimension;

    /// The same amount with the radian dropped, taking it as 1.
    fn without_radians(self) -> Quantity<D::WithRadians<0>, S, T>
    where
        D: Dimension,
    {
        self.with_radians()
    }

    /// The size without its sign.
    #[must_use]
    fn abs(self) -> Self;

    /// The smaller of the two. A NaN loses.
    #[must_use]
    fn min<E, R: Scale>(self, other: Quantity<E, R, T>) -> Self
    where
        D: SameAs<E>;

    /// The larger of the two. A NaN loses.
    #[must_use]
    fn max<E, R: Scale>(self, other: Quantity<E, R, T>) -> Self
    where
        D: SameAs<E>;

    /// This, held between two limits.
    ///
    /// # Panics
    ///
    /// If `min` is above `max`, or either is NaN.
    #[must_use]
    fn clamp<E, A: Scale, F, B: Scale>(self, min: Quantity<E, A, T>, max: Quantity<F, B, T>) -> Self
    where
        D: SameAs<E> + SameAs<F>;

    /// The `N`th power. An integer has no negative one.
    fn pow<const N: i32>(self) -> Quantity<D::Output, S::Pow<N>, T>
    where
        D: Raise<N>;

    /// One over this.
    fn recip(self) -> Quantity<D::Output, <Si as Scale>::Per<S>, T>
    where
        D: Raise<-1>;
}

impl<D, S: Scale, T: AnyScalar> ScalarExt<D, S, T> for Quantity<D, S, T> {
    #[inline]
    fn value_in<Q: Holding<T>>(self) -> T {
        exactly::<S, Q::Scale, T>(self.number)
    }

    #[inline]
    fn value(self) -> T {
        exactly::<S, Si, T>(self.number)
    }

    #[inline]
    fn with_radians<const POWER: i32>(self) -> Quantity<D::WithRadians<POWER>, S, T>
    where
        D: Dimension,
    {
        Quantity::new(self.number)
    }

    #[inline]
    fn abs(mut self) -> Self {
        if self.number < T::with_zero_scalars() {
            self.number.negate_scalars();
        }
        self
    }

    #[inline]
    fn min<E, R: Scale>(self, other: Quantity<E, R, T>) -> Self {
        let (this, that) = T::comparable_scalars::<S, R>(self.number.clone(), other.number.clone());
        if that < this || is_nan(&this) { Self::new(exactly::<R, S, T>(other.number)) } else { self }
    }

    #[inline]
    fn max<E, R: Scale>(self, other: Quantity<E, R, T>) -> Self {
        let (this, that) = T::comparable_scalars::<S, R>(self.number.clone(), other.number.clone());
        if that > this || is_nan(&this) { Self::new(exactly::<R, S, T>(other.number)) } else { self }
    }

    #[inline]
    #[track_caller]
    fn clamp<E, A: Scale, F, B: Scale>(self, min: Quantity<E, A, T>, max: Quantity<F, B, T>) -> Self
    where
        D: SameAs<E> + SameAs<F>,
    {
        let (low, high) = T::comparable_scalars::<A, B>(min.number.clone(), max.number.clone());
        assert!(low <= high, "the lower limit is above the upper one, or one is NaN");
        if is_nan(&self.number) { self } else { ScalarExt::min(ScalarExt::max(self, min), max) }
    }

    #[inline]
    fn pow<const N: i32>(self) -> Quantity<D::Output, S::Pow<N>, T>
    where
        D: Raise<N>,
    {
        const { assert!(N >= 0 || T::StoredNumber::IS_FLOAT, "a negative power of an integer would round") };
        let factors = core::iter::repeat_n(self.number, N.unsigned_abs() as usize);
        let power = factors.reduce(T::mul).unwrap_or_else(|| T::from_constant(1.0));
        Quantity::new(if N < 0 { T::from_constant(1.0) / power } else { power })
    }

    #[inline]
    fn recip(self) -> Quantity<D::Output, <Si as Scale>::Per<S>, T>
    where
        D: Raise<-1>,
    {
        Quantity::new(ScalarExt::pow::<-1>(self).number)
    }
}

/// `value` in the scale `To`. It stops the build where a primitive integer could round.
#[inline]
fn exactly<From: Scale, To: Scale, T: AnyScalar>(value: T) -> T {
    refuse_rounding!(From => To, T::StoredNumber => T::StoredNumber);
    converted::<From, To, T>(value)
}

fn is_nan<T: PartialOrd>(value: &T) -> bool {
    value.partial_cmp(value).is_none()
}
