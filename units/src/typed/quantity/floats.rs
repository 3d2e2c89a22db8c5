//! What else floats do: signs, infinities, a total order and interpolation.

use core::cmp::Ordering;

use super::Quantity;
use crate::typed::convert::{PointFrame, float, mixed};
use crate::typed::dimension::{Multiply, SameAs};
use crate::typed::number::{self, Float};
use crate::typed::point::Point;
use crate::typed::point::origin::{Origin, SameDatum};
use crate::typed::scale::Scale;
use crate::typed::storage::AnyStorage;

impl<D, S: Scale, T: Float> Quantity<D, S, T> {
    /// More than any amount, which is where a search for the least one starts.
    pub const INFINITY: Self = Self::new(number::from_f64(f64::INFINITY));
    /// Less than any amount.
    pub const NEG_INFINITY: Self = Self::new(number::from_f64(f64::NEG_INFINITY));
    /// Not a number.
    pub const NAN: Self = Self::new(number::from_f64(f64::NAN));

    /// 1 or −1 by the sign, even that of a zero, and NaN for NaN, like [`f64::signum`].
    #[inline]
    #[must_use]
    pub const fn signum(self) -> T {
        if self.is_nan() { self.number } else { with_sign_of(number::from_f64(1.0), self.number) }
    }

    /// This size with the sign of `other`, which may measure anything.
    ///
    /// ```
    /// use units::quantity;
    ///
    /// let friction = -quantity!(5 "N").copysign(quantity!(-2 "m/s"));
    /// assert_eq!(friction, quantity!(5 "N"));
    /// ```
    #[inline]
    pub const fn copysign<E, R>(self, other: Quantity<E, R, T>) -> Self {
        Self::new(with_sign_of(self.number, other.number))
    }

    /// The remainder that is not negative, like [`f64::rem_euclid`].
    ///
    /// ```
    /// use units::quantity;
    ///
    /// assert_eq!(quantity!(-10 "deg").rem_euclid(quantity!(1 "rev")), quantity!(350 "deg"));
    /// ```
    #[inline]
    pub fn rem_euclid<E, R: Scale>(self, divisor: Quantity<E, R, T>) -> Self
    where
        D: SameAs<E>,
    {
        let rest = self % divisor;
        if rest.number < T::default() { rest + divisor.abs() } else { rest }
    }

    /// `self * factor + term` with one rounding, in the unit of the product. A `term` in another is converted first.
    ///
    /// ```
    /// use units::quantity;
    ///
    /// assert_eq!(quantity!(3 "m/s").mul_add(quantity!(2 "s"), quantity!(1 "km")), quantity!(1006 "m"));
    /// ```
    #[inline]
    pub fn mul_add<E, R: Scale, F, W: Scale>(
        self,
        factor: Quantity<E, R, T>,
        term: Quantity<F, W, T>,
    ) -> Quantity<D::Output, S::Times<R>, T>
    where
        D: Multiply<E, Output: SameAs<F>>,
    {
        let term = float::convert::<W, S::Times<R>, T, T>(term.number);
        Quantity::new(T::fused_multiply_add(self.number, factor.number, term))
    }

    /// An order that has room for NaN, like [`f64::total_cmp`], for sorting.
    ///
    /// ```
    /// use units::typed::Meters;
    ///
    /// let mut lengths = [Meters::INFINITY, Meters::new(2.0), Meters::new(-1.0)];
    /// lengths.sort_by(Meters::total_cmp);
    /// assert_eq!(lengths[0], Meters::new(-1.0));
    /// ```
    #[inline]
    #[must_use]
    pub fn total_cmp<E, R: Scale>(&self, other: &Quantity<E, R, T>) -> Ordering
    where
        D: SameAs<E>,
    {
        total_order(mixed::comparable::<S, R, T>(self.number, other.number))
    }
}

impl<D, S: Scale, T: AnyStorage<StoredNumber: Float>> Quantity<D, S, T> {
    /// The amount or vector that is `fraction` of the way to `end`. At 0 it is exactly this, and at 1 exactly `end`.
    ///
    /// ```
    /// use units::quantity;
    ///
    /// assert_eq!(quantity!(200 "m").lerp(quantity!(1 "km"), 0.25), quantity!(400 "m"));
    /// ```
    #[inline]
    pub fn lerp<E, R: Scale>(mut self, end: Quantity<E, R, T>, fraction: T::StoredNumber) -> Self
    where
        D: SameAs<E>,
    {
        let in_this_unit = float::convert::<R, S, T::StoredNumber, T::StoredNumber>;
        self.number.zip_each_scalar(&end.number, |start, end| lerp(start, in_this_unit(end), fraction));
        self
    }
}

impl<D, S: Scale, O: Origin<D>, T: Float> Point<D, S, O, T> {
    /// The point that is `fraction` of the way to `end`. At 0 it is exactly this, and at 1 exactly `end`.
    ///
    /// ```
    /// use units::point;
    ///
    /// assert_eq!(point!(0 "degC").lerp(point!(212 "degF"), 0.25), point!(25 "degC"));
    /// ```
    #[inline]
    pub fn lerp<R: Scale, P: Origin<D>>(self, end: Point<D, R, P, T>, fraction: T) -> Self
    where
        O::Datum: SameDatum<P::Datum>,
    {
        Self::new(lerp(
            self.number,
            float::convert::<PointFrame<D, R, P>, PointFrame<D, S, O>, T, T>(end.number),
            fraction,
        ))
    }

    /// An order that has room for NaN, like [`f64::total_cmp`], for sorting.
    #[inline]
    #[must_use]
    pub fn total_cmp<R: Scale, P: Origin<D>>(&self, other: &Point<D, R, P, T>) -> Ordering
    where
        O::Datum: SameDatum<P::Datum>,
    {
        total_order(mixed::comparable::<PointFrame<D, S, O>, PointFrame<D, R, P>, T>(self.number, other.number))
    }
}

#[inline]
const fn with_sign_of<T: Float>(size: T, sign: T) -> T {
    if number::is_single::<T>() {
        number::from_f32(number::to_f32(size).copysign(number::to_f32(sign)))
    } else {
        number::from_f64(number::to_f64(size).copysign(number::to_f64(sign)))
    }
}

#[inline]
fn total_order<T: Float>((left, right): (T, T)) -> Ordering {
    if number::is_single::<T>() {
        number::to_f32(left).total_cmp(&number::to_f32(right))
    } else {
        number::to_f64(left).total_cmp(&number::to_f64(right))
    }
}

/// Steps from the nearer end, so that both ends are exact, and so is every result between two equal ones.
#[inline]
fn lerp<T: Float>(start: T, end: T, fraction: T) -> T {
    let span = end - start;
    if fraction <= number::from_f64(0.5) {
        start + span * fraction
    } else {
        end - span * (number::from_f64::<T>(1.0) - fraction)
    }
}
