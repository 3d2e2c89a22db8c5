//! The methods of `Measurement`.

mod arithmetic;

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyFloat, PyInt, PyString};
use units::{Converter, PreciseUnit};

use crate::arguments::choices::style_named;
use crate::arguments::numbers::{Exponent, Number, for_each_number};
use crate::errors::OrRaise;
use crate::objects::registry::{Amount, Registry};
use crate::objects::source::Source;
use crate::objects::values::{Dimension, Measurement, Unit, checked};
use crate::pickling::{self, Reduced};

impl Measurement {
    fn converted(&self, unit: PreciseUnit, assume: bool) -> PyResult<Amount> {
        if !assume {
            return self.amount.convert_to(unit).or_raise();
        }
        let converter = Converter::assuming(self.amount.unit(), unit).or_raise()?;
        let uncertainty = converter.apply_to_uncertainty(self.amount.value(), self.amount.uncertainty());
        Ok(Amount::new(converter.try_apply(self.amount.value()).or_raise()?, uncertainty, unit))
    }
}

#[pymethods]
impl Measurement {
    #[new]
    #[pyo3(signature = (value = None, unit = None, *, uncertainty = None))]
    fn new(
        py: Python<'_>,
        value: Option<&Bound<'_, PyAny>>,
        unit: Option<&Bound<'_, PyAny>>,
        uncertainty: Option<Number>,
    ) -> PyResult<Self> {
        let registry = Registry::shared(py)?;
        let made = match (value, unit) {
            (None, None) => Self { amount: Amount::default(), source: Source::untyped(py, registry) },
            (Some(only), None) | (None, Some(only)) => Self::read(only, registry)?,
            (Some(value), Some(unit)) if value.is_instance_of::<PyString>() => {
                Self::read(&value.add(" ")?.add(unit.str()?)?, registry)?
            }
            (Some(value), Some(unit)) => Unit::read(unit, registry)?.times(py, value.extract::<Number>()?.0),
        };
        Ok(match uncertainty {
            Some(Number(uncertainty)) => Self { amount: made.amount.with_uncertainty(uncertainty), ..made },
            None => made,
        })
    }

    /// The number, in `unit`.
    #[getter]
    fn value(&self) -> f64 {
        self.amount.value()
    }

    /// The standard uncertainty, in `unit`; zero if there is none.
    #[getter]
    fn uncertainty(&self) -> f64 {
        self.amount.uncertainty()
    }

    /// The unit.
    #[getter]
    fn unit(&self, py: Python<'_>) -> Unit {
        Unit { unit: self.amount.unit(), source: self.source.clone_ref(py) }
    }

    /// The same as `unit`.
    #[getter]
    fn units(&self, py: Python<'_>) -> Unit {
        self.unit(py)
    }

    /// The bases and flags of the unit.
    #[getter]
    fn dimension(&self) -> Dimension {
        Dimension(self.amount.unit().data())
    }

    /// The number of `unit`s in this measurement.
    fn value_as(&self, unit: &Bound<'_, PyAny>) -> PyResult<f64> {
        self.amount.value_as(self.source.unit_of(unit)?).or_raise()
    }

    /// The uncertainty in `unit`.
    fn uncertainty_as(&self, unit: &Bound<'_, PyAny>) -> PyResult<f64> {
        self.amount.uncertainty_as(self.source.unit_of(unit)?).or_raise()
    }

    /// The same measurement in `unit`. With `assume`, a mass converts to a weight, and the like.
    #[pyo3(signature = (unit, *, assume = false))]
    fn convert_to(&self, unit: &Bound<'_, PyAny>, assume: bool) -> PyResult<Self> {
        let Unit { unit, source } = Unit::read(unit, self.source.registry())?;
        Ok(Self { amount: self.converted(unit, assume)?, source })
    }

    /// The same as `convert_to`.
    #[pyo3(signature = (unit, *, assume = false))]
    fn to(&self, unit: &Bound<'_, PyAny>, assume: bool) -> PyResult<Self> {
        self.convert_to(unit, assume)
    }

