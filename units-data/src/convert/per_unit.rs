//! Values given as a fraction of a base value.

use super::assumption::{Assumption, Assumptions};
use super::conversion::Conversion;
use crate::model::RawUnit;
use crate::model::commodity::Commodity;
use crate::model::dimension::{Base, UnitData, Unpacked};
use crate::number::scaling::Scaling;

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

/// The watts in the unit that prices and energies are quoted in, as in `$/puMW/hr`.
const MEGAWATT: f64 = 1e6;

/// The times that prices and energies are quoted for, in seconds.
const MINUTE: f64 = 60.0;
const HOUR: f64 = 60.0 * MINUTE;
const DAY: f64 = 24.0 * HOUR;

/// The base values that a conversion may assume, in SI units. They are those of LLNL/units: the frequency
/// of North American grids, the usual base power of a transmission system, and the speed of sound in air at about 17 °C.
const ASSUMED_BASES: [(f64, UnitData, Assumption); 3] = [
    (60.0, HERTZ, Assumption::BaseFrequency),
    (100e6, WATT, Assumption::BasePower),
    (341.25, METER.per(SECOND), Assumption::SpeedOfSound),
];

/// Whether `data` is a pure number or a strain of length, area or volume, whose multiplier scales the fraction itself.
pub const fn is_strain(data: UnitData) -> bool {
    data.base_count() == 0 || (data.base_count() == 1 && data.meter().halves() > 0)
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

/// The current that one `unit` of power, current or admittance means at `volts`; of an impedance, its inverse.
pub(super) const fn as_current(unit: RawUnit, volts: f64) -> Option<RawUnit> {
    // I = P/V and I = GV, while 1/I = Z/V.
    let (multiplier, data) = match unit.data.without_flags() {
        AMPERE => return Some(unit),
        WATT | OHM => (unit.multiplier / volts, unit.data.per(VOLT)),
        SIEMENS => (unit.multiplier * volts, unit.data.times(VOLT)),
        _ => return None,
    };
    Some(RawUnit { multiplier, data, mark: unit.mark })
}

/// The conversion, where one side or both is per-unit and it needs no base value.
pub(super) const fn without_base(from: RawUnit, to: RawUnit, assumed: &mut Assumptions) -> Option<Conversion> {
    let (Some(from_size), Some(to_size)) = (fraction(from), fraction(to)) else { return None };
    let (from, to) = (from.data, to.data);
    let both_per_unit = from.is_per_unit() && to.is_per_unit();
    // A bare `pu` is a fraction of any base value, a reactive one too.
    let one_is_bare = both_per_unit && from.is_number() != to.is_number();
    if from.has_i_flag() != to.has_i_flag() && !one_is_bare {
        return None;
    }
    let converts = if !both_per_unit {
        // A strain or a bare `pu` is also an ordinary number: 0.5 pu is 50 %.
        let (per_unit, ordinary) = if from.is_per_unit() { (from, to) } else { (to, from) };
        is_strain(per_unit) && ordinary.is_number()
    } else if from.has_same_base(to) {
        is_electrical(from)
    } else if let (Some(from_exponent), Some(to_exponent)) = (load_exponent(from), load_exponent(to)) {
        // At a voltage of 1 pu, power, current and admittance are one fraction, and impedance is its inverse.
        assumed.add(Assumption::NominalVoltage);
        if from_exponent != to_exponent {
            return Some(Conversion::Reciprocal(Scaling::ONE));
        }
        true
    } else {
        one_is_bare
    };
    if converts { Some(Conversion::Linear(Scaling::between(from_size, to_size))) } else { None }
}

/// The ordinary unit that the per-unit `unit` stands for on a customary base, if there is one.
pub(super) const fn on_assumed_base(unit: RawUnit, assumed: &mut Assumptions) -> Option<RawUnit> {
    if unit.data.is_number() {
        // A bare `pu` would fit every base value.
        return None;
    }
    let mut bases = ASSUMED_BASES.as_slice();
    while let [(multiplier, data, assumption), rest @ ..] = bases {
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
    let is_energy = data.has_same_base(WATT.times(SECOND));
    let is_price = data.has_same_base(MONEY.per(WATT)) || data.has_same_base(MONEY.per(WATT).per(SECOND));
    let multiplier = match fraction(unit) {
        Some(fraction) if data.has_same_base(base.data) => fraction * base.multiplier,
        _ if !base.data.has_same_base(WATT) => return None,
        // In `puMW*h` and `$/puMW/hr`, the base power takes over from the megawatt. On 100 MW, `puMW*h` goes from
        // 10⁶ × 3600 J to 10⁸ × 3600 J.
        _ if is_energy && is_megawatts_for_a_time(unit.multiplier) => unit.multiplier / MEGAWATT * base.multiplier,
        _ if is_price && is_megawatts_for_a_time(1.0 / unit.multiplier) => unit.multiplier * MEGAWATT / base.multiplier,
        _ => return None,
    };
    Some(RawUnit { multiplier, data, mark: unit.mark })
}

/// In `$/puMW/hr` one multiplier holds both the prefix and the time. They can be told apart only where the prefix is
/// the usual one and the time is a second, a minute, an hour or a day.
const fn is_megawatts_for_a_time(size: f64) -> bool {
    // The ratio takes out the rounding error of `size`, and divides by one only where it is whole.
    let seconds = Scaling::between(size, MEGAWATT);
    seconds.per() == 1.0 && matches!(seconds.times(), 1.0 | MINUTE | HOUR | DAY)
}
