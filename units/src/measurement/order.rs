//! Comparing measurements: within rounding for `==` and `<`, and exactly for sorting.

use core::cmp::Ordering;

use units_data::convert::Conversion;
use units_data::model::commodity::Commodity;
use units_data::model::dimension::equation::DECIBEL;
use units_data::model::dimension::{Base, UnitData, Unpacked};

use super::parts::Parts;
use super::steps::is_nonlinear;
use crate::unit::PreciseUnit;
use crate::unit::multiplier::agree;

impl Parts {
    /// Each side is converted to the unit of the other, so that swapping them cannot change the answer.
    pub fn compare(self, other: Self, tolerance: f64) -> Option<Ordering> {
        let order = |left: f64, right: f64, unit: PreciseUnit| {
            if agree(left, right, tolerance) || (left - right).is_subnormal() {
                Some(Ordering::Equal)
            } else if unit.multiplier() < 0.0 {
                // More degrees south is less.
                right.partial_cmp(&left)
            } else {
                left.partial_cmp(&right)
            }
        };
        // A formula would blow the rounding of equal references up, or overflow on the way.
        let slack = if is_nonlinear(self.unit) { tolerance } else { 0.0 };
        if self.unit.has_same_kind(other.unit)
            && agree(self.unit.multiplier(), other.unit.multiplier(), slack)
            && self.unit.is_valid()
        {
            return order(self.value, other.value, self.unit);
        }
        let in_ours = other.value_as(self.unit).ok().and_then(|value| order(self.value, value, self.unit));
        let in_theirs = self.value_as(other.unit).ok().and_then(|value| order(value, other.value, other.unit));
        match (in_ours, in_theirs) {
            (Some(Ordering::Equal), _) | (_, Some(Ordering::Equal)) => Some(Ordering::Equal),
            (Some(ours), Some(theirs)) => (ours == theirs).then_some(ours),
            (only, None) | (None, only) => only,
        }
    }

    /// Each side is ranked without a look at the other, which is what makes the order transitive.
    pub fn total_cmp(self, other: Self) -> Ordering {
        let (ours, theirs) = (Rank::of(self), Rank::of(other));
        (ours.kind.cmp(&theirs.kind))
            .then(ours.size.total_cmp(&theirs.size))
            .then(ours.rounded_off.total_cmp(&theirs.rounded_off))
    }
}

/// Where a measurement stands among all others.
struct Rank {
    /// The same for units that convert.
    kind: (UnitData, Commodity),
    /// The value in a unit that they have in common.
    size: f64,
    /// What converting to that unit lost, which still parts two neighbouring doubles.
    rounded_off: f64,
}

impl Rank {
    /// The bits of the error pattern are above all others.
    const INVALID: Self = Self { kind: (UnitData::ERROR, Commodity::NONE), size: 0.0, rounded_off: 0.0 };

    fn of(parts: Parts) -> Self {
        if !parts.is_valid() {
            return Self::INVALID;
        }
        let Parts { value, unit, .. } = parts;
        let common = common_unit(unit);
        let size = converted(value, unit, common);
        let rounded_off = (value - converted(size, common, unit)) * unit.multiplier();
        // Adding zero turns -0.0 into 0.0.
        Self { kind: kind_of(common), size: size + 0.0, rounded_off: rounded_off + 0.0 }
    }
}

/// The SI unit, or dB for a bare level. A scale that falls as the quantity rises, such as pH, keeps to itself, since `<`
/// goes by its own numbers.
fn common_unit(unit: PreciseUnit) -> PreciseUnit {
    const IN_DECIBELS: PreciseUnit = PreciseUnit::equation(DECIBEL);
    let base = unit.to_base();
    if base.is_equation() && base.is_convertible(IN_DECIBELS) {
        return IN_DECIBELS;
    }
    let keeps_to_itself = is_nonlinear(unit) && converted(2.0, unit, base) < converted(1.0, unit, base);
    if keeps_to_itself || !unit.is_convertible(base) { unit } else { base }
}

/// `value` in the unit `to`, infinite where it overflows and NaN where it has none.
fn converted(value: f64, from: PreciseUnit, to: PreciseUnit) -> f64 {
    if from.is_exactly_the_same(to) {
        return value;
    }
    Conversion::strict(from.to_raw(), to.to_raw()).map_or(f64::NAN, |conversion| conversion.apply(value))
}

/// The bases and mark of `unit`, without what a conversion can drop: counts, radians, flags and a commodity.
fn kind_of(unit: PreciseUnit) -> (UnitData, Commodity) {
    let mut bases = Unpacked::of(unit.data()).unwrap_or(Unpacked::ONE);
    bases.halves[Base::Count as usize] = 0;
    bases.halves[Base::Radian as usize] = 0;
    bases.flags = Unpacked::ONE.flags;
    (bases.pack(), unit.commodity().without_commodity())
}
