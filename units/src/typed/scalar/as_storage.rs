//! A scalar is a storage, which gives it every operator that a vector has. Where it has its own, those are used.

use core::fmt;

use super::Scalar;
use crate::typed::scale::Scale;
use crate::typed::storage::Storage;
use crate::typed::storage::scalars::FixedSize;

#[diagnostic::do_not_recommend]
impl<T: Scalar> Storage for T {
    type Scalar = T::Float;

    #[inline]
    fn zeros() -> Self {
        Self::ZERO
    }

    #[inline]
    fn map_scalars(&mut self, mut map: impl FnMut(T::Float) -> T::Float) {
        self.zip_floats(&self.clone(), |part, _| map(part));
    }

    #[inline]
    fn zip_scalars(&mut self, other: &Self, zip: impl FnMut(T::Float, T::Float) -> T::Float) {
        self.zip_floats(other, zip);
    }

    fn write_scalars(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write_before_unit(f)
    }

    #[inline]
    fn nearest_in_storage(float: T::Float) -> Option<T::Float> {
        Self::nearest_float(float)
    }

    #[inline]
    fn convert_storage<From: Scale, To: Scale>(&mut self) {
        *self = self.clone().rescaled::<From, To>();
    }

    #[inline]
    fn add_storage<L: Scale, R: Scale, const SUBTRACT: bool>(&mut self, right: &Self) {
        let (left, right) = (self.clone(), right.clone().rescaled::<R, L>());
        *self = if SUBTRACT { left - right } else { left + right };
    }

    #[inline]
    fn negate_storage(&mut self) {
        *self = Self::ZERO - self.clone();
    }

    #[inline]
    fn comparable_storages<L: Scale, R: Scale>(self, right: Self) -> (Self, Self) {
        self.comparable::<L, R>(right)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Scalar> FixedSize for T {
    const ZERO_SCALARS: Self = Self::ZERO;
}
