//! The conversion of one column of a table.

use std::cell::Cell;
use std::sync::Arc;

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyBool;
use units::__private::sheet::{self, Column, Every, Step, Wishes, split_bound};
use units::PreciseUnit;
use units::sheet::Error;

use crate::arguments::numbers::Number;
use crate::arguments::route::Route;
use crate::columns::cells::{Missing, is_null, text_of, written};
use crate::columns::converter::Converter;
use crate::errors::{OrRaise, table_error, wrong_type};

/// The arguments of `convert_table`.
pub struct Request {
    pub registry: units::Registry,
    pub route: Route,
    /// The target of every column that has a unit.
    pub every: Option<Every>,
    /// The names of columns, each with its target.
    pub to: Vec<(String, String)>,
    /// The names of columns, each with the unit that it is in.
    pub units: Vec<(String, String)>,
    pub missing: Missing,
    pub coerces: bool,
}

impl Request {
    pub fn with_wishes<T>(&self, task: impl FnOnce(&Wishes<'_>) -> T) -> T {
        let converter = |from, to| self.route.converter(from, to);
        task(&Wishes { registry: &self.registry, converter: &converter, all: self.every, to: self.to.clone() })
    }
}

/// How one column is converted.
#[pyclass(name = "_Plan", module = "units_rs._native")]
pub struct Plan {
    request: Arc<Request>,
    column: Column,
    plan: sheet::Plan,
}

impl Plan {
    pub fn of(request: Arc<Request>, column: Column, plan: sheet::Plan) -> Self {
        Self { request, column, plan }
    }

    /// The step for values in `unit`, which is empty for the unit of the heading. `None` leaves them as they are.
    fn step(&mut self, unit: &str, row_texts: &Bound<'_, PyAny>) -> PyResult<Option<&Step>> {
        let failure = Cell::new(None);
        let texts = || {
            row_texts.call0().and_then(|texts| texts.extract()).map_err(|it| failure.set(Some(it))).unwrap_or_default()
        };
        let step = self.request.with_wishes(|wishes| self.plan.step(wishes, unit.trim(), &texts));
        failure.take().map_or_else(|| step.map_err(|error| table_error(row_texts.py(), &error, None)), Err)
    }

    /// A text such as `1.5`, `<20` or `12 in` stays a text. One with no digit, such as `NA`, stays as it is.
    fn convert_text(&mut self, text: &str, unit: &str, row_texts: &Bound<'_, PyAny>) -> PyResult<Converted<String>> {
        let raised = |error: Error| table_error(row_texts.py(), &error, None);
        if !text.contains(char::is_numeric) {
            return Ok(None);
        }
        let (sign, size) = split_bound(text.trim());
        let (number, own_unit) = self.column.measurement(size).map_err(raised)?;
        let Some(step) = self.step(own_unit.unwrap_or(unit), row_texts)? else { return Ok(None) };
        let mut converted = String::new();
        step.write(sign, step.apply(number).map_err(raised)?, &mut converted);
        Ok(Some((converted, step.to.clone())))
    }

    fn convert_number(&mut self, number: f64, unit: &str, row_texts: &Bound<'_, PyAny>) -> PyResult<Converted<f64>> {
        let converted = |step: &Step| Ok((step.converter.try_apply(number).or_raise()?, step.to.clone()));
        self.step(unit, row_texts)?.map(converted).transpose()
    }
}

/// A new cell and the text of its unit, or `None` where the cell stays as it is.
type Converted<T> = Option<(T, String)>;

#[pymethods]
impl Plan {
    /// What the column is called afterwards.
    #[getter]
    fn heading(&self) -> &str {
        &self.plan.heading
    }

    /// The index of the column that has each row's unit.
    #[getter]
    fn unit_column(&self) -> Option<usize> {
        self.plan.unit_column
    }

    /// The numbers that stand for a missing value.
    #[getter]
    fn missing(&self) -> Vec<f64> {
        self.request.missing.numbers.clone()
    }

    /// Whether a cell with no result becomes a null, and raises nothing.
    #[getter]
    fn coerces(&self) -> bool {
        self.request.coerces
    }

    /// The converter for the rows that have this cell in the column of units, and the cell that they get in its place.
    ///
    /// `row_texts` gives the other texts of such a row. It is called only if the unit is in doubt, which they may settle.
    fn converter_of(
        &mut self,
        unit: &Bound<'_, PyAny>,
        row_texts: &Bound<'_, PyAny>,
    ) -> PyResult<(Converter, Py<PyAny>)> {
        Ok(match self.step(&written(unit)?, row_texts)? {
            Some(step) => {
                (Converter::of(step.converter, step.units[0], step.units[1]), (&step.to).into_py_any(unit.py())?)
            }
            None => (Converter::between(PreciseUnit::ONE, PreciseUnit::ONE, &Route::Direct)?, unit.clone().unbind()),
        })
    }

    /// Converts a cell of a column that holds texts, or texts and numbers. It gives the new cell and that of its unit.
    fn convert_cell<'py>(
        &mut self,
        cell: &Bound<'py, PyAny>,
        unit: &Bound<'py, PyAny>,
        row_texts: &Bound<'py, PyAny>,
    ) -> PyResult<Py<PyAny>> {
        let (py, unit_text, missing) = (cell.py(), written(unit)?, &self.request.missing);
        let as_it_is = || (cell, unit).into_py_any(py);
        let null = || (py.None(), unit).into_py_any(py);
        match text_of(cell) {
            Some(text) if missing.has_text(&text) => null(),
            Some(text) => {
                self.convert_text(&text, &unit_text, row_texts)?.map_or_else(as_it_is, |it| it.into_py_any(py))
            }
            None if is_null(cell) => as_it_is(),
            None if cell.is_instance_of::<PyBool>() => Err(wrong_type(cell, "a number")),
            None => match cell.extract()? {
                Number(number) if missing.has_number(number) => null(),
                Number(number) => {
                    self.convert_number(number, &unit_text, row_texts)?.map_or_else(as_it_is, |it| it.into_py_any(py))
                }
            },
        }
    }
}
