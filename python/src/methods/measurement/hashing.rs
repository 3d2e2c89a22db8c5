//! A hash that is the same for equal measurements, whatever their units and their last digits.

use pyo3::prelude::*;
use pyo3::types::{PyDelta, PyFloat};
use units::{Base, PreciseUnit, constants, unit};

use crate::objects::registry::Amount;
use crate::objects::source::to_digits;

/// Equal measurements agree to twelve digits. Fewer go into the hash, so that two seldom round apart.
const DIGITS: usize = 9;
/// People type numbers that lie exactly where rounding changes its mind, such as 1.000000005. Multiplying by this moves
/// that place to where nobody types one, and is too little to change a number of nine digits.
const NUDGE: f64 = 1.0 + 1.234_567_891e-10;
/// Units of temperature and pressure whose zero is not the absolute one.
const POINTS: [PreciseUnit; 2] = [unit!("degC"), unit!("barg")];

/// A ratio equals a number and a time equals a duration, so they take Python's own hashes of those.
pub fn hash(py: Python<'_>, amount: Amount) -> PyResult<isize> {
    let size = to_digits(size_of(amount) * NUDGE, DIGITS).unwrap_or(f64::INFINITY);
    if amount.unit().to_base().equivalent_non_counting(unit!("s"))
        && let Ok(duration) = py.get_type::<PyDelta>().call1((0, size))
        && duration.call_method0("total_seconds")?.eq(size)?
    {
        return duration.hash();
    }
    PyFloat::new(py, size).hash()
}

/// The number in one unit that all equal measurements convert to. It is NaN if there is none.
fn size_of(amount: Amount) -> f64 {
    let amount = amount.convert_to_base();
    let base = amount.unit();
    // Nepers equal decibels and moles equal a count, although each is its own base unit.
    let size = if base.is_equation() {
        amount.value_as(unit!("dB") * base.without_flags()).unwrap_or(amount.value())
    } else {
        amount.value() * constants::AVOGADRO.value().powf(base.data().power(Base::Mole).to_f64())
    };
    // -459.67 °F converts to almost 0 K. That rounding is small only beside the origin, so the origin is added.
    let point = POINTS.iter().find(|point| point.has_same_base(base));
    point.map_or(size, |point| size.abs() + (0.0 * *point).convert_to_base().value())
}
