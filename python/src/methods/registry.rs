//! The methods of `Registry`. Those of the default registry are the functions of the module.

use std::path::PathBuf;

use numpy::PyArray1;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::{PyDict, PyString};
use units::{DecimalMark, DefinitionsError, Domain, PerUnitBase, PreciseUnit, Syntax};

use crate::arguments::choices::{choose, coerces};
use crate::arguments::numbers::Number;
use crate::arguments::route::Route;
use crate::columns::cells::Missing;
use crate::columns::converter::Converter;
use crate::columns::plan::Request;
use crate::columns::table::{self, Planner};
use crate::columns::target::Target;
use crate::columns::text::TextColumn;
use crate::errors::{DefinitionError, OrRaise, parse_error, warn_if_any_unit, wrong_type};
use crate::methods::inference::Inferred;
use crate::objects::registry::{Registry, read_amount};
use crate::objects::source::{Source, TextOf};
use crate::objects::values::{Interval, Measurement, Unit};
use crate::pickling;

const DECIMAL_MARKS: [(&str, DecimalMark); 2] = [("point", DecimalMark::Point), ("comma", DecimalMark::Comma)];
const SYNTAXES: [(&str, Syntax); 8] = [
    ("arithmetic", Syntax::Arithmetic),
    ("commodities", Syntax::Commodities),
    ("look-alikes", Syntax::LookAlikes),
    ("of", Syntax::Of),
    ("per", Syntax::Per),
    ("phrases", Syntax::Phrases),
    ("prefixes", Syntax::Prefixes),
    ("sums", Syntax::Sums),
];

impl Registry {
    /// The base of a per-unit value. A bare number counts in `unit`.
    fn base_of(
        this: &Bound<'_, Self>,
        base: &Bound<'_, PyAny>,
        unit: PreciseUnit,
    ) -> PyResult<units::PreciseMeasurement> {
        match base.extract() {
            Ok(Number(value)) => Ok(value * unit),
            Err(_) => Ok(Measurement::read(base, this.as_unbound())?.amount.to_plain()),
        }
    }
}

fn definitions_error(error: DefinitionsError) -> PyErr {
    DefinitionError::new_err(error.to_string())
}

