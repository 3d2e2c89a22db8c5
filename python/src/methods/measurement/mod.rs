//! The methods of `Measurement`.

mod arithmetic;
mod hashing;

use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::pyclass::CompareOp;
use pyo3::types::{PyDict, PyFloat, PyInt, PyString, PyTuple};
use units::PreciseUnit;

use crate::arguments::choices::{style_named, system_named};
use crate::arguments::numbers::{Exponent, Number, Operand};
use crate::arguments::route::Route;
use crate::arguments::values::Given;
use crate::errors::{OrRaise, UnitStrippedWarning, refused_text, warn};
use crate::objects::registry::{Amount, Registry};
use crate::objects::source::{Source, TextOf, as_printed};
use crate::objects::values::{Dimension, Measurement, Unit, checked};
use crate::pickling::{self, Reduced};

impl Measurement {
    /// Reads a number that is given as text, with its unit.
    fn joined(number: &Bound<'_, PyString>, unit: &Bound<'_, PyAny>, registry: &Py<Registry>) -> PyResult<Self> {
        let (number, whole) = (number.to_string_lossy(), number.add(" ")?.add(unit.str()?)?.cast_into::<PyString>()?);
        let missing = || refused_text(&number, format_args!("expected a number, found {number:?}"), "ExpectedNumber");
        if number.trim().is_empty() {
            return Err(missing());
        }
        let (amount, text_of) = registry.get().read_amount_or_unit(&whole.to_string_lossy())?;
        // "pi" and "rad" make a unit of angle, which serves. "N/A" and "kg" make a unit too, but no mass.
        if text_of == TextOf::Unit && !amount.unit().has_same_base(registry.get().unit_of(unit)?) {
            return Err(missing());
        }
        Ok(Self { amount, source: Source::typed(registry, &whole, text_of) })
    }

    /// The unit that is printed, unless this prints as a bare number.
    fn printed_unit(&self, py: Python<'_>) -> Option<String> {
        let unit = self.shown(py).unit();
        (unit != PreciseUnit::ONE).then(|| self.source.write_unit(py, unit))
    }
}

