//! Reading units with bases made by `dimension!`, which run-time units have no room for.

use units_data::model::RawUnit;
use units_data::model::commodity::Commodity;
use units_data::model::dimension::UnitData;
use units_data::number::Rational;
use units_data::read::{Reader, UserNames, UserUnit};

use super::error::{QuantityCause, QuantityError};
use crate::typed::dimension::own::OwnPower;

/// The symbols of the bases, each read as the number one, except that `doubled` is read as two.
pub(super) struct Names {
    first: OwnPower,
    doubled: Option<&'static str>,
}

impl Names {
    pub fn as_ones(first: OwnPower) -> Self {
        Self { first, doubled: None }
    }

    fn read(&self, text: &str) -> Result<(f64, RawUnit), QuantityError> {
        Ok(Reader { user: Some(self), ..Reader::STANDARD }.measurement(text)?)
    }
}

impl UserNames for Names {
    fn unit(&self, name: &str) -> Option<UserUnit> {
        self.first.and_the_rest().find(|base| base.symbol == name)?;
        let multiplier = if self.doubled == Some(name) { 2.0 } else { 1.0 };
        Some(UserUnit {
            unit: RawUnit { multiplier, data: UnitData::ONE, mark: Commodity::NONE },
            takes_prefixes: false,
        })
    }

    fn longest_name(&self) -> usize {
        self.first.and_the_rest().map(|base| base.symbol.len()).max().unwrap_or(0)
    }

    fn commodity(&self, _: &str) -> Option<Commodity> {
        None
    }
}

/// Checks that `text` has each base to the right power, which shows in what doubling that base does to the unit.
pub(super) fn check_powers(text: &str, first: OwnPower) -> Result<(), QuantityError> {
    let (value, unit) = Names::as_ones(first).read(text)?;
    for OwnPower { symbol, power, .. } in first.and_the_rest() {
        let (same_value, doubled) = Names { first, doubled: Some(symbol) }.read(text)?;
        if same_value.to_bits() != value.to_bits()
            || doubled.multiplier != unit.multiplier * Rational::power_of_two(power).to_f64()
        {
            return Err(QuantityError(QuantityCause::OwnBase { symbol, power }));
        }
    }
    Ok(())
}
