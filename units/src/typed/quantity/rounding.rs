//! Rounding a quantity that is stored as a float.

use super::Quantity;
use crate::typed::number::Float;
use crate::typed::scale::Scale;

impl<D, S: Scale, T: Float> Quantity<D, S, T> {
    /// The nearest whole number of this type's unit.
    #[inline]
    pub fn round(self) -> Self {
        Self::new(T::round(self.number))
    }

    /// The next whole number of this type's unit, going down.
    #[inline]
    pub fn floor(self) -> Self {
        Self::new(T::floor(self.number))
    }

    /// The next whole number of this type's unit, going up.
    #[inline]
    pub fn ceil(self) -> Self {
        Self::new(T::ceil(self.number))
    }
}
