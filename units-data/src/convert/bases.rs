//! How units with different bases can still measure the same thing.

use core::f64::consts::TAU;

use super::assumption::{Assumption, Assumptions};
use super::turns::{Dropped, dropped_angle, is_power_of_ten};
use crate::model::dimension::{Base, STANDARD_ATMOSPHERE, UnitData, Unpacked};

const AVOGADRO: f64 = 6.022_140_76e23;
const CUBIC_FOOT: f64 = 0.028_316_846_592;
const GAS_CONSTANT: f64 = 8.314_462_618_153_24;
/// 60 °F, which is 519.67 °R, in kelvins.
const STANDARD_TEMPERATURE: f64 = 519.67 / 1.8;
/// The moles in a cubic foot of ideal gas at 60 °F and 1 atm: pV/RT.
const STANDARD_CUBIC_FOOT: f64 = STANDARD_ATMOSPHERE * CUBIC_FOOT / (GAS_CONSTANT * STANDARD_TEMPERATURE);
/// The joules in 1,100 Btu.
const HEATING_VALUE: f64 = 1100.0 * 1_055.055_852_62;

/// A quantity that is assumed to turn one kind into another.
struct Link {
    size: f64,
    data: UnitData,
    assumption: Assumption,
}

impl Link {
    const fn new(size: f64, powers: &[(Base, i32)], assumption: Assumption) -> Self {
        Self { size, data: UnitData::from_powers(powers), assumption }
    }
}

const WEIGHT: Link = Link::new(9.806_65, &[(Base::Meter, 1), (Base::Second, -2)], Assumption::StandardGravity);
const ENERGY_OF_GAS: Link = Link::new(
    HEATING_VALUE / STANDARD_CUBIC_FOOT,
    &[(Base::Kilogram, 1), (Base::Meter, 2), (Base::Second, -2), (Base::Mole, -1)],
    Assumption::NaturalGas,
);

/// A first power, as [`Unpacked::halves`] holds it.
const ONCE: i16 = 2;

const KILOGRAM: usize = Base::Kilogram as usize;
const SECOND: usize = Base::Second as usize;
const MOLE: usize = Base::Mole as usize;
const COUNT: usize = Base::Count as usize;
const RADIAN: usize = Base::Radian as usize;

/// One side of a conversion, while it is being restated in the bases of the other.
#[derive(Clone, Copy)]
pub struct Restating {
    pub size: f64,
    pub unit: Unpacked,
}

impl Restating {
    pub const fn has_bases_of(&self, other: &Self) -> bool {
        let mut base = 0;
        while base < self.unit.halves.len() && self.unit.halves[base] == other.unit.halves[base] {
            base += 1;
        }
        base == self.unit.halves.len()
    }

    /// Whether every base but `kept` is absent.
    pub const fn has_only(&self, kept: &[Base]) -> bool {
        let mut rest = *self;
        let mut index = 0;
        while index < kept.len() {
            rest.unit.halves[kept[index] as usize] = 0;
            index += 1;
        }
        rest.has_bases_of(&Self { size: 1.0, unit: Unpacked::ONE })
    }

    /// Turns moles into counts, if `other` has a count in their place.
    const fn count_moles(&mut self, other: &Self) {
        let (ours, theirs) = (&mut self.unit.halves, &other.unit.halves);
        if ours[MOLE].abs() == ONCE && theirs[MOLE] == 0 && theirs[COUNT] == ours[COUNT] + ours[MOLE] {
            self.size = if ours[MOLE] > 0 { self.size * AVOGADRO } else { self.size / AVOGADRO };
            ours[MOLE] = 0;
            ours[COUNT] = theirs[COUNT];
        }
    }

    /// Drops one power of the radian, if `other` has none. Where the result counts turns, a turn becomes one, not 2π.
    /// Where that is unclear the radian stays, and so the units do not convert.
    const fn drop_radian(&mut self, other: &Self, assumed: &mut Assumptions) {
        let halves = self.unit.halves[RADIAN];
        if halves.abs() != ONCE || other.unit.halves[RADIAN] != 0 {
            return;
        }
        match dropped_angle((self.size, &self.unit), (other.size, &other.unit)) {
            Dropped::Radian => {}
            Dropped::Turn => {
                assumed.add(Assumption::TurnAsCycle);
                self.size = if halves > 0 { self.size / TAU } else { self.size * TAU };
            }
            Dropped::Unclear => return,
        }
        self.unit.halves[RADIAN] = 0;
    }

    const fn drop_count(&mut self, other: &Self) {
        if other.unit.halves[COUNT] == 0 {
            self.unit.halves[COUNT] = 0;
        }
    }

    /// Restates a mass as its weight, or gas as its energy, if `other` is that.
    const fn assume_kind_of(&mut self, other: &Self, assumed: &mut Assumptions) {
        // `ft*lb/s` and `oz*in/A` are written with a weight in mind. `kg*m/s` is a momentum.
        let is_customary = !is_power_of_ten(self.size)
            && self.unit.halves[SECOND].abs() <= ONCE
            && self.has_only(&[Base::Kilogram, Base::Meter, Base::Second, Base::Ampere]);
        if self.unit.halves[KILOGRAM].abs() == ONCE && (is_customary || self.has_only(&[Base::Kilogram, Base::Meter])) {
            self.substitute(&WEIGHT, self.unit.halves[KILOGRAM].signum() as i32, other, assumed);
        }
        // A standard volume is an amount of gas, which the e flag tells from any other amount.
        if self.unit.flags.e && self.unit.halves[MOLE].abs() == ONCE {
            self.substitute(&ENERGY_OF_GAS, self.unit.halves[MOLE].signum() as i32, other, assumed);
        }
    }

    /// Multiplies by `link` to the power `sign`, if that gives the bases of `other`.
    const fn substitute(&mut self, link: &Link, sign: i32, other: &Self, assumed: &mut Assumptions) {
        let Some(bases) = Unpacked::of(link.data) else { return };
        let Some(unit) = self.unit.times_power(&bases, sign) else { return };
        let changed = Self { size: if sign > 0 { self.size * link.size } else { self.size / link.size }, unit };
        if changed.has_bases_of(other) {
            assumed.add(link.assumption);
            *self = changed;
        }
    }
}

/// Restates `from` and `to` in common bases, and tells whether that was possible.
pub const fn reconcile(from: &mut Restating, to: &mut Restating, assumed: &mut Assumptions) -> bool {
    if from.has_bases_of(to) {
        return true;
    }
    from.count_moles(to);
    to.count_moles(from);
    from.drop_radian(to, assumed);
    to.drop_radian(from, assumed);
    from.drop_count(to);
    to.drop_count(from);
    from.assume_kind_of(to, assumed);
    to.assume_kind_of(from, assumed);
    from.has_bases_of(to)
}
