//! Numbers, lists of them, and exponents.

use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyList, PyTuple};

use crate::errors::{convert_error, wrong_type};
use crate::objects::values::Measurement;

/// A real number. A measurement is refused, although `float` takes it, since its unit would be lost without a word.
#[derive(Clone, Copy)]
pub struct Number(pub f64);

impl FromPyObject<'_, '_> for Number {
    type Error = PyErr;

    #[inline]
    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        if let Ok(float) = object.cast_exact::<PyFloat>() {
            Ok(Self(float.value()))
        } else if object.is_exact_instance_of::<Measurement>() {
            Err(wrong_type(&object, "a number"))
        } else {
            object.extract().map(Self)
        }
    }
}

pub fn is_list_or_tuple(object: &Bound<'_, PyAny>) -> bool {
    object.is_instance_of::<PyList>() || object.is_instance_of::<PyTuple>()
}

/// What `operation` gives for a number, or a list of that for a list or tuple of numbers. For anything else it is
/// `NotImplemented`, so that Python asks the other operand.
pub fn for_each_number<'py, T: IntoPyObject<'py>>(
    numbers: &Bound<'py, PyAny>,
    operation: impl Fn(f64) -> PyResult<T>,
) -> PyResult<Py<PyAny>> {
    use pyo3::IntoPyObjectExt;

    let py = numbers.py();
    if is_list_or_tuple(numbers) {
        let results = numbers.try_iter()?.map(|item| operation(item?.extract::<Number>()?.0));
        return results.collect::<PyResult<Vec<_>>>()?.into_py_any(py);
    }
    match numbers.extract() {
        Ok(Number(number)) => operation(number)?.into_py_any(py),
        Err(error) if error.is_instance_of::<PyTypeError>(py) => Ok(py.NotImplemented()),
        Err(error) => Err(error),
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
            convert_error(message, units::ConvertErrorKind::Unrepresentable)
        })
    }
}
