//! The arguments of `convert_column`, and the converter that they give for each unit.

use pyo3::prelude::*;
use units::PreciseUnit;

use crate::arguments::route::Route;
use crate::columns::cells::{Missing, text_of, text_or_blank};
use crate::columns::converter::Converter;
use crate::errors::{infer_error, parse_error, refused_text};
use crate::objects::registry::Registry;

/// The unit that a column is converted to, and how.
#[pyclass(frozen, name = "_Target", module = "units_rs._native")]
pub struct Target {
    pub registry: Py<Registry>,
    pub unit: PreciseUnit,
    pub route: Route,
    pub missing: Missing,
    pub infers: bool,
    /// Whether a row with no result becomes a null, and raises nothing.
    #[pyo3(get)]
    pub coerces: bool,
}

impl Target {
    fn converter_from_text(&self, text: &str) -> PyResult<Converter> {
        let from = self.registry.get().consult(|registry| match self.infers {
            true => {
                registry.infer_unit(text, self.unit).map(|it| it.unit()).map_err(|it| infer_error(registry, text, &it))
            }
            false => registry.parse_unit(text).map_err(|error| parse_error(registry, text, &error)),
        })?;
        Converter::between(from, self.unit, &self.route)
    }
}

#[pymethods]
impl Target {
    /// The numbers that stand for a missing value.
    #[getter]
    fn missing(&self) -> Vec<f64> {
        self.missing.numbers.clone()
    }

    /// The converter for values in `unit`.
    fn converter_from(&self, unit: &Bound<'_, PyAny>) -> PyResult<Converter> {
        match text_of(unit) {
            Some(text) => self.converter_from_text(&text),
            None => Converter::between(self.registry.get().unit_of(unit)?, self.unit, &self.route),
        }
    }

    /// The converter for a cell of a column of units, or `None` if `missing` names the cell.
    fn converter_of_cell(&self, cell: &Bound<'_, PyAny>) -> PyResult<Option<Converter>> {
        match text_or_blank(cell) {
            Some(text) if self.missing.has_text(&text) => Ok(None),
            Some(text) if text.trim().is_empty() => Err(refused_text(&text, "the value has no unit", "Empty")),
            _ => self.converter_from(cell).map(Some),
        }
    }
}
