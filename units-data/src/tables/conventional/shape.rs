//! What kinds of unit a compound is made of.

use super::signature::{SPREAD, weighted_powers};
use crate::model::dimension::UnitData;

/// A hash of the kinds and powers of a compound's factors, in any order. `gal/acre` and `L/m^2` have one shape, a
/// volume over an area, and `Wh/N` another, though all three are lengths.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Shape(pub u32);

impl Shape {
    /// The shape of `factors`, each of which is a unit's bases and twice its power.
    pub fn of(factors: impl Iterator<Item = (UnitData, i16)>) -> Self {
        let hash = |(data, halves): (UnitData, i16)| {
            // This is the same for `L` and `m^3`, and is spread over 32 bits as in a signature.
            let kind = weighted_powers(data).wrapping_mul(halves.into());
            let spread = (kind as u64).wrapping_mul(SPREAD) >> u32::BITS;
            // These add as powers do, so their sum would be the same for `gal/acre` and `Wh/N`. Squaring each first
            // keeps the two apart. The middle bits of a square are the best mixed.
            ((spread * spread) >> (u32::BITS / 2)) as u32
        };
        Self(factors.map(hash).fold(0, u32::wrapping_add))
    }
}
