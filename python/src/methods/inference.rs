//! `Inferred` and `Guess`: what `Registry.infer` gives.

use pyo3::prelude::*;
use pyo3::types::PyString;
use units::PreciseUnit;

use crate::errors::{in_characters, infer_error};
use crate::objects::registry::Registry;
use crate::objects::source::{Source, TextOf};
use crate::objects::values::{Measurement, Unit};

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
        let inferred = registry
            .get()
            .consult(|registry| registry.infer(&text, target).map_err(|error| infer_error(registry, &text, &error)))?;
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
