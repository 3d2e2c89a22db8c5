//! The way between typed values and run-time ones: measurements, text and serde.

mod assemble;
pub(super) mod error;
pub mod fraction;
mod holder;
mod own;
mod restate;
#[cfg(feature = "serde")]
pub(crate) mod serde;
mod steps;
mod store;
pub(in crate::typed) mod type_unit;

use core::fmt;
use core::str::FromStr;

pub(super) use assemble::data_of;
pub use error::{QuantityError, QuantityErrorKind};
pub(super) use steps::Steps;
pub(super) use type_unit::{TypeUnit, written_unit};

use super::storage::AnyStorage;
use super::storage::list::BareStorage;
use super::{Dimension, Float, IsBuiltIn, Number, Origin, Point, Quantity, Scale, number};
use crate::measurement::{Measurement, PreciseMeasurement};
use crate::unit::PreciseUnit;
use crate::write::{ExtendedUnit, TypedNumber, number_with_unit, restated, unit_without_leftover};

macro_rules! bridges {
    ($(impl[$($generics:tt)*] $Type:ty;)*) => {$(
        impl<$($generics)*> $Type {
            const TYPE_UNIT: &'static TypeUnit = &TypeUnit::of::<Self>();

            /// The run-time unit of this type.
            #[must_use]
            pub const fn unit(self) -> PreciseUnit
            where
                D: IsBuiltIn,
            {
                Self::TYPE_UNIT.unit
            }

            /// `PreciseMeasurement::from(self)`, as a `const fn`. An integer beyond 2⁵³ is rounded.
            #[must_use]
            pub const fn to_measurement(self) -> PreciseMeasurement
            where
                D: IsBuiltIn,
            {
                PreciseMeasurement::new(number::to_f64(self.number), Self::TYPE_UNIT.unit)
            }
        }

        impl<$($generics)*> From<$Type> for PreciseMeasurement where D: IsBuiltIn {
            fn from(typed: $Type) -> Self {
                // Naming the constant here makes the error for a type with too many kinds point at the caller's line.
                Self::new(number::to_f64(typed.number), <$Type>::TYPE_UNIT.unit)
            }
        }

        impl<$($generics)*> From<$Type> for Measurement where D: IsBuiltIn {
            fn from(typed: $Type) -> Self {
                Self::new(number::to_f64(typed.number), <$Type>::TYPE_UNIT.unit.to_unit())
            }
        }

        /// The bases must be the same, the radian included. An integer takes only a whole result, give or take the
        /// rounding of doubles: 1.1 V is 1100 mV.
        impl<$($generics)*> TryFrom<PreciseMeasurement> for $Type where D: IsBuiltIn {
            type Error = QuantityError;

            fn try_from(measurement: PreciseMeasurement) -> Result<Self, QuantityError> {
                Self::TYPE_UNIT.store(measurement.value(), measurement.unit()).map(Self::new)
            }
        }

        impl<$($generics)*> TryFrom<Measurement> for $Type where D: IsBuiltIn {
            type Error = QuantityError;

            fn try_from(measurement: Measurement) -> Result<Self, QuantityError> {
                Self::try_from(PreciseMeasurement::new(measurement.value(), measurement.unit().into()))
            }
        }

        /// Reads a measurement in any unit with the same bases and kinds. An integer takes only a result that it holds
        /// exactly. A torque, an inertia or their like may be written without its radians, as in `200 Nm`.
        ///
        /// For a fraction such as `%`, a bare number is the ratio itself: `0.8` is 80 %, and `80` is an error.
        impl<$($generics)*> FromStr for $Type {
            type Err = QuantityError;

            fn from_str(text: &str) -> Result<Self, QuantityError> {
                Self::TYPE_UNIT.read(text).map(Self::new)
            }
        }

        impl<$($generics)*> fmt::LowerExp for $Type where T: Float {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                number_with_unit(f, to_write(&self.number), &const { written_unit::<Self>() }, true)
            }
        }
    )*};
}

bridges! {
    impl[D: Dimension, S: Scale, T: Number] Quantity<D, S, T>;
    impl[D: Dimension, S: Scale, O: Origin<D>, T: Number] Point<D, S, O, T>;
}

impl ExtendedUnit {
    /// Writes `number` and this unit, which the writer searches for.
    pub(super) fn write<T: Number>(&self, f: &mut fmt::Formatter<'_>, number: T) -> fmt::Result {
        number_with_unit(f, to_write(&number), self, false)
    }

    /// Writes a `number` that writes itself, and then this very unit, with any leftover factor.
    pub(super) fn write_after(&self, f: &mut fmt::Formatter<'_>, number: &dyn fmt::Display) -> fmt::Result {
        number_with_unit(f, TypedNumber::Other(number), self, false)
    }

    /// Writes a vector or other such storage, and then this unit.
    pub(super) fn write_storage<T: AnyStorage>(&self, f: &mut fmt::Formatter<'_>, storage: &T) -> fmt::Result {
        let (storage, unit) = without_leftover(storage, self).unwrap_or_else(|| (storage.clone(), self.unit));
        Self { unit, ..*self }.write_after(f, &BareStorage(&storage))
    }
}

/// `storage` in the unit that its largest float would be written in alone, if that is another and all of them fit.
fn without_leftover<T: AnyStorage>(storage: &T, unit: &ExtendedUnit) -> Option<(T, PreciseUnit)> {
    let mut largest = 0_f64;
    storage.for_each_scalar(|scalar| largest = largest.max(number::to_f64(scalar).abs()));
    let usual = unit_without_leftover(largest, unit)?;
    let (mut result, mut all_fit) = (storage.clone(), true);
    result.map_each_scalar(|scalar| {
        let before = number::to_f64(scalar);
        let after = number::from_f64(restated(before, unit.unit, usual).unwrap_or(f64::NAN));
        all_fit &= number::to_f64(after).classify() == before.classify();
        // A fixed-point number keeps its unit unless it holds the result exactly.
        all_fit &= before.is_nan() || T::nearest_scalar(after) == Some(after);
        if all_fit { after } else { scalar }
    });
    all_fit.then_some((result, usual))
}

fn to_write<T: Number>(number: &T) -> TypedNumber<'_> {
    match T::IS_FLOAT {
        true if number::is_single::<T>() => TypedNumber::Single(number::to_f32(*number)),
        true => TypedNumber::Double(number::to_f64(*number)),
        false => TypedNumber::Integer(number, number::to_f64(*number)),
    }
}
