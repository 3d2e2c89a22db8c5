//! The uncertain constants, for `units_rs/constants.py`. It reads the others from their unit strings.

use pyo3::prelude::*;
use units::constants::uncertain;

use crate::arguments::choices::choose;
use crate::objects::registry::Amount;
use crate::objects::source::Source;
use crate::objects::values::Measurement;

macro_rules! by_name {
    ($($name:ident)*) => { &[$((stringify!($name), uncertain::$name)),*] };
}

const UNCERTAIN: &[(&str, Amount)] = by_name!(
    GRAVITATIONAL VACUUM_PERMITTIVITY VACUUM_PERMEABILITY HUBBLE ELECTRON_MASS PROTON_MASS
    NEUTRON_MASS ATOMIC_MASS RYDBERG FINE_STRUCTURE BOHR_RADIUS
);

#[pyfunction(name = "_uncertain_constant")]
pub fn uncertain_constant(py: Python<'_>, name: &str) -> PyResult<Measurement> {
    Ok(Measurement { amount: choose("constant", name, UNCERTAIN)?, source: Source::shared(py)? })
}
