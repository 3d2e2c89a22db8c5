//! `Zero`, which lets other crates' containers hold and sum quantities.

use num_traits::{ConstZero, Zero};

use crate::typed::quantity::Quantity;
use crate::typed::scale::Scale;
use crate::typed::storage::scalars::FixedSize;

impl<D, S: Scale, T: FixedSize> Zero for Quantity<D, S, T> {
    #[inline]
    fn zero() -> Self {
        Self::ZERO
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.number.all_scalars(|scalar| scalar == T::StoredNumber::ZERO_SCALARS)
    }
}

impl<D, S: Scale, T: FixedSize> ConstZero for Quantity<D, S, T> {
    const ZERO: Self = Self::new(T::ZERO_SCALARS);
}
