//! Complex numbers as storage: phasors and impedances.

use core::fmt;

use num_complex::Complex;

use super::operators::by_operator;
use crate::typed::aliases::{Angle, Radians};
use crate::typed::convert::float;
use crate::typed::dimension::SameAs;
use crate::typed::number::{self, Float};
use crate::typed::quantity::Quantity;
use crate::typed::scale::Scale;
use crate::typed::storage::products::bare_operand;
use crate::typed::storage::scalars::FixedSize;
use crate::typed::storage::{Storage, Vector};

impl<F: Float> Storage for Complex<F> {
    type Scalar = F;

    #[inline]
    fn zeros() -> Self {
        Self::ZERO_SCALARS
    }

    #[inline]
    fn map_scalars(&mut self, mut map: impl FnMut(F) -> F) {
        *self = Self::new(map(self.re), map(self.im));
    }

    #[inline]
    fn zip_scalars(&mut self, other: &Self, mut zip: impl FnMut(F, F) -> F) {
        *self = Self::new(zip(self.re, other.re), zip(self.im, other.im));
    }

    /// In brackets, so that the unit is seen to belong to both parts: `(3+4i)`.
    fn write_scalars(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("(")?;
        self.re.write_each_scalar(f)?;
        if !f.sign_plus() && !number::to_f64(self.im).is_sign_negative() {
            f.write_str("+")?;
        }
        self.im.write_each_scalar(f)?;
        f.write_str("i)")
    }
}

impl<F: Float> FixedSize for Complex<F> {
    const ZERO_SCALARS: Self = Self::new(F::ZERO_SCALARS, F::ZERO_SCALARS);
}

/// A phasor is a vector in the plane: the `dot` of a voltage and a current is their active power.
impl<F: Float> Vector for Complex<F> {
    #[inline]
    fn dot_product(&self, other: &Self) -> F {
        self.re * other.re + self.im * other.im
    }

    #[inline]
    fn magnitude(&self) -> F {
        F::hypot(self.re, self.im)
    }
}

by_operator!([F] Complex<F>, *, Complex<F>);
by_operator!([F] Complex<F>, /, Complex<F>);
by_operator!([] f64, /, Complex<f64>);
by_operator!([] f32, /, Complex<f32>);

bare_operand!([F: Float] Complex<F>);

/// These need the feature `num-complex`. The magnitude is [`norm`](Self::norm).
///
/// ```
/// use num_complex::Complex64;
/// use units::quantity;
/// use units::typed::{Ohms, Volts};
///
/// let impedance = Ohms::<Complex64>::from_re_im(quantity!(3 "ohm"), quantity!(3 "ohm"));
/// let current = Volts::<Complex64>::from_polar(quantity!(12 "V"), quantity!(0 "deg")) / impedance;
/// assert_eq!((current.re(), current.im()), (quantity!(2 "A"), quantity!(-2 "A")));
/// assert_eq!(current.arg(), quantity!(-45 "deg"));
/// ```
impl<D, S: Scale, F: Float> Quantity<D, S, Complex<F>> {
    /// The complex quantity with these real and imaginary parts, each in any unit.
    #[inline]
    pub fn from_re_im<E, R: Scale, G, I: Scale>(re: Quantity<E, R, F>, im: Quantity<G, I, F>) -> Self
    where
        D: SameAs<E> + SameAs<G>,
    {
        Self::new(Complex::new(float::convert::<R, S, F, F>(re.number), float::convert::<I, S, F, F>(im.number)))
    }

    /// The complex quantity with this magnitude and phase, each in any unit.
    #[inline]
    pub fn from_polar<E, R: Scale, A: Scale>(norm: Quantity<E, R, F>, arg: Angle<A, F>) -> Self
    where
        D: SameAs<E>,
    {
        let norm = float::convert::<R, S, F, F>(norm.number);
        let (sin, cos) = arg.sin_cos();
        Self::new(Complex::new(norm * cos, norm * sin))
    }

    /// The real part.
    #[inline]
    pub const fn re(&self) -> Quantity<D, S, F> {
        Quantity::new(self.number.re)
    }

    /// The imaginary part.
    #[inline]
    pub const fn im(&self) -> Quantity<D, S, F> {
        Quantity::new(self.number.im)
    }

    /// The phase, from −π to π radians.
    #[inline]
    pub fn arg(&self) -> Radians<F> {
        Quantity::new(F::atan2(self.number.im, self.number.re))
    }

    /// The complex conjugate.
    #[inline]
    pub const fn conj(&self) -> Self {
        Self::new(Complex::new(self.number.re, number::negate(self.number.im)))
    }
}
