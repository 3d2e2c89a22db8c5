//! The product of a unit's factors, with a power for each kind.
//!
//! A run-time unit has no power of a flag or a commodity, and room for few of them. `Sv/Bq` has no flag left, and `IU^2`
//! is no unit at all. So a type takes its kinds from the factors, as the reader meets them.

use std::collections::BTreeMap;

use units_data::convert::Decibels;
use units_data::model::ExactUnit;
use units_data::model::commodity::{Commodity, MarkProduct};
use units_data::model::dimension::level::has_formula;
use units_data::model::dimension::{Base, UnitData};
use units_data::number::Rational;
use units_data::read::Factor;

use super::kind::{Class, Kind};

/// Why a type cannot hold a unit.
pub type Refusal = &'static str;

pub const NOT_LINEAR: Refusal = "it is not linear";

/// The kinds of the product, with their powers.
pub fn kinds(factors: &[Factor]) -> Result<BTreeMap<Kind, i32>, Refusal> {
    tally(factors.iter().enumerate().map(|(index, factor)| match factor.commodity {
        Commodity::NONE => (&factor.unit, Commodity::NONE, factor.power),
        commodity => (&factor.unit, commodity, commodity_power(factor.power.0.signum(), &factors[..index])),
    }))
}

/// The power of a commodity with this `sign`, which is that of the last unit `before` it on its side of the line.
///
/// `kg^2{gold}` is the square of `kg{gold}`. But a volume or an area is one amount, so `m^3{water}` has water once.
fn commodity_power(sign: i32, before: &[Factor]) -> (i32, i32) {
    let Some(owner) = before.iter().rfind(|it| it.commodity.is_none() && it.power.0.signum() == sign) else {
        return (sign, 1);
    };
    let (above, below) = owner.power;
    let is_length = owner.unit.data == UnitData::from_base(Base::Meter);
    let dimensions = [3, 2].into_iter().find(|count| is_length && above % count == 0).unwrap_or(1);
    (above / dimensions, below)
}

/// The same for a unit whose factors are not known.
pub fn kinds_in(unit: &ExactUnit) -> Result<BTreeMap<Kind, i32>, Refusal> {
    tally([(unit, Commodity::NONE, (1, 1))].into_iter())
}

fn tally<'a>(
    factors: impl Iterator<Item = (&'a ExactUnit, Commodity, (i32, i32))>,
) -> Result<BTreeMap<Kind, i32>, Refusal> {
    let mut powers = BTreeMap::new();
    for (unit, commodity, power) in factors {
        for (kind, halves) in Kind::all_in(unit).into_iter().chain(Kind::of_marks(MarkProduct::stated(commodity))) {
            match raised(halves, power) {
                Some(halves) if halves % 2 == 0 => *powers.entry(kind).or_insert(0) += halves / 2,
                // A root clears a flag, as it does at run time.
                _ if kind.class() == Class::Flag && !unit.data.is_per_unit() => {}
                _ => return Err("a currency, a commodity or another kind needs a whole power"),
            }
        }
    }
    powers.retain(|_, power| *power != 0);
    Ok(powers)
}

/// Twice the power of `base` in the product.
pub fn halves_of(base: Base, factors: &[Factor]) -> Result<i32, Refusal> {
    let halves = factors.iter().map(|factor| raised(factor.unit.data.power(base).halves(), factor.power));
    halves.sum::<Option<i32>>().ok_or("a power is neither whole nor a half")
}

/// The size of the product, with gains counted in decibels.
pub fn size(factors: &[Factor]) -> Result<Rational, Refusal> {
    factors.iter().try_fold(Rational::ONE, |product, Factor { unit, power: (above, below), .. }| {
        let size = Decibels::of(&unit.factor, unit.data).map_or(unit.factor, |decibels| decibels.step);
        let root = size.root(*below).filter(|_| !has_formula(unit.data)).ok_or(NOT_LINEAR)?;
        Ok(product.times(&root.pow(*above)))
    })
}

/// `halves` times a fraction, if that is whole. It stops far beyond what a type holds, so that no sum overflows.
fn raised(halves: i32, (above, below): (i32, i32)) -> Option<i32> {
    let product = halves.saturating_mul(above);
    (product % below == 0).then(|| (product / below).clamp(i16::MIN.into(), i16::MAX.into()))
}
