//! What a `Unit`, a `Measurement`, an `Interval` and a `Dimension` hold.

use std::ops::Bound as End;

use pyo3::prelude::*;
use units::{ConvertError, ConvertErrorKind, PreciseUnit, UnitData, unit};

use crate::errors::{OrRaise, UnitsError, convert_error};
use crate::objects::registry::Amount;
use crate::objects::source::Source;

/// A unit of measurement, which prints as it was typed.
///
/// Write `Unit("km/h")`, `Unit(2.5, "km")`, `Unit("oz", "gold")` or `Unit(2.5, "oz", "gold")`. `Unit()` is the number one.
#[pyclass(frozen, module = "units_rs")]
pub struct Unit {
    pub unit: PreciseUnit,
    pub source: Source,
}

/// A value with its unit, and with an uncertainty if it was given one. The unit prints as it was typed.
///
/// Write `Measurement("5 ft 3 in")`, `Measurement(9.81, "m/s^2")` or `Measurement("3.1 ± 0.3 m")`. A bare unit has the
/// value 1, and `Measurement()` is zero.
#[pyclass(frozen, freelist = 32, module = "units_rs")]
pub struct Measurement {
    pub amount: Amount,
    pub source: Source,
}

/// A range or a bound. Its unit prints as it was typed.
///
/// Write `Interval("10-20 m")` or `Interval("<0.5 mg/L")`, or give the ends, with `None` for no limit:
/// `Interval(10, 20, "m")`, `Interval("1 ft", "1 m")` or `Interval(None, "0.5 mg/L", includes_upper=False)`.
#[pyclass(frozen, module = "units_rs")]
pub struct Interval {
    pub interval: units::Interval,
    pub source: Source,
}

/// The bases of a unit with their powers, and its flags.
///
/// It is made from a unit, a measurement, a kind such as "length" or "[length]", the text of a measurement, or the
/// dictionary that `decompose` gives.
#[pyclass(frozen, eq, hash, module = "units_rs")]
#[derive(PartialEq, Hash)]
pub struct Dimension(pub UnitData);

/// `unit`, or an exception in place of the invalid unit.
pub fn checked(unit: PreciseUnit) -> PyResult<PreciseUnit> {
    if unit.is_valid() {
        Ok(unit)
    } else {
        Err(convert_error("no unit has this size or these powers", ConvertErrorKind::Unrepresentable))
    }
}

/// The unit of size one with these bases and flags. A Fahrenheit scale with steps of a kelvin is one that nobody uses, so
/// every scale of temperature with an origin gives degrees Celsius.
pub fn base_unit(data: UnitData) -> PreciseUnit {
    let unit = PreciseUnit::from_data(data);
    if unit.is_temperature() && unit.is_point() { unit!("degC") } else { unit }
}

impl Unit {
    /// A result of arithmetic on this unit, which nobody has spelled.
    pub fn derived(&self, py: Python<'_>, unit: PreciseUnit) -> PyResult<Self> {
        Ok(Self { unit: checked(unit)?, source: self.source.without_text(py) })
    }

    /// `value` of this unit.
    pub fn times(&self, py: Python<'_>, value: f64) -> Measurement {
        Measurement { amount: (value * self.unit).into(), source: self.source.clone_ref(py) }
    }
}

impl Measurement {
    /// A result that comes from this measurement. It is spelled like this one if its unit is still the same.
    #[inline]
    pub fn with_amount(&self, py: Python<'_>, amount: Amount) -> Self {
        let is_same_unit = amount.unit().is_exactly_the_same(self.amount.unit());
        Self { amount, source: if is_same_unit { self.source.clone_ref(py) } else { self.source.without_text(py) } }
    }

    /// The amount in the unit that it is printed in. 60 mph times 30 min holds 1800 mph·min, and prints as 30 mi.
    pub fn shown(&self, py: Python<'_>) -> Amount {
        if self.source.spells(py, self.amount.unit()) { self.amount } else { self.amount.simplified() }
    }

    #[inline]
    pub fn with_result(&self, py: Python<'_>, result: Result<Amount, ConvertError>) -> PyResult<Self> {
        Ok(self.with_amount(py, result.or_raise()?))
    }
}

impl Interval {
    /// The interval between two numbers of `unit`, each of which it `includes` or not. `None` is no limit.
    pub fn between(ends: (Option<f64>, Option<f64>), includes: (bool, bool), unit: Unit) -> PyResult<Self> {
        let end = |number: Option<f64>, is_included| {
            number.map_or(End::Unbounded, if is_included { End::Included } else { End::Excluded })
        };
        match units::Interval::new(end(ends.0, includes.0), end(ends.1, includes.1), unit.unit) {
            Some(interval) => Ok(Self { interval, source: unit.source }),
            None => Err(UnitsError::new_err("no value lies between these ends; give the lower one first")),
        }
    }
}