#[pymethods]
impl Measurement {
    #[new]
    #[pyo3(signature = (value = Given(None), unit = None, *, uncertainty = None))]
    fn new(
        py: Python<'_>,
        value: Given<'_, '_>,
        unit: Option<&Bound<'_, PyAny>>,
        uncertainty: Option<Number>,
    ) -> PyResult<Self> {
        let registry = Registry::shared(py)?;
        let made = match (value.0.as_deref(), unit) {
            (None, None) => Self { amount: Amount::default(), source: Source::untyped(py, registry) },
            (Some(only), None) | (None, Some(only)) => Self::read(only, registry)?,
            (Some(value), Some(unit)) => match value.cast::<PyString>() {
                Ok(number) => Self::joined(number, unit, registry)?,
                Err(_) => {
                    let unit = Unit::read(unit, registry)?;
                    unit.times(py, Number::in_unit(value, unit.unit)?)
                }
            },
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

    /// The same measurement in `unit`.
    ///
    /// With `assume`, a mass converts to a weight, and the like. `via` is a fact or a list of facts to convert through,
    /// such as a density, a molar mass or an exchange rate.
    #[pyo3(signature = (unit, *, assume = false, via = None))]
    fn convert_to(&self, unit: &Bound<'_, PyAny>, assume: bool, via: Option<&Bound<'_, PyAny>>) -> PyResult<Self> {
        let Unit { unit, source } = Unit::read(unit, self.source.registry())?;
        Ok(Self { amount: Route::of(self.source.registry(), assume, via)?.convert(self.amount, unit)?, source })
    }

    /// The same as `convert_to`.
    #[pyo3(signature = (unit, *, assume = false, via = None))]
    fn to(&self, unit: &Bound<'_, PyAny>, assume: bool, via: Option<&Bound<'_, PyAny>>) -> PyResult<Self> {
        self.convert_to(unit, assume, via)
    }

    /// The same measurement in SI base units.
    fn convert_to_base(&self, py: Python<'_>) -> PyResult<Self> {
        let amount = self.amount.convert_to(self.amount.unit().to_base()).or_raise()?;
        Ok(Self { amount, source: self.source.without_text(py) })
    }

    /// The same measurement in the unit that a person would choose in a system: "metric", "us" or "imperial".
    fn in_system(&self, py: Python<'_>, system: &str) -> PyResult<Self> {
        let (system, shown) = (system_named(system)?, self.shown(py));
        let amount = shown.in_system(system);
        // The choice says how its unit is written for this kind: a torque in `N*m`, and not in `J`.
        Ok(match system.choice_for(shown.unit(), &[shown.value()]) {
            Some(choice) => {
                let spelling = PyString::new(py, choice.spelling);
                Self { amount, source: Source::typed(self.source.registry(), &spelling, TextOf::Unit) }
            }
            None => self.with_amount(py, amount),
        })
    }

    /// The same measurement in the largest of `units` that it fills, or else in the smallest.
    fn best_of(&self, py: Python<'_>, units: Vec<Bound<'_, PyAny>>) -> PyResult<Self> {
        let units = units.iter().map(|unit| Unit::read(unit, self.source.registry())).collect::<PyResult<Vec<_>>>()?;
        let amount = self.amount.best_of(&units.iter().map(|unit| unit.unit).collect::<Vec<_>>()).or_raise()?;
        Ok(match units.into_iter().find(|unit| unit.unit.is_exactly_the_same(amount.unit())) {
            Some(Unit { source, .. }) => Self { amount, source },
            None => self.with_amount(py, amount),
        })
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
        self.with_amount(py, self.shown(py))
    }

    fn __add__(&self, other: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
        self.with_term(other, Amount::checked_add)
    }

    /// `sum` starts from the integer zero.
    fn __radd__(this: &Bound<'_, Self>, other: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
        let is_start_of_sum = other.is_instance_of::<PyInt>() && !other.is_truthy()?;
        if is_start_of_sum { this.into_py_any(this.py()) } else { this.get().__add__(other) }
    }

    fn __sub__(&self, other: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
        self.with_term(other, Amount::checked_sub)
    }

    /// Only this side has a unit that someone named, so the result is in that: 1 - 25 % is 75 %.
    fn __rsub__(&self, other: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
        self.with_term(other, |right, left| left.convert_to(right.unit())?.checked_sub(right))
    }

    fn __mul__(&self, other: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
        self.with_factor(other, Amount::checked_mul)
    }

    fn __rmul__(&self, other: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
        self.with_factor(other, Amount::checked_mul)
    }

    fn __truediv__(&self, other: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
        self.with_factor(other, Amount::checked_div)
    }

    fn __rtruediv__(&self, other: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
        self.with_factor(other, |divisor, dividend| dividend.checked_div(divisor))
    }

    fn __floordiv__(&self, other: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
        let py = other.py();
        let quotient = |divisor| self.with_result(py, arithmetic::floor_of_quotient(self.shown(py), divisor));
        match other.cast_exact::<Unit>() {
            Ok(unit) => quotient(Operand::Amount((1.0 * unit.get().unit).into()))?.into_py_any(py),
            Err(_) => Operand::for_each(other, quotient),
        }
    }

    fn __rfloordiv__(&self, other: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
        self.with_term(other, |divisor, dividend| arithmetic::floor_of_quotient(dividend, Operand::Amount(divisor)))
    }

    /// A bare number counts in the unit that is printed.
    fn __mod__(&self, other: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
        let (py, shown) = (other.py(), self.shown(other.py()));
        Operand::for_each(other, |divisor| {
            let divisor = match divisor {
                Operand::Number(Number(number)) => (number * shown.unit()).into(),
                Operand::Amount(amount) => amount,
            };
            self.with_result(py, arithmetic::remainder(shown, divisor))
        })
    }

    fn __rmod__(&self, other: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
        self.with_term(other, |divisor, dividend| arithmetic::remainder(dividend, divisor)?.convert_to(divisor.unit()))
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
        self.with_result(py, arithmetic::negated(self.amount))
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
    fn __round__(&self, py: Python<'_>, ndigits: Option<i64>) -> PyResult<Self> {
        let Some(places) = ndigits else { return Ok(self.rounded(py, f64::round)) };
        let shown = self.shown(py);
        let value = PyFloat::new(py, as_printed(shown.value(), places)).call_method1("__round__", (places,))?;
        Ok(self.with_amount(py, shown.with_value(value.extract()?)))
    }

    fn __floor__(&self, py: Python<'_>) -> Self {
        self.rounded(py, f64::floor)
    }

    fn __ceil__(&self, py: Python<'_>) -> Self {
        self.rounded(py, f64::ceil)
    }

    fn __trunc__(&self, py: Python<'_>) -> Self {
        self.rounded(py, f64::trunc)
    }

    fn __richcmp__(&self, other: &Bound<'_, PyAny>, operator: CompareOp) -> PyResult<Py<PyAny>> {
        let (py, is_equality) = (other.py(), matches!(operator, CompareOp::Eq | CompareOp::Ne));
        let order = match self.term(other) {
            Ok(Some(term)) => self.amount.partial_cmp(&term),
            Ok(None) => return Ok(py.NotImplemented()),
            // `==` has an answer for any object, or `in` would fail on a list that holds other things.
            Err(_) if is_equality => None,
            Err(error) => return Err(error),
        };
        order.map_or(matches!(operator, CompareOp::Ne), |order| operator.matches(order)).into_py_any(py)
    }

    fn __hash__(&self, py: Python<'_>) -> PyResult<isize> {
        hashing::hash(py, self.amount)
    }

    /// pandas and `math` call this unasked, and would then add kilometers to meters.
    fn __float__(&self, py: Python<'_>) -> PyResult<f64> {
        if let Some(unit) = self.printed_unit(py) {
            let advice = "take the number out with .value_as(unit), or those of a column with parse_column";
            warn::<UnitStrippedWarning>(py, format!("float() drops the unit `{unit}`; {advice}"))?;
        }
        Ok(self.shown(py).value())
    }

    fn __int__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        match self.printed_unit(py) {
            None => PyFloat::new(py, as_printed(self.shown(py).value(), 0)).call_method0("__int__"),
            Some(unit) => Err(PyTypeError::new_err(format!(
                "int() would drop the unit `{unit}`; take the number out with .value_as(unit)"
            ))),
        }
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

    #[pyo3(signature = (*arguments, **options))]
    fn __array_ufunc__<'py>(
        &self,
        arguments: &Bound<'py, PyTuple>,
        options: Option<&Bound<'py, PyDict>>,
    ) -> PyResult<Bound<'py, PyAny>> {
        arguments.py().import("units_rs._numpy")?.call_method("apply_ufunc", arguments, options)
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<Reduced<'py>> {
        let (unit, source) = (pickling::fields_of(self.amount.unit()), self.source.fields(py, self.amount.unit()));
        pickling::reduce(py, "_unpickle_measurement", (self.value(), self.uncertainty(), unit, source))
    }
}
