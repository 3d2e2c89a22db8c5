//! The methods of `Unit`.

use std::hash::{DefaultHasher, Hash, Hasher};

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyString, PyTuple};
use units::{Commodity, ConvertError, PreciseUnit};

use crate::arguments::choices::style_named;
use crate::arguments::numbers::{Exponent, Number, Operand};
use crate::arguments::route::Route;
use crate::columns::converter::Converter;
use crate::errors::OrRaise;
use crate::objects::registry::{Amount, Registry};
use crate::objects::source::Source;
use crate::objects::values::{Dimension, Measurement, Unit, base_unit};
use crate::pickling::{self, Reduced};

impl Unit {
    /// Arithmetic with a number or a list of numbers, or else between one of this unit and a duration.
    #[inline]
    fn with_factor(
        &self,
        other: &Bound<'_, PyAny>,
        with_number: impl Fn(&Self, f64) -> PyResult<Measurement>,
        with_amount: impl Fn(Amount, Amount) -> Result<Amount, ConvertError>,
    ) -> PyResult<Py<PyAny>> {
        let py = other.py();
        // The measurement does the arithmetic, so that the result keeps its registry and its spelling.
        if other.is_exact_instance_of::<Measurement>() {
            return Ok(py.NotImplemented());
        }
        Operand::for_each(other, |other| match other {
            Operand::Number(Number(number)) => with_number(self, number),
            Operand::Amount(time) => self.times(py, 1.0).with_result(py, with_amount((1.0 * self.unit).into(), time)),
        })
    }
}

#[pymethods]
impl Unit {
    /// The multiplier may be left out, and the arguments by position then move up.
    #[new]
    #[pyo3(signature = (multiplier = None, unit = None, commodity = None))]
    fn new(
        py: Python<'_>,
        multiplier: Option<&Bound<'_, PyAny>>,
        unit: Option<&Bound<'_, PyAny>>,
        commodity: Option<&Bound<'_, PyAny>>,
    ) -> PyResult<Self> {
        let is_unit = |first: &Bound<'_, PyAny>| first.is_instance_of::<PyString>() || first.is_instance_of::<Self>();
        if multiplier.is_some_and(is_unit) && (unit.is_none() || commodity.is_none()) {
            return Self::new(py, None, multiplier, unit.or(commodity));
        }
        let mut made = match unit {
            Some(unit) => Self::read(unit, Registry::shared(py)?)?,
            None => Self { unit: PreciseUnit::ONE, source: Source::shared(py)? },
        };
        if let Some(multiplier) = multiplier {
            made = made.derived(py, PreciseUnit::new(multiplier.extract::<Number>()?.0, made.unit))?;
        }
        match commodity {
            Some(name) => made.set_commodity(name.cast()?),
            None => Ok(made),
        }
    }

    /// The size in SI base units.
    #[getter]
    fn multiplier(&self) -> f64 {
        self.unit.multiplier()
    }

    /// The name of the commodity; "CXCOMM[0]" if there is none.
    #[getter]
    fn commodity(&self) -> String {
        let commodity = self.unit.commodity();
        if commodity.is_none() { "CXCOMM[0]".to_owned() } else { commodity.to_string() }
    }

    /// The unit with the same bases, a multiplier of one and no commodity. A currency stays.
    #[getter]
    fn base_units(&self, py: Python<'_>) -> PyResult<Self> {
        self.derived(py, base_unit(self.unit.data()).with_commodity(self.unit.commodity().without_commodity()))
    }

    /// The bases and flags.
    #[getter]
    fn dimension(&self) -> Dimension {
        Dimension(self.unit.data())
    }

    /// Converts `value`, a number, a list or an array, from this unit to `unit_out`.
    #[pyo3(signature = (value, unit_out, *, assume = false, via = None))]
    fn convert(
        &self,
        value: &Bound<'_, PyAny>,
        unit_out: &Bound<'_, PyAny>,
        assume: bool,
        via: Option<&Bound<'_, PyAny>>,
    ) -> PyResult<Py<PyAny>> {
        let route = Route::of(self.source.registry(), assume, via)?;
        Converter::between(self.unit, self.source.unit_of(unit_out)?, &route)?.convert(value)
    }

    /// The same as `convert`.
    #[pyo3(signature = (value, unit_out, *, assume = false, via = None))]
    fn to(
        &self,
        value: &Bound<'_, PyAny>,
        unit_out: &Bound<'_, PyAny>,
        assume: bool,
        via: Option<&Bound<'_, PyAny>>,
    ) -> PyResult<Py<PyAny>> {
        self.convert(value, unit_out, assume, via)
    }

    /// The unit with the same bases and this multiplier.
    fn set_multiplier(&self, py: Python<'_>, multiplier: Number) -> PyResult<Self> {
        self.derived(py, PreciseUnit::from_parts(multiplier.0, self.unit.data(), self.unit.commodity()))
    }

    /// The same unit of the commodity `name`.
    fn set_commodity(&self, name: &Bound<'_, PyString>) -> PyResult<Self> {
        self.derived(name.py(), self.unit.with_commodity(Commodity::from_name(&name.to_string_lossy())))
    }

    /// The root of this degree.
    fn root(&self, py: Python<'_>, degree: i32) -> PyResult<Self> {
        self.derived(py, self.unit.checked_root(degree).or_raise()?)
    }

    /// The square root.
    fn sqrt(&self, py: Python<'_>) -> PyResult<Self> {
        self.root(py, 2)
    }