    /// The same measurement in SI base units.
    fn convert_to_base(&self, py: Python<'_>) -> PyResult<Self> {
        Ok(Self { amount: self.converted(self.amount.unit().to_base(), false)?, source: self.source.without_text(py) })
    }

    /// The same measurement under the prefix that suits its value: 0.0047 F is 4.7 mF.
    fn with_best_prefix(&self, py: Python<'_>) -> Self {
        self.with_amount(py, *self.amount.with_best_prefix())
    }

    /// The unit that is this large.
    fn as_unit(&self, py: Python<'_>) -> PyResult<Unit> {
        Ok(Unit { unit: checked(self.amount.as_unit())?, source: self.source.without_text(py) })
    }

    /// The same unit with another number.
    fn set_value(&self, py: Python<'_>, value: Number) -> Self {
        self.with_amount(py, self.amount.with_value(value.0))
    }

    /// The same number with another unit. Nothing is converted.
    fn set_units(&self, unit: &Bound<'_, PyAny>) -> PyResult<Self> {
        let Unit { unit, source } = Unit::read(unit, self.source.registry())?;
        Ok(Self { amount: Amount::new(self.amount.value(), self.amount.uncertainty(), unit), source })
    }

    /// The root of this degree.
    fn root(&self, py: Python<'_>, degree: i32) -> PyResult<Self> {
        self.with_result(py, self.amount.checked_root(degree))
    }

    /// The square root.
    fn sqrt(&self, py: Python<'_>) -> PyResult<Self> {
        self.root(py, 2)
    }

    /// Whether no number in it is nan.
    fn is_valid(&self) -> bool {
        self.amount.is_valid()
    }

    /// Whether the unit is normal, and the value finite.
    fn is_normal(&self) -> bool {
        self.amount.is_normal()
    }

    /// Whether the two are equal in single precision.
    fn isclose(&self, other: &Self) -> bool {
        arithmetic::is_close(self.amount, other.amount)
    }

