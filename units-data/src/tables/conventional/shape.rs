//! What kinds of unit a compound is made of.

use super::signature::SPREAD;
use crate::model::dimension::UnitData;

/// A hash of the kinds and powers of a compound's factors, in any order. `gal/acre` and `L/m^2` have one shape, a
/// volume over an area, and `Wh/N` another, though all three are lengths.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Shape(pub u32);

impl Shape {
    /// The shape of `factors`, each of which is a unit's bases and twice its power.
    pub fn of(factors: impl Iterator<Item = (UnitData, i16)>) -> Self {
        let hash = |(data, halves): (UnitData, i16)| {
            let kind = if halves % 2 == 0 { data.pow((halves / 2).into()) } else { data.root(2).pow(halves.into()) };
            // Unlike a signature this must not add as bases do, so the spread bits are squared.
            let spread = u64::from(kind.to_bits()).wrapping_mul(SPREAD) >> u32::BITS;
            ((spread * spread) >> (u32::BITS / 2)) as u32
        };
        Self(factors.map(hash).fold(0, u32::wrapping_add))
    }
}
