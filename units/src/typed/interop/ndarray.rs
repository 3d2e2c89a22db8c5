//! ndarray's arrays as storages. As in ndarray, `*` and `/` go element by element, and `dot` is the matrix product.

use core::borrow::Borrow;
use core::fmt;

use ndarray_0_17::linalg::Dot;
use ndarray_0_17::{Array, Array1, Array2, ArrayViewD, Dimension as Axes, LinalgScalar};

use super::operators::by_operator;
use crate::typed::dimension::Multiply;
use crate::typed::number::Float;
use crate::typed::quantity::Quantity;
use crate::typed::scale::Scale;
use crate::typed::storage::list::List;
use crate::typed::storage::products::bare_operand;
use crate::typed::storage::{AnyStorage, Storage, Vector};

impl<E: AnyStorage<StoredNumber: Float>, A: Axes> Storage for Array<E, A> {
    type Scalar = E::StoredNumber;

    fn zeros() -> Self {
        Self::from_elem(A::default(), E::with_zero_scalars())
    }

    #[inline]
    fn map_scalars(&mut self, mut map: impl FnMut(E::StoredNumber) -> E::StoredNumber) {
        self.map_inplace(|element| element.map_each_scalar(&mut map));
    }

    #[inline]
    fn zip_scalars(&mut self, other: &Self, mut zip: impl FnMut(E::StoredNumber, E::StoredNumber) -> E::StoredNumber) {
        zip_broadcast(self, other, |element, other| element.zip_each_scalar(other, &mut zip));
    }

    #[inline]
    fn nearest_in_storage(float: E::StoredNumber) -> Option<E::StoredNumber> {
        E::nearest_scalar(float)
    }

    #[inline]
    fn add_storage<L: Scale, R: Scale, const SUBTRACT: bool>(&mut self, right: &Self) {
        zip_broadcast(self, right, E::add_scalars::<L, R, SUBTRACT>);
    }

    fn write_scalars(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_nested(self.view().into_dyn(), f)
    }
}

/// Updates `left` from `right`. As in ndarray's own operators, an axis of length 1 on either side repeats to fit the other.
fn zip_broadcast<E: Clone, A: Axes>(left: &mut Array<E, A>, right: &Array<E, A>, update: impl FnMut(&mut E, &E)) {
    if left.shape() != right.shape() {
        let mut shape = if left.ndim() < right.ndim() { right.raw_dim() } else { left.raw_dim() };
        // Axes are matched from the last.
        for array in [&*left, right] {
            for (length, &other) in shape.slice_mut().iter_mut().rev().zip(array.shape().iter().rev()) {
                *length = if *length == 1 { other } else { *length };
            }
        }
        // Shapes that do not fit are left for ndarray to report.
        if let Some(grown) = left.broadcast(shape).filter(|grown| grown.shape() != left.shape()) {
            *left = grown.to_owned();
        }
    }
    left.zip_mut_with(right, update);
}

/// Writes a list for each axis, on one line and with no element left out.
fn write_nested<E: AnyStorage>(view: ArrayViewD<'_, E>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    match view.first() {
        Some(element) if view.ndim() == 0 => element.write_each_scalar(f),
        _ => List::of(f, view.outer_iter(), write_nested),
    }
}

impl<F: Float + LinalgScalar> Vector for Array1<F> {
    #[inline]
    fn dot_product(&self, other: &Self) -> F {
        self.dot(other)
    }
}

by_operator!([E, A, B] Array<E, A>, *, Array<E, B>);
by_operator!([E, A, B] Array<E, A>, /, Array<E, B>);
by_operator!([A] f64, /, Array<f64, A>);
by_operator!([A] f32, /, Array<f32, A>);

bare_operand!([E, A] Array<E, A>);

impl<D, S: Scale, Element> Quantity<D, S, Array2<Element>> {
    /// The product of a matrix with a vector or a matrix. Needs the feature `ndarray-0_17`.
    ///
    /// # Panics
    ///
    /// If their shapes do not match.
    #[expect(clippy::type_complexity, reason = "an alias would hide the unit")]
    pub fn dot<E, R: Scale, W>(
        &self,
        other: impl Borrow<Quantity<E, R, W>>,
    ) -> Quantity<D::Output, S::Times<R>, <Array2<Element> as Dot<W>>::Output>
    where
        D: Multiply<E>,
        Array2<Element>: Dot<W>,
    {
        Quantity::new(Dot::dot(&self.number, &other.borrow().number))
    }
}
