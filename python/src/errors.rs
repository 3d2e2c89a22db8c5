//! The library's errors as the exceptions and warnings that `units_rs/_errors.py` defines.

use std::ffi::CString;
use std::fmt::{Debug, Display};
use std::ops::Range;

use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::{PyTypeInfo, import_exception};
use units::__private::sheet::Remedy;

import_exception!(units_rs._errors, ConvertError);
import_exception!(units_rs._errors, DefinitionError);
import_exception!(units_rs._errors, ParseError);
import_exception!(units_rs._errors, StyleError);
import_exception!(units_rs._errors, TableError);
import_exception!(units_rs._errors, UnitAssumedWarning);
import_exception!(units_rs._errors, UnitStrippedWarning);
import_exception!(units_rs._errors, UnitsError);

/// A result of the library whose error needs no context to become an exception.
pub trait OrRaise<T> {
    fn or_raise(self) -> PyResult<T>;
}

impl<T> OrRaise<T> for Result<T, units::ConvertError> {
    #[inline]
    fn or_raise(self) -> PyResult<T> {
        self.map_err(|error| convert_error(error, error.kind()))
    }
}

impl<T> OrRaise<T> for Result<T, units::StyleError> {
    fn or_raise(self) -> PyResult<T> {
        self.map_err(|error| StyleError::new_err(error.to_string()))
    }
}

#[cold]
pub fn convert_error(message: impl Display, kind: impl Debug) -> PyErr {
    ConvertError::new_err((message.to_string(), format!("{kind:?}")))
}

/// The exception for `text`, with the registry's own units among its suggestions.
#[cold]
pub fn parse_error(registry: &units::Registry, text: &str, error: &units::ParseError) -> PyErr {
    let suggestions: Vec<_> = registry.suggestions(error).map(|suggestion| suggestion.as_str().to_owned()).collect();
    let (message, kind) = (registry.explain(error).to_string(), format!("{:?}", error.kind()));
    ParseError::new_err((message, kind, text.to_owned(), in_characters(text, error.span()), suggestions))
}

#[cold]
pub fn infer_error(registry: &units::Registry, text: &str, error: &units::InferError) -> PyErr {
    match (error.parse_error(), error.convert_error()) {
        (Some(cause), _) => parse_error(registry, text, cause),
        (_, Some(cause)) => convert_error(error, cause.kind()),
        (None, None) => refused_text(text, error, &format!("{:?}", error.kind())),
    }
}

/// The exception for a text that is at fault as a whole.
#[cold]
pub fn refused_text(text: &str, message: impl Display, kind: &str) -> PyErr {
    ParseError::new_err((message.to_string(), kind.to_owned(), text.to_owned(), (0, text.chars().count())))
}

/// The exception for a fault in the column of a table that has this `heading`.
#[cold]
pub fn table_error(py: Python<'_>, error: &units::sheet::Error, heading: Option<&str>) -> PyErr {
    let exception = TableError::new_err(with_advice(error));
    exception.value(py).setattr("column", heading).err().unwrap_or(exception)
}

/// The words for a fault in a table, with the argument that mends it.
pub fn with_advice(error: &units::sheet::Error) -> String {
    let advice = match error.remedy() {
        Some(Remedy::Unit { name, spelling }) => format!("; say what it is in with units={{{name:?}: {spelling:?}}}"),
        Some(Remedy::Missing(number)) => format!("; if it does, pass missing={number}"),
        Some(Remedy::Decimal) => "; choose with Registry(decimal=...).convert_table".to_owned(),
        _ => String::new(),
    };
    format!("{}{advice}", error.fault())
}

#[cold]
pub fn wrong_type(object: &Bound<'_, PyAny>, expected: &str) -> PyErr {
    match object.get_type().name() {
        Ok(name) => PyTypeError::new_err(format!("expected {expected}, not {name}")),
        Err(error) => error,
    }
}

/// Rust counts a span in bytes, and Python in characters.
pub fn in_characters(text: &str, span: Range<usize>) -> (usize, usize) {
    let characters_before = |byte| text.char_indices().take_while(|(start, _)| *start < byte).count();
    (characters_before(span.start), characters_before(span.end))
}

/// `error`, made to name the `row` of a column in which it arose.
#[cold]
pub fn in_row(py: Python<'_>, error: PyErr, row: usize) -> PyErr {
    if error.is_instance_of::<UnitsError>(py) {
        error.value(py).setattr("row", row).err().unwrap_or(error)
    } else {
        PyErr::from_type(error.get_type(py), format!("row {row}: {}", error.value(py)))
    }
}

/// Gives a warning of the class `W` at the line of Python that called us.
#[cold]
pub fn warn<W: PyTypeInfo>(py: Python<'_>, message: String) -> PyResult<()> {
    PyErr::warn(py, &py.get_type::<W>(), &CString::new(message.replace('\0', " "))?, 1)
}

/// Every unit converts to `*` with its number unchanged, so a column of `1 km` and `1 mi` would be two ones.
pub fn warn_if_any_unit(py: Python<'_>, target: units::PreciseUnit) -> PyResult<()> {
    const MESSAGE: &str = "the target `*` drops the unit of each value, and converts nothing; name a unit in its place";
    if target.is_any() { warn::<UnitStrippedWarning>(py, MESSAGE.to_owned()) } else { Ok(()) }
}
