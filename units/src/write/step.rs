//! Units that are a step of a usual one, as registers count in eighths of an rpm or in tenths of a degree.

use units_data::number::Rational;
use units_data::tables::conventional::{Row, Standing, log10};

use super::candidate::UnitToWrite;

/// The most halvings or doublings in a step, which is enough for a fraction of sixteen bits.
const MOST_TWOS: i32 = 16;
/// A product below this has few enough digits to come through a double's rounding unchanged.
const EXACT_BELOW: f64 = 1e13;

/// A ratio of a power of two times a power of ten, such as 0.125, 0.05 or 4. Both it and its inverse are short decimals.
#[derive(Clone, Copy)]
pub(super) struct Step {
    twos: i32,
}

impl Step {
    /// The step that `unit` is of the unit of `size`, if it is one.
    pub fn between(unit: &UnitToWrite<'_>, size: f64) -> Option<Self> {
        let is_step = |twos: &i32| unit.tens_above(size * Rational::power_of_two(*twos).to_f64()).is_some();
        (-MOST_TWOS..=MOST_TWOS).find(is_step).map(|twos| Self { twos })
    }

    /// The size of the usual unit that `unit` is a step of, if there is one.
    ///
    /// The fewest halvings win, then a unit that is larger than the step, and then the nearest.
    pub fn unit_of(unit: &UnitToWrite<'_>) -> Option<f64> {
        let sizes = Row::all().filter(|row| row.data() == unit.data && row.standing() != Standing::Rare).map(Row::size);
        let ranked = sizes.filter_map(|size| {
            let distance = log10(unit.size / size).abs().to_bits();
            Some(((Self::between(unit, size)?.twos.abs(), size < unit.size, distance), size))
        });
        ranked.min_by_key(|(rank, _)| *rank).map(|(_, size)| size)
    }

    /// Whether a double holds every digit of the whole number `count` times this step.
    pub fn multiplies_exactly(self, count: f64) -> bool {
        // Halving has the digits of multiplying by five.
        let digits = Rational::new(if self.twos < 0 { 5 } else { 2 }, 1, 0).pow(self.twos.abs());
        count.abs() * digits.to_f64() < EXACT_BELOW
    }
}
