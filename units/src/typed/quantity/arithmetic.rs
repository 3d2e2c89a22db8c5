//! The `const` forms of the operators, and the arithmetic that has no operator.

use core::cmp::Ordering;

use super::Quantity;
use crate::typed::convert::{mixed, refuse_rounding};
use crate::typed::dimension::{Divide, Multiply, Raise, SameAs};
use crate::typed::number::{self, Float, Number};
use crate::typed::scale::{Scale, Si};

impl<D, S: Scale, T: Number> Quantity<D, S, T> {
    /// `self + other`, as a `const fn`.
    #[inline]
    #[track_caller]
    pub const fn plus<E, R: Scale>(self, other: Quantity<E, R, T>) -> Self
    where
        D: SameAs<E>,
    {
        refuse_rounding!(R => S, T);
        Self::new(mixed::sum::<S, R, T, false>(self.number, other.number))
    }

    /// `self - other`, as a `const fn`.
    #[inline]
    #[track_caller]
    pub const fn minus<E, R: Scale>(self, other: Quantity<E, R, T>) -> Self
    where
        D: SameAs<E>,
    {
        refuse_rounding!(R => S, T);
        Self::new(mixed::sum::<S, R, T, true>(self.number, other.number))
    }

    /// `self + other`, or `None` if an integer cannot hold that.
    #[inline]
    #[must_use]
    pub const fn checked_add<E, R: Scale>(self, other: Quantity<E, R, T>) -> Option<Self>
    where
        D: SameAs<E>,
    {
        refuse_rounding!(R => S, T);
        Self::if_some(mixed::checked_sum::<S, R, T, false>(self.number, other.number))
    }

    /// `self - other`, or `None` if an integer cannot hold that.
    #[inline]
    #[must_use]
    pub const fn checked_sub<E, R: Scale>(self, other: Quantity<E, R, T>) -> Option<Self>
    where
        D: SameAs<E>,
    {
        refuse_rounding!(R => S, T);
        Self::if_some(mixed::checked_sum::<S, R, T, true>(self.number, other.number))
    }

    /// `self * other`, or `None` if an integer cannot hold that.
    #[inline]
    #[must_use]
    pub const fn checked_mul<E, R: Scale>(self, other: Quantity<E, R, T>) -> Option<Quantity<D::Output, S::Times<R>, T>>
    where
        D: Multiply<E>,
    {
        Quantity::if_some(number::checked_multiply(self.number, other.number))
    }

    /// `self / other`, or `None` if an integer is divided by zero or cannot hold that.
    #[inline]
    #[must_use]
    pub const fn checked_div<E, R: Scale>(self, other: Quantity<E, R, T>) -> Option<Quantity<D::Output, S::Per<R>, T>>
    where
        D: Divide<E>,
    {
        Quantity::if_some(number::checked_divide(self.number, other.number))
    }

    #[inline(always)]
    pub(in crate::typed) const fn if_some(value: Option<T>) -> Option<Self> {
        match value {
            Some(value) => Some(Self::new(value)),
            None => None,
        }
    }

    /// `self * other`, as a `const fn`.
    #[inline]
    pub const fn times<E, R: Scale>(self, other: Quantity<E, R, T>) -> Quantity<D::Output, S::Times<R>, T>
    where
        D: Multiply<E>,
    {
        Quantity::new(number::multiply(self.number, other.number))
    }

    /// `self / other`, as a `const fn`.
    #[inline]
    pub const fn per<E, R: Scale>(self, other: Quantity<E, R, T>) -> Quantity<D::Output, S::Per<R>, T>
    where
        D: Divide<E>,
    {
        Quantity::new(number::divide(self.number, other.number))
    }

    /// `self * factor`, as a `const fn`.
    #[inline]
    pub const fn times_number(self, factor: T) -> Self {
        Self::new(number::multiply(self.number, factor))
    }

    /// `self / divisor`, as a `const fn`.
    #[inline]
    pub const fn per_number(self, divisor: T) -> Self {
        Self::new(number::divide(self.number, divisor))
    }

    /// `-self`, as a `const fn`.
    #[inline]
    pub const fn negated(self) -> Self
    where
        T: core::ops::Neg,
    {
        Self::new(number::negate(self.number))
    }

