//! Moving a factor that arithmetic has left in a unit into the number: 60 mph × 30 min is 30 mi.
//!
//! Such a factor comes from two units of one kind that did not cancel, here a minute over an hour. We therefore look
//! for a usual unit that differs from the result's by just such a ratio: the mile does, and the meter does not. That
//! keeps the result in the system of its operands. If the number is then far from 1 to 1000, another unit of that
//! system takes its place, so 15 mph × 2 s is 44 ft.

use core::ops::RangeInclusive;

use units_data::model::dimension::{Base, Special, UnitData};
use units_data::tables::conventional::{Row, Shape, Standing, Term, is_common_kind, log10, result_units};

use super::candidate::{Candidate, UnitToWrite};
use super::number::Decimal;
use super::term_list::{LENGTH, TEMPERATURE, TIME};
use crate::unit::multiplier::agree;

const AREA: UnitData = LENGTH.pow(2);
const VOLUME: UnitData = LENGTH.pow(3);
const MASS: UnitData = UnitData::from_base(Base::Kilogram);
const ENERGY: UnitData = MASS.times(LENGTH.per(TIME).pow(2));

/// The kinds whose units often fail to cancel.
const CANCELLED_KINDS: [UnitData; 7] = [TIME, LENGTH, AREA, VOLUME, MASS, ENERGY, TEMPERATURE];

/// What explains the ratio of a result's unit to a usual one, from the best explanation to the worst.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Cause {
    /// It is a power of ten, as `cm*m` leaves against `m^2`.
    Prefix,
    /// It is one unit over another of the same kind, as a minute over an hour is.
    Cancelled,
    /// It is a small whole number, or one over such a number, as a square foot over an inch is 12 ft.
    Whole,
    /// Nothing does, but the usual unit is metric, and so suits anybody.
    Metric,
}

/// The decimal logarithms of the numbers that are handy, from 1 to 1000.
const HANDY: RangeInclusive<f64> = 0.0..=3.0;
/// By how many powers of ten a number must come nearer to those, to be worth another prefix: 72,000 m is 72 km.
const GAIN_FOR_PREFIX: f64 = 0.25;
/// The same for another unit: 5000 s stays, and 100,000 s is given in hours.
const GAIN_FOR_UNIT: f64 = 1.25;
/// A number that is more powers of ten than this from the handy ones needs an exponent in any unit, so it is given in the
/// SI unit: `3.6e23 m`, and not `3.6e20 km`.
const BEYOND_HELP: f64 = 6.0;

