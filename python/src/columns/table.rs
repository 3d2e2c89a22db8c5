//! Which columns `convert_table` converts, and to what. The rules are those of the sheet reader.

use std::cell::Cell;
use std::sync::Arc;

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::{PyMapping, PyString};
use units::__private::sheet::{self, Column, Content, Every, Remedy, Standing, split_bound};
use units::System;

use crate::arguments::numbers::Number;
use crate::columns::cells::{text_of, written};
use crate::columns::plan::{Plan, Request};
use crate::errors::{table_error, with_advice, wrong_type};
use crate::objects::values::Unit;

/// A request to convert a table whose columns are not known yet.
#[pyclass(frozen, name = "_Planner", module = "units_rs._native")]
pub struct Planner(pub Arc<Request>);

#[pymethods]
impl Planner {
    /// The plan of each column, or `None` to keep it. It logs what it decides, and warns of what looks like a mistake.
    ///
    /// `columns` has each heading, and what the type of the column can hold: "numbers", "text" or "other". `sample` gives some cells of the
    /// column with an index.
    fn plan(&self, columns: Vec<(String, String)>, sample: &Bound<'_, PyAny>) -> PyResult<Vec<Option<Plan>>> {
        let (py, request) = (sample.py(), &self.0);
        let cells_of = |index: usize| sample.call1((index,))?.extract::<Vec<Bound<'_, PyAny>>>();
        let mut headings = Vec::new();
        for (index, (heading, cell_type)) in columns.iter().enumerate() {
            let content = match cell_type.as_str() {
                "numbers" => Content::Numbers,
                "text" => content_of(&cells_of(index)?)?,
                _ => Content::Text,
            };
            headings.push((heading.as_str(), content));
        }
        let raised = |error| table_error(py, &error, error.column().map(|number| headings[number - 1].0));
        let columns = sheet::columns(&request.registry, &headings, &request.units).map_err(raised)?;

        let failure = Cell::new(None);
        let numbers_of = |index: usize| {
            let cells = cells_of(index).map_err(|error| failure.set(Some(error))).unwrap_or_default();
            cells.iter().filter_map(number_in).filter(|number| !request.missing.has_number(*number)).collect()
        };
        let planned = request.with_wishes(|wishes| {
            let plans = wishes.plan(&columns, &numbers_of)?;
            Ok((wishes.notes(&columns, &plans, &numbers_of), plans))
        });
        let (notes, plans) = failure.take().map_or_else(|| planned.map_err(raised), Err)?;

        let log = py.import("logging")?.call_method1("getLogger", ("units_rs",))?;
        for note in notes {
            match note.remedy() {
                Some(Remedy::Missing(_)) => warn_of_table(py, with_advice(&note))?,
                _ => log.call_method1("info", ("%s", with_advice(&note))).map(drop)?,
            }
        }
        let left = columns.iter().zip(&plans).filter(|(_, plan)| plan.is_none() && request.every.is_some());
        left.filter_map(|(column, _)| misspelt_unit(column)).try_for_each(|words| warn_of_table(py, words))?;
        let plans = columns.into_iter().zip(plans).map(|(column, plan)| Some(Plan::of(request.clone(), column, plan?)));
        Ok(plans.collect())
    }
}

/// What a column of texts or of other objects holds, by how its cells would be written in a file.
fn content_of(cells: &[Bound<'_, PyAny>]) -> PyResult<Content> {
    let texts = cells.iter().map(written).collect::<PyResult<Vec<_>>>()?;
    Ok(Content::of(texts.iter().map(|text| text.trim())))
}

fn number_in(cell: &Bound<'_, PyAny>) -> Option<f64> {
    match text_of(cell) {
        Some(text) => split_bound(text.trim()).1.parse().ok(),
        None => cell.extract().ok().map(|Number(number)| number),
    }
}

/// The words for a column that keeps its values because its unit is misspelt, as that of `Depth (meetr)` is.
fn misspelt_unit(column: &Column) -> Option<String> {
    let unit = column.heading.unit.as_ref().filter(|unit| column.content == Content::Numbers && !unit.may_be_none())?;
    let Standing::Unknown(error) = unit.standing else { return None };
    Some(format!("column {:?} is left as it is: {error}", column.heading.text))
}

/// The warning points past `tables.py`, at the line that called `convert_table`.
fn warn_of_table(py: Python<'_>, words: String) -> PyResult<()> {
    py.import("warnings")?.call_method1("warn", (words, py.None(), 2)).map(drop)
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
