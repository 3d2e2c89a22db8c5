//! Choosing the unit in which a reader would want a measurement.

use core::fmt;

use units_data::tables::systems::{Choice, choices_for};

use crate::convert::ConvertError;
use crate::example::given;
use crate::measurement::{
    FixedMeasurement, FixedPreciseMeasurement, Measurement, PreciseMeasurement, PreciseUncertainMeasurement,
    UncertainMeasurement,
};
use crate::unit::PreciseUnit;

/// A value this close below a whole unit fills it, so that rounding cannot make 48 teaspoons less than a cup.
const NEARLY_ONE: f64 = 1.0 - 1e-6;

/// A system of measurement, for [`in_system`](PreciseMeasurement::in_system). It prints as its [name](Self::name).
///
/// ```
/// use units::{System, measure};
///
/// let milk = measure!(4 "L");
/// assert_eq!(format!("{:.2}", milk.in_system(System::UsCustomary)), "1.06 gal");
/// assert_eq!(format!("{:.2}", milk.in_system(System::Imperial)), "7.04 pt_UK");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum System {
    /// The SI with the units that are used beside it, such as the liter, the hectare and °C.
    Metric,
    /// The customary units of the United States.
    UsCustomary,
    /// The British imperial units, whose volumes and ton differ from those of the United States.
    Imperial,
}

impl System {
    /// Every system.
    pub const LIST: &'static [Self] = &[Self::Metric, Self::UsCustomary, Self::Imperial];

    /// The name in lower case: `metric`, `us-customary` or `imperial`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Metric => "metric",
            Self::UsCustomary => "us-customary",
            Self::Imperial => "imperial",
        }
    }

    /// The system with this [name](Self::name), or `us`, in any letter case and with `-`, `_` or a space.
    ///
    /// ```
    /// use units::System;
    ///
    /// assert_eq!(System::from_name("US customary"), Some(System::UsCustomary));
    /// assert_eq!(System::from_name("us"), Some(System::UsCustomary));
    /// assert_eq!(System::from_name("roman"), None);
    /// ```
    #[inline]
    pub fn from_name(name: &str) -> Option<Self> {
        let folded = name.bytes().map(|byte| if b"_ ".contains(&byte) { b'-' } else { byte.to_ascii_lowercase() });
        let mut names = Self::LIST.iter().map(|system| (system.name(), *system)).chain([("us", Self::UsCustomary)]);
        names.find(|(known, _)| known.bytes().eq(folded.clone())).map(|(_, system)| system)
    }

    /// The one unit of this system that suits `values`, which are in `unit`, as those of a column are. It goes by
    /// their median size, leaving out zeros and NaNs. It is `unit` itself where the system has none of that kind.
    ///
    /// ```
    /// use units::{System, unit};
    ///
    /// assert_eq!(System::Metric.unit_for(unit!("lb"), &[0.5, 12.0, 30.0]), unit!("kg"));
    /// assert_eq!(System::Metric.unit_for(unit!("lb"), &[0.5, 0.25, 30.0]), unit!("g"));
    /// assert_eq!(System::Metric.unit_for(unit!("h"), &[36.0]), unit!("h"));
    /// ```
    #[inline]
    pub fn unit_for(self, unit: PreciseUnit, values: &[f64]) -> PreciseUnit {
        let with_mark = |choice: &Choice| PreciseUnit::from_raw(choice.unit()).with_commodity(unit.commodity());
        self.choice_for(unit, values).map_or(unit, with_mark)
    }

    /// The entry behind [`unit_for`](Self::unit_for). It is public only for the two programs, which show its spelling.
    #[doc(hidden)]
    #[inline]
    pub fn choice_for(self, unit: PreciseUnit, values: &[f64]) -> Option<&'static Choice> {
        let choices = choices_for(unit.to_raw())?.systems[self as usize];
        // With no size to go by, the unit that was given says what size is expected: 0 mi is 0 km, and not 0 nm.
        let values = if values.iter().any(has_size) { values } else { &[1.0] };
        let sizes = values.iter().filter(|value| has_size(value)).map(|value| (value * unit.multiplier()).abs());
        let suits_half = |choice: &&Choice| {
            let least = choice.least * choice.unit().multiplier * NEARLY_ONE;
            2 * sizes.clone().filter(|size| *size >= least).count() >= sizes.clone().count()
        };
        choices.iter().rfind(suits_half).or(choices.first())
    }
}

impl fmt::Display for System {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

#[inline]
fn has_size(value: &f64) -> bool {
    value.is_finite() && *value != 0.0
}

/// The largest of `units` that `measurement` fills, or else the smallest.
#[inline]
fn best_unit(measurement: PreciseMeasurement, units: &[PreciseUnit]) -> Result<PreciseUnit, ConvertError> {
    let sized = if has_size(&measurement.value()) { measurement } else { measurement.with_value(1.0) };
    let mut best: Option<(f64, PreciseUnit)> = None;
    for &unit in units {
        let value = sized.value_as(unit)?.abs();
        let is_better =
            |(other, _)| if other < NEARLY_ONE { value > other } else { (NEARLY_ONE..other).contains(&value) };
        if best.is_none_or(is_better) {
            best = Some((value, unit));
        }
    }
    Ok(best.map_or(measurement.unit(), |(_, unit)| unit))
}

macro_rules! choosing {
    ($($Name:ident),*) => {$(
        impl $Name {
            /// The same measurement in the unit of `system` that a person would choose for its kind and size. One of a
            /// kind that the system lacks, such as a time or a voltage, keeps its unit.
            ///
            /// ```
            #[doc = given!($Name: walk = "8 km", battery = "12 V")]
            /// assert_eq!(format!("{:.1}", walk.in_system(units::System::UsCustomary).to_plain()), "5.0 mi");
            /// assert_eq!(battery.in_system(units::System::UsCustomary).value(), 12.0);
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            #[must_use]
            #[inline]
            pub fn in_system(self, system: System) -> Self {
                self.convert_to(system.unit_for(self.unit().to_precise(), &[self.value()])).unwrap_or(self)
            }

            /// The same measurement in the largest of `units` that it fills, or else in the smallest. They may be in
            /// any order. With an empty list it keeps its unit.
            ///
            /// ```
            #[doc = given!($Name: wait = "5400 s")]
            /// assert_eq!(wait.best_of(&[unit!("s"), unit!("min"), unit!("h"), unit!("d")])?.value(), 1.5);
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            ///
            /// # Errors
            /// Those of [`value_as`](Self::value_as), for any of the units.
            #[inline]
            pub fn best_of(self, units: &[PreciseUnit]) -> Result<Self, ConvertError> {
                self.convert_to(best_unit(self.to_plain().to_precise(), units)?)
            }
        }
    )*};
}

choosing!(
    Measurement,
    PreciseMeasurement,
    FixedMeasurement,
    FixedPreciseMeasurement,
    UncertainMeasurement,
    PreciseUncertainMeasurement
);
