//! What sets ordinary, fixed and uncertain measurements apart.

use super::any::AnyMeasurement;
use super::arithmetic::Errors;
use super::parts::Parts;
use super::steps::{is_nonlinear, step_of};
use super::types::{
    FixedMeasurement, FixedPreciseMeasurement, Measurement, PreciseMeasurement, PreciseUncertainMeasurement,
    UncertainMeasurement,
};
use crate::convert::{ConvertError, ConvertErrorKind};
use crate::example::given;
use crate::unit::{PreciseUnit, Unit};

macro_rules! certain {
    ($($Name:ident($Unit:ident)),*) => {$(
        impl $Name {
            /// `value` times `unit`.
            #[inline]
            pub const fn new(value: f64, unit: $Unit) -> Self {
                Self { value, unit }
            }

            #[inline]
            pub(crate) const fn parts(self) -> Parts {
                Parts::exactly(self.value, self.unit.to_precise())
            }

            #[inline]
            pub(super) const fn assemble(value: f64, _uncertainty: f64, unit: $Unit) -> Self {
                Self { value, unit }
            }
        }
    )*};
}

certain!(
    Measurement(Unit),
    PreciseMeasurement(PreciseUnit),
    FixedMeasurement(Unit),
    FixedPreciseMeasurement(PreciseUnit)
);

macro_rules! fixed {
    ($($Name:ident),*) => {$(
        impl $Name {
            /// Takes `value` as the number of this measurement's unit.
            #[inline]
            pub const fn set_value(&mut self, value: f64) {
                self.value = value;
            }

            /// Takes the value of `other`, converted to this measurement's unit.
            ///
            /// ```
            #[doc = given!($Name: limit = "0 km/h")]
            /// let mut limit = limit;
            /// limit.assign(measure!(10 "m/s"))?;
            /// assert_eq!(limit, 36.0);
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            ///
            /// # Errors
            /// Those of [`value_as`](Self::value_as). The value is then left as it was.
            #[inline]
            pub fn assign(&mut self, other: impl AnyMeasurement) -> Result<(), ConvertError> {
                self.value = other.value_as(self.unit.to_precise())?;
                Ok(())
            }
        }
    )*};
}

fixed!(FixedMeasurement, FixedPreciseMeasurement);

