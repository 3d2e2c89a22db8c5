//! Spelling a typed torque, inertia, stiffness or motor constant as mechanics does.
//!
//! By their bases alone they would be `kg*m^2/sr`, `J/sr` and `V*s/rad`.

use units_data::model::dimension::{Base, UnitData};
use units_data::tables::conventional::{Stem, Term};

use super::form::{Form, Name, Part};
use super::named::named;
use crate::unit::PreciseUnit;

const FORCE: UnitData = UnitData::from_powers(&[(Base::Kilogram, 1), (Base::Meter, 1), (Base::Second, -2)]);
const ENERGY: UnitData = FORCE.times(UnitData::from_base(Base::Meter));
const TORQUE: UnitData = ENERGY.per(UnitData::from_base(Base::Radian));
const MOTOR_CONSTANT: UnitData = TORQUE.per(UnitData::from_base(Base::Ampere));

const NEWTON: Stem = stem_of(FORCE);
const JOULE: Stem = stem_of(ENERGY);
const STERADIAN: Stem = stem_of(UnitData::from_base(Base::Radian).pow(2));

/// `form`, which is that of `unit`, respelled if the unit is one of those.
pub(super) fn as_rotary(form: Form<'static>, unit: PreciseUnit) -> Form<'static> {
    let mut respelled = form;
    respelled.clear();
    if let (MOTOR_CONSTANT, Some(torque)) = (unit.data(), named(unit.multiplier(), TORQUE))
        && unit.commodity().is_none()
    {
        let (above, below) = (torque.iter().filter(|it| it.halves > 0), torque.iter().filter(|it| it.halves < 0));
        respelled.extend_with_terms(above.copied().chain([base(Base::Ampere, -2)]).chain(below.copied()));
        respelled.number = 1.0;
        return respelled;
    }
    if !is_per_two_radians(unit.data()) {
        return form;
    }
    for part in form.parts() {
        match part.name {
            Name::Listed(STERADIAN) if part.prefix.exponent() == 0 => {
                respelled.push(Part {
                    name: Name::Listed(Term::of_base(Base::Radian).stem),
                    halves: 2 * part.halves,
                    ..*part
                });
            }
            Name::Listed(JOULE) => {
                respelled.push(Part { name: Name::Listed(NEWTON), ..*part });
                respelled.extend_with_terms([base(Base::Meter, part.halves)].into_iter());
            }
            _ => respelled.push(*part),
        }
    }
    respelled
}

/// Whether `data` has a mass times an area over two radians. So has `W/sr`, but its power of the second tells it apart.
fn is_per_two_radians(data: UnitData) -> bool {
    data.radian() == -2
        && data.power(Base::Kilogram) == 1
        && data.meter() == 2
        && data.power(Base::Second).halves() > -6
}

const fn base(base: Base, halves: i16) -> Term {
    Term { halves, ..Term::of_base(base) }
}

/// The SI unit that has a name of its own for `data`.
const fn stem_of(data: UnitData) -> Stem {
    named(1.0, data).expect("the SI names this unit").as_slice()[0].stem
}
