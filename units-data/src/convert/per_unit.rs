//! Values given as a fraction of a base value.

use super::{Assumption, Assumptions, Conversion};
use crate::model::RawUnit;
use crate::model::commodity::Commodity;
use crate::model::dimension::{Base, UnitData, Unpacked};
use crate::number::ratio::Ratio;

const SECOND: UnitData = UnitData::from_base(Base::Second);
const METER: UnitData = UnitData::from_base(Base::Meter);
const MONEY: UnitData = UnitData::from_base(Base::Currency);
const AMPERE: UnitData = UnitData::from_base(Base::Ampere);
/// The bases of a power.
pub const WATT: UnitData = UnitData::from_powers(&[(Base::Kilogram, 1), (Base::Meter, 2), (Base::Second, -3)]);
/// The bases of a voltage.
pub const VOLT: UnitData = WATT.per(AMPERE);
const OHM: UnitData = VOLT.per(AMPERE);
const SIEMENS: UnitData = OHM.inv();
const HERTZ: UnitData = SECOND.inv();

const ASSUMED_BASES: [(f64, UnitData, Assumption); 3] = [
    (60.0, HERTZ, Assumption::BaseFrequency),
    (100e6, WATT, Assumption::BasePower),
    (341.25, METER.per(SECOND), Assumption::SpeedOfSound),
];

/// Whether `data` is a pure number or a strain of length, area or volume, whose multiplier scales the fraction itself.
pub const fn is_strain(data: UnitData) -> bool {
    data.base_count() == !data.meter().is_zero() as usize && data.meter().halves() >= 0
}

/// What fraction of the base one of the per-unit `unit` is; `None` for a price, which only holds a per-unit factor.
///
/// The prefix in `puMW` tells how the base is usually quoted, and does not scale the fraction.
pub const fn fraction(unit: RawUnit) -> Option<f64> {
    if is_strain(unit.data) {
        Some(unit.multiplier)
    } else if unit.data.currency().is_zero() {
        Some(1.0)
    } else {
        None
    }
}

/// Whether `data` is a per-unit quantity of a kind that has a base value, as `puMW`, `puV` and `mach` are.
pub const fn has_base_value(data: UnitData) -> bool {
    data.is_per_unit() && (is_electrical(data) || data.has_same_base(METER.per(SECOND)))
}

const fn is_electrical(data: UnitData) -> bool {
    load_exponent(data).is_some() || data.has_same_base(VOLT) || data.has_same_base(HERTZ)
}

/// How a quantity of a power system varies with the current at a fixed voltage: in proportion (1) or inversely (−1).
const fn load_exponent(data: UnitData) -> Option<i32> {
    if data.has_same_base(WATT) || data.has_same_base(AMPERE) || data.has_same_base(SIEMENS) {
        Some(1)
    } else if data.has_same_base(OHM) {
        Some(-1)
    } else {
        None
    }
}

/// The conversion, where one side or both is per-unit and it needs no base value.
pub(super) const fn without_base(from: RawUnit, to: RawUnit, assumed: &mut Assumptions) -> Option<Conversion> {
    let (Some(from_size), Some(to_size)) = (fraction(from), fraction(to)) else { return None };
    let (a, b) = (from.data, to.data);
    if a.has_i_flag() != b.has_i_flag() && !(a.is_number() != b.is_number() && a.is_per_unit() && b.is_per_unit()) {
        return None;
    }
    let converts = if !a.is_per_unit() || !b.is_per_unit() {
        (a.is_number() && is_strain(b) && b.is_per_unit()) || (b.is_number() && is_strain(a) && a.is_per_unit())
    } else if a.has_same_base(b) {
        is_electrical(a)
    } else if let (Some(from_exponent), Some(to_exponent)) = (load_exponent(a), load_exponent(b)) {
        assumed.add(Assumption::NominalVoltage);
        if from_exponent != to_exponent {
            return Some(Conversion::Reciprocal(Ratio::ONE));
        }
        true
    } else {
        a.is_number() || b.is_number()
    };
    if converts { Some(Conversion::Linear(Ratio::between(from_size, to_size))) } else { None }
}

/// The ordinary unit that the per-unit `unit` stands for on a customary base, if there is one.
pub(super) const fn on_assumed_base(unit: RawUnit, assumed: &mut Assumptions) -> Option<RawUnit> {
    let mut bases = ASSUMED_BASES.as_slice();
    while let ([(multiplier, data, assumption), rest @ ..], false) = (bases, unit.data.is_number()) {
        if let Some(unit) = on_base(unit, RawUnit { multiplier: *multiplier, data: *data, mark: Commodity::NONE }) {
            assumed.add(*assumption);
            return Some(unit);
        }
        bases = rest;
    }
    None
}

/// The ordinary unit that the per-unit `unit` stands for, if `base` is a base for it.
pub const fn on_base(unit: RawUnit, base: RawUnit) -> Option<RawUnit> {
    let Some(mut bases) = Unpacked::of(unit.data) else { return None };
    bases.flags.per_unit = false;
    let data = if unit.data.is_number() { base.data } else { bases.pack() };
    let multiplier = match fraction(unit) {
        Some(fraction) if data.has_same_base(base.data) => fraction * base.multiplier,
        _ if !base.data.has_same_base(WATT) => return None,
        _ if data.has_same_base(WATT.times(SECOND)) && is_megawatts_for_a_time(unit.multiplier) => {
            unit.multiplier / 1e6 * base.multiplier
        }
        _ if (data.has_same_base(MONEY.per(WATT)) || data.has_same_base(MONEY.per(WATT).per(SECOND)))
            && is_megawatts_for_a_time(1.0 / unit.multiplier) =>
        {
            unit.multiplier * 1e6 / base.multiplier
        }
        _ => return None,
    };
    Some(RawUnit { multiplier, data, mark: unit.mark })
}

/// In `$/puMW/hr` one multiplier holds both the prefix and the time. They can be told apart only where the prefix is
/// the usual one and the time is a second, a minute, an hour or a day.
const fn is_megawatts_for_a_time(size: f64) -> bool {
    let ratio = Ratio::between(size, 1e6);
    ratio.per() == 1.0 && matches!(ratio.times(), 1.0 | 60.0 | 3600.0 | 86_400.0)
}
