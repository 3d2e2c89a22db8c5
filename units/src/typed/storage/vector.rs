//! Lengths, directions, components and products of vector quantities.

use core::borrow::Borrow;

use super::Storage;
use super::scalars::Scalars;
use crate::typed::aliases::{Angle, Unitless};
use crate::typed::convert::{float, refuse_if};
use crate::typed::dimension::{Multiply, SameAs};
use crate::typed::number::{self, Float};
use crate::typed::quantity::Quantity;
use crate::typed::scalar::SquareRoot;
use crate::typed::scale::Scale;

/// A [`Storage`] with a length, which gives a quantity `norm`, `dot` and `direction`.
///
/// If it also converts to and from an array of its floats, the quantity has `x`, `y`, `z` and `components`, and in
/// three dimensions `cross` and `rotated_about`.
///
/// ```
/// use units::quantity;
///
/// let force = <quantity!("kN", [f64; 2])>::new([3.0, 4.0]);
/// assert_eq!(force.norm(), quantity!(5 "kN"));
/// assert_eq!(force.dot(<quantity!("m", [f64; 2])>::new([2.0, 0.0])), quantity!(6 "kJ"));
/// ```
#[diagnostic::on_unimplemented(message = "`{Self}` is not a vector")]
pub trait Vector: Storage {
    /// The sum of the products of the two vectors' components.
    fn dot_product(&self, other: &Self) -> Self::Scalar;

    /// The Euclidean length. It is right even where its square is too large or too small for the float.
    #[inline]
    fn magnitude(&self) -> Self::Scalar {
        let square = self.dot_product(self);
        if has_all_digits(square) { SquareRoot::sqrt(square) } else { extreme_magnitude(self.clone()) }
    }
}

/// Whether a sum of squares has neither overflowed, nor lost digits among the subnormal numbers.
#[inline(always)]
fn has_all_digits<F: Float>(square: F) -> bool {
    let single = const { (f32::MIN_POSITIVE / f32::EPSILON) as f64 };
    let least = if number::is_single::<F>() { single } else { const { f64::MIN_POSITIVE / f64::EPSILON } };
    square >= number::from_f64(least) && square <= F::HIGHEST
}

#[cold]
fn extreme_magnitude<V: Vector>(mut vector: V) -> V::Scalar {
    let divisor = bring_near_one(&mut vector);
    divisor * SquareRoot::sqrt(vector.dot_product(&vector))
}

/// Divides `vector` by a power of two near its largest float, which rounds nothing, and returns that power.
#[cold]
fn bring_near_one<V: Vector>(vector: &mut V) -> V::Scalar {
    let mut largest = 0_f64;
    vector.for_each_scalar(|scalar| largest = largest.max(number::to_f64(scalar).abs()));
    let exponent = if largest > 0.0 && largest.is_finite() { libm::ilogb(largest) } else { 0 };
    let divisor: V::Scalar = number::from_f64(libm::scalbn(1.0, exponent));
    vector.map_scalars(|scalar| scalar / divisor);
    divisor
}

impl<D, S: Scale, V: Vector> Quantity<D, S, V> {
    /// The length of a vector, or the magnitude of a complex number.
    #[inline]
    pub fn norm(&self) -> Quantity<D, S, V::Scalar> {
        Quantity::new(self.number.magnitude())
    }

    /// The square of [`norm`](Self::norm), which needs no root.
    #[inline]
    pub fn norm_squared(&self) -> Quantity<D::Output, S::Times<S>, V::Scalar>
    where
        D: Multiply<D>,
    {
        self.dot::<D, S>(self)
    }

    /// The scalar product with another vector quantity, or with a reference to one.
    ///
    /// # Panics
    ///
    /// If their sizes, set at run time, differ.
    #[inline]
    pub fn dot<E, R: Scale>(&self, other: impl Borrow<Quantity<E, R, V>>) -> Quantity<D::Output, S::Times<R>, V::Scalar>
    where
        D: Multiply<E>,
    {
        Quantity::new(self.number.dot_product(&other.borrow().number))
    }

    /// The vector of length 1 that points the same way. That of a zero vector is NaN.
    ///
    /// ```
    /// use units::quantity;
    ///
    /// let velocity = <quantity!("m/s", [f64; 2])>::new([3.0, -4.0]);
    /// let friction = -quantity!(10 "N") * velocity.direction();
    /// assert_eq!(friction.components(), [quantity!(-6 "N"), quantity!(8 "N")]);
    /// ```
    #[inline]
    pub fn direction(&self) -> Unitless<V> {
        let mut direction = self.number.clone();
        if !has_all_digits(direction.dot_product(&direction)) {
            bring_near_one(&mut direction);
        }
        let length = direction.magnitude();
        direction.map_scalars(|scalar| scalar / length);
        Quantity::new(direction)
    }

    /// The [`direction`](Self::direction), or `None` if the vector is zero or a component is not finite.
    #[inline]
    #[must_use]
    pub fn checked_direction(&self) -> Option<Unitless<V>> {
        (self.number.magnitude() > V::Scalar::default() && self.number.all_scalars(number::is_finite))
            .then(|| self.direction())
    }
}

