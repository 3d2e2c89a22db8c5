//! nalgebra's vectors, matrices and quaternions as storages, and its rotations.

use core::fmt;

use nalgebra_0_35::allocator::Allocator;
use nalgebra_0_35::{
    ArrayStorage, ComplexField, DefaultAllocator, Dim, Matrix, OMatrix, OVector, Quaternion, Rotation, SMatrix, Scalar,
    UnitComplex, UnitQuaternion, Vector4,
};

use super::operators::{by_operator, rotation};
use crate::typed::dimension::Raise;
use crate::typed::number::Float;
use crate::typed::quantity::Quantity;
use crate::typed::scale::{Scale, Si};
use crate::typed::storage::list::List;
use crate::typed::storage::products::bare_operand;
use crate::typed::storage::scalars::FixedSize;
use crate::typed::storage::{AnyStorage, Storage, Vector};

impl<E: AnyStorage<StoredNumber: Float> + Scalar, Rows: Dim, Columns: Dim> Storage for OMatrix<E, Rows, Columns>
where
    DefaultAllocator: Allocator<Rows, Columns>,
{
    type Scalar = E::StoredNumber;

    #[inline]
    fn zeros() -> Self {
        let rows = Rows::from_usize(Rows::try_to_usize().unwrap_or(0));
        let columns = Columns::from_usize(Columns::try_to_usize().unwrap_or(0));
        Self::from_element_generic(rows, columns, E::with_zero_scalars())
    }

    #[inline]
    fn map_scalars(&mut self, mut map: impl FnMut(E::StoredNumber) -> E::StoredNumber) {
        self.apply(|element| element.map_each_scalar(&mut map));
    }

    #[inline]
    fn zip_scalars(&mut self, other: &Self, mut zip: impl FnMut(E::StoredNumber, E::StoredNumber) -> E::StoredNumber) {
        self.zip_apply(other, |element, other| element.zip_each_scalar(&other, &mut zip));
    }

    #[inline]
    fn nearest_in_storage(float: E::StoredNumber) -> Option<E::StoredNumber> {
        E::nearest_scalar(float)
    }

    #[inline]
    fn add_storage<L: Scale, R: Scale, const SUBTRACT: bool>(&mut self, right: &Self) {
        self.zip_apply(right, |element, right| element.add_scalars::<L, R, SUBTRACT>(&right));
    }

    /// A vector as a list and a matrix as a list of rows, where nalgebra would draw a box over several lines.
    fn write_scalars(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if Columns::try_to_usize() == Some(1) {
            List::of(f, self.iter(), E::write_each_scalar)
        } else {
            List::of(f, self.row_iter(), |row, f| List::of(f, row.iter(), E::write_each_scalar))
        }
    }
}

impl<E: FixedSize<StoredNumber: Float> + Scalar, const ROWS: usize, const COLUMNS: usize> FixedSize
    for SMatrix<E, ROWS, COLUMNS>
{
    const ZERO_SCALARS: Self = Self::from_array_storage(ArrayStorage(FixedSize::ZERO_SCALARS));
}

impl<F: Float + ComplexField, Rows: Dim> Vector for OVector<F, Rows>
where
    DefaultAllocator: Allocator<Rows>,
{
    #[inline]
    fn dot_product(&self, other: &Self) -> F {
        self.dot(other)
    }
}

impl<F: Float> Storage for Quaternion<F> {
    type Scalar = F;

    #[inline]
    fn zeros() -> Self {
        Self::ZERO_SCALARS
    }

    #[inline]
    fn map_scalars(&mut self, map: impl FnMut(F) -> F) {
        self.coords.map_scalars(map);
    }

    #[inline]
    fn zip_scalars(&mut self, other: &Self, zip: impl FnMut(F, F) -> F) {
        self.coords.zip_scalars(&other.coords, zip);
    }
}

impl<F: Float> FixedSize for Quaternion<F> {
    const ZERO_SCALARS: Self = Self::from_vector(Vector4::ZERO_SCALARS);
}

impl<F: Float + ComplexField> Vector for Quaternion<F> {
    #[inline]
    fn dot_product(&self, other: &Self) -> F {
        self.coords.dot(&other.coords)
    }
}

by_operator!([E, R1, C1, S1, R2, C2, S2] Matrix<E, R1, C1, S1>, *, Matrix<E, R2, C2, S2>);
by_operator!([F] Quaternion<F>, *, Quaternion<F>);

bare_operand!([E: AnyStorage, Rows, Columns, Buffer] Matrix<E, Rows, Columns, Buffer>);
bare_operand!([F: Float] Quaternion<F>);

rotation!([E, Rows, Columns, Buffer, const N: usize] Rotation<E, N>, turns Matrix<E, Rows, Columns, Buffer>);
rotation!([E, Rows, Columns, Buffer] UnitQuaternion<E>, turns Matrix<E, Rows, Columns, Buffer>);
rotation!([E, Rows, Columns, Buffer] UnitComplex<E>, turns Matrix<E, Rows, Columns, Buffer>);

impl<D: Raise<-1>, S: Scale, E: ComplexField, N: Dim, Buffer> Quantity<D, S, Matrix<E, N, N, Buffer>>
where
    Buffer: nalgebra_0_35::Storage<E, N, N> + Clone,
    DefaultAllocator: Allocator<N, N>,
{
    /// The inverse of a square matrix, in the inverse unit, or `None` if it has none. Needs the feature `nalgebra-0_35`.
    ///
    /// ```
    /// # use nalgebra_0_35 as nalgebra;
    /// use nalgebra::{Matrix2, Vector2};
    /// use units::quantity;
    ///
    /// let stiffness = <quantity!("N/mm", Matrix2<f64>)>::new(Matrix2::new(2.0, 0.0, 0.0, 4.0));
    /// let load = <quantity!("N", Vector2<f64>)>::new(Vector2::new(10.0, 10.0));
    /// assert_eq!((stiffness.try_inverse().unwrap() * load).x(), quantity!(5 "mm"));
    /// ```
    ///
    /// # Panics
    ///
    /// If a matrix whose size is set at run time is not square.
    #[must_use]
    #[expect(clippy::type_complexity, reason = "an alias would hide the unit")]
    pub fn try_inverse(&self) -> Option<Quantity<D::Output, <Si as Scale>::Per<S>, OMatrix<E, N, N>>> {
        self.number.clone().try_inverse().map(Quantity::new)
    }
}
