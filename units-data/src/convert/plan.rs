//! Deciding whether two units convert, and how.

use super::assumption::{Assumption, Assumptions};
use super::bases::{Restating, reconcile};
use super::conversion::{Conversion, Planned, scaled};
use super::equations::by_formula;
use super::per_unit;
use super::refusal::ConvertErrorKind;
use super::rules::{check_flags_and_marks, check_marks};
use crate::model::RawUnit;
use crate::model::commodity::{Commodity, currency_mark};
use crate::model::dimension::level::is_relative_level;
use crate::model::dimension::{STANDARD_ATMOSPHERE, Special, UnitData, Unpacked, ZeroPoint, equation, is_unflagged};
use crate::number::scaling::Scaling;

const ANY: UnitData = UnitData::ONE.with_per_unit().with_i_flag();
const USD: Commodity = currency_mark(*b"USD");

impl Conversion {
    /// The conversion from `from` to `to`, if it needs no assumption.
    #[inline]
    pub const fn strict(from: RawUnit, to: RawUnit) -> Planned {
        if differ_only_in_size(from, to) && (from.multiplier / to.multiplier).is_normal() {
            return Ok(Self::Linear(Scaling::between(from.multiplier, to.multiplier)));
        }
        match Self::assuming(from, to, STANDARD_ATMOSPHERE) {
            Ok((conversion, assumed)) => match assumed.first() {
                None => Ok(conversion),
                Some(assumption) => Err(ConvertErrorKind::NeedsAssumption(assumption)),
            },
            Err(kind) => Err(kind),
        }
    }

    /// The conversion from `from` to `to` and the assumptions that it makes, where a gauge shows zero at `ambient` Pa.
    pub const fn assuming(from: RawUnit, to: RawUnit, ambient: f64) -> Result<(Self, Assumptions), ConvertErrorKind> {
        let mut assumed = Assumptions::NONE;
        match plan(from, to, ambient, &mut assumed) {
            Ok(conversion) => Ok((conversion, assumed)),
            Err(kind) => Err(kind),
        }
    }

    /// The conversion between two of a power, a current, an admittance and an impedance, at a voltage of `volts`.
    pub const fn at_voltage(from: RawUnit, to: RawUnit, volts: f64) -> Option<(Self, Assumptions)> {
        let (Some(from), Some(to)) = (per_unit::as_current(from, volts), per_unit::as_current(to, volts)) else {
            return None;
        };
        let Ok((conversion, _)) = Self::assuming(from, to, STANDARD_ATMOSPHERE) else { return None };
        let mut assumed = Assumptions::NONE;
        assumed.add(Assumption::NominalVoltage);
        Some((conversion, assumed))
    }
}

#[inline]
pub(super) const fn differ_only_in_size(from: RawUnit, to: RawUnit) -> bool {
    from.data.to_bits() == to.data.to_bits() && from.mark.code() == to.mark.code() && is_unflagged(from.data)
}

const fn plan(from: RawUnit, to: RawUnit, ambient: f64, assumed: &mut Assumptions) -> Planned {
    let (Some(source), Some(target)) = (side(from), side(to)) else { return Err(ConvertErrorKind::InvalidUnit) };
    if is_any(from) || is_any(to) {
        return Ok(Conversion::IDENTITY);
    }
    if to.multiplier == 0.0 {
        return Err(ConvertErrorKind::InvalidUnit);
    }
    let (from_per_unit, to_per_unit) = (from.data.is_per_unit(), to.data.is_per_unit());
    let is_special = !matches!((source.unit.special, target.unit.special), (Special::None, Special::None));
    if (from_per_unit || to_per_unit)
        && !is_special
        && let Some(conversion) = per_unit::without_base(from, to, assumed)
    {
        let (from_mark, to_mark) = with_dollar_as_usd(from.mark, to.mark, assumed);
        return match check_marks(from_mark, to_mark) {
            Ok(()) => Ok(conversion),
            Err(kind) => Err(kind),
        };
    }
    if from_per_unit != to_per_unit {
        return match per_unit::on_assumed_base(if from_per_unit { from } else { to }, assumed) {
            Some(from) if from_per_unit => plan(from, to, ambient, assumed),
            Some(to) => plan(from, to, ambient, assumed),
            None if from.data.has_same_base(to.data) || from.data.is_number() || to.data.is_number() => {
                Err(ConvertErrorKind::NeedsBase)
            }
            None => Err(ConvertErrorKind::Mismatch),
        };
    }
    let origins = (ZeroPoint::of(from.data).origin(ambient), ZeroPoint::of(to.data).origin(ambient));
    let planned = if from.data.is_equation() || to.data.is_equation() {
        by_formula(source, target, origins, assumed)
    } else if is_level_density(from.data) && from.data.to_bits() == to.data.to_bits() {
        by_formula(as_power_level(source), as_power_level(target), origins, assumed)
    } else if is_rate_turned_over(from, to) {
        by_reciprocal(source, target, origins, assumed)
    } else {
        by_bases(source, target, origins, assumed)
    };
    let to_mark = match planned {
        Ok(Conversion::Reciprocal(_)) => to.mark.inv(),
        Ok(_) => to.mark,
        Err(_) => return planned,
    };
    let (from_mark, to_mark) = with_dollar_as_usd(from.mark, to_mark, assumed);
    match check_flags_and_marks(RawUnit { mark: from_mark, ..from }, RawUnit { mark: to_mark, ..to }) {
        Ok(()) => planned,
        Err(kind) => Err(kind),
    }
}

