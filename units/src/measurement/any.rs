//! The trait for code that is generic over the measurement types.

use core::cmp::Ordering;
use core::fmt::{Debug, Display};
use core::iter::Sum;
use core::ops::{Add, Div, Mul, Neg, Sub};

use super::parts::Parts;
use super::types::PreciseUncertainMeasurement;
use crate::convert::ConvertError;
use crate::unit::{AnyUnit, PreciseUnit, Unit};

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
#[doc(alias("is_measurement", "is_precise_measurement"))]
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
    /// The type of a product of two: the ordinary measurement for a fixed one, and otherwise the type itself.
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
    /// Those of [`PreciseMeasurement::value_as`](crate::PreciseMeasurement::value_as).
    fn value_as(self, unit: PreciseUnit) -> Result<f64, ConvertError>;

    /// Whether the unit is valid and no number is NaN.
    fn is_valid(self) -> bool {
        Parts::of(self).is_valid()
    }

    /// The order to sort by; see [`PreciseMeasurement::total_cmp`](crate::PreciseMeasurement::total_cmp).
    fn total_cmp(&self, other: &Self) -> Ordering {
        Parts::of(*self).total_cmp(Parts::of(*other))
    }
}

pub(super) mod sealed {
    pub trait Sealed {}
}

impl Parts {
    #[inline]
    pub fn of(measurement: impl AnyMeasurement) -> Self {
        measurement.into().parts()
    }
}

/// How closely values of the two types must agree to be equal.
pub const fn tolerance<A: AnyMeasurement, B: AnyMeasurement>() -> f64 {
    if A::Unit::IS_PRECISE && B::Unit::IS_PRECISE { PreciseUnit::TOLERANCE } else { Unit::TOLERANCE }
}