    /// `1.0 / self`, as a `const fn`.
    #[inline]
    pub const fn inv(self) -> Quantity<D::Output, <Si as Scale>::Per<S>, T>
    where
        D: Raise<-1>,
        T: Float,
    {
        Quantity::new(number::divide(number::from_i128(1), self.number))
    }

    /// The `N`th power. Only a float has a negative one.
    #[inline]
    pub const fn pow<const N: i32>(self) -> Quantity<D::Output, S::Pow<N>, T>
    where
        D: Raise<N>,
    {
        const { assert!(N >= 0 || T::IS_FLOAT, "a negative power of an integer would round: convert to a float") };
        let power = number::pow(self.number, N.unsigned_abs());
        Quantity::new(if N < 0 { number::divide(number::from_i128(1), power) } else { power })
    }

    /// The size without its sign.
    #[inline]
    pub const fn abs(self) -> Self {
        Self::new(number::abs(self.number))
    }

    /// `self.partial_cmp(&other)`, as a `const fn`.
    #[inline]
    #[must_use]
    pub const fn compare<E, R: Scale>(self, other: Quantity<E, R, T>) -> Option<Ordering>
    where
        D: SameAs<E>,
    {
        mixed::order::<S, R, T>(self.number, other.number)
    }

    /// Whether the two are at most `tolerance` apart.
    ///
    /// ```
    /// use units::quantity;
    ///
    /// assert!(quantity!(1 "mi").approx_eq(quantity!(1.609 "km"), quantity!(50 "cm")));
    /// ```
    #[inline]
    #[must_use]
    pub const fn approx_eq<E, R: Scale, F, W: Scale>(
        self,
        other: Quantity<E, R, T>,
        tolerance: Quantity<F, W, T>,
    ) -> bool
    where
        D: SameAs<E> + SameAs<F>,
    {
        mixed::within::<S, R, W, T>(self.number, other.number, tolerance.number)
    }

    /// How many whole times `divisor` goes into this, and what is left over. Both round toward zero, like `/` and `%`.
    ///
    /// ```
    /// use units::quantity;
    ///
    /// assert_eq!(quantity!(3725 "s", u32).div_rem(quantity!(1 "min", u32)), (62, quantity!(5 "s", u32)));
    /// ```
    #[inline]
    #[track_caller]
    pub const fn div_rem<E, R: Scale>(self, divisor: Quantity<E, R, T>) -> (T, Self)
    where
        D: SameAs<E>,
    {
        refuse_rounding!(R => S, T);
        let (times, rest) = mixed::div_rem::<S, R, T>(self.number, divisor.number);
        (times, Self::new(rest))
    }

    /// The smaller of the two. A NaN loses, as in [`f64::min`].
    #[inline]
    #[track_caller]
    pub const fn min<E, R: Scale>(self, other: Quantity<E, R, T>) -> Self
    where
        D: SameAs<E>,
    {
        refuse_rounding!(R => S, T);
        Self::new(mixed::extreme::<S, R, T>(self.number, other.number, Ordering::Less))
    }

    /// The larger of the two. A NaN loses, as in [`f64::max`].
    #[inline]
    #[track_caller]
    pub const fn max<E, R: Scale>(self, other: Quantity<E, R, T>) -> Self
    where
        D: SameAs<E>,
    {
        refuse_rounding!(R => S, T);
        Self::new(mixed::extreme::<S, R, T>(self.number, other.number, Ordering::Greater))
    }

    /// This, held between two limits.
    ///
    /// # Panics
    ///
    /// If `min` is above `max` or either is NaN, like [`f64::clamp`].
    #[inline]
    #[track_caller]
    pub const fn clamp<E, A: Scale, F, B: Scale>(self, min: Quantity<E, A, T>, max: Quantity<F, B, T>) -> Self
    where
        D: SameAs<E> + SameAs<F>,
    {
        refuse_rounding!(A => S, T);
        refuse_rounding!(B => S, T);
        Self::new(mixed::clamp::<S, A, B, T>(self.number, min.number, max.number))
    }
}