impl UnitToWrite<'_> {
    /// Whether a person would write `made_up`, a form that the search has found for this unit, after a number.
    pub fn suits_a_value(&self, made_up: &Candidate) -> bool {
        let terms = made_up.terms.as_slice();
        let above = terms.iter().filter(|term| term.halves > 0);
        let is_unusual = match terms {
            // A lone unit comes from the search only under an unusual prefix, as `hV` does.
            [Term { halves: 2, .. }] => made_up.special == Special::None && self.data == self.data.without_flags(),
            [first, ..] if is_common_kind(self.data) => {
                // `kW*min` is an energy, for which there are names. A quotient such as `gal/ft^2` may be meant.
                above.count() > 1
                    || !Shape::of_terms(terms).is_listed()
                    || matches!(first.prefix.exponent(), -1 | 1 | 2)
            }
            // Nobody writes three factors above the line (`kBtu*W*h`), or two where one should have cancelled
            // (`$*mm^2/gal`). `mg/(kg*h)` is fine.
            _ => {
                let repeats = |term: &Term| terms.iter().filter(|it| family(it) == family(term)).count() > 1;
                let count = above.clone().count();
                count > 2 || (count == 2 && above.clone().any(repeats))
            }
        };
        made_up.number == 1.0 && !is_unusual
    }

    /// The size of the usual unit in which to write `value` of this one.
    pub fn usual_size(&self, value: f64) -> f64 {
        let has_list = is_common_kind(self.data) || self.data == UnitData::ONE;
        let is_alike = |row: &Row| row.data() == self.data && row.standing() == Standing::Usual;
        let others = Row::all().take_while(|_| !has_list).filter(is_alike).map(|row| (row, Standing::Usual));
        let units = result_units(self.data).chain(others).map(|(row, standing)| (row.size(), standing));

        let explained = units.clone().filter_map(|(size, standing)| {
            // Of two that are explained as well, the nearer in size changes the number less.
            let rank = (self.explain(size, standing)?, log10(self.size / size).abs().to_bits());
            Some((rank, size, standing))
        });
        let Some((_, own_size, own_standing)) = explained.min_by_key(|it| it.0) else { return 1.0 };

        let distance_in = |size: f64| distance_from_handy(value * (self.size / size));
        let own = UnitToWrite { size: own_size, ..*self };
        let mut best = (distance_in(own_size), own_size);
        for (size, _) in units.filter(|unit| unit.1 == own_standing) {
            let gain = match own.tens_above(size) {
                Some(_) => GAIN_FOR_PREFIX,
                None if has_list && self.whole_ratio(own_size / size).is_some() => GAIN_FOR_UNIT,
                None => continue,
            };
            if distance_in(size) + gain < best.0 {
                best = (distance_in(size) + gain, size);
            }
        }
        if best.0 > BEYOND_HELP && own_standing == Standing::Usual { 1.0 } else { best.1 }
    }

    fn explain(&self, usual_size: f64, standing: Standing) -> Option<Cause> {
        let leftover = UnitToWrite { size: self.size / usual_size, ..*self };
        if standing != Standing::Usual {
            // A unit for one purpose, such as the megabit, is chosen only for a rate times a time: `Mbit/s` times
            // minutes leaves 60. A count of cells must not become megabits merely because its size fits.
            return leftover.is_ratio_of(sizes_of(TIME).filter(|&size| size >= 1.0)).then_some(Cause::Cancelled);
        }
        if leftover.tens_above(1.0).is_some() {
            Some(Cause::Prefix)
        } else if CANCELLED_KINDS.into_iter().any(|kind| leftover.is_ratio_of(sizes_of(kind))) {
            Some(Cause::Cancelled)
        } else if self.whole_ratio(leftover.size).is_some_and(|whole| whole < 1000.0) {
            Some(Cause::Whole)
        } else {
            UnitToWrite { size: usual_size, ..*self }.tens_above(1.0).map(|_| Cause::Metric)
        }
    }

    /// Whether this size is the ratio of two of `sizes`.
    fn is_ratio_of(&self, sizes: impl Iterator<Item = f64> + Clone) -> bool {
        sizes.clone().any(|below| sizes.clone().any(|above| agree(self.size * below, above, self.tolerance)))
    }

    /// `ratio` or its inverse, if that is a whole number, as between two units of one system.
    fn whole_ratio(&self, ratio: f64) -> Option<f64> {
        let above_one = ratio.max(1.0 / ratio);
        // Any larger number is whole to within the tolerance of single precision.
        (above_one < 1e5 && agree(above_one, libm::round(above_one), self.tolerance)).then_some(above_one)
    }
}

/// The sizes of the usual units of `kind`.
fn sizes_of(kind: UnitData) -> impl Iterator<Item = f64> + Clone {
    result_units(kind).map(|(row, _)| row.size())
}

/// The kind of `term`, with areas and volumes counted as lengths, since `gal/ft^2` should cancel as `ft^3/ft^2` does.
fn family(term: &Term) -> UnitData {
    match term.stem.data() {
        AREA | VOLUME => LENGTH,
        data => data,
    }
}

/// By how many powers of ten `number` lies outside the handy ones. Zero is handy in any unit.
fn distance_from_handy(number: f64) -> f64 {
    let tens = if number.is_normal() { log10(number.abs()) } else { 0.0 };
    (tens - tens.clamp(*HANDY.start(), *HANDY.end())).abs()
}

/// `number` without the error of rounding that a product has: 0.30000000000000004 is 0.3.
///
/// That error is a few units in the last digit of the unit's multiplier, so a number of fewer digits that is so near is
/// the one meant. Either way the number changes by less than `==` allows.
pub(crate) fn without_noise(number: f64, is_precise: bool) -> f64 {
    let (digits, noise) = if is_precise { (13, 4.0 * f64::EPSILON) } else { (6, f32::EPSILON.into()) };
    let Some(decimal) = Decimal::shortest(number) else { return number };
    let short = decimal.rounded(decimal.magnitude() + 1 - digits).to_rational().to_f64().copysign(number);
    if agree(short, number, noise) { short } else { number }
}
