//! The radians that data sheets leave out.
//!
//! A torque is an energy per radian, and a moment of inertia has two radians below the line, but people write `200 Nm`
//! and `0.011 kg*m^2`. Only the spelling tells these from an energy, so the factors of the text decide.

use crate::model::dimension::{Base, UnitData};
use crate::read::{Factor, Reader};

const LENGTH: UnitData = UnitData::from_base(Base::Meter);
const AREA: UnitData = LENGTH.pow(2);
const MASS: UnitData = UnitData::from_base(Base::Kilogram);
const INERTIA: UnitData = MASS.times(AREA);
const FREQUENCY: UnitData = UnitData::from_base(Base::Second).inv();
const FORCE: UnitData = MASS.times(LENGTH).times(FREQUENCY.pow(2));
const ENERGY: UnitData = FORCE.times(LENGTH);

/// What the factors of a text say about rotation.
#[derive(Default)]
pub struct RotaryFactors {
    has_force: bool,
    has_mass: bool,
    /// The power of the lengths above the line.
    lengths: i32,
    /// Hertz count cycles, so in `N*m/Hz` a whole turn is left out, and not a radian.
    has_frequency: bool,
}

impl RotaryFactors {
    /// Takes note of one factor of `text`.
    pub fn note(&mut self, factor: &Factor, text: &str, reader: &Reader<'_>) {
        let (power, _) = factor.power;
        match factor.unit.data {
            FREQUENCY => self.has_frequency = true,
            _ if power < 0 => {}
            FORCE => self.has_force = true,
            MASS => self.has_mass = true,
            LENGTH => self.lengths += power,
            AREA => self.lengths += 2 * power,
            INERTIA => (self.has_mass, self.lengths) = (true, self.lengths + 2),
            ENERGY if text.get(factor.span.clone()).is_some_and(|name| is_force_and_length(name, reader)) => {
                (self.has_force, self.lengths) = (true, self.lengths + 1);
            }
            _ => {}
        }
    }

    /// The most radians that the text, whose unit has `data`, may have left out below the line.
    ///
    /// That is none unless it has a force times a length, or a mass times an area. A torque by itself lacks only one,
    /// so that `200 Nm` is no torsional stiffness.
    pub fn most_left_out(&self, data: UnitData) -> i32 {
        let is_rotary = (self.has_force && self.lengths >= 1) || (self.has_mass && self.lengths >= 2);
        match data {
            _ if !is_rotary || self.has_frequency => 0,
            ENERGY => 1,
            _ => 2,
        }
    }
}

/// Whether the name of an energy is made of those of a force and a length, as `kNm` and `foot-pound` are and `J` is not.
fn is_force_and_length(name: &str, reader: &Reader<'_>) -> bool {
    let data_of = |part: &str| Some(reader.unit(part.trim_matches([' ', '-', '_'])).ok()?.data);
    name.char_indices().skip(1).any(|(middle, _)| {
        let (first, second) = name.split_at(middle);
        // The pound of a foot-pound is a mass when it stands alone.
        matches!(
            (data_of(first), data_of(second)),
            (Some(FORCE | MASS), Some(LENGTH)) | (Some(LENGTH), Some(FORCE | MASS))
        )
    })
}
