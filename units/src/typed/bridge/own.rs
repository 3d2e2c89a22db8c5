//! Reading and writing units with bases made by `dimension!`, which run-time units have no room for.

use core::fmt::{self, Write};

use units_data::model::RawUnit;
use units_data::model::commodity::Commodity;
use units_data::model::dimension::UnitData;
use units_data::number::Rational;
use units_data::read::{Reader, UserNames, UserUnit};

use super::error::{QuantityCause, QuantityError};
use crate::typed::dimension::own::OwnPower;
use crate::unit::PreciseUnit;
use crate::write::padded;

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

/// Writes a value, with the precision applied to its number and the width to the whole.
pub(super) fn write(
    f: &mut fmt::Formatter<'_>,
    number: &dyn fmt::Display,
    first: OwnPower,
    rest: PreciseUnit,
) -> fmt::Result {
    let precision = f.precision();
    padded(f, true, &|out| {
        match precision {
            Some(decimals) => write!(out, "{number:.decimals$} ")?,
            None => write!(out, "{number} ")?,
        }
        write_unit(out, first, rest)
    })
}

/// Writes the bases from `first` on and `rest` as one unit, such as `px/in` or `(16*px)`.
fn write_unit(f: &mut dyn Write, first: OwnPower, rest: PreciseUnit) -> fmt::Result {
    let is_number = rest.data().is_number();
    let has_factor = is_number && rest.multiplier() != 1.0;
    if has_factor {
        write!(f, "({}*", rest.multiplier())?;
    }
    let has_numerator = first.and_the_rest().any(|base| base.power > 0);
    let above = first.and_the_rest().filter(|base| base.power > 0);
    let below = first.and_the_rest().filter(|base| base.power < 0);
    let mut separator = "";
    if !has_numerator && !is_number {
        write_factor(f, "", rest)?;
    } else if !has_numerator {
        f.write_char('1')?;
    }
    for OwnPower { symbol, power, .. } in above.chain(below) {
        write!(f, "{}{symbol}", if power < 0 { "/" } else { separator })?;
        if power.abs() != 1 {
            write!(f, "^{}", power.abs())?;
        }
        separator = "*";
    }
    if has_numerator && !is_number {
        if is_one_word(rest.inv()) { write_factor(f, "/", rest.inv())? } else { write_factor(f, "*", rest)? }
    }
    if has_factor { f.write_char(')') } else { Ok(()) }
}

fn write_factor(f: &mut dyn Write, operator: &str, unit: PreciseUnit) -> fmt::Result {
    if is_one_word(unit) { write!(f, "{operator}{unit}") } else { write!(f, "{operator}({unit})") }
}

/// Whether `unit` is written as a name, perhaps with a positive power.
fn is_one_word(unit: PreciseUnit) -> bool {
    struct OneWord;

    impl Write for OneWord {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            if text.contains(['*', '/', '-', ' ']) { Err(fmt::Error) } else { Ok(()) }
        }
    }

    write!(OneWord, "{unit}").is_ok()
}
