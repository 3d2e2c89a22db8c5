//! Comparing measurements.

use core::cmp::Ordering;

use super::parts::Parts;
use super::readings::has_formula;
use crate::unit::multiplier::agree;

impl Parts {
    /// Each side is converted to the unit of the other, so that swapping them cannot change the answer.
    pub fn compare(self, other: Self, tolerance: f64) -> Option<Ordering> {
        let order = |left, right| {
            let equal = agree(left, right, tolerance) || (left - right).is_subnormal();
            if equal { Some(Ordering::Equal) } else { left.partial_cmp(&right) }
        };
        // A formula would blow the rounding of equal references up, or overflow on the way.
        let slack = if has_formula(self.unit) { tolerance } else { 0.0 };
        if self.unit.has_same_kind(other.unit)
            && agree(self.unit.multiplier(), other.unit.multiplier(), slack)
            && self.unit.is_valid()
        {
            return order(self.value, other.value);
        }
        let in_ours = other.value_as(self.unit).ok().and_then(|value| order(self.value, value));
        let in_theirs = self.value_as(other.unit).ok().and_then(|value| order(value, other.value));
        match (in_ours, in_theirs) {
            (Some(Ordering::Equal), _) | (_, Some(Ordering::Equal)) => Some(Ordering::Equal),
            (Some(ours), Some(theirs)) => (ours == theirs).then_some(ours),
            (only, None) | (None, only) => only,
        }
    }
}
