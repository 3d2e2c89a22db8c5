//! Products and quotients in a unit that is named, which is how integers in different units meet.

use super::{AnyQuantity, Quantity};
use crate::typed::convert::{Rounding, expect_fit, product};
use crate::typed::dimension::{Divide, Multiply, SameAs};
use crate::typed::number::Number;
use crate::typed::scale::Scale;

// These two put their bounds on the other operand. Its dimension then needs no name, and the result is the only
// parameter of the methods below, so that `per_rounded::<Ticks>(…)` can be written.

/// A dimension that `Left` is multiplied by to give `Product`.
pub trait Multiplier<Left, Product> {}

impl<Left: Multiply<Right, Output: SameAs<Product>>, Right, Product> Multiplier<Left, Product> for Right {}

/// A dimension that `Left` is divided by to give `Quotient`.
pub trait Divisor<Left, Quotient> {}

impl<Left: Divide<Right, Output: SameAs<Quotient>>, Right, Quotient> Divisor<Left, Quotient> for Right {}

impl<D, S: Scale, T: Number> Quantity<D, S, T> {
    /// `self * other` in the unit and the storage of `Q`, rounded once.
    ///
    /// Integers work as wide as they need to, without floats: if the result fits, it is right. A result that is stored
    /// as a float ignores `rounding`.
    ///
    /// ```
    /// use units::{quantity, typed::Rounding};
    ///
    /// let (voltage, current) = (quantity!(12_000 "mV", i32), quantity!(200_000 "uA", i32));
    /// let power: quantity!("mW", i32) = voltage.times_rounded(current, Rounding::Nearest);
    /// assert_eq!(power, quantity!(2400 "mW", i32));
    /// ```
    ///
    /// # Panics
    ///
    /// If an integer cannot hold the result.
    #[inline]
    #[track_caller]
    #[must_use]
    pub const fn times_rounded<Q: AnyQuantity>(
        self,
        other: Quantity<impl Multiplier<D, Q::Dimension>, impl Scale, T>,
        rounding: Rounding,
    ) -> Q {
        expect_fit(self.checked_times_rounded(other, rounding))
    }

    /// Like [`times_rounded`](Self::times_rounded), or `None` if an integer cannot hold the result.
    #[inline]
    #[must_use]
    pub const fn checked_times_rounded<Q: AnyQuantity>(
        self,
        other: Quantity<impl Multiplier<D, Q::Dimension>, impl Scale, T>,
        rounding: Rounding,
    ) -> Option<Q> {
        self.product_in(other, rounding)
    }

    /// `self / divisor` in the unit and the storage of `Q`, rounded once.
    ///
    /// Integers work as wide as they need to, without floats: if the result fits, it is right. A result that is stored
    /// as a float ignores `rounding`.
    ///
    /// ```
    /// use units::{quantity, typed::Rounding};
    ///
    /// const TICKS: quantity!("1", u16) =
    ///     quantity!(72 "MHz", u32).per_rounded(quantity!(20 "kHz", u32), Rounding::Nearest);
    /// assert_eq!(TICKS.value(), 3600);
    ///
    /// let current = quantity!(3 "V", i32).per_rounded::<quantity!("uA", i32)>(quantity!(7 "kohm", i32), Rounding::Ceil);
    /// assert_eq!(current, quantity!(429 "uA", i32));
    /// ```
    ///
    /// # Panics
    ///
    /// If `divisor` is the integer zero, or an integer cannot hold the result.
    #[inline]
    #[track_caller]
    #[must_use]
    pub const fn per_rounded<Q: AnyQuantity>(
        self,
        divisor: Quantity<impl Divisor<D, Q::Dimension>, impl Scale, T>,
        rounding: Rounding,
    ) -> Q {
        match self.quotient_in(divisor, rounding) {
            Some(quotient) => quotient,
            None => panic!("the divisor is zero, or the result does not fit its integer type"),
        }
    }

    /// Like [`per_rounded`](Self::per_rounded), or `None` if `divisor` is the integer zero or an integer cannot hold the
    /// result.
    #[inline]
    #[must_use]
    pub const fn checked_per_rounded<Q: AnyQuantity>(
        self,
        divisor: Quantity<impl Divisor<D, Q::Dimension>, impl Scale, T>,
        rounding: Rounding,
    ) -> Option<Q> {
        self.quotient_in(divisor, rounding)
    }

    #[inline(always)]
    const fn product_in<Q: AnyQuantity, E, R: Scale>(self, other: Quantity<E, R, T>, rounding: Rounding) -> Option<Q> {
        if_some(product::product::<S::Times<R>, Q::Scale, T, _>(self.number, other.number, rounding))
    }

    #[inline(always)]
    const fn quotient_in<Q: AnyQuantity, E, R: Scale>(self, other: Quantity<E, R, T>, rounding: Rounding) -> Option<Q> {
        if_some(product::quotient::<S::Per<R>, Q::Scale, T, _>(self.number, other.number, rounding))
    }
}

#[inline(always)]
const fn if_some<Q: AnyQuantity>(number: Option<Q::Number>) -> Option<Q> {
    let Some(number) = number else { return None };
    Some(Q::WITNESS.to_right(Quantity::new(number)))
}