const fn side(unit: RawUnit) -> Option<Restating> {
    match Unpacked::of(unit.data.without_origin()) {
        Some(bases) if unit.multiplier.is_finite() => Some(Restating { size: unit.multiplier, unit: bases }),
        _ => None,
    }
}

/// Whether `data` is like dBc/Hz, where the bandwidth is part of the reference: −100 dBc/Hz is −70 dBc/kHz.
const fn is_level_density(data: UnitData) -> bool {
    is_relative_level(data) && data.base_count() != 0
}

const fn as_power_level(mut side: Restating) -> Restating {
    side.unit.special = Special::Equation(equation::DECIBEL_POWER);
    side
}

const fn is_any(unit: RawUnit) -> bool {
    unit.data.to_bits() == ANY.to_bits() && unit.multiplier == 1.0
}

/// The two marks, with a bare `$` taken for the US dollar where that is on the other side.
const fn with_dollar_as_usd(from: Commodity, to: Commodity, assumed: &mut Assumptions) -> (Commodity, Commodity) {
    let marks = match (without_usd(from), without_usd(to)) {
        (Some(from), None) if !to.has_currency() => (from, to),
        (None, Some(to)) if !from.has_currency() => (from, to),
        _ => return (from, to),
    };
    assumed.add(Assumption::DollarAsUsd);
    marks
}

/// What `mark` holds beside the US dollar, if that is its currency.
const fn without_usd(mark: Commodity) -> Option<Commodity> {
    let (currency, other) = mark.one_or_two();
    if currency.upright().code() == USD.code() { Some(other) } else { None }
}

/// Units that are products of bases, with or without a custom unit among them.
const fn by_bases(from: Restating, to: Restating, origins: (f64, f64), assumed: &mut Assumptions) -> Planned {
    let (mut source, mut target) = (from, to);
    // What a failed attempt assumed must not count.
    let mut direct = *assumed;
    if same_custom_unit(&from, &to) && reconcile(&mut source, &mut target, &mut direct) {
        *assumed = direct;
        return scaled(source.size, target.size, origins);
    }
    by_reciprocal(from, to, origins, assumed)
}

/// Whether the units are an exchange rate and its inverse, as `USD/EUR` and `EUR/USD` are. Their bases do not show it.
const fn is_rate_turned_over(from: RawUnit, to: RawUnit) -> bool {
    from.data.is_number() && from.mark.price_parts().is_some() && from.mark.code() == to.mark.inv().code()
}

/// Units of which one is the inverse of the other, as a period and a frequency are.
const fn by_reciprocal(from: Restating, to: Restating, origins: (f64, f64), assumed: &mut Assumptions) -> Planned {
    let Some(inverse) = Unpacked::ONE.times_power(&to.unit, -1) else { return Err(ConvertErrorKind::Mismatch) };
    let (mut source, mut target) = (from, Restating { size: 1.0 / to.size, unit: inverse });
    let from_zero = origins.0 == 0.0 && origins.1 == 0.0;
    if !(from_zero && same_custom_unit(&source, &target) && reconcile(&mut source, &mut target, assumed)) {
        return Err(ConvertErrorKind::Mismatch);
    }
    assumed.add(Assumption::Reciprocal);
    match scaled(source.size, target.size, origins) {
        Ok(Conversion::Linear(ratio)) => Ok(Conversion::Reciprocal(ratio)),
        refusal => refusal,
    }
}

const fn same_custom_unit(from: &Restating, to: &Restating) -> bool {
    match (from.unit.special, to.unit.special) {
        (Special::None, Special::None) => true,
        (
            Special::Custom { number, counting, inverted },
            Special::Custom { number: other, counting: other_counting, inverted: other_inverted },
        ) => number == other && counting == other_counting && inverted == other_inverted,
        _ => false,
    }
}
