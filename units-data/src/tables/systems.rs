//! The units that people choose in each system of measurement, and the names that systems share.

use crate::model::RawUnit;
use crate::model::commodity::Commodity;
use crate::model::dimension::UnitData;
use crate::tables::generated::systems::{CHOICES, NAMESAKES};

/// How closely a unit must agree with a listed one. A compact unit has about seven digits.
const TOLERANCE: f64 = 1e-6;

/// The units for the measurements of one kind, or for those that are given in certain units.
#[derive(Debug)]
pub struct Choices {
    /// The bits of the bases that these choices are for, each with the size of a unit, or with none for every size.
    pub(crate) given: &'static [(u32, Option<f64>)],
    /// The units of the metric, US customary and imperial systems, each smallest first.
    pub systems: [&'static [Choice]; 3],
    /// The spellings of the units to offer when nobody has named a target. Some are mixed units, such as `ft,in`.
    pub usual: &'static [&'static str],
}

/// One unit of a system.
#[derive(Debug)]
pub struct Choice {
    /// How the unit is written for this kind: `N*m` for a torque, although the unit equals the joule.
    pub spelling: &'static str,
    /// The least value in this unit for which it is chosen, unless it is the smallest.
    pub least: f64,
    pub(crate) multiplier: f64,
    pub(crate) data: u32,
}

impl Choice {
    /// The unit.
    pub const fn unit(&self) -> RawUnit {
        RawUnit { multiplier: self.multiplier, data: UnitData::from_valid_bits(self.data), mark: Commodity::NONE }
    }
}

/// A unit whose name means another size to many people, as `gallon` does.
#[derive(Debug)]
pub struct Namesakes {
    /// What to call it so as to leave no doubt: `US gallon`.
    pub name: &'static str,
    /// The other units of that name.
    pub others: &'static [&'static str],
    pub(crate) multiplier: f64,
    pub(crate) data: u32,
}

impl Namesakes {
    /// Whether this is the unit with these bases and this size.
    pub fn is_for(&self, data: UnitData, multiplier: f64) -> bool {
        data.to_bits() == self.data && is_near(multiplier, self.multiplier)
    }
}

/// Every unit that has namesakes.
pub fn namesakes() -> &'static [Namesakes] {
    &NAMESAKES
}

fn is_near(multiplier: f64, listed: f64) -> bool {
    (multiplier / listed - 1.0).abs() < TOLERANCE
}

/// Every set of choices. Those for certain units come before those for a whole kind.
pub fn all() -> &'static [Choices] {
    &CHOICES
}

/// The choices for a measurement that is given in `unit`.
#[inline]
pub fn choices_for(unit: RawUnit) -> Option<&'static Choices> {
    let fits = |&(data, size): &(u32, Option<f64>)| {
        data == unit.data.to_bits() && size.is_none_or(|size| is_near(unit.multiplier, size))
    };
    all().iter().find(|choices| choices.given.iter().any(fits))
}
