//! `Inferred` and `Guess`: what `Registry.infer` gives.

use pyo3::prelude::*;
use pyo3::types::PyString;
use units::{InferError, PreciseUnit};

use crate::errors::{ParseError, convert_error, in_characters, parse_error};
use crate::measurement::Measurement;
use crate::registry::Registry;
use crate::source::{Source, TextOf};
use crate::unit::Unit;

/// A measurement that was read for a known unit, with the guesses that this took.
#[pyclass(frozen, get_all, module = "units_rs")]
pub struct Inferred {
    /// The value, in the unit that it was typed in.
    measurement: Py<Measurement>,
    /// The guesses, in the order of the text. There are none if the ordinary reading converts.
    guesses: Vec<Py<Guess>>,
}

/// A part of a text, and what it was taken to mean. It prints as a clause that can follow the word "assuming".
#[pyclass(frozen, module = "units_rs")]
pub struct Guess {
    /// Where the part starts and ends in the text.
    #[pyo3(get)]
    span: (usize, usize),
    /// The unit that it was read as.
    #[pyo3(get)]
    unit: Py<Unit>,
    clause: String,
}

impl Inferred {
    pub fn read(registry: &Py<Registry>, text: &Bound<'_, PyString>, target: PreciseUnit) -> PyResult<Self> {
        let (py, text) = (text.py(), text.to_string_lossy());
        let inferred = registry.get().consult(|registry| infer(registry, &text, target))?;
        let source = |text: &str, text_of| Source::typed(registry, &PyString::new(py, text), text_of);

        let guess = |guess: units::Guess| {
            let unit = Py::new(py, Unit { unit: guess.unit(), source: source(guess.spelling(), TextOf::Unit) })?;
            Py::new(py, Guess { span: in_characters(&text, guess.span()), unit, clause: guess.to_string() })
        };
        let measurement = Measurement {
            amount: inferred.uncertain_measurement(),
            source: source(&inferred.respell(&text).to_string(), TextOf::Measurement),
        };
        Ok(Self {
            measurement: Py::new(py, measurement)?,
            guesses: inferred.guesses().map(guess).collect::<PyResult<_>>()?,
        })
    }
}

#[pymethods]
impl Inferred {
    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        let mut text = self.measurement.bind(py).repr()?.to_string();
        for (index, guess) in self.guesses.iter().enumerate() {
            text += if index == 0 { ", assuming " } else { " and " };
            text += &guess.get().clause;
        }
        Ok(text)
    }
}

#[pymethods]
impl Guess {
    fn __repr__(&self) -> &str {
        &self.clause
    }
}

pub fn infer(registry: &units::Registry, text: &str, target: PreciseUnit) -> PyResult<units::Inferred> {
    registry.infer(text, target).map_err(|error| exception(registry, text, &error))
}

#[cold]
fn exception(registry: &units::Registry, text: &str, error: &InferError) -> PyErr {
    match (error.parse_error(), error.convert_error()) {
        (Some(cause), _) => parse_error(registry, text, cause),
        (_, Some(cause)) => convert_error(error, cause.kind()),
        (None, None) => {
            let span = in_characters(text, 0..text.len());
            ParseError::new_err((error.to_string(), format!("{:?}", error.kind()), text.to_owned(), span))
        }
    }
}
