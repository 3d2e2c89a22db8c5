//! The bases of per-unit values, from `--base` and `--to-base`.

use units::{PerUnitBase, Registry};

/// The base that the `values` of `option` give, if it has any.
pub fn base(registry: &Registry, option: &str, values: &[&str]) -> Result<Option<PerUnitBase>, String> {
    let read =
        |text| registry.parse_measurement(text).map_err(|error| format!("in {option}: {}", registry.explain(&error)));
    match *values {
        [] => Ok(None),
        [base] => PerUnitBase::new(read(base)?).map(Some).map_err(|error| format!("in {option}: {error}")),
        [first, second] => {
            let (first, second) = (read(first)?, read(second)?);
            match PerUnitBase::power_system(first, second).or(PerUnitBase::power_system(second, first)) {
                Ok(base) => Ok(Some(base)),
                Err(_) => Err(format!("the two values of {option} must be a power and a voltage, neither zero")),
            }
        }
        _ => Err(format!("{option} takes one base value, or a power and a voltage")),
    }
}