    /// The "unit" as text and the "value", and the "uncertainty" if there is one.
    fn to_dict<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let fields = PyDict::new(py);
        fields.set_item("unit", self.unit(py).__repr__(py))?;
        fields.set_item("value", self.value())?;
        if self.uncertainty() != 0.0 {
            fields.set_item("uncertainty", self.uncertainty())?;
        }
        Ok(fields)
    }

    /// The measurement, with every digit, in a style: "ascii", "unicode", "words", "ucum", "udunits" or "latex".
    #[pyo3(signature = (style = "ascii"))]
    fn display(&self, style: &str) -> PyResult<String> {
        if self.uncertainty() == 0.0 {
            self.source.in_style(self.amount.to_plain(), style_named(style)?)
        } else {
            self.source.in_style(self.amount, style_named(style)?)
        }
    }

    /// The measurement that `str` shows, in which a factor left over from arithmetic has moved into the number.
    fn simplified(&self, py: Python<'_>) -> Self {
        self.with_amount(py, self.source.as_shown(py, self.amount))
    }

    fn __add__(&self, py: Python<'_>, other: &Self) -> PyResult<Self> {
        self.with_result(py, self.amount.checked_add(other.amount))
    }

    /// `sum` starts from the integer zero.
    fn __radd__(this: &Bound<'_, Self>, start: &Bound<'_, PyInt>) -> PyResult<Py<PyAny>> {
        if start.is_truthy()? { Ok(this.py().NotImplemented()) } else { this.into_py_any(this.py()) }
    }

    fn __sub__(&self, py: Python<'_>, other: &Self) -> PyResult<Self> {
        self.with_result(py, self.amount.checked_sub(other.amount))
    }

    fn __mul__(&self, other: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
        self.combine(other, Amount::checked_mul)
    }

    fn __rmul__(&self, other: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
        self.combine(other, Amount::checked_mul)
    }

    fn __truediv__(&self, other: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
        self.combine(other, Amount::checked_div)
    }

    fn __rtruediv__(&self, other: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
        self.combine(other, |divisor, dividend| dividend.checked_div(divisor))
    }

    fn __floordiv__(&self, other: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
        self.combine(other, |dividend, divisor| Ok(dividend.checked_div(divisor)?.floor()))
    }

    fn __mod__(&self, other: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
        let (py, unit) = (other.py(), self.amount.unit());
        let remainder = |divisor| self.with_result(py, self.amount.checked_rem(divisor));
        match other.cast_exact::<Self>() {
            Ok(other) => remainder(other.get().amount)?.into_py_any(py),
            Err(_) => for_each_number(other, |divisor| remainder((divisor * unit).into())),
        }
    }

    fn __pow__(&self, py: Python<'_>, exponent: Number, modulus: Option<Number>) -> PyResult<Py<PyAny>> {
        if modulus.is_some() {
            return Ok(py.NotImplemented());
        }
        let Exponent { root, power } = Exponent::of(exponent.0)?;
        let raised = self.amount.checked_root(root).and_then(|amount| amount.checked_pow(power));
        self.with_result(py, raised)?.into_py_any(py)
    }

    fn __neg__(&self, py: Python<'_>) -> PyResult<Self> {
        self.with_result(py, self.amount.checked_mul(arithmetic::number(-1.0)))
    }

    fn __pos__(this: Bound<'_, Self>) -> Bound<'_, Self> {
        this
    }

    fn __abs__(&self, py: Python<'_>) -> PyResult<Self> {
        self.with_result(py, arithmetic::magnitude(self.amount))
    }

    fn __invert__(&self, py: Python<'_>) -> PyResult<Self> {
        self.with_result(py, self.amount.checked_pow(-1))
    }

    #[pyo3(signature = (ndigits = None, /))]
    fn __round__(&self, py: Python<'_>, ndigits: Option<&Bound<'_, PyAny>>) -> PyResult<Self> {
        let shown = self.source.as_shown(py, self.amount);
        let Some(ndigits) = ndigits else { return Ok(self.with_amount(py, shown.round())) };
        let value = PyFloat::new(py, shown.value()).call_method1("__round__", (ndigits,))?;
        Ok(self.with_amount(py, shown.with_value(value.extract()?)))
    }

    fn __floor__(&self, py: Python<'_>) -> Self {
        self.with_amount(py, self.source.as_shown(py, self.amount).floor())
    }

    fn __ceil__(&self, py: Python<'_>) -> Self {
        self.with_amount(py, self.source.as_shown(py, self.amount).ceil())
    }

    fn __trunc__(&self, py: Python<'_>) -> Self {
        self.with_amount(py, self.source.as_shown(py, self.amount).trunc())
    }

    fn __richcmp__(&self, other: &Self, operator: pyo3::pyclass::CompareOp) -> bool {
        match self.amount.partial_cmp(&other.amount) {
            Some(order) => operator.matches(order),
            None => matches!(operator, pyo3::pyclass::CompareOp::Ne),
        }
    }

    /// Equal measurements differ in their last digits, so only single precision goes into the hash.
    fn __hash__(&self) -> u32 {
        // Adding zero turns -0 into 0.
        (self.amount.convert_to_base().value() as f32 + 0.0).to_bits()
    }

    fn __float__(&self, py: Python<'_>) -> f64 {
        self.source.as_shown(py, self.amount).value()
    }

    fn __bool__(&self) -> bool {
        self.amount.is_valid() && self.amount.value() != 0.0
    }

    fn __repr__(&self, py: Python<'_>) -> String {
        self.source.write_amount(py, self.amount)
    }

    fn __format__<'py>(this: &Bound<'py, Self>, specification: &Bound<'py, PyString>) -> PyResult<Bound<'py, PyAny>> {
        if specification.is_empty()? {
            return Ok(this.repr()?.into_any());
        }
        this.py().import("units_rs._formatting")?.call_method1("format_measurement", (this, specification))
    }

    fn _repr_latex_<'py>(this: &Bound<'py, Self>) -> PyResult<Bound<'py, PyAny>> {
        this.py().import("units_rs._formatting")?.call_method1("for_notebook", (this,))
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<Reduced<'py>> {
        let (unit, source) = (pickling::fields_of(self.amount.unit()), self.source.fields(py, self.amount.unit()));
        pickling::reduce(py, "_unpickle_measurement", (self.value(), self.uncertainty(), unit, source))
    }
}
