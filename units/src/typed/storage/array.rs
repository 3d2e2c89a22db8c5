//! Arrays as vectors, and arrays of rows as matrices.

use core::{array, fmt};

use super::list::List;
use super::products::bare_operand;
use super::scalars::FixedSize;
use super::{AnyStorage, Storage, StorageMul, Vector};
use crate::typed::number::Float;
use crate::typed::scale::Scale;

impl<E: AnyStorage<StoredNumber: Float>, const N: usize> Storage for [E; N] {
    type Scalar = E::StoredNumber;

    #[inline]
    fn zeros() -> Self {
        array::from_fn(|_| E::with_zero_scalars())
    }

    #[inline]
    fn map_scalars(&mut self, mut map: impl FnMut(E::StoredNumber) -> E::StoredNumber) {
        for element in self {
            element.map_each_scalar(&mut map);
        }
    }

    #[inline]
    fn zip_scalars(&mut self, other: &Self, mut zip: impl FnMut(E::StoredNumber, E::StoredNumber) -> E::StoredNumber) {
        for (element, other) in self.iter_mut().zip(other) {
            element.zip_each_scalar(other, &mut zip);
        }
    }

    fn write_scalars(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        List::of(f, self, E::write_each_scalar)
    }

    #[inline]
    fn nearest_in_storage(float: E::StoredNumber) -> Option<E::StoredNumber> {
        E::nearest_scalar(float)
    }

    #[inline]
    fn convert_storage<From: Scale, To: Scale>(&mut self) {
        self.iter_mut().for_each(E::convert_scalars::<From, To>);
    }

    #[inline]
    fn add_storage<L: Scale, R: Scale, const SUBTRACT: bool>(&mut self, right: &Self) {
        for (element, right) in self.iter_mut().zip(right) {
            element.add_scalars::<L, R, SUBTRACT>(right);
        }
    }

    #[inline]
    fn negate_storage(&mut self) {
        self.iter_mut().for_each(E::negate_scalars);
    }
}

impl<E: FixedSize<StoredNumber: Float>, const N: usize> FixedSize for [E; N] {
    const ZERO_SCALARS: Self = [E::ZERO_SCALARS; N];
}

impl<F: Float, const N: usize> Vector for [F; N] {
    #[inline]
    fn dot_product(&self, other: &Self) -> F {
        self.iter().zip(other).map(|(&left, &right)| left * right).reduce(F::add).unwrap_or_default()
    }
}

/// A matrix times a vector.
#[diagnostic::do_not_recommend]
impl<F: Float, const ROWS: usize, const N: usize> StorageMul<[F; N]> for [[F; N]; ROWS] {
    type Output = [F; ROWS];

    #[inline]
    fn mul_storage(self, vector: &[F; N]) -> [F; ROWS] {
        self.map(|row| row.dot_product(vector))
    }
}

/// A matrix times a matrix.
#[diagnostic::do_not_recommend]
impl<F: Float, const ROWS: usize, const N: usize, const COLUMNS: usize> StorageMul<[[F; COLUMNS]; N]>
    for [[F; N]; ROWS]
{
    type Output = [[F; COLUMNS]; ROWS];

    #[inline]
    fn mul_storage(self, other: &[[F; COLUMNS]; N]) -> Self::Output {
        let columns: [[F; N]; COLUMNS] = array::from_fn(|column| other.map(|row| row[column]));
        self.map(|row| columns.map(|column| row.dot_product(&column)))
    }
}

bare_operand!([E, const N: usize] [E; N]);
