//! Dropping the kinds of a quantity, and putting them on.

use crate::typed::convert::{convert, expect_fit, refuse_rounding};
use crate::typed::dimension::{Dimension, SameAs};
use crate::typed::number::Number;
use crate::typed::quantity::{AnyQuantity, Quantity};
use crate::typed::scale::Scale;

impl<D: Dimension, S, T: Copy> Quantity<D, S, T> {
    /// The same number and size of unit, without any commodity, package, flag or arbitrary unit.
    ///
    /// A tonne of CO₂ becomes a tonne, a kilovar a kilowatt, and a box a count. Currencies stay, since nothing converts
    /// them, and so do the decibel and bases made by [`dimension!`](crate::dimension).
    ///
    /// ```
    /// use units::quantity;
    ///
    /// assert_eq!(quantity!(2 "t CO2").without_kind(), quantity!(2000 "kg"));
    /// assert_eq!(quantity!(80 "EUR/t CO2").without_kind(), quantity!(80 "EUR/t"));
    /// ```
    #[inline]
    pub const fn without_kind(self) -> Quantity<D::WithoutKinds, S, T> {
        Quantity::new(self.number)
    }
}

impl<D, S: Scale, T: Number> Quantity<D, S, T> {
    /// The reverse of [`without_kind`](Self::without_kind): the same amount as a `Q`, with the kinds that `Q` names.
    ///
    /// It converts the unit and the storage as [`convert`](Self::convert) does. To change one kind for another, drop
    /// the first with `without_kind`.
    ///
    /// ```
    /// use units::quantity;
    ///
    /// let weighting = 20.0;
    /// let dose: quantity!("mSv") = (weighting * quantity!(50 "uGy")).with_kind();
    /// assert_eq!(dose, quantity!(1 "mSv"));
    /// ```
    ///
    /// # Panics
    ///
    /// It is refused, or panics, where `convert` does.
    #[inline]
    #[track_caller]
    #[must_use]
    pub const fn with_kind<Q: AnyQuantity>(self) -> Q
    where
        D: SameAs<<Q::Dimension as Dimension>::WithoutKinds>,
    {
        refuse_rounding!(S => Q::Scale, T => Q::Number);
        Q::WITNESS.to_right(Quantity::new(expect_fit(convert::<S, Q::Scale, T, Q::Number>(self.number, None))))
    }
}
