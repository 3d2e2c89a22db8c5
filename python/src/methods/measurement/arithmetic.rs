//! What the operators of `Measurement` do.

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use units::{ConvertError, UnitData};

use crate::arguments::numbers::{Number, Operand};
use crate::objects::registry::Amount;
use crate::objects::source::as_printed;
use crate::objects::values::{Measurement, Unit};

impl Measurement {
    /// Applies `operation` to this and to a factor: a measurement, a unit, a duration, a number or a list of numbers.
    #[inline]
    pub(super) fn with_factor(
        &self,
        other: &Bound<'_, PyAny>,
        operation: impl Fn(Amount, Amount) -> Result<Amount, ConvertError>,
    ) -> PyResult<Py<PyAny>> {
        let py = other.py();
        let with = |other| self.with_result(py, operation(self.amount, other));
        if let Ok(other) = other.cast_exact::<Self>() {
            with(other.get().amount)?.into_py_any(py)
        } else if let Ok(other) = other.cast_exact::<Unit>() {
            with((1.0 * other.get().unit).into())?.into_py_any(py)
        } else {
            Operand::for_each(other, |other| with(other.amount()))
        }
    }

    /// Applies `operation` to this and to a [term](Self::term).
    #[inline]
    pub(super) fn with_term(
        &self,
        other: &Bound<'_, PyAny>,
        operation: impl Fn(Amount, Amount) -> Result<Amount, ConvertError>,
    ) -> PyResult<Py<PyAny>> {
        match self.term(other)? {
            Some(term) => self.with_result(other.py(), operation(self.amount, term))?.into_py_any(other.py()),
            None => Ok(other.py().NotImplemented()),
        }
    }

    /// `other`, if it can be added to this or compared with it. A bare number can be only if this is a ratio, such as
    /// `25 %` or a quotient of two lengths.
    #[inline]
    pub(super) fn term(&self, other: &Bound<'_, PyAny>) -> PyResult<Option<Amount>> {
        let unit = self.amount.unit();
        let is_ratio = unit.data() == UnitData::ONE && unit.commodity().is_none();
        Ok(Operand::of(other)?.filter(|other| is_ratio || matches!(other, Operand::Amount(_))).map(Operand::amount))
    }

    /// The number that is printed, rounded to a whole number by `round`, in the unit that is printed.
    pub(super) fn rounded(&self, py: Python<'_>, round: fn(f64) -> f64) -> Self {
        let shown = self.shown(py);
        self.with_amount(py, shown.with_value(round(as_printed(shown.value(), 0))))
    }
}

/// The quotient, rounded down in the unit that it is printed in.
pub fn floor_of_quotient(dividend: Amount, divisor: Operand) -> Result<Amount, ConvertError> {
    let quotient = dividend.checked_div(divisor.amount())?;
    // Dividing by a number keeps the unit of the dividend, which is the printed one already.
    let quotient = if let Operand::Number(_) = divisor { quotient } else { quotient.simplified() };
    Ok(quotient.with_value(as_printed(quotient.value(), 0).floor()))
}

/// The remainder, with the sign of the dividend. Where the quotient prints as a whole number there is none, although
/// in floats 1 % 0.1 is almost 0.1.
pub fn remainder(dividend: Amount, divisor: Amount) -> Result<Amount, ConvertError> {
    let remainder = dividend.checked_rem(divisor)?;
    let times = dividend.value() / divisor.value_as(dividend.unit())?;
    // From 10¹¹ on, a quotient prints with no fraction whether it has one or not.
    let is_whole = (0.5..1e11).contains(&times.abs()) && as_printed(times, 0).fract() == 0.0;
    Ok(if is_whole { remainder.with_value(0.0) } else { remainder })
}

pub fn negated(amount: Amount) -> Result<Amount, ConvertError> {
    amount.checked_mul(Number(-1.0).amount())
}

pub fn magnitude(amount: Amount) -> Result<Amount, ConvertError> {
    // What has no magnitude, as -5 °C has none, has no negative either, and that error says why.
    if amount.abs().is_valid() { Ok(amount.abs()) } else { negated(amount) }
}

pub fn is_close(left: Amount, right: Amount) -> bool {
    // A comparison is in single precision if either side is compact. Both go in one unit, which is then left out,
    // since a compact unit has no room for a currency.
    let compact = |value| units::Measurement::new(value, units::Unit::ONE);
    right.value_as(left.unit()).is_ok_and(|right| compact(left.value()) == compact(right)) || left == right
}
