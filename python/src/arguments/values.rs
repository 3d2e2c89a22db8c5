//! Units and measurements, given as objects or as text.

use pyo3::prelude::*;
use pyo3::types::PyString;
use units::{ParseErrorKind, PreciseUnit};

use crate::arguments::numbers::Operand;
use crate::errors::{parse_error, wrong_type};
use crate::objects::registry::{Amount, Registry, read_amount};
use crate::objects::source::{Source, TextOf};
use crate::objects::values::{Measurement, Unit};

impl Registry {
    /// The unit that a `Unit` holds, or that a `str` is read as.
    #[inline]
    pub fn unit_of(&self, object: &Bound<'_, PyAny>) -> PyResult<PreciseUnit> {
        if let Ok(unit) = object.cast_exact::<Unit>() {
            return Ok(unit.get().unit);
        }
        let text = object.cast::<PyString>().map_err(|_| wrong_type(object, "a Unit or a str"))?.to_string_lossy();
        self.consult(|registry| match registry.parse_unit(&text) {
            Ok(unit) => Ok(unit),
            // That is how `Unit()` prints.
            Err(_) if text.is_empty() => Ok(PreciseUnit::ONE),
            Err(error) => Err(parse_error(registry, &text, &error)),
        })
    }

    /// Reads a measurement, or one of a bare unit.
    #[inline]
    pub fn read_amount_or_unit(&self, text: &str) -> PyResult<(Amount, TextOf)> {
        self.consult(|registry| {
            let read = match read_amount(registry, text) {
                Err(error) if error.kind() == ParseErrorKind::ExpectedNumber => {
                    registry.parse_unit(text).map(|unit| ((1.0 * unit).into(), TextOf::Unit))
                }
                read => read.map(|amount| (amount, TextOf::Measurement)),
            };
            read.map_err(|error| parse_error(registry, text, &error))
        })
    }
}

impl Source {
    /// A method's argument is read by the registry that read its object.
    #[inline]
    pub fn unit_of(&self, object: &Bound<'_, PyAny>) -> PyResult<PreciseUnit> {
        self.registry().get().unit_of(object)
    }
}

impl Unit {
    /// A `Unit` as it is, or a `str` as `registry` reads it.
    #[inline]
    pub fn read(object: &Bound<'_, PyAny>, registry: &Py<Registry>) -> PyResult<Self> {
        let (py, unit) = (object.py(), registry.get().unit_of(object)?);
        let source = match object.cast_exact::<Self>() {
            Ok(unit) => unit.get().source.clone_ref(py),
            Err(_) => Source::typed(registry, object.cast()?, TextOf::Unit),
        };
        Ok(Self { unit, source })
    }
}

impl Measurement {
    /// A `Measurement` as it is, one of a `Unit`, a number, a duration, or a `str` as `registry` reads it.
    #[inline]
    pub fn read(object: &Bound<'_, PyAny>, registry: &Py<Registry>) -> PyResult<Self> {
        let py = object.py();
        if let Ok(text) = object.cast::<PyString>() {
            let (amount, text_of) = registry.get().read_amount_or_unit(&text.to_string_lossy())?;
            Ok(Self { amount, source: Source::typed(registry, text, text_of) })
        } else if let Ok(measurement) = object.cast_exact::<Self>() {
            Ok(measurement.get().with_amount(py, measurement.get().amount))
        } else if let Ok(unit) = object.cast_exact::<Unit>() {
            Ok(unit.get().times(py, 1.0))
        } else {
            let operand = Operand::of(object)?.ok_or_else(|| wrong_type(object, "a Measurement, a str or a number"))?;
            Ok(Self { amount: operand.amount(), source: Source::untyped(py, registry) })
        }
    }
}

/// An argument that may be left out. Unlike an `Option`, it tells that from `None`, which is usually missing data.
pub struct Given<'a, 'py>(pub Option<Borrowed<'a, 'py, PyAny>>);

impl<'a, 'py> FromPyObject<'a, 'py> for Given<'a, 'py> {
    type Error = PyErr;

    #[inline]
    fn extract(object: Borrowed<'a, 'py, PyAny>) -> PyResult<Self> {
        Ok(Self(Some(object)))
    }
}