#[pymethods]
#[expect(clippy::too_many_arguments, reason = "they are keyword arguments in Python")]
impl Registry {
    #[new]
    #[pyo3(signature = (
        domain = "standard", *, case_insensitive = false, single_slash = false, strict_si = false, decimal = None,
        without = Vec::new(), cautious = false,
    ))]
    fn new(
        py: Python<'_>,
        domain: &str,
        case_insensitive: bool,
        single_slash: bool,
        strict_si: bool,
        decimal: Option<&str>,
        without: Vec<String>,
        cautious: bool,
    ) -> PyResult<Self> {
        let domains: Vec<_> = Domain::LIST.iter().map(|domain| (domain.name(), *domain)).collect();
        let mut registry = units::Registry::new()
            .with_domain(choose("domain", domain, &domains)?)
            .with_case_insensitive(case_insensitive)
            .with_single_slash(single_slash)
            .with_strict_si(strict_si)
            .with_caution(cautious);
        if let Some(decimal) = decimal {
            registry = registry.with_decimal_mark(choose("decimal mark", decimal, &DECIMAL_MARKS)?);
        }
        for syntax in &without {
            registry = registry.without(choose("syntax", syntax, &SYNTAXES)?);
        }

        let options = PyDict::new(py);
        options.set_item("domain", domain)?;
        options.set_item("case_insensitive", case_insensitive)?;
        options.set_item("single_slash", single_slash)?;
        options.set_item("strict_si", strict_si)?;
        options.set_item("decimal", decimal)?;
        options.set_item("without", without)?;
        options.set_item("cautious", cautious)?;
        Ok(Self::holding(registry, options.unbind()))
    }

    /// Reads a unit, such as "kg/m^3" or "miles per hour".
    fn parse_unit(this: &Bound<'_, Self>, text: &Bound<'_, PyString>) -> PyResult<Unit> {
        Unit::read(text, this.as_unbound())
    }

    /// Reads a number with its unit, and with its uncertainty if it has one.
    fn parse_measurement(this: &Bound<'_, Self>, text: &Bound<'_, PyString>) -> PyResult<Measurement> {
        let typed = text.to_string_lossy();
        let read = |registry: &_| read_amount(registry, &typed).map_err(|error| parse_error(registry, &typed, &error));
        Ok(Measurement {
            amount: this.get().consult(read)?,
            source: Source::typed(this.as_unbound(), text, TextOf::Measurement),
        })
    }

    /// Reads a range or a bound, such as "10-20 m" or "<0.5 mg/L".
    fn parse_interval(this: &Bound<'_, Self>, text: &Bound<'_, PyString>) -> PyResult<Interval> {
        Interval::parse(text, this.as_unbound())
    }

    /// Reads `text` as a measurement that converts to `unit`, guessing where it must: "20 C" for kelvins is Celsius.
    fn infer(this: &Bound<'_, Self>, text: &Bound<'_, PyString>, unit: &Bound<'_, PyAny>) -> PyResult<Inferred> {
        Inferred::read(this.as_unbound(), text, this.get().unit_of(unit)?)
    }

    /// Converts a number, a list of numbers or an array from `unit_in` to `unit_out`.
    ///
    /// An array keeps its shape, and `float32` stays so. `assume` and `via` are those of `Measurement.convert_to`.
    #[pyo3(signature = (value, unit_in, unit_out, *, assume = false, via = None))]
    fn convert(
        this: &Bound<'_, Self>,
        value: &Bound<'_, PyAny>,
        unit_in: &Bound<'_, PyAny>,
        unit_out: &Bound<'_, PyAny>,
        assume: bool,
        via: Option<&Bound<'_, PyAny>>,
    ) -> PyResult<Py<PyAny>> {
        let (from, to) = (this.get().unit_of(unit_in)?, this.get().unit_of(unit_out)?);
        Converter::between(from, to, &Route::of(this.as_unbound(), assume, via)?)?.convert(value)
    }

    /// Converts to or from a fraction of `base`. With `base_voltage`, `base` is the base power of a power system.
    ///
    /// A base that is a bare number counts in the unit after "pu" (megawatts for "puMW"), or else in SI units.
    #[pyo3(signature = (value, unit_in, unit_out, base, base_voltage = None))]
    fn convert_pu(
        this: &Bound<'_, Self>,
        value: &Bound<'_, PyAny>,
        unit_in: &Bound<'_, PyAny>,
        unit_out: &Bound<'_, PyAny>,
        base: &Bound<'_, PyAny>,
        base_voltage: Option<&Bound<'_, PyAny>>,
    ) -> PyResult<Py<PyAny>> {
        let (from, to) = (this.get().unit_of(unit_in)?, this.get().unit_of(unit_out)?);
        let base = if let Some(voltage) = base_voltage {
            let power = Self::base_of(this, base, units::unit!("W"))?;
            PerUnitBase::power_system(power, Self::base_of(this, voltage, units::unit!("V"))?)
        } else {
            let (per_unit, other) = if from.is_per_unit() { (from, to) } else { (to, from) };
            let names_a_unit = per_unit.is_per_unit() && per_unit.base_count() > 0;
            let unit = if names_a_unit { per_unit.without_flags() } else { other.to_base() };
            PerUnitBase::new(Self::base_of(this, base, unit)?)
        };
        let converter = base.and_then(|base| units::Converter::per_unit(from, to, base));
        Converter::of(converter.or_raise()?, from, to).convert(value)
    }

    /// Reads a column of text into a NumPy array of its values in `unit`.
    ///
    /// A cell that has no such value raises an exception with its `row`, or gives nan if `errors` is "coerce".
    /// `default_unit` is the unit of a bare number. `missing` lists what stands for a missing value, such as "NA"; those
    /// cells and the nulls give nan. With `infer`, each cell is read as `infer` reads it, and with `cautious`, as a
    /// cautious registry does.
    #[pyo3(signature = (
        cells, unit, *, errors = "raise", default_unit = None, missing = None, infer = false, cautious = false,
    ))]
    fn parse_column<'py>(
        &self,
        cells: &Bound<'py, PyAny>,
        unit: &Bound<'py, PyAny>,
        errors: &str,
        default_unit: Option<&Bound<'py, PyAny>>,
        missing: Option<&Bound<'py, PyAny>>,
        infer: bool,
        cautious: bool,
    ) -> PyResult<Bound<'py, PyArray1<f64>>> {
        let column = TextColumn {
            registry: self.consult(|registry| registry.clone().with_caution(cautious || registry.is_cautious())),
            unit: self.unit_of(unit)?,
            default_unit: default_unit.map(|unit| self.unit_of(unit)).transpose()?,
            missing: missing.map(Missing::of).transpose()?,
            infers: infer,
            coerces: coerces(errors)?,
        };
        column.parse(cells)
    }

    /// Converts a column of numbers from `unit`, which is one unit or a column of them, to the unit `to`.
    ///
    /// It takes a list, or a column of NumPy, pandas, polars or Arrow, and gives the same container with its index, name
    /// and nulls. A row that does not convert raises an exception with its `row`, or gives a null if `errors` is "coerce".
    /// A row that holds one of `missing`, such as -9999, gives a null. With `infer`, each unit is read as `infer` reads it.
    #[pyo3(signature = (values, unit, to, *, errors = "raise", missing = None, infer = false, assume = false, via = None))]
    fn convert_column<'py>(
        this: &Bound<'py, Self>,
        values: &Bound<'py, PyAny>,
        unit: &Bound<'py, PyAny>,
        to: &Bound<'py, PyAny>,
        errors: &str,
        missing: Option<&Bound<'py, PyAny>>,
        infer: bool,
        assume: bool,
        via: Option<&Bound<'py, PyAny>>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let (py, to, route) = (this.py(), this.get().unit_of(to)?, Route::of(this.as_unbound(), assume, via)?);
        warn_if_any_unit(py, to)?;
        let missing = missing.map(Missing::of).transpose()?.unwrap_or_default();
        let registry = this.clone().unbind();
        let target = Target { registry, unit: to, route, missing, infers: infer, coerces: coerces(errors)? };
        py.import("units_rs._columns.columns")?.call_method1("convert_column", (values, unit, target))
    }

    /// Converts the columns of a pandas, polars or Arrow table by their headings, and gives a new table of its type.
    ///
    /// `to` is "si", "metric", "us" or "imperial" for every column that has a unit, or a dict from the names of some
    /// columns to their targets. `units` is a dict that says what some columns are in. The other arguments are those of
    /// `convert_column`.
    #[pyo3(signature = (frame, to, *, units = None, errors = "raise", missing = None, assume = false, via = None))]
    fn convert_table<'py>(
        this: &Bound<'py, Self>,
        frame: &Bound<'py, PyAny>,
        to: &Bound<'py, PyAny>,
        units: Option<&Bound<'py, PyAny>>,
        errors: &str,
        missing: Option<&Bound<'py, PyAny>>,
        assume: bool,
        via: Option<&Bound<'py, PyAny>>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let every = to.cast::<PyString>().ok().map(|name| table::every(&name.to_string_lossy())).transpose()?;
        let request = Request {
            registry: this.get().consult(Clone::clone),
            route: Route::of(this.as_unbound(), assume, via)?,
            every,
            to: if every.is_some() { Vec::new() } else { table::names_and_units(to)? },
            units: units.map(table::names_and_units).transpose()?.unwrap_or_default(),
            missing: missing.map(Missing::of).transpose()?.unwrap_or_default(),
            coerces: coerces(errors)?,
        };
        for target in request.to.iter().filter_map(|(_, unit)| request.registry.parse_unit(unit).ok()) {
            warn_if_any_unit(this.py(), target)?;
        }
        this.py().import("units_rs._columns.tables")?.call_method1("convert_table", (frame, Planner(request.into())))
    }

    /// Defines a unit that is both read and written by this name. With `prefixes` it takes them, as in "kilosmoot".
    #[pyo3(signature = (unit_name, unit_definition, *, prefixes = false))]
    fn define(&self, unit_name: &str, unit_definition: &Bound<'_, PyAny>, prefixes: bool) -> PyResult<()> {
        // As a unit, "1/2 in" would be one per two inches.
        let unit = match unit_definition.cast::<PyString>() {
            Ok(text) => self.read_amount_or_unit(&text.to_string_lossy())?.0,
            Err(_) => Measurement::read(unit_definition, Self::shared(unit_definition.py())?)?.amount,
        };
        let unit = if unit.value() == 1.0 { unit.unit() } else { unit.as_unit() };
        let defined = self.change(|registry| {
            if prefixes { registry.define_with_prefixes(unit_name, unit) } else { registry.define(unit_name, unit) }
        });
        defined.map_err(|error| DefinitionError::new_err(format!("cannot define {unit_name:?}: {error}")))
    }

    /// Removes your unit of this name, and tells whether there was one.
    fn remove_unit(&self, unit_name: &str) -> bool {
        self.change(|registry| registry.remove_unit(unit_name).is_some())
    }

    /// Defines the units that a text or the bytes of a file list, each on a line such as "pallet = 48 dozen".
    fn load_definitions(&self, text: &Bound<'_, PyAny>) -> PyResult<()> {
        let bytes = match text.cast::<PyString>() {
            Ok(text) => text.to_string_lossy().as_bytes().to_vec(),
            Err(_) => text.extract::<PyBackedBytes>().map_err(|_| wrong_type(text, "a str or bytes"))?.to_vec(),
        };
        self.change(|registry| registry.load_definitions(bytes)).map_err(definitions_error)
    }

    /// Reads the file at `path`, and loads its definitions.
    fn load_definitions_file(&self, path: PathBuf) -> PyResult<()> {
        self.change(|registry| registry.load_definitions_file(&path)).map_err(|error| match error {
            DefinitionsError::Io(error) => {
                std::io::Error::new(error.kind(), format!("{}: {error}", path.display())).into()
            }
            error => definitions_error(error),
        })
    }

    /// The default registry is pickled by its name, and any other with its options and units.
    fn __reduce__(this: &Bound<'_, Self>) -> PyResult<Py<PyAny>> {
        let (py, registry) = (this.py(), this.get());
        if this.is(Self::shared(py)?) {
            return "default_registry".into_py_any(py);
        }
        let arguments = (registry.options.bind(py).copy()?, registry.consult(pickling::definitions_of));
        pickling::reduce(py, "_unpickle_registry", arguments)?.into_py_any(py)
    }
}
