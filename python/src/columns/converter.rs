//! Converting numbers: one, a list, or the memory of an array.

use numpy::{Element, PyArray1, PyArrayMethods, PyReadonlyArray1};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::PyFloat;
use pyo3::{IntoPyObjectExt, intern};
use units::{Float, PreciseUnit};

use crate::arguments::numbers::{Number, is_list_or_tuple};
use crate::arguments::route::Route;
use crate::errors::{OrRaise, in_row};
use crate::objects::source::Source;
use crate::objects::values::Unit;

/// Below this many values, taking the GIL back could take longer than the work.
const FEWEST_WITHOUT_GIL: usize = 16_384;

/// A conversion from one unit to another.
#[pyclass(frozen, name = "_Converter", module = "units_rs._native")]
pub struct Converter {
    converter: units::Converter,
    from: PreciseUnit,
    /// Whether some values have no result, as a negative power has none in dBm. An array is searched for them only then.
    #[pyo3(get)]
    can_fail: bool,
}

impl Converter {
    #[inline]
    pub fn between(from: PreciseUnit, to: PreciseUnit, route: &Route) -> PyResult<Self> {
        Ok(Self::of(route.converter(from, to).or_raise()?, from, to))
    }

    #[inline]
    pub fn of(converter: units::Converter, from: PreciseUnit, to: PreciseUnit) -> Self {
        Self { converter, from, can_fail: from.is_equation() || to.is_equation() || converter.is_reciprocal() }
    }

    /// Converts a number, a list or tuple of numbers, or an array.
    pub fn convert(self, values: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
        let py = values.py();
        if is_list_or_tuple(values) {
            let convert = |value: PyResult<Bound<'_, PyAny>>| self.apply(Number::in_unit(&value?, self.from)?);
            let in_rows = |(row, value)| convert(value).map_err(|error| in_row(py, error, row));
            values.try_iter()?.enumerate().map(in_rows).collect::<PyResult<Vec<_>>>()?.into_py_any(py)
        } else if is_array(values)? {
            Ok(py.import("units_rs._columns.columns")?.call_method1("convert_array", (values, self))?.unbind())
        } else {
            self.converter.try_apply(Number::in_unit(values, self.from)?).or_raise()?.into_py_any(py)
        }
    }

    fn fill_with<T: ArrayFloat>(
        &self,
        values: &Bound<'_, PyArray1<T>>,
        results: &Bound<'_, PyArray1<T>>,
    ) -> PyResult<()> {
        with_slices(values, results, |values, results| {
            self.converter.apply_into(values, results);
            if self.can_fail {
                for (value, result) in values.iter().zip(results) {
                    *result = self.checked(*value, *result);
                }
            }
        })
    }

    /// `result`, or NaN if that is infinite only because `value` has none.
    #[inline]
    fn checked<T: ArrayFloat>(&self, value: T, result: T) -> T {
        let has_failed =
            self.can_fail && result.into().is_infinite() && self.converter.try_apply(value.into()).is_err();
        if has_failed { T::NAN } else { result }
    }
}

#[pymethods]
impl Converter {
    /// The unit that it converts from.
    #[getter]
    fn unit(&self, py: Python<'_>) -> PyResult<Unit> {
        Ok(Unit { unit: self.from, source: Source::shared(py)? })
    }

    /// Converts one value of a column, where nan stands for a missing value and stays one.
    fn apply(&self, value: f64) -> PyResult<f64> {
        if value.is_nan() { Ok(value) } else { self.converter.try_apply(value).or_raise() }
    }

    /// Converts a contiguous array into another of its type. A value that has no result gives nan.
    fn fill(&self, values: &Bound<'_, PyAny>, results: &Bound<'_, PyAny>) -> PyResult<()> {
        match values.cast::<PyArray1<f32>>() {
            Ok(values) => self.fill_with(values, results.cast()?),
            Err(_) => self.fill_with::<f64>(values.cast()?, results.cast()?),
        }
    }
}

/// Like `_Converter.fill`, where each row has the converter that its code is the index of. With none it gives nan.
#[pyfunction(name = "_fill_by_row")]
pub fn fill_by_row(
    converters: Vec<Option<Bound<'_, Converter>>>,
    codes: PyReadonlyArray1<'_, isize>,
    values: &Bound<'_, PyAny>,
    results: &Bound<'_, PyAny>,
) -> PyResult<()> {
    fn fill<T: ArrayFloat>(converters: &[Option<&Converter>], codes: &[isize], values: &[T], results: &mut [T]) {
        for ((code, value), result) in codes.iter().zip(values).zip(results) {
            let converter = usize::try_from(*code).ok().and_then(|code| *converters.get(code)?);
            *result = converter.map_or(T::NAN, |it| it.checked(*value, value.converted(&it.converter)));
        }
    }

    let converters: Vec<_> = converters.iter().map(|converter| converter.as_ref().map(Bound::get)).collect();
    let codes = codes.as_slice()?;
    match values.cast::<PyArray1<f32>>() {
        Ok(values) => with_slices(values, results.cast()?, |from, to| fill(&converters, codes, from, to)),
        Err(_) => with_slices::<f64>(values.cast()?, results.cast()?, |from, to| fill(&converters, codes, from, to)),
    }
}

/// The types of float that an array keeps.
trait ArrayFloat: Element + Float + Into<f64> {
    const NAN: Self;

    fn converted(self, converter: &units::Converter) -> Self;
}

impl ArrayFloat for f32 {
    const NAN: Self = Self::NAN;

    fn converted(self, converter: &units::Converter) -> Self {
        converter.apply_f32(self)
    }
}

impl ArrayFloat for f64 {
    const NAN: Self = Self::NAN;

    fn converted(self, converter: &units::Converter) -> Self {
        converter.apply(self)
    }
}

/// Lends `work` the memory of two arrays, and lets other threads run if they are long.
fn with_slices<T: ArrayFloat>(
    values: &Bound<'_, PyArray1<T>>,
    results: &Bound<'_, PyArray1<T>>,
    work: impl FnOnce(&[T], &mut [T]) + Send,
) -> PyResult<()> {
    let py = values.py();
    let (values, mut results) = (values.try_readonly()?, results.try_readwrite()?);
    let (values, results) = (values.as_slice()?, results.as_slice_mut()?);
    if values.len() != results.len() {
        return Err(PyValueError::new_err("the array changed size while it was converted"));
    }
    if values.len() < FEWEST_WITHOUT_GIL {
        work(values, results);
    } else {
        py.detach(|| work(values, results));
    }
    Ok(())
}

/// NumPy's scalars, and nothing else of NumPy or pandas, have `__array__` without `__len__`.
fn is_array(values: &Bound<'_, PyAny>) -> PyResult<bool> {
    let py = values.py();
    Ok(!values.is_instance_of::<PyFloat>()
        && values.hasattr(intern!(py, "__array__"))?
        && values.hasattr(intern!(py, "__len__"))?)
}