impl<D, S: Scale, V: Vector<Scalar = F>, F: Float> Quantity<D, S, V> {
    /// The vector with these components.
    ///
    /// ```
    /// use units::quantity;
    ///
    /// let size = <quantity!("cm", [f64; 2])>::from_components([quantity!(21 "cm"), quantity!(29.7 "cm")]);
    /// assert_eq!(size.y(), quantity!(29.7 "cm"));
    /// ```
    #[inline]
    pub fn from_components<const N: usize>(components: [Quantity<D, S, F>; N]) -> Self
    where
        V: From<[F; N]>,
    {
        Self::new(components.map(|component| component.number).into())
    }

    /// The vector with these three components, each in any unit.
    ///
    /// ```
    /// use units::quantity;
    ///
    /// type Position = quantity!("m", [f64; 3]);
    ///
    /// let mast = Position::from_xyz(quantity!(2 "km"), quantity!(0 "m"), quantity!(100 "ft"));
    /// assert_eq!(mast, Position::new([2000.0, 0.0, 30.48]));
    /// ```
    #[inline]
    pub fn from_xyz<DX, X: Scale, DY, Y: Scale, DZ, Z: Scale>(
        x: Quantity<DX, X, F>,
        y: Quantity<DY, Y, F>,
        z: Quantity<DZ, Z, F>,
    ) -> Self
    where
        D: SameAs<DX> + SameAs<DY> + SameAs<DZ>,
        V: From<[F; 3]>,
    {
        Self::new(V::from([
            float::convert::<X, S, F, F>(x.number),
            float::convert::<Y, S, F, F>(y.number),
            float::convert::<Z, S, F, F>(z.number),
        ]))
    }

    /// Each component, as a scalar quantity.
    #[inline]
    pub fn components<const N: usize>(&self) -> [Quantity<D, S, F>; N]
    where
        V: Into<[F; N]>,
    {
        self.scalars().map(Quantity::new)
    }

    /// The first component.
    #[inline]
    pub fn x<const N: usize>(&self) -> Quantity<D, S, F>
    where
        V: Into<[F; N]>,
    {
        const { refuse_if(N < 1, "this vector has no x component") };
        self.components()[0]
    }

    /// The second component.
    #[inline]
    pub fn y<const N: usize>(&self) -> Quantity<D, S, F>
    where
        V: Into<[F; N]>,
    {
        const { refuse_if(N < 2, "this vector has no y component") };
        self.components()[1]
    }

    /// The third component.
    #[inline]
    pub fn z<const N: usize>(&self) -> Quantity<D, S, F>
    where
        V: Into<[F; N]>,
    {
        const { refuse_if(N < 3, "this vector has no z component") };
        self.components()[2]
    }

    /// The vector product with another vector quantity, or with a reference to one.
    ///
    /// ```
    /// use units::quantity;
    ///
    /// let arm = <quantity!("cm", [f64; 3])>::new([50.0, 0.0, 0.0]);
    /// let force = <quantity!("N", [f64; 3])>::new([0.0, 8.0, 0.0]);
    /// assert_eq!(arm.cross(force).z(), quantity!(4 "N*m"));
    /// ```
    #[inline]
    pub fn cross<E, R: Scale>(&self, other: impl Borrow<Quantity<E, R, V>>) -> Quantity<D::Output, S::Times<R>, V>
    where
        D: Multiply<E>,
        V: Into<[F; 3]> + From<[F; 3]>,
    {
        Quantity::new(cross(self.scalars(), other.borrow().scalars()).into())
    }

    /// This vector turned about `axis`, counterclockwise as seen from its tip.
    ///
    /// The axis has no unit, and any length but zero, which gives NaN. The rotations and quaternions of nalgebra and
    /// glam multiply a vector quantity as they do a bare one.
    ///
    /// ```
    /// use units::quantity;
    ///
    /// let east = <quantity!("m", [f64; 3])>::new([2.0, 0.0, 0.0]);
    /// let north = east.rotated_about([0.0, 0.0, 1.0], quantity!(90 "deg"));
    /// assert_eq!(format!("{north:.3}"), "[0.000, 2.000, 0.000] m");
    /// ```
    #[inline]
    pub fn rotated_about<R: Scale>(&self, axis: V, angle: Angle<R, F>) -> Self
    where
        V: Into<[F; 3]> + From<[F; 3]>,
    {
        let axis = Unitless::new(axis).direction().scalars();
        let (sin, cos) = angle.sin_cos();
        // Rodrigues' formula: the part along the axis stays, and the rest turns toward `axis × vector`.
        let vector = self.scalars();
        let across = cross(axis, vector);
        let length_along = axis.dot_product(&vector);
        Self::new(V::from(core::array::from_fn(|i| {
            let along = axis[i] * length_along;
            along + (vector[i] - along) * cos + across[i] * sin
        })))
    }

    #[inline]
    fn scalars<const N: usize>(&self) -> [F; N]
    where
        V: Into<[F; N]>,
    {
        self.number.clone().into()
    }
}

#[inline]
fn cross<F: Float>([ax, ay, az]: [F; 3], [bx, by, bz]: [F; 3]) -> [F; 3] {
    [ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx]
}
