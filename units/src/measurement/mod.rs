//! Values with units, in six forms: compact or precise, and plain, fixed or uncertain.
//!
//! All the arithmetic is done once, on [`Parts`]. Each type takes itself apart, calls it, and packs the result.

mod arithmetic;
mod family;
mod forms;
mod operators;
mod parts;
mod sums;

use core::fmt::{Debug, Display};
use core::iter::Sum;
use core::ops::{Add, Div, Mul, Neg, Sub};

pub(crate) use parts::Parts;

use crate::unit::multiplier::{narrow, widen};
use crate::{AnyUnit, ConvertError, PreciseUnit, Unit};

/// A value and a [`Unit`], in sixteen bytes.
#[derive(Clone, Copy, Default)]
pub struct Measurement {
    value: f64,
    unit: Unit,
}

/// A value and a [`PreciseUnit`], in twenty-four bytes. It is what [`measure!`](crate::measure) gives.
///
/// A sum is in the unit of its left side, and a product in the product of the units, except that a pure number such as
/// 5 % only scales the value. Arithmetic that has no answer gives an invalid measurement, which spreads like NaN; the
/// `checked_` methods say why.
///
/// ```
/// use units::{measure, unit};
///
/// let floor = measure!(12 "ft") * measure!(3 "yd");
/// assert_eq!(floor.value_as(unit!("ft^2"))?, 108.0);
/// assert!(measure!(1 "mi") > measure!(1 "km"));
/// assert!(!(floor + measure!(1 "s")).is_valid());
/// # Ok::<(), units::ConvertError>(())
/// ```
#[derive(Clone, Copy, Default)]
pub struct PreciseMeasurement {
    value: f64,
    unit: PreciseUnit,
}

/// A [`Measurement`] whose unit never changes, so that it also adds to and compares with bare numbers.
#[derive(Clone, Copy, Default)]
pub struct FixedMeasurement {
    value: f64,
    unit: Unit,
}

/// A [`PreciseMeasurement`] whose unit never changes, so that it also adds to and compares with bare numbers.
///
/// ```
/// use units::{FixedPreciseMeasurement, measure, unit};
///
/// let mut distance = FixedPreciseMeasurement::new(10.0, unit!("m"));
/// distance += 3.0;
/// assert!(distance > 12.0);
/// distance.assign(measure!(2 "km"))?;
/// assert_eq!(distance.value(), 2000.0);
/// # Ok::<(), units::ConvertError>(())
/// ```
#[derive(Clone, Copy, Default)]
pub struct FixedPreciseMeasurement {
    value: f64,
    unit: PreciseUnit,
}

/// A value, its uncertainty and a [`Unit`], all in single precision, in sixteen bytes.
#[derive(Clone, Copy, Default)]
pub struct UncertainMeasurement {
    value: f32,
    uncertainty: f32,
    unit: Unit,
}

/// A value, its uncertainty and a [`PreciseUnit`], all in double precision, in thirty-two bytes.
///
/// Operators take their operands to be independent, and combine uncertainties as the root of the sum of squares; the
/// `simple_` methods add them. Comparisons look at the values alone.
///
/// ```
/// use units::measure;
///
/// let (a, b) = (measure!(30 +/- 3 "m"), measure!(4000 +/- 400 "cm"));
/// assert_eq!((a + b).uncertainty(), 5.0);
/// assert_eq!(a.simple_add(b).uncertainty(), 7.0);
/// ```
#[derive(Clone, Copy, Default)]
pub struct PreciseUncertainMeasurement {
    value: f64,
    uncertainty: f64,
    unit: PreciseUnit,
}

impl UncertainMeasurement {
    #[inline]
    pub(crate) const fn parts(self) -> Parts {
        Parts { value: widen(self.value), uncertainty: widen(self.uncertainty), unit: self.unit.to_precise() }
    }

    #[inline]
    const fn assemble(value: f64, uncertainty: f64, unit: Unit) -> Self {
        Self { value: narrow(value), uncertainty: narrow(uncertainty), unit }
    }
}

impl PreciseUncertainMeasurement {
    #[inline]
    pub(crate) const fn parts(self) -> Parts {
        Parts { value: self.value, uncertainty: self.uncertainty, unit: self.unit }
    }

    #[inline]
    const fn assemble(value: f64, uncertainty: f64, unit: PreciseUnit) -> Self {
        Self { value, uncertainty, unit }
    }
}

/// Code generic over the six measurement types takes this. No other type can implement it.
///
/// ```
/// use units::{AnyMeasurement, measure};
///
/// fn mean<M: AnyMeasurement>(samples: &[M]) -> M {
///     samples.iter().copied().sum::<M>() / samples.len() as f64
/// }
/// assert_eq!(mean(&[measure!(1 "m"), measure!(300 "cm")]), measure!(2 "m"));
/// ```
pub trait AnyMeasurement:
    sealed::Sealed
    + Copy
    + Default
    + PartialOrd
    + Into<PreciseUncertainMeasurement>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Neg<Output = Self>
    + Mul<f64, Output = Self>
    + Div<f64, Output = Self>
    + Mul<Output = Self::Product>
    + Div<Output = Self::Product>
    + Sum
    + Debug
    + Display
{
    /// [`Unit`] or [`PreciseUnit`]; [`AnyUnit::IS_PRECISE`] tells which.
    type Unit: AnyUnit;
    /// The type of a product of two: the plain form of a fixed measurement, and otherwise the type itself.
    type Product: AnyMeasurement;

    /// `value` times `unit`, with no uncertainty.
    fn exactly(value: f64, unit: Self::Unit) -> Self;

    /// The number.
    fn value(self) -> f64;

    /// The unit.
    fn unit(self) -> Self::Unit;

    /// The uncertainty; zero in a type that has none.
    fn uncertainty(self) -> f64 {
        self.into().uncertainty
    }

    /// The number of `unit`s in this measurement.
    ///
    /// # Errors
    /// Those of [`PreciseMeasurement::value_as`].
    fn value_as(self, unit: PreciseUnit) -> Result<f64, ConvertError>;

    /// Whether the unit is valid and no number is NaN.
    fn is_valid(self) -> bool {
        Parts::of(self).is_valid()
    }
}

mod sealed {
    pub trait Sealed {}
}
