//! Which columns `convert_table` converts, and to what. The rules are those of the sheet reader.

use std::cell::Cell;
use std::sync::Arc;

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::{PyMapping, PyString};
use units::__private::sheet::{self, Column, Content, Every, Standing};
use units::System;

use crate::columns::cells::text_of;
use crate::columns::plan::{Plan, Request};
use crate::errors::{table_error, wrong_type};
use crate::objects::values::Unit;

/// A request to convert a table whose columns are not known yet.
#[pyclass(frozen, name = "_Planner", module = "units_rs._native")]
pub struct Planner(pub Arc<Request>);

#[pymethods]
impl Planner {
    /// The plan of each column, or `None` to keep it, and a sentence on each column that may seem to have been forgotten.
    ///
    /// `columns` has each heading, and whether the type of the column is one of numbers. `sample` gives some cells of the
    /// column with an index.
    fn plan(
        &self,
        columns: Vec<(String, bool)>,
        sample: &Bound<'_, PyAny>,
    ) -> PyResult<(Vec<Option<Plan>>, Vec<String>)> {
        let (py, request) = (sample.py(), &self.0);
        let texts_in = |index: usize| -> PyResult<Vec<String>> {
            let text = |cell: Bound<'_, PyAny>| match text_of(&cell) {
                Some(text) => Ok(text.trim().to_owned()),
                None => cell.str().map(|text| text.to_string_lossy().into_owned()),
            };
            sample.call1((index,))?.try_iter()?.map(|cell| text(cell?)).collect()
        };
        let mut headings = Vec::new();
        for (index, (heading, holds_numbers)) in columns.iter().enumerate() {
            let content = if *holds_numbers {
                Content::Numbers
            } else {
                Content::of(texts_in(index)?.iter().map(String::as_str))
            };
            headings.push((heading.as_str(), content));
        }
        let raised = |error| table_error(py, &error, error.column().map(|number| headings[number - 1].0));
        let columns = sheet::columns(&request.registry, &headings, &request.units).map_err(raised)?;

        let failure = Cell::new(None);
        let numbers_in = |index: usize| {
            let texts = texts_in(index).map_err(|error| failure.set(Some(error))).unwrap_or_default();
            let numbers = texts.iter().filter_map(|text| text.parse().ok());
            numbers.filter(|number| !request.missing.has_number(*number)).collect()
        };
        let plans = request.with_wishes(|wishes| wishes.plan(&columns, &numbers_in));
        let plans = failure.take().map_or_else(|| plans.map_err(raised), Err)?;

        let left = columns.iter().zip(&plans).filter(|(_, plan)| plan.is_none() && request.every.is_some());
        let notes = left.filter_map(|(column, _)| why_left(column)).collect();
        let plans = columns.into_iter().zip(plans).map(|(column, plan)| Some(Plan::of(request.clone(), column, plan?)));
        Ok((plans.collect(), notes))
    }
}

/// Why a column keeps its values although its heading seems to have a unit, as `Depth (furlngs)` does.
fn why_left(column: &Column) -> Option<String> {
    let unit = column.heading.unit.as_ref()?;
    let reason = match (unit.standing, column.content) {
        (Standing::Unknown(error), Content::Numbers) if !unit.is_remark() => error.to_string(),
        (Standing::Clear | Standing::Guessed, Content::Text) => "most of its cells are not numbers".to_owned(),
        _ => return None,
    };
    Some(format!("column {:?} is left as it is: {reason}", column.heading.text))
}

/// The target that is called `name`, for every column.
pub fn every(name: &str) -> PyResult<Every> {
    if name.eq_ignore_ascii_case("si") {
        return Ok(Every::Si);
    }
    System::from_name(name).map(Every::System).ok_or_else(|| {
        PyValueError::new_err(format!(
            "unknown system {name:?}; choose from si, metric, us, imperial, or pass {{name: unit}}"
        ))
    })
}

/// The items of a mapping from the names of columns to units.
pub fn names_and_units(mapping: &Bound<'_, PyAny>) -> PyResult<Vec<(String, String)>> {
    let mapping = mapping.cast::<PyMapping>().map_err(|_| wrong_type(mapping, "a dict of names and units"))?;
    let as_texts = |item: Bound<'_, PyAny>| {
        let (name, unit): (Bound<'_, PyAny>, Bound<'_, PyAny>) = item.extract()?;
        if !unit.is_instance_of::<PyString>() && !unit.is_instance_of::<Unit>() {
            return Err(wrong_type(&unit, "a Unit or a str"));
        }
        // The unit 1 prints as nothing.
        let unit = Some(unit.str()?.to_string()).filter(|text| !text.is_empty());
        Ok((name.str()?.to_string(), unit.unwrap_or_else(|| "1".to_owned())))
    };
    mapping.items()?.iter().map(as_texts).collect()
}
