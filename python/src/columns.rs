//! Many values at once: arrays of numbers, and columns of text. Only these need NumPy, which they import when called.

use numpy::{Element, PyArray1, PyArrayDyn, PyArrayMethods};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::{IntoPyDict, PyBytes, PyFloat, PyString};
use pyo3::{IntoPyObjectExt, intern};
use units::{Converter, Float, PreciseUnit};

use crate::arguments::numbers::{Number, for_each_number, is_list_or_tuple};
use crate::errors::{OrRaise, in_row, wrong_type};

/// A long column must not hold up Ctrl-C.
const ROWS_BETWEEN_SIGNALS: usize = 1024;
/// Below this many values, taking the GIL back could take longer than the work.
const FEWEST_WITHOUT_GIL: usize = 16_384;

/// Converts a number, a list or tuple of numbers, or an array.
pub fn convert(values: &Bound<'_, PyAny>, from: PreciseUnit, to: PreciseUnit, assume: bool) -> PyResult<Py<PyAny>> {
    let converter = if assume { Converter::assuming(from, to) } else { Converter::new(from, to) };
    apply(values, &converter.or_raise()?, from.is_equation() || to.is_equation())
}

/// A formula has values for which it gives nothing, which have to be looked for in an array's result.
pub fn apply(values: &Bound<'_, PyAny>, converter: &Converter, is_formula: bool) -> PyResult<Py<PyAny>> {
    let py = values.py();
    if is_list_or_tuple(values) {
        for_each_number(values, |value| keeping_gaps(converter, value))
    } else if is_array(values)? {
        convert_array(values, converter, is_formula)
    } else {
        converter.try_apply(values.extract::<Number>()?.0).or_raise()?.into_py_any(py)
    }
}

/// In a column, NaN stands for a missing value, and stays one.
fn keeping_gaps(converter: &Converter, value: f64) -> PyResult<f64> {
    if value.is_nan() { Ok(value) } else { converter.try_apply(value).or_raise() }
}

/// NumPy's scalars, and nothing else of NumPy or pandas, have `__array__` without `__len__`.
fn is_array(values: &Bound<'_, PyAny>) -> PyResult<bool> {
    let py = values.py();
    Ok(!values.is_instance_of::<PyFloat>()
        && values.hasattr(intern!(py, "__array__"))?
        && values.hasattr(intern!(py, "__len__"))?)
}

fn convert_array(values: &Bound<'_, PyAny>, converter: &Converter, is_formula: bool) -> PyResult<Py<PyAny>> {
    let numpy = values.py().import("numpy")?;
    let values = numpy.call_method1("asanyarray", (values,))?;
    let is_single = values.getattr("dtype")?.getattr("char")?.eq("f")?;
    // `same_kind` refuses complex numbers, text and dates. Nothing is copied if the array is already as needed.
    let options = [("casting", "same_kind")].into_py_dict(values.py())?;
    options.set_item("copy", false)?;
    let values = values.call_method("astype", (if is_single { "=f4" } else { "=f8" },), Some(&options))?;
    let order = if values.getattr("flags")?.getattr("f_contiguous")?.is_truthy()? { "FA" } else { "CA" };
    let values = numpy.call_method1("require", (values, numpy.py().None(), order))?;

    let results = numpy.call_method1("empty_like", (&values,))?;
    if is_single {
        fill::<f32>(values.cast()?, results.cast()?, converter, is_formula)?;
    } else {
        fill::<f64>(values.cast()?, results.cast()?, converter, is_formula)?;
    }
    Ok(results.unbind())
}

/// Both arrays are contiguous, and in the same order.
fn fill<T: Element + Float + Into<f64>>(
    values: &Bound<'_, PyArrayDyn<T>>,
    results: &Bound<'_, PyArrayDyn<T>>,
    converter: &Converter,
    is_formula: bool,
) -> PyResult<()> {
    let py = values.py();
    let (values, mut results) = (values.try_readonly()?, results.try_readwrite()?);
    let (values, results) = (values.as_slice()?, results.as_slice_mut()?);
    if values.len() != results.len() {
        return Err(PyValueError::new_err("the array changed size while it was converted"));
    }
    let mut work = || converter.apply_into(values, results);
    if values.len() < FEWEST_WITHOUT_GIL {
        work();
    } else {
        py.detach(work);
    }
    if is_formula {
        for (row, _) in results.iter().enumerate().filter(|(_, result)| !(**result).into().is_finite()) {
            keeping_gaps(converter, values[row].into()).map_err(|error| in_row(py, error, row))?;
        }
    }
    Ok(())
}

/// The array of what `read` gives for each cell.
pub fn parse<'py>(
    cells: &Bound<'py, PyAny>,
    read: impl Fn(&Bound<'py, PyAny>) -> PyResult<f64>,
) -> PyResult<Bound<'py, PyArray1<f64>>> {
    let py = cells.py();
    // Without NumPy this raises `ImportError`, where making the array would panic.
    py.import("numpy")?;
    if cells.is_instance_of::<PyString>() || cells.is_instance_of::<PyBytes>() {
        return Err(wrong_type(cells, "a sequence of str"));
    }
    let mut values = Vec::new();
    for (row, cell) in cells.try_iter()?.enumerate() {
        values.push(read(&cell?).map_err(|error| in_row(py, error, row))?);
        if row % ROWS_BETWEEN_SIGNALS == 0 {
            py.check_signals()?;
        }
    }
    Ok(PyArray1::from_vec(py, values))
}

/// The text in a cell. A missing one, which is `None` or pandas' NaN, counts as empty.
pub fn text_of(cell: &Bound<'_, PyAny>) -> PyResult<String> {
    let is_missing = cell.is_none() || cell.cast::<PyFloat>().is_ok_and(|number| number.value().is_nan());
    match cell.cast::<PyString>() {
        Ok(text) => Ok(text.to_string_lossy().into_owned()),
        Err(_) if is_missing => Ok(String::new()),
        Err(_) => Err(wrong_type(cell, "a str")),
    }
}
