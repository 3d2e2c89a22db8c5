//! Ranges and bounds.

#[cfg(feature = "serde")]
mod stored;
mod text;

use core::cmp::Ordering;
use core::ops::Bound;

use units_data::interval::RawInterval;

use crate::convert::{ConvertError, ConvertErrorKind, Converter};
use crate::measurement::{AnyMeasurement, PreciseMeasurement};
use crate::unit::{AnyUnit, PreciseUnit};

/// A range such as `10-20 m`, or a bound such as `<0.5 mg/L`. It is never empty, and both ends have one unit.
///
/// ```
/// use units::{Interval, measure, unit};
///
/// let rated: Interval = "-40 to +85 °C".parse()?;
/// assert!(rated.contains(measure!(300 "K"))?);
/// assert_eq!(rated.convert_to(unit!("degF"))?.to_string(), "-40 to 185 degF");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy)]
pub struct Interval(RawInterval);

impl Interval {
    /// The interval between two numbers of `unit`. `None` if no number lies in it, or if the unit is invalid.
    ///
    /// ```
    /// use std::ops::Bound;
    /// use units::{Interval, unit};
    ///
    /// let heavy = Interval::new(Bound::Included(3.0), Bound::Unbounded, unit!("kg"));
    /// assert_eq!(heavy, "≥ 3 kg".parse().ok());
    /// ```
    #[inline]
    pub fn new(lower: Bound<f64>, upper: Bound<f64>, unit: PreciseUnit) -> Option<Self> {
        let number = |bound, infinity| match bound {
            Bound::Included(number) | Bound::Excluded(number) => number,
            Bound::Unbounded => infinity,
        };
        let ends = [number(lower, f64::NEG_INFINITY), number(upper, f64::INFINITY)];
        let includes = [lower, upper].map(|bound| matches!(bound, Bound::Included(_)));
        RawInterval::new(ends, includes, unit.to_raw()).filter(|_| unit.is_valid()).map(Self)
    }

    /// The end with the smaller number.
    ///
    /// ```
    /// use std::ops::Bound;
    ///
    /// let dough: units::Interval = "2–3 cups".parse()?;
    /// assert_eq!(dough.lower(), Bound::Included(units::measure!(2 "cup")));
    /// # Ok::<(), units::ParseError>(())
    /// ```
    #[inline]
    pub fn lower(self) -> Bound<PreciseMeasurement> {
        self.end(0)
    }

    /// The end with the larger number.
    ///
    /// ```
    /// use std::ops::Bound;
    ///
    /// let trace: units::Interval = "<0.5 mg/L".parse()?;
    /// assert_eq!(trace.upper(), Bound::Excluded(units::measure!(0.5 "mg/L")));
    /// # Ok::<(), units::ParseError>(())
    /// ```
    #[inline]
    pub fn upper(self) -> Bound<PreciseMeasurement> {
        self.end(1)
    }

    #[inline]
    fn end(self, side: usize) -> Bound<PreciseMeasurement> {
        let end = PreciseMeasurement::new(self.0.ends[side], self.unit());
        match self.0.includes[side] {
            true => Bound::Included(end),
            false if end.value().is_finite() => Bound::Excluded(end),
            false => Bound::Unbounded,
        }
    }

    /// The unit of both ends. Where they were written in two, it is the smaller.
    ///
    /// ```
    /// assert_eq!("500 m – 2 km".parse::<units::Interval>()?.unit(), units::unit!("m"));
    /// # Ok::<(), units::ParseError>(())
    /// ```
    #[inline]
    pub const fn unit(self) -> PreciseUnit {
        PreciseUnit::from_raw(self.0.unit)
    }

    /// Whether the value of `measurement` lies in the interval. Like `==`, this allows for rounding at the ends.
    ///
    /// ```
    /// use units::{Interval, measure};
    ///
    /// let liquid: Interval = "0 to <100 degC".parse()?;
    /// assert!(liquid.contains(measure!(32 "degF"))? && !liquid.contains(measure!(212 "degF"))?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// The measurement does not convert to the interval's unit.
    #[inline]
    pub fn contains<M: AnyMeasurement>(self, measurement: M) -> Result<bool, ConvertError> {
        let value = measurement.value_as(self.unit())?;
        let is_inside = |side: usize, inside: Ordering| {
            let end = self.0.ends[side];
            let certain = M::exactly(measurement.value(), measurement.unit());
            match end.is_finite() {
                true if value == end || certain == M::exactly(end, AnyUnit::from_precise(self.unit())) => {
                    self.0.includes[side]
                }
                true => value.partial_cmp(&end) == Some(inside),
                false => true,
            }
        };
        Ok(is_inside(0, Ordering::Greater) && is_inside(1, Ordering::Less))
    }

    /// The same interval in `unit`. Where that counts the other way, the ends change places.
    ///
    /// ```
    /// use units::{Interval, unit};
    ///
    /// let acid: Interval = "< pH 3".parse()?;
    /// assert_eq!(format!("{:.0}", acid.convert_to(unit!("mmol/L"))?), ">1 mmol/L");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// The units do not convert without an assumption, or an end is not on the scale of `unit` or overflows.
    #[inline]
    pub fn convert_to(self, unit: impl Into<PreciseUnit>) -> Result<Self, ConvertError> {
        let unit = unit.into();
        self.convert_by(&Converter::new(self.unit(), unit)?, unit)
    }

    /// Like [`convert_to`](Self::convert_to), by a converter from its own unit to `unit`. It is for the programs.
    #[doc(hidden)]
    #[inline]
    pub fn convert_by(self, converter: &Converter, unit: PreciseUnit) -> Result<Self, ConvertError> {
        let RawInterval { mut ends, mut includes, .. } = self.0;
        let sample = ends.into_iter().find(|end| end.is_finite()).unwrap_or(1.0);
        let falls = converter.apply(sample + sample.abs().max(1.0) / 1024.0) < converter.apply(sample);
        for end in &mut ends {
            *end = match end.is_finite() {
                true => converter.try_apply(*end)?,
                false if falls => -*end,
                false => *end,
            };
        }
        if falls {
            ends.reverse();
            includes.reverse();
        }
        // One over a range that has zero in it is no range.
        let refusal = ConvertError::new(ConvertErrorKind::OutOfRange, self.unit(), unit);
        RawInterval::new(ends, includes, unit.to_raw()).map(Self).ok_or(refusal)
    }
}

/// Intervals are equal if their ends are, as measurements, so `1-2 km` equals `1000-2000 m`.
impl PartialEq for Interval {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        let has_same_ends = |other: Self| self.lower() == other.lower() && self.upper() == other.upper();
        other.convert_to(self.unit()).is_ok_and(has_same_ends)
    }
}
