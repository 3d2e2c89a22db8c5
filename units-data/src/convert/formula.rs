//! Applying a conversion with an equation unit on one side or both.

use super::curve::Curve;
use super::shifted::Shifted;

/// A conversion to or from an equation unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Formula {
    /// From a level to a multiple of its reference.
    pub(super) from: Curve,
    /// From one reference to the other.
    pub(super) between: Shifted,
    /// From a multiple of the other reference to its level.
    pub(super) to: Curve,
}

impl Formula {
    pub(super) fn apply(&self, value: f64) -> f64 {
        match (self.from, self.to) {
            // Going by way of the quantity would lose digits, and overflow for large levels.
            (Curve::Log(from), Curve::Log(to)) => to.rescale(from, value, self.between.apply(1.0)),
            (from, to) => to.level(self.between.apply(from.quantity(value))),
        }
    }

    pub(super) fn apply_to_uncertainty(&self, value: f64, uncertainty: f64) -> f64 {
        let spread = match (self.from, self.to) {
            _ if uncertainty == 0.0 => 0.0,
            (Curve::Log(from), Curve::Log(to)) => to.rescale_difference(from, uncertainty),
            (from, to) => {
                self.between.apply_to_difference(from.slope(value) * uncertainty) / to.slope(self.apply(value))
            }
        };
        spread.abs()
    }
}
