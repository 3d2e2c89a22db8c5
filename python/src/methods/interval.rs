//! The methods of `Interval`.

use std::cell::Cell;
use std::fmt;
use std::ops::Bound as End;

use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::PyString;
use units::PreciseMeasurement;

use crate::arguments::numbers::Number;
use crate::arguments::route::Route;
use crate::arguments::values::Given;
use crate::errors::{OrRaise, parse_error};
use crate::objects::registry::Registry;
use crate::objects::source::{Source, TextOf};
use crate::objects::values::{Interval, Measurement, Unit};
use crate::pickling::{self, Reduced};

impl Interval {
    pub fn parse(text: &Bound<'_, PyString>, registry: &Py<Registry>) -> PyResult<Self> {
        let typed = text.to_string_lossy();
        let read = |it: &units::Registry| it.parse_interval(&typed).map_err(|error| parse_error(it, &typed, &error));
        Ok(Self { interval: registry.get().consult(read)?, source: Source::typed(registry, text, TextOf::Measurement) })
    }

    /// The measurement at an end, unless the interval goes on for ever there.
    fn end(&self, py: Python<'_>, end: End<PreciseMeasurement>) -> Option<Measurement> {
        let (End::Included(end) | End::Excluded(end)) = end else { return None };
        Some(self.unit(py).times(py, end.value()))
    }

    /// The text of the interval, where `write_end` gives that of each end. Only the last end has a unit.
    fn written(&self, py: Python<'_>, write_end: impl Fn(Measurement) -> PyResult<String>) -> PyResult<String> {
        // A measurement in a unit that nobody spelled may print in another, and the two ends would then disagree.
        let source = self.source.spelled_out(py, self.interval.unit());
        let (mut text, failure) = (String::new(), Cell::new(None));
        let write = |out: &mut dyn fmt::Write, end: PreciseMeasurement| {
            let end = write_end(Measurement { amount: end.into(), source: source.clone_ref(py) });
            out.write_str(&end.map_err(|error| failure.set(Some(error))).unwrap_or_default())
        };
        self.interval.write(&mut text, false, &write).expect("a string takes any text");
        failure.take().map_or(Ok(text), Err)
    }
}

#[pymethods]
impl Interval {
    #[new]
    #[pyo3(signature = (lower, upper = Given(None), unit = None, *, includes_lower = true, includes_upper = true))]
    fn new(
        lower: &Bound<'_, PyAny>,
        upper: Given<'_, '_>,
        unit: Option<&Bound<'_, PyAny>>,
        includes_lower: bool,
        includes_upper: bool,
    ) -> PyResult<Self> {
        let (py, registry) = (lower.py(), Registry::shared(lower.py())?);
        let Some(upper) = upper.0.as_deref() else {
            return match lower.cast::<PyString>() {
                Ok(text) if unit.is_none() && includes_lower && includes_upper => Self::parse(text, registry),
                _ => Err(PyTypeError::new_err("give an interval as a text alone, or by both of its ends")),
            };
        };
        let unit = unit.map(|unit| Unit::read(unit, registry)).transpose()?;
        let read = |end: &Bound<'_, PyAny>| match (&unit, end.extract()) {
            _ if end.is_none() => Ok(None),
            (Some(unit), Ok(Number(number))) => Ok(Some(unit.times(py, number))),
            _ => Measurement::read(end, registry).map(Some),
        };
        let (lower, upper) = (read(lower)?, read(upper)?);
        let unit = match (unit, lower.as_ref().or(upper.as_ref())) {
            (Some(unit), _) => unit,
            (None, Some(end)) => Unit { unit: end.shown(py).unit(), source: end.source.clone_ref(py) },
            (None, None) => return Err(PyTypeError::new_err("an interval with no end needs a unit")),
        };
        let number = |end: Option<Measurement>| end.map(|end| end.amount.value_as(unit.unit)).transpose().or_raise();
        Self::between((number(lower)?, number(upper)?), (includes_lower, includes_upper), unit)
    }

    /// The end with the smaller number, or `None` if there is no lower limit.
    #[getter]
    fn lower(&self, py: Python<'_>) -> Option<Measurement> {
        self.end(py, self.interval.lower())
    }

    /// The end with the larger number, or `None` if there is no upper limit.
    #[getter]
    fn upper(&self, py: Python<'_>) -> Option<Measurement> {
        self.end(py, self.interval.upper())
    }

    /// Whether `lower` itself lies in the interval.
    #[getter]
    fn includes_lower(&self) -> bool {
        matches!(self.interval.lower(), End::Included(_))
    }

    /// Whether `upper` itself lies in the interval.
    #[getter]
    fn includes_upper(&self) -> bool {
        matches!(self.interval.upper(), End::Included(_))
    }

    /// The unit of both ends.
    #[getter]
    fn unit(&self, py: Python<'_>) -> Unit {
        Unit { unit: self.interval.unit(), source: self.source.clone_ref(py) }
    }

    /// Whether a measurement, or the text of one, lies in the interval. One of another kind raises an exception.
    fn contains(&self, measurement: &Bound<'_, PyAny>) -> PyResult<bool> {
        self.interval.contains(Measurement::read(measurement, self.source.registry())?.amount).or_raise()
    }

    /// The same interval in `unit`. `assume` and `via` are those of `Measurement.convert_to`.
    #[pyo3(signature = (unit, *, assume = false, via = None))]
    fn convert_to(&self, unit: &Bound<'_, PyAny>, assume: bool, via: Option<&Bound<'_, PyAny>>) -> PyResult<Self> {
        let Unit { unit, source } = Unit::read(unit, self.source.registry())?;
        let converter = Route::of(self.source.registry(), assume, via)?.converter(self.interval.unit(), unit);
        Ok(Self { interval: self.interval.convert_by(&converter.or_raise()?, unit).or_raise()?, source })
    }

    /// The same as `convert_to`.
    #[pyo3(signature = (unit, *, assume = false, via = None))]
    fn to(&self, unit: &Bound<'_, PyAny>, assume: bool, via: Option<&Bound<'_, PyAny>>) -> PyResult<Self> {
        self.convert_to(unit, assume, via)
    }

    fn __contains__(&self, measurement: &Bound<'_, PyAny>) -> PyResult<bool> {
        self.contains(measurement)
    }

    fn __eq__(&self, other: &Self) -> bool {
        self.interval == other.interval
    }

    /// The order of the ends plays no part, since they change places in a unit that counts the other way.
    fn __hash__(&self, py: Python<'_>) -> PyResult<isize> {
        Ok(self.lower(py).into_pyobject(py)?.hash()?.wrapping_add(self.upper(py).into_pyobject(py)?.hash()?))
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        self.written(py, |end| Ok(end.source.write_amount(py, end.amount)))
    }

    /// The specification is that of a float, and applies to each number.
    fn __format__(&self, py: Python<'_>, specification: &str) -> PyResult<String> {
        let formatting = py.import("units_rs._formatting")?;
        self.written(py, |end| formatting.call_method1("format_end", (end, specification))?.extract())
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<Reduced<'py>> {
        let unit = self.interval.unit();
        let [lower, upper] = [self.lower(py), self.upper(py)].map(|end| end.map(|end| end.amount.value()));
        let includes = (self.includes_lower(), self.includes_upper());
        let arguments = ((lower, upper), includes, pickling::fields_of(unit), self.source.fields(py, unit));
        pickling::reduce(py, "_unpickle_interval", arguments)
    }
}
