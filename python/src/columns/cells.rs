//! Going through a column of Python objects, and telling which of its cells are missing.

use std::borrow::Cow;

use numpy::PyArray1;
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyBytes, PyFloat, PyString};

use crate::arguments::numbers::Number;
use crate::errors::{in_row, wrong_type};
use crate::objects::values::Unit;

/// A long column must not hold up Ctrl-C.
const ROWS_BETWEEN_SIGNALS: usize = 1024;

/// The array of what `read` gives for each cell and its row.
pub fn read_each<'py>(
    cells: &Bound<'py, PyAny>,
    mut read: impl FnMut(&Bound<'py, PyAny>, usize) -> PyResult<f64>,
) -> PyResult<Bound<'py, PyArray1<f64>>> {
    let py = cells.py();
    // Without NumPy this raises `ImportError`, where making the array would panic.
    py.import("numpy")?;
    let mut values = Vec::new();
    for (row, cell) in cells.try_iter()?.enumerate() {
        values.push(read(&cell?, row).map_err(|error| in_row(py, error, row))?);
        if row % ROWS_BETWEEN_SIGNALS == 0 {
            py.check_signals()?;
        }
    }
    Ok(PyArray1::from_vec(py, values))
}

/// The numbers in a column of Python objects, with nan for a null. Durations are converted to `unit`.
#[pyfunction(name = "_numbers")]
pub fn numbers<'py>(cells: &Bound<'py, PyAny>, unit: Option<&Unit>) -> PyResult<Bound<'py, PyArray1<f64>>> {
    read_each(cells, |cell, _| match unit {
        _ if is_null(cell) || is_masked(cell) => Ok(f64::NAN),
        _ if cell.is_instance_of::<PyBool>() => Err(wrong_type(cell, "a number")),
        _ if text_of(cell).is_some() => Err(wrong_type(cell, "a number (parse_column reads text)")),
        Some(unit) => Number::in_unit(cell, unit.unit),
        None => Ok(cell.extract::<Number>()?.0),
    })
}

/// The text of a `str`, or of `bytes` in UTF-8.
#[inline]
pub fn text_of<'a>(cell: &'a Bound<'_, PyAny>) -> Option<Cow<'a, str>> {
    match cell.cast::<PyString>() {
        Ok(text) => Some(text.to_string_lossy()),
        Err(_) => cell.cast::<PyBytes>().ok().map(|bytes| String::from_utf8_lossy(bytes.as_bytes())),
    }
}

/// The same, where a null counts as an empty text.
pub fn text_or_blank<'a>(cell: &'a Bound<'_, PyAny>) -> Option<Cow<'a, str>> {
    text_of(cell).or_else(|| is_null(cell).then(Cow::default))
}

/// The text that any cell would have in a file.
pub fn written(cell: &Bound<'_, PyAny>) -> PyResult<String> {
    match text_or_blank(cell) {
        Some(text) => Ok(text.into_owned()),
        None => Ok(cell.str()?.to_string_lossy().into_owned()),
    }
}

/// Whether the cell is `None`, nan, or pandas' `NA` or `NaT`.
pub fn is_null(cell: &Bound<'_, PyAny>) -> bool {
    match cell.cast::<PyFloat>() {
        Ok(number) => number.value().is_nan(),
        Err(_) => cell.is_none() || is_of_class(cell, &["NAType", "NaTType"]),
    }
}

/// Whether the cell is `numpy.ma.masked`.
pub fn is_masked(cell: &Bound<'_, PyAny>) -> bool {
    is_of_class(cell, &["MaskedConstant"])
}

/// The classes are known by name, so that their libraries need not be imported.
fn is_of_class(cell: &Bound<'_, PyAny>, names: &[&str]) -> bool {
    cell.get_type().name().is_ok_and(|name| names.iter().any(|known| name == *known))
}

/// The argument `missing`: the texts and numbers that stand for a missing value, such as "NA" and -9999.
#[derive(Default)]
pub struct Missing {
    texts: Vec<String>,
    /// Those of them that are numbers, whether they were given as numbers or as text.
    pub numbers: Vec<f64>,
}

impl Missing {
    /// `argument` is one stand-in or a collection of them.
    pub fn of(argument: &Bound<'_, PyAny>) -> PyResult<Self> {
        let stand_ins = match argument.try_iter() {
            Ok(several) if text_of(argument).is_none() => several.collect::<PyResult<_>>()?,
            _ => vec![argument.clone()],
        };
        let mut missing = Self::default();
        for stand_in in &stand_ins {
            if let Some(text) = text_or_blank(stand_in) {
                missing.numbers.extend(text.trim().parse::<f64>());
                missing.texts.push(text.trim().to_owned());
            } else {
                let Number(number) = stand_in.extract().map_err(|_| wrong_type(stand_in, "a str or a number"))?;
                missing.numbers.push(number);
            }
        }
        Ok(missing)
    }

    pub fn has_number(&self, number: f64) -> bool {
        self.numbers.contains(&number)
    }

    /// A number matches however it is written: -9999 stands for "-9999.0" too.
    pub fn has_text(&self, text: &str) -> bool {
        let text = text.trim();
        self.texts.iter().any(|known| known == text)
            || (!self.numbers.is_empty() && text.parse().is_ok_and(|number| self.has_number(number)))
    }
}