    /// Whether the two are the same, with no allowance for rounding.
    fn is_exactly_the_same(&self, other: &Bound<'_, PyAny>) -> PyResult<bool> {
        Ok(self.unit.is_exactly_the_same(self.source.unit_of(other)?))
    }

    /// Whether the bases are the same, whatever the size and the flags.
    fn has_same_base(&self, other: &Bound<'_, PyAny>) -> PyResult<bool> {
        Ok(self.unit.has_same_base(self.source.unit_of(other)?))
    }

    /// Whether the bases are the same apart from moles, radians and counts.
    fn equivalent_non_counting(&self, other: &Bound<'_, PyAny>) -> PyResult<bool> {
        Ok(self.unit.equivalent_non_counting(self.source.unit_of(other)?))
    }

    /// Whether this converts to `other` with no assumption.
    fn is_convertible_to(&self, other: &Bound<'_, PyAny>) -> PyResult<bool> {
        Ok(self.unit.is_convertible(self.source.unit_of(other)?))
    }

    /// Whether a value is a fraction of a base value.
    fn is_per_unit(&self) -> bool {
        self.unit.is_per_unit()
    }

    /// Whether values relate to the quantity by a formula, as with dBm or pH.
    fn is_equation(&self) -> bool {
        self.unit.is_equation()
    }

    /// Always true, since what would give an invalid unit raises an exception.
    fn is_valid(&self) -> bool {
        self.unit.is_valid()
    }

    /// Whether this is an ordinary unit: of a positive, finite size, and not the number one.
    fn is_normal(&self) -> bool {
        self.unit.is_normal()
    }

    /// Always false, since what would give an invalid unit raises an exception.
    fn is_error(&self) -> bool {
        self.unit.is_error()
    }

    /// Whether the multiplier is finite.
    fn isfinite(&self) -> bool {
        self.unit.multiplier().is_finite()
    }

    /// Whether the multiplier is infinite.
    fn isinf(&self) -> bool {
        self.unit.is_infinite()
    }

    /// The text of the unit, under the key "unit".
    fn to_dict<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        pyo3::types::IntoPyDict::into_py_dict([("unit", self.__repr__(py))], py)
    }

    /// The unit in a style: "ascii", "unicode", "words", "ucum", "udunits" or "latex".
    #[pyo3(signature = (style = "ascii"))]
    fn display(&self, style: &str) -> PyResult<String> {
        self.source.in_style(self.unit, style_named(style)?)
    }

    fn __mul__(&self, other: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
        let py = other.py();
        match other.cast_exact::<Self>() {
            Ok(other) => self.derived(py, self.unit.checked_mul(other.get().unit).or_raise()?)?.into_py_any(py),
            Err(_) => self.__rmul__(other),
        }
    }

    fn __rmul__(&self, other: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
        self.with_factor(other, |unit, number| Ok(unit.times(other.py(), number)), Amount::checked_mul)
    }

    fn __rlshift__(&self, other: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
        self.__rmul__(other)
    }

    fn __truediv__(&self, other: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
        let py = other.py();
        match other.cast_exact::<Self>() {
            Ok(other) => self.derived(py, self.unit.checked_div(other.get().unit).or_raise()?)?.into_py_any(py),
            Err(_) => self.with_factor(other, |unit, number| Ok(unit.times(py, 1.0 / number)), Amount::checked_div),
        }
    }

    fn __rtruediv__(&self, other: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
        let py = other.py();
        self.with_factor(
            other,
            |unit, number| Ok(unit.__invert__(py)?.times(py, number)),
            |one, time| time.checked_div(one),
        )
    }

    fn __pow__(&self, py: Python<'_>, exponent: Number, modulus: Option<Number>) -> PyResult<Py<PyAny>> {
        if modulus.is_some() {
            return Ok(py.NotImplemented());
        }
        let Exponent { root, power } = Exponent::of(exponent.0)?;
        let raised = self.unit.checked_root(root).and_then(|unit| unit.checked_pow(power));
        self.derived(py, raised.or_raise()?)?.into_py_any(py)
    }

    fn __invert__(&self, py: Python<'_>) -> PyResult<Self> {
        self.derived(py, self.unit.checked_pow(-1).or_raise()?)
    }

    fn __eq__(&self, other: &Self) -> bool {
        self.unit == other.unit
    }

    fn __hash__(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        self.unit.key().hash(&mut hasher);
        hasher.finish()
    }

    fn __bool__(&self) -> bool {
        self.unit.multiplier() != 0.0
    }

    pub fn __repr__(&self, py: Python<'_>) -> String {
        self.source.write_unit(py, self.unit)
    }

    fn __format__<'py>(&self, py: Python<'py>, specification: &str) -> PyResult<Bound<'py, PyAny>> {
        PyString::new(py, &self.__repr__(py)).call_method1("__format__", (specification,))
    }

    fn _repr_latex_<'py>(this: &Bound<'py, Self>) -> PyResult<Bound<'py, PyAny>> {
        this.py().import("units_rs._formatting")?.call_method1("for_notebook", (this,))
    }

    #[pyo3(signature = (*arguments, **options))]
    fn __array_ufunc__<'py>(
        &self,
        arguments: &Bound<'py, PyTuple>,
        options: Option<&Bound<'py, PyDict>>,
    ) -> PyResult<Bound<'py, PyAny>> {
        arguments.py().import("units_rs._numpy")?.call_method("apply_ufunc", arguments, options)
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<Reduced<'py>> {
        pickling::reduce(py, "_unpickle_unit", (pickling::fields_of(self.unit), self.source.fields(py, self.unit)))
    }
}
