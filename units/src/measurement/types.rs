//! The six measurement types.

use super::parts::Parts;
use crate::unit::multiplier::{narrow, widen};
use crate::unit::{PreciseUnit, Unit};

/// A value and a [`Unit`], in sixteen bytes.
///
/// It works as a [`PreciseMeasurement`] does, but its unit holds about seven digits and no commodity, currency or package.
/// Choose it where many values are kept.
///
/// ```
/// use units::{Measurement, measure, unit};
///
/// let span: Measurement = "10 ft".parse()?;
/// assert_eq!(span.value_as(unit!("in"))?, 120.0);
/// assert_eq!(span * 2.0, measure!(20 "ft").to_compact());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Default)]
pub struct Measurement {
    pub(super) value: f64,
    pub(super) unit: Unit,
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
#[doc(alias = "precise_measurement")]
pub struct PreciseMeasurement {
    pub(super) value: f64,
    pub(super) unit: PreciseUnit,
}

/// A [`Measurement`] whose unit never changes, so that it also adds to and compares with bare numbers.
///
/// ```
/// use units::{FixedMeasurement, measure};
///
/// let mut level: FixedMeasurement = "40 cm".parse()?;
/// level += 5.0;
/// level += measure!(1 "m");
/// assert_eq!(level.value(), 145.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Default)]
#[doc(alias = "fixed_measurement")]
pub struct FixedMeasurement {
    pub(super) value: f64,
    pub(super) unit: Unit,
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
#[doc(alias = "fixed_precise_measurement")]
pub struct FixedPreciseMeasurement {
    pub(super) value: f64,
    pub(super) unit: PreciseUnit,
}

/// A value, its uncertainty and a [`Unit`], all in single precision, in sixteen bytes.
///
/// It holds about seven digits. Text that claims more is an error, and elsewhere the uncertainty grows to twice what
/// rounding took from the value. A [`PreciseUncertainMeasurement`] keeps both.
///
/// ```
/// use units::UncertainMeasurement;
///
/// let gravity: UncertainMeasurement = "9.81 +/- 0.02 m/s^2".parse()?;
/// assert_eq!((gravity.value(), gravity.uncertainty()), (9.81, 0.02));
/// assert!("299792458 +/- 1 m/s".parse::<UncertainMeasurement>().is_err());
/// # Ok::<(), units::ParseError>(())
/// ```
#[derive(Clone, Copy, Default)]
#[doc(alias = "uncertain_measurement")]
pub struct UncertainMeasurement {
    pub(super) value: f32,
    pub(super) uncertainty: f32,
    pub(super) unit: Unit,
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
    pub(super) value: f64,
    pub(super) uncertainty: f64,
    pub(super) unit: PreciseUnit,
}

impl UncertainMeasurement {
    #[inline]
    pub(crate) const fn parts(self) -> Parts {
        Parts { value: widen(self.value), uncertainty: widen(self.uncertainty), unit: self.unit.to_precise() }
    }

    #[inline]
    pub(super) const fn assemble(value: f64, uncertainty: f64, unit: Unit) -> Self {
        // An uncertainty of zero makes no claim, and leaves the value to be rounded like any `f32`.
        let rounded_off = (widen(narrow(value)) - value).abs();
        let uncertainty = if uncertainty > 0.0 { uncertainty.max(2.0 * rounded_off) } else { uncertainty };
        Self::from_stored(narrow(value), narrow(uncertainty), unit)
    }

    /// From numbers that are already in single precision, and so lose nothing more.
    #[inline]
    pub(crate) const fn from_stored(value: f32, uncertainty: f32, unit: Unit) -> Self {
        Self { value, uncertainty: uncertainty.abs(), unit }
    }
}

impl PreciseUncertainMeasurement {
    #[inline]
    pub(crate) const fn parts(self) -> Parts {
        Parts { value: self.value, uncertainty: self.uncertainty, unit: self.unit }
    }

    #[inline]
    pub(super) const fn assemble(value: f64, uncertainty: f64, unit: PreciseUnit) -> Self {
        Self { value, uncertainty, unit }
    }
}