macro_rules! simple {
    ($($(#[$alias:meta])? $name:ident = $method:ident, $what:literal $(, $constness:ident)?;)*) => {$(
        #[doc = concat!("The ", $what, ", with the uncertainties added as if the errors went the worst way together.")]
        $(#[$alias])?
        #[must_use]
        pub $($constness)? fn $name(self, other: Self) -> Self {
            Self::or_invalid(self.parts().$method(other.parts(), Errors::Worst))
        }
    )*};
}

macro_rules! uncertain {
    ($($Name:ident($Unit:ident, $Into:ty, $Ordinary:ident)),*) => {$(
        impl $Name {
            /// `value` ± `uncertainty`, both in `unit`.
            #[inline]
            pub const fn new(value: f64, uncertainty: f64, unit: $Unit) -> Self {
                Self::assemble(value, uncertainty.abs(), unit)
            }

            /// `value` ± `uncertainty`, in the unit of `value`. The uncertainty is a difference, whatever its unit.
            ///
            /// ```
            /// use units::{PreciseUncertainMeasurement, measure};
            ///
            /// let length = PreciseUncertainMeasurement::from_measurements(measure!(2 "m"), measure!(5 "mm"))?;
            /// assert_eq!(length.uncertainty(), 0.005);
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            ///
            /// # Errors
            /// The units do not convert.
            #[inline]
            pub fn from_measurements(value: $Ordinary, uncertainty: $Ordinary) -> Result<Self, ConvertError> {
                Self::checked(with_uncertainty_of(value.parts(), uncertainty.parts()))
            }

            /// The standard uncertainty, in the same unit.
            #[inline]
            pub const fn uncertainty(self) -> f64 {
                self.parts().uncertainty
            }

            /// The uncertainty of this measurement in `unit`. No origin is added to it: ±1 °C is ±1.8 °F.
            ///
            /// ```
            #[doc = given!($Name: room = "20 +/- 5 degC")]
            /// assert_eq!(room.uncertainty_as(unit!("K"))?, 5.0);
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            ///
            /// # Errors
            /// The units do not convert.
            #[inline]
            pub fn uncertainty_as(self, unit: $Into) -> Result<f64, ConvertError> {
                self.parts().uncertainty_as($Unit::as_target(unit.into()))
            }

            /// The uncertainty as a measurement of its own, which is a difference: that of a value in °C or K is in
            /// `delta_degC`, and that of one in dBm is in dB. It is invalid on a scale such as Beaufort's.
            ///
            /// ```
            #[doc = given!($Name: signal = "-70 +/- 3 dBm")]
            /// assert_eq!(signal.uncertainty_measurement(), measure!(3 "dB"));
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            #[inline]
            pub const fn uncertainty_measurement(self) -> $Ordinary {
                let parts = self.parts();
                match step_of(parts.unit) {
                    Some(unit) => $Ordinary::pack(Parts::exactly(parts.uncertainty, unit)),
                    None => $Ordinary::pack(Parts::INVALID),
                }
            }

            /// The uncertainty over the magnitude of the value; zero where there is no uncertainty. For a point or a
            /// level, such as 20 °C, it is that of the absolute quantity, and NaN where there is none, as in dBA.
            ///
            /// ```
            #[doc = given!($Name: mass = "8 +/- 2 kg")]
            /// assert_eq!(mass.fractional_uncertainty(), 0.25);
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            #[inline]
            pub fn fractional_uncertainty(self) -> f64 {
                let parts = self.parts();
                let parts = if parts.is_point_or_level() { Parts::or_invalid(parts.convert_to(parts.unit.to_base())) } else { parts };
                if parts.is_valid() && !parts.is_point_or_level() { parts.spread(1.0 / parts.value) } else { f64::NAN }
            }

            /// Whether the two ranges, each the value ± its uncertainty, have a value in common.
            ///
            /// ```
            #[doc = given!($Name: ours = "10 +/- 1 m", theirs = "1150 +/- 60 cm")]
            /// assert!(ours.overlaps(theirs) && ours != theirs);
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            #[inline]
            pub fn overlaps(self, other: Self) -> bool {
                let reaches = |from: Parts, to: Parts| {
                    from.convert_to(to.unit)
                        .is_ok_and(|from| (from.value - to.value).abs() <= from.uncertainty + to.uncertainty)
                };
                self == other || reaches(self.parts(), other.parts()) || reaches(other.parts(), self.parts())
            }

            simple! {
                #[doc(alias = "simple_sum")]
                simple_add = plus, "sum";
                simple_subtract = minus, "difference";
                simple_product = times, "product", const;
                simple_divide = per, "quotient", const;
            }
        }
    )*};
}

uncertain!(
    UncertainMeasurement(Unit, impl Into<PreciseUnit>, Measurement),
    PreciseUncertainMeasurement(PreciseUnit, PreciseUnit, PreciseMeasurement)
);

fn with_uncertainty_of(value: Parts, uncertainty: Parts) -> Result<Parts, ConvertError> {
    let spread = Parts { uncertainty: uncertainty.value.abs(), ..uncertainty };
    let uncertainty = match step_of(value.unit) {
        _ if uncertainty.unit.is_exactly_the_same(value.unit) => spread.uncertainty,
        Some(step) if !is_nonlinear(uncertainty.unit) => spread.uncertainty_as(step)?,
        _ => return Err(uncertainty.refusal(ConvertErrorKind::PointArithmetic, value.unit)),
    };
    Ok(Parts { uncertainty, ..value })
}

/// The casts that lose nothing.
macro_rules! widening {
    ($($From:ident => $($To:ident),*;)*) => {$($(
        impl From<$From> for $To {
            #[inline]
            fn from(measurement: $From) -> Self {
                Self::pack(measurement.parts())
            }
        }
    )*)*};
}

widening! {
    Measurement => PreciseMeasurement, PreciseUncertainMeasurement;
    PreciseMeasurement => PreciseUncertainMeasurement;
    FixedMeasurement => Measurement, PreciseMeasurement, FixedPreciseMeasurement, PreciseUncertainMeasurement;
    FixedPreciseMeasurement => PreciseMeasurement, PreciseUncertainMeasurement;
    UncertainMeasurement => PreciseUncertainMeasurement;
}
