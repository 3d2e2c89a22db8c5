//! The extension module behind `units_rs`. It translates between Python and the public API of `units`, and has no rule
//! of its own about units. Doc comments on exported items become Python's docstrings.
//!
//! Each module uses only those before it: `errors`, `objects`, `arguments`, `columns`, `pickling`, `constants` and
//! `methods`.

mod arguments;
mod columns;
mod constants;
mod errors;
mod methods;
mod objects;
mod pickling;

use pyo3::prelude::*;

#[pymodule]
mod _native {
    use super::*;

    #[pymodule_export]
    use crate::{
        arguments::numbers::refuse_foreign_quantity,
        columns::cells::numbers,
        columns::converter::{Converter, fill_by_row},
        columns::plan::Plan,
        columns::table::Planner,
        columns::target::Target,
        constants::uncertain_constant,
        methods::dimension::default_unit,
        methods::inference::{Guess, Inferred},
        objects::registry::Registry,
        objects::values::{Dimension, Interval, Measurement, Unit},
        pickling::{unpickle_dimension, unpickle_interval, unpickle_measurement, unpickle_registry, unpickle_unit},
    };

    #[pymodule_init]
    fn init(module: &Bound<'_, PyModule>) -> PyResult<()> {
        module.add("__version__", env!("CARGO_PKG_VERSION"))?;
        module.add("default_registry", Registry::shared(module.py())?)
    }
}
