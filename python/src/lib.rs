//! The extension module behind `units_rs`. It translates between Python and the public API of `units`, and has no rule
//! of its own about units. Doc comments on exported items become Python's docstrings.

mod arguments;
mod columns;
mod constants;
mod dimension;
mod errors;
mod inference;
mod measurement;
mod pickling;
mod registry;
mod source;
mod unit;

use pyo3::prelude::*;

#[pymodule]
mod _native {
    use super::*;

    #[pymodule_export]
    use crate::{
        constants::uncertain_constant,
        dimension::{Dimension, default_unit},
        inference::{Guess, Inferred},
        measurement::Measurement,
        pickling::{unpickle_dimension, unpickle_measurement, unpickle_registry, unpickle_unit},
        registry::Registry,
        unit::Unit,
    };

    #[pymodule_init]
    fn init(module: &Bound<'_, PyModule>) -> PyResult<()> {
        module.add("__version__", env!("CARGO_PKG_VERSION"))?;
        module.add("default_registry", Registry::shared(module.py())?)
    }
}
