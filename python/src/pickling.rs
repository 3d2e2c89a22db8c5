//! Pickles, which also serve `copy`. They hold a unit's bits, so a value comes back exactly and needs no definitions.
//!
//! The names and arguments of these functions are a stored format, which `tests/test_pickling.py` pins.

use pyo3::prelude::*;
use pyo3::types::{PyDict, PyTuple};
use units::{Commodity, PreciseUnit, UnitData};

use crate::errors::DefinitionError;
use crate::objects::registry::{Amount, Registry};
use crate::objects::source::{Source, SourceFields};
use crate::objects::values::{Dimension, Interval, Measurement, Unit, checked};

/// What `__reduce__` gives: a function, and the arguments with which it makes the object again.
pub type Reduced<'py> = (Bound<'py, PyAny>, Bound<'py, PyTuple>);
/// The multiplier, the bits of the bases and the commodity's code.
pub type UnitFields = (f64, u32, u32);
/// The name, the unit, and whether the name is read, is written and takes prefixes.
pub type DefinitionFields = (String, UnitFields, bool, bool, bool);

pub fn reduce<'py>(
    py: Python<'py>,
    function: &str,
    arguments: impl IntoPyObject<'py, Output = Bound<'py, PyTuple>, Error = PyErr>,
) -> PyResult<Reduced<'py>> {
    Ok((py.import("units_rs._native")?.getattr(function)?, arguments.into_pyobject(py)?))
}

pub fn fields_of(unit: PreciseUnit) -> UnitFields {
    (unit.multiplier(), unit.data().to_bits(), unit.commodity().code())
}

fn unit_from((multiplier, bits, code): UnitFields) -> PyResult<PreciseUnit> {
    checked(PreciseUnit::from_parts(multiplier, UnitData::from_bits(bits), Commodity::from_code(code)))
}

#[pyfunction(name = "_unpickle_unit")]
pub fn unpickle_unit(unit: UnitFields, source: SourceFields) -> PyResult<Unit> {
    Ok(Unit { unit: unit_from(unit)?, source: Source::from_fields(source) })
}

#[pyfunction(name = "_unpickle_measurement")]
pub fn unpickle_measurement(
    value: f64,
    uncertainty: f64,
    unit: UnitFields,
    source: SourceFields,
) -> PyResult<Measurement> {
    Ok(Measurement { amount: Amount::new(value, uncertainty, unit_from(unit)?), source: Source::from_fields(source) })
}

#[pyfunction(name = "_unpickle_interval")]
pub fn unpickle_interval(
    ends: (Option<f64>, Option<f64>),
    includes: (bool, bool),
    unit: UnitFields,
    source: SourceFields,
) -> PyResult<Interval> {
    Interval::between(ends, includes, unpickle_unit(unit, source)?)
}

#[pyfunction(name = "_unpickle_dimension")]
pub fn unpickle_dimension(bits: u32) -> PyResult<Dimension> {
    Ok(Dimension(unit_from((1.0, bits, 0))?.data()))
}

pub fn definitions_of(registry: &units::Registry) -> Vec<DefinitionFields> {
    let fields = |definition: &units::Definition| {
        let (name, unit) = (definition.name().to_owned(), fields_of(definition.unit()));
        (name, unit, definition.is_input(), definition.is_output(), definition.takes_prefixes())
    };
    registry.units().map(fields).collect()
}

#[pyfunction(name = "_unpickle_registry")]
pub fn unpickle_registry<'py>(
    options: &Bound<'py, PyDict>,
    definitions: Vec<DefinitionFields>,
) -> PyResult<Bound<'py, Registry>> {
    let registry = options.py().get_type::<Registry>().call((), Some(options))?.cast_into::<Registry>()?;
    for (name, unit, is_input, is_output, takes_prefixes) in definitions {
        let unit = unit_from(unit)?;
        let defined = registry.get().change(|registry| match (is_input, is_output, takes_prefixes) {
            (true, true, true) => registry.define_with_prefixes(&name, unit),
            (true, true, false) => registry.define(&name, unit),
            (true, false, _) => registry.define_input(&name, unit),
            (false, ..) => registry.define_output(&name, unit),
        });
        defined.map_err(|error| DefinitionError::new_err(format!("cannot define {name:?}: {error}")))?;
    }
    Ok(registry)
}
