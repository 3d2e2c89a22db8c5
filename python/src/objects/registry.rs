//! What a `Registry` holds: options and users' units, shared safely between threads.

use std::sync::{PoisonError, RwLock};

use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::PyDict;
use units::{ParseError, ParseErrorKind, PreciseUncertainMeasurement};

/// Python has one class for measurements, so each has room for an uncertainty, which is zero in most.
pub type Amount = PreciseUncertainMeasurement;

/// Reads and writes units in a chosen domain, with chosen options, and with units of your own.
///
/// What it reads keeps it, so that `value_as` and `to` know the same names. Threads can share it.
#[pyclass(frozen, module = "units_rs")]
pub struct Registry {
    inner: RwLock<units::Registry>,
    /// The arguments that it was made with, for pickling.
    pub options: Py<PyDict>,
}

impl Registry {
    pub fn holding(registry: units::Registry, options: Py<PyDict>) -> Self {
        Self { inner: RwLock::new(registry), options }
    }

    /// The registry of the module's own functions and constructors.
    #[inline]
    pub fn shared(py: Python<'_>) -> PyResult<&'static Py<Self>> {
        static SHARED: PyOnceLock<Py<Registry>> = PyOnceLock::new();
        SHARED.get_or_try_init(py, || Ok(py.get_type::<Self>().call0()?.cast_into::<Self>()?.unbind()))
    }

    /// `Send` keeps Python objects out of `task`. Python code that ran under the lock could wait for it for ever.
    #[inline]
    pub fn consult<T>(&self, task: impl FnOnce(&units::Registry) -> T + Send) -> T {
        task(&self.inner.read().unwrap_or_else(PoisonError::into_inner))
    }

    pub fn change<T>(&self, task: impl FnOnce(&mut units::Registry) -> T + Send) -> T {
        task(&mut self.inner.write().unwrap_or_else(PoisonError::into_inner))
    }
}

/// Few texts have an uncertainty, and the reader that expects none is the faster.
#[inline]
pub fn read_amount(registry: &units::Registry, text: &str) -> Result<Amount, ParseError> {
    match registry.parse_measurement(text) {
        Err(error) if error.kind() == ParseErrorKind::HasUncertainty => registry.parse_uncertain(text),
        exact => exact.map(Amount::from),
    }
}
