//! Input that a type takes by a rule of its own: gains and levels, fractions of a base value, and data sheets' torques.

use units_data::convert::{Decibels, RotaryFactors, per_unit};
use units_data::model::dimension::{Base, UnitData};
use units_data::number::Rational;
use units_data::number::recover::short_decimal;
use units_data::read::Reader;

use super::type_unit::TypeUnit;
use crate::unit::PreciseUnit;

/// The type of [`in_own_unit`].
pub(super) type Restate = fn(&TypeUnit, &Rational, PreciseUnit) -> Option<Rational>;

/// `value` of `unit` in a type's unit with the same bases, where the ratio of their multipliers is not the way there.
pub(super) fn in_own_unit(to: &TypeUnit, value: &Rational, unit: PreciseUnit) -> Option<Rational> {
    let data = unit.data();
    if per_unit::has_base_value(data) {
        // Half the base is 0.5 in `puMW` and in `pukW` alike.
        return (data == to.unit.data() && !data.has_same_base(SPEED)).then_some(*value);
    }
    // A multiplier that no decimal gives is written as its nearest double, and must read back as itself.
    let is_own_unit = data == to.unit.data() && unit.multiplier() == to.unit.multiplier();
    let from = Decibels::of(&if is_own_unit { to.size } else { short_decimal(unit.multiplier()) }, data)?;
    let to = Decibels::of(&to.size, to.unit.data()).filter(|to| from.converts_to(to))?;
    let shift = from.origin().plus(&to.origin().negated()).per(&to.step);
    Some(value.times(&from.step.per(&to.step).simplified()).plus(&shift))
}

/// The bases of `mach`, whose multiples are as large as they look.
const SPEED: UnitData = UnitData::from_powers(&[(Base::Meter, 1), (Base::Second, -1)]);

/// The type of [`with_radians`].
pub(super) type RestoreRadians = fn(&TypeUnit, &Reader<'_>, &str, UnitData) -> UnitData;

/// The type's own bases if `text`, which has `data`, is spelled as data sheets spell them, and otherwise `data`.
pub(super) fn with_radians(to: &TypeUnit, reader: &Reader<'_>, text: &str, data: UnitData) -> UnitData {
    let mut factors = RotaryFactors::default();
    if data == to.unit.data() || reader.measurement_factors(text, &mut |it| factors.note(&it, text, reader)).is_err() {
        return data;
    }
    let mut restored =
        (1..=factors.most_left_out(data)).map(|count| data.per(UnitData::from_powers(&[(Base::Radian, count)])));
    restored.find(|restored| restored.has_same_base(to.unit.data())).unwrap_or(data)
}
