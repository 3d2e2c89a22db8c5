//! Numbers, and the objects that `float` takes although they are more than a number.

use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyDate, PyDelta, PyFloat, PyInt, PyList, PyTuple};
use pyo3::{IntoPyObjectExt, intern};
use units::{ConvertErrorKind, PreciseUnit, unit};

use crate::errors::{OrRaise, convert_error, wrong_type};
use crate::objects::registry::Amount;
use crate::objects::values::Measurement;

/// A real number. It refuses whatever `float` would take only a part of: a measurement, ours or another library's, a
/// complex number, a date or a duration.
#[derive(Clone, Copy)]
pub struct Number(pub f64);

impl FromPyObject<'_, '_> for Number {
    type Error = PyErr;

    #[inline]
    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        if let Ok(float) = object.cast_exact::<PyFloat>() {
            return Ok(Self(float.value()));
        }
        if !object.is_exact_instance_of::<PyInt>() {
            if object.is_exact_instance_of::<Measurement>() || numpy_kind(&object)?.is_some_and(is_no_real_kind) {
                return Err(wrong_type(&object, "a number"));
            }
            refuse_foreign_quantity(&object)?;
        }
        object.extract().map(Self)
    }
}

impl Number {
    /// The number of `unit`s that `object` stands for. A duration has a unit of its own, so it is converted.
    #[inline]
    pub fn in_unit(object: &Bound<'_, PyAny>, unit: PreciseUnit) -> PyResult<f64> {
        match object.extract() {
            Ok(Self(number)) => Ok(number),
            Err(error) => match duration(object)?.ok_or(error)? {
                not_a_time if not_a_time.value().is_nan() => Ok(f64::NAN),
                time => time.value_as(unit).or_raise(),
            },
        }
    }

    /// The number as a measurement of the unit 1.
    pub fn amount(self) -> Amount {
        Amount::new(self.0, 0.0, PreciseUnit::ONE)
    }
}

/// NumPy's letter for the type of a scalar or an array, such as `f` for floats.
fn numpy_kind(object: &Bound<'_, PyAny>) -> PyResult<Option<char>> {
    let Some(dtype) = object.getattr_opt(intern!(object.py(), "dtype"))? else { return Ok(None) };
    Ok(dtype.getattr_opt(intern!(object.py(), "kind"))?.and_then(|kind| kind.extract().ok()))
}

/// Complex numbers, durations, dates, bytes, text and records.
fn is_no_real_kind(kind: char) -> bool {
    "cmMSUV".contains(kind)
}

/// The time that a `datetime.timedelta` or a `numpy.timedelta64` stands for. Other objects give `None`.
pub fn duration(object: &Bound<'_, PyAny>) -> PyResult<Option<Amount>> {
    let py = object.py();
    let seconds = if object.is_instance_of::<PyDelta>() {
        // `total_seconds` would drop the nanoseconds of a `pandas.Timedelta`.
        object.div(PyDelta::new(py, 0, 1, 0, false)?)?
    } else if numpy_kind(object)? == Some('m') && object.getattr(intern!(py, "ndim"))?.eq(0)? {
        py.import("units_rs._numpy")?.call_method1("seconds", (object,))?
    } else {
        return Ok(None);
    };
    Ok(Some(Amount::new(seconds.extract()?, 0.0, unit!("s"))))
}

/// Refuses a quantity of another library, such as Pint, Astropy or LLNL/units. We cannot know that its names mean what
/// ours do.
#[pyfunction(name = "_refuse_foreign_quantity")]
pub fn refuse_foreign_quantity(object: &Bound<'_, PyAny>) -> PyResult<()> {
    let (py, class) = (object.py(), object.get_type());
    // The `unit` of pandas' dates and durations is only their resolution.
    if object.is_instance_of::<PyDate>() || matches!(numpy_kind(object)?, Some('m' | 'M')) {
        return Ok(());
    }
    let fields = object.getattr_opt(intern!(py, "__dict__"))?;
    for name in [intern!(py, "units"), intern!(py, "unit"), intern!(py, "dimensionality")] {
        // A DataFrame answers to the name of any of its columns, so only a declared attribute counts.
        let is_declared = class.hasattr(name)? || fields.as_ref().map_or(Ok(false), |fields| fields.contains(name))?;
        if is_declared && object.getattr_opt(name)?.is_some_and(|unit| !unit.is_none()) {
            return Err(PyTypeError::new_err(format!(
                "a {} has a unit of its own, which would be lost; take its number out in a unit that you name",
                class.fully_qualified_name()?
            )));
        }
    }
    Ok(())
}

pub fn is_list_or_tuple(object: &Bound<'_, PyAny>) -> bool {
    object.is_instance_of::<PyList>() || object.is_instance_of::<PyTuple>()
}

/// What stands beside a unit or a measurement in arithmetic.
#[derive(Clone, Copy)]
pub enum Operand {
    Number(Number),
    /// A measurement or a duration.
    Amount(Amount),
}

impl Operand {
    /// It is `None` for an object that we have no arithmetic with, but which may have some with us, as an array has.
    #[inline]
    pub fn of(object: &Bound<'_, PyAny>) -> PyResult<Option<Self>> {
        if let Ok(measurement) = object.cast_exact::<Measurement>() {
            return Ok(Some(Self::Amount(measurement.get().amount)));
        }
        match object.extract() {
            Ok(number) => Ok(Some(Self::Number(number))),
            Err(error) if !error.is_instance_of::<PyTypeError>(object.py()) => Err(error),
            Err(_) => match duration(object)? {
                Some(time) => Ok(Some(Self::Amount(time))),
                // Given its turn, Pint would take our measurement for its bare number.
                None => refuse_foreign_quantity(object).map(|()| None),
            },
        }
    }

    /// What `operation` gives for `object`, or a list of that for a list or tuple of numbers. Where `object` is no
    /// operand it is `NotImplemented`, so that Python asks that object.
    #[inline]
    pub fn for_each<'py, T: IntoPyObject<'py>>(
        object: &Bound<'py, PyAny>,
        operation: impl Fn(Self) -> PyResult<T>,
    ) -> PyResult<Py<PyAny>> {
        let py = object.py();
        if is_list_or_tuple(object) {
            let results = object.try_iter()?.map(|item| operation(Self::Number(item?.extract()?)));
            return results.collect::<PyResult<Vec<_>>>()?.into_py_any(py);
        }
        match Self::of(object)? {
            Some(operand) => operation(operand)?.into_py_any(py),
            None => Ok(py.NotImplemented()),
        }
    }

    #[inline]
    pub fn amount(self) -> Amount {
        match self {
            Self::Number(number) => number.amount(),
            Self::Amount(amount) => amount,
        }
    }
}

/// An exponent as the root and the whole power that make it up: 1.5 is the cube of the square root.
pub struct Exponent {
    pub root: i32,
    pub power: i32,
}

impl Exponent {
    /// No unit in use needs a higher root, and the bound keeps 0.333 from passing for a fraction.
    const HIGHEST_ROOT: i32 = 24;

    pub fn of(exponent: f64) -> PyResult<Self> {
        let fraction = |root| {
            let power = (exponent * f64::from(root)).round() as i32;
            (f64::from(power) / f64::from(root) == exponent).then_some(Self { root, power })
        };
        (1..=Self::HIGHEST_ROOT).find_map(fraction).ok_or_else(|| {
            let message = format_args!("a unit cannot be raised to the power {exponent:?}");
            convert_error(message, ConvertErrorKind::Unrepresentable)
        })
    }
}
