//! The `const` forms of the operators, and the arithmetic that has no operator.

use core::cmp::Ordering;

use super::Quantity;
use crate::typed::convert::{mixed, product, refuse_rounding};
use crate::typed::dimension::{Divide, Multiply, Raise, SameAs};
use crate::typed::number::{self, Float, Number};
use crate::typed::scale::{Scale, Si};

impl<D, S: Scale, T: Number> Quantity<D, S, T> {
    /// `self + other`, as a `const fn`.
    ///
    /// ```
    /// use units::quantity;
    ///
    /// const HEIGHT: quantity!("in", u8) = quantity!(11 "in", u8).plus(quantity!(5 "ft", u8));
    /// assert_eq!(HEIGHT, quantity!(71 "in", u8));
    /// ```
    ///
    /// # Panics
    ///
    /// If an integer cannot hold a sum across units. In one unit, overflow is that of the bare integer.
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
    ///
    /// # Panics
    ///
    /// Where [`plus`](Self::plus) does.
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
    ///
    /// ```
    /// use units::quantity;
    ///
    /// assert_eq!(quantity!(1 "mV", i16).checked_add(quantity!(33 "V", i16)), None);
    /// ```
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

    /// `self / other`, or `None` where integers would panic: for a divisor of zero, an overflow, or a ratio that would
    /// lose whole units.
    ///
    /// ```
    /// use units::quantity;
    ///
    /// let pwm = quantity!(20 "kHz", u32);
    /// assert_eq!(quantity!(80 "MHz", u32).checked_div(pwm).map(|ticks| ticks.value()), Some(4000));
    /// assert_eq!(quantity!(72 "MHz", u32).checked_div(pwm), None); // 72 / 20 would make it 3000
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_div<E, R: Scale>(self, other: Quantity<E, R, T>) -> Option<Quantity<D::Output, S::Per<R>, T>>
    where
        D: Divide<E>,
    {
        match number::checked_divide(self.number, other.number) {
            Some(_) if product::loses_whole_units::<D::Output, S::Per<R>, T>(self.number, other.number) => None,
            quotient => Quantity::if_some(quotient),
        }
    }

    #[inline(always)]
    pub(in crate::typed) const fn if_some(value: Option<T>) -> Option<Self> {
        match value {
            Some(value) => Some(Self::new(value)),
            None => None,
        }
    }

    /// `self * other`, as a `const fn`.
    ///
    /// Integers are multiplied as they stand, and overflow as bare ones do. [`times_rounded`](Self::times_rounded)
    /// multiplies in the unit that you name.
    #[inline]
    pub const fn times<E, R: Scale>(self, other: Quantity<E, R, T>) -> Quantity<D::Output, S::Times<R>, T>
    where
        D: Multiply<E>,
    {
        Quantity::new(number::multiply(self.number, other.number))
    }

    /// `self / other`, as a `const fn`.
    ///
    /// Integers are divided as they stand, so 3 V / 10 kΩ is 0 mA. [`per_rounded`](Self::per_rounded) divides in the
    /// unit that you name.
    ///
    /// # Panics
    ///
    /// Where the bare integers would, and if the result is a ratio of integers that would be short by 1 or more, as
    /// 72 MHz / 20 kHz would be 3000.
    #[inline]
    #[track_caller]
    pub const fn per<E, R: Scale>(self, other: Quantity<E, R, T>) -> Quantity<D::Output, S::Per<R>, T>
    where
        D: Divide<E>,
    {
        Quantity::new(product::bare_quotient::<D::Output, S::Per<R>, T>(self.number, other.number))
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

    /// One over this, as [`f64::recip`] is.
    ///
    /// ```
    /// use units::quantity;
    ///
    /// assert_eq!(quantity!(20 "ms").recip(), quantity!(50 "Hz"));
    /// ```
    #[inline]
    pub const fn recip(self) -> Quantity<D::Output, <Si as Scale>::Per<S>, T>
    where
        D: Raise<-1>,
        T: Float,
    {
        self.inv()
    }

    /// The `N`th power. Only a float has a negative one.
    ///
    /// ```
    /// use units::quantity;
    ///
    /// assert_eq!(quantity!(10 "cm").pow::<3>(), quantity!(1 "L"));
    /// ```
    #[inline]
    #[doc(alias = "powi")]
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
    ///
    /// # Panics
    ///
    /// Where the bare integers would, as for a divisor of zero.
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
    ///
    /// # Panics
    ///
    /// If `other` is the smaller, and an integer cannot hold it in this unit.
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
    ///
    /// # Panics
    ///
    /// If `other` is the larger, and an integer cannot hold it in this unit.
    #[inline]
    #[track_caller]
    pub const fn max<E, R: Scale>(self, other: Quantity<E, R, T>) -> Self
    where
        D: SameAs<E>,
    {
        refuse_rounding!(R => S, T);
        Self::new(mixed::extreme::<S, R, T>(self.number, other.number, Ordering::Greater))
    }

    /// This, held between two limits. It never compares as outside them, whatever their units.
    ///
    /// ```
    /// use units::quantity;
    ///
    /// assert_eq!(quantity!(2 "m").clamp(quantity!(1 "cm"), quantity!(1 "yd")), quantity!(3 "ft"));
    /// ```
    ///
    /// # Panics
    ///
    /// If `min` is above `max` or either is NaN, like [`f64::clamp`], or if an integer cannot hold the result.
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
