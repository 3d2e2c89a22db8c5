//! Reading a column of text into numbers of one unit.

use numpy::PyArray1;
use pyo3::prelude::*;
use pyo3::types::PyBool;
use units::__private::{check_bare_number, refuse_bare_number};
use units::{InferError, PreciseUnit};

use crate::arguments::numbers::{Number, Operand, is_list_or_tuple};
use crate::columns::cells::{Missing, is_masked, is_null, read_each, text_of};
use crate::errors::{
    UnitAssumedWarning, convert_error, infer_error, parse_error, refused_text, warn, warn_if_any_unit, wrong_type,
};
use crate::objects::registry::{Amount, read_amount};

const ABOUT_BARE_NUMBERS: &str = "pass default_unit= to say what a bare number is in";

/// The arguments of `parse_column`.
pub struct TextColumn {
    /// A copy of its own spares each row the lock, and keeps the meanings the same from the first row to the last.
    pub registry: units::Registry,
    pub unit: PreciseUnit,
    pub default_unit: Option<PreciseUnit>,
    pub missing: Option<Missing>,
    pub infers: bool,
    pub coerces: bool,
}

/// The number that a cell gives.
enum Value {
    Stated(f64),
    /// That of a bare number which was taken to be in the unit 1, and so changed: 0.5 becomes 50 in a column of `%`.
    Rescaled {
        bare: f64,
        value: f64,
    },
}

/// Why a cell gives no number. Wording that takes far longer than finding it, so it waits until it is raised.
enum Fault {
    Null,
    Parse(units::ParseError),
    Infer(InferError),
    Convert(units::ConvertError),
    /// A bare number in a column that needs a unit, as one of lengths does.
    NeedsUnit(units::ConvertError),
    /// A bare number that caution does not take to be in the unit 1.
    RefusedByCaution,
    /// A number above 1 in a column of fractions, which could be in either unit.
    AmbiguousNumber(units::typed::QuantityError),
}

impl TextColumn {
    pub fn parse<'py>(&self, cells: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyArray1<f64>>> {
        let py = cells.py();
        if text_of(cells).is_some() {
            return Err(wrong_type(cells, "a sequence of str"));
        }
        warn_if_any_unit(py, self.unit)?;
        if let Some(default_unit) = self.default_unit {
            // A wrong one would fail in every row, and give a column of nan under "coerce".
            units::Converter::new(default_unit, self.unit).map_err(|error| convert_error(error, error.kind()))?;
        }
        let cells = match is_list_or_tuple(cells) {
            true => cells.clone(),
            false => py.import("units_rs._columns.columns")?.call_method1("cells_of", (cells,))?,
        };
        let mut first_rescaled = None;
        let values = read_each(&cells, |cell, row| {
            let text = text_of(cell);
            let read = match &text {
                Some(text) => self.read_text(text),
                None => self.read_object(cell)?,
            };
            match read {
                Ok(Value::Stated(value)) => Ok(value),
                Ok(Value::Rescaled { bare, value }) => {
                    first_rescaled.get_or_insert((row, bare, value));
                    Ok(value)
                }
                Err(_) if self.coerces => Ok(f64::NAN),
                Err(fault) => Err(self.exception(&fault, &text.unwrap_or_default())),
            }
        })?;
        if let Some((row, bare, value)) = first_rescaled {
            let taken = self.registry.display(value * self.unit);
            warn::<UnitAssumedWarning>(py, format!("row {row}: {bare} was taken as {taken}; {ABOUT_BARE_NUMBERS}"))?;
        }
        Ok(values)
    }

    #[inline]
    fn read_text(&self, text: &str) -> Result<Value, Fault> {
        if self.missing.as_ref().is_some_and(|missing| missing.has_text(text)) {
            return Ok(Value::Stated(f64::NAN));
        }
        let ordinary = read_amount(&self.registry, text);
        if let Ok(amount) = ordinary
            && amount.unit().is_exactly_the_same(PreciseUnit::ONE)
            && self.registry.is_bare_number(text)
        {
            return self.read_bare_number(amount.value(), text);
        }
        // Where the ordinary reading converts, inference would choose it too.
        match ordinary.map_err(Fault::Parse).and_then(|amount| self.value_of(amount)) {
            Err(_) if self.infers => {
                self.value_of(self.registry.infer(text, self.unit).map_err(Fault::Infer)?.uncertain_measurement())
            }
            read => read,
        }
    }

    fn read_bare_number(&self, bare: f64, text: &str) -> Result<Value, Fault> {
        if let Some(unit) = self.default_unit {
            return self.value_of((bare * unit).into());
        }
        refuse_bare_number(&self.registry, text, self.unit).map_err(|_| Fault::RefusedByCaution)?;
        check_bare_number(bare, self.unit).map_err(Fault::AmbiguousNumber)?;
        let value = Number(bare).amount().value_as(self.unit).map_err(Fault::NeedsUnit)?;
        Ok(if value == bare { Value::Stated(value) } else { Value::Rescaled { bare, value } })
    }

    /// A cell that is no text. One of the wrong type is a mistake in the program and not in the data, so it always raises.
    fn read_object(&self, cell: &Bound<'_, PyAny>) -> PyResult<Result<Value, Fault>> {
        let gap = Ok(Value::Stated(f64::NAN));
        let null = if self.missing.is_some() { Ok(Value::Stated(f64::NAN)) } else { Err(Fault::Null) };
        if is_masked(cell) {
            return Ok(gap);
        } else if is_null(cell) {
            return Ok(null);
        }
        let is_missing = |number| self.missing.as_ref().is_some_and(|missing| missing.has_number(number));
        Ok(match (Operand::of(cell)?.filter(|_| !cell.is_instance_of::<PyBool>()), self.default_unit) {
            (Some(operand), _) if operand.amount().value().is_nan() => null,
            (Some(Operand::Amount(amount)), _) => self.value_of(amount),
            (Some(Operand::Number(Number(number))), _) if is_missing(number) => gap,
            (Some(Operand::Number(Number(number))), Some(unit)) => self.value_of((number * unit).into()),
            (Some(Operand::Number(_)), None) => return Err(wrong_type(cell, "a str, or a number with default_unit=")),
            (None, _) => return Err(wrong_type(cell, "a str")),
        })
    }

    #[inline]
    fn value_of(&self, amount: Amount) -> Result<Value, Fault> {
        amount.value_as(self.unit).map(Value::Stated).map_err(Fault::Convert)
    }

    #[cold]
    fn exception(&self, fault: &Fault, text: &str) -> PyErr {
        match fault {
            Fault::Null => refused_text(text, "the cell is missing; pass missing= to allow that", "Empty"),
            Fault::Parse(error) => parse_error(&self.registry, text, error),
            Fault::Infer(error) => infer_error(&self.registry, text, error),
            Fault::Convert(error) => convert_error(error, error.kind()),
            Fault::NeedsUnit(error) => convert_error(format_args!("{error}; {ABOUT_BARE_NUMBERS}"), error.kind()),
            Fault::RefusedByCaution => {
                refused_text(text, format_args!("`{text}` has no unit; {ABOUT_BARE_NUMBERS}"), "ExpectedUnit")
            }
            Fault::AmbiguousNumber(error) => {
                refused_text(text, format_args!("{error}; or {ABOUT_BARE_NUMBERS}"), "AmbiguousNumber")
            }
        }
    }
}
