//! A bare number where a fraction is wanted. `0.8` is 80 %, but nobody who writes `80` there means 8000 %.

use core::fmt;

use units_data::read::Reader;

use super::error::{QuantityCause, QuantityError};
use crate::unit::PreciseUnit;
use crate::unit::multiplier::agree;
use crate::write::without_noise;

/// Whether `unit` is parts per hundred, or per a higher power of ten, as `%`, `ppm` and `mg/100g` are.
///
/// Other ratios, such as inches over feet, are printed as bare numbers, and have to read back from those.
#[inline(always)]
pub fn is_fraction(unit: PreciseUnit) -> bool {
    let size = unit.multiplier();
    unit.data().is_number() && size > 0.0 && size < 0.05 && is_power_of_ten(size)
}

fn is_power_of_ten(mut size: f64) -> bool {
    while size < 0.5 {
        size *= 10.0;
    }
    agree(size, 1.0, 1e-12)
}

/// The value of `text` if it is a number with no unit, as `80` and `1/2` are and `80 %` and `2 m/m` are not.
pub fn bare_number(text: &str) -> Option<f64> {
    let (value, unit) = Reader::STANDARD.measurement(text).ok()?;
    let mut has_unit = !PreciseUnit::from_raw(unit).is_exactly_the_same(PreciseUnit::ONE);
    if !has_unit {
        Reader::STANDARD.measurement_factors(text, &mut |_| has_unit = true).ok()?;
    }
    (!has_unit).then_some(value)
}

/// Refuses a `number` that was written with no unit, if it is above 1 in size and `unit` is a fraction.
pub fn check_bare_number(number: f64, unit: PreciseUnit) -> Result<(), QuantityError> {
    if number.abs() > 1.0 && is_fraction(unit) {
        Err(QuantityError(QuantityCause::BareFraction { number, unit }))
    } else {
        Ok(())
    }
}

/// Says why [`check_bare_number`] refused, and how to write each thing that may have been meant.
pub(super) fn write_refusal(f: &mut fmt::Formatter<'_>, number: f64, unit: PreciseUnit) -> fmt::Result {
    let as_ratio = without_noise(number * unit.multiplier(), true);
    let in_unit = without_noise(number / unit.multiplier(), true);
    write!(f, "a bare {number} would be {in_unit} {unit}: write `{number} {unit}` or ")?;
    if as_ratio.abs() <= 1.0 {
        write!(f, "`{as_ratio}`, or else ")?;
    }
    write!(f, "`{in_unit} {unit}`")
}
