//! What the operators of `Measurement` do.

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use units::{ConvertError, PreciseUnit};

use crate::arguments::numbers::for_each_number;
use crate::objects::registry::Amount;
use crate::objects::values::{Measurement, Unit};

impl Measurement {
    /// Applies `operation` to this and to `other`, which is a measurement, a unit, a number or a list of numbers.
    #[inline]
    pub(super) fn combine(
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
            for_each_number(other, |value| with(number(value)))
        }
    }
}

pub fn number(value: f64) -> Amount {
    Amount::new(value, 0.0, PreciseUnit::ONE)
}

pub fn magnitude(amount: Amount) -> Result<Amount, ConvertError> {
    // What has no magnitude, as -5 °C has none, has no negative either, and that error says why.
    if amount.abs().is_valid() { Ok(amount.abs()) } else { amount.checked_mul(number(-1.0)) }
}

pub fn is_close(left: Amount, right: Amount) -> bool {
    // A comparison is in single precision if either side is compact. Both go in one unit, which is then left out,
    // since a compact unit has no room for a currency.
    let compact = |value| units::Measurement::new(value, units::Unit::ONE);
    right.value_as(left.unit()).is_ok_and(|right| compact(left.value()) == compact(right)) || left == right
}
