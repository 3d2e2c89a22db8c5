//! Moving a factor that arithmetic has left in a unit into the number: 60 mph × 30 min is 30 mi.
//!
//! Such a factor comes from two units of one kind that did not cancel, here a minute over an hour. So the unit to write
//! is one that leaves just such a ratio, which keeps the result in the system that its operands were in. Where
//! that makes the number unwieldy, another unit of the same system takes its place.

use core::ops::RangeInclusive;

use units_data::model::dimension::{Base, Special, UnitData};
use units_data::tables::conventional::{Row, Shape, Standing, Term, is_common_kind, log10, result_units};

use super::number::Decimal;
use super::sought::{Choice, Sought};
use super::term_list::{LENGTH, TEMPERATURE, TIME};
use crate::unit::multiplier::agree;

const AREA: UnitData = LENGTH.pow(2);
const VOLUME: UnitData = LENGTH.pow(3);
const MASS: UnitData = UnitData::from_base(Base::Kilogram);
const ENERGY: UnitData = MASS.times(LENGTH.per(TIME).pow(2));

/// The kinds whose units often fail to cancel.
const CANCELLED_KINDS: [UnitData; 7] = [TIME, LENGTH, AREA, VOLUME, MASS, ENERGY, TEMPERATURE];

/// How well the ratio of a result's unit to a usual one is accounted for, from the best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Accounting {
    /// It is a power of ten.
    Prefix,
    /// It is one unit over another of the same kind, as 1/60 is.
    Cancelled,
    /// It is a small whole number, or one over such a number.
    Whole,
    /// Not at all, but the usual unit is metric, and so suits anybody.
    Metric,
}

/// The decimal logarithms of the numbers that are handy, from 1 to 1000.
const HANDY: RangeInclusive<f64> = 0.0..=3.0;
/// By how many powers of ten a number must come nearer to those, to be worth another prefix.
const GAIN_FOR_PREFIX: f64 = 0.25;
/// The same for another unit: 5000 s stays, and 100,000 s is given in hours.
const GAIN_FOR_UNIT: f64 = 1.25;
/// A number further from handy than this has many zeros or an exponent in any unit, and a prefix would only hinder.
const BEYOND_HELP: f64 = 6.0;

impl Sought<'_> {
    /// Whether a person would write `made_up`, the form of this unit that has no name, after a number.
    pub fn suits_a_value(&self, made_up: &Choice) -> bool {
        let terms = made_up.terms.as_slice();
        let above = terms.iter().filter(|term| term.halves > 0);
        let is_odd = match terms {
            // Under any other prefix it would have been named.
            [Term { halves: 2, .. }] => made_up.special == Special::None && self.data == self.data.without_flags(),
            [first, ..] if is_common_kind(self.data) => {
                // `kW*min` is an energy, for which there are names. A quotient such as `gal/ft^2` may be meant.
                above.count() > 1
                    || !Shape::of_terms(terms).is_listed()
                    || matches!(first.prefix.exponent(), -1 | 1 | 2)
            }
            // `kBtu*W*h` and `$*mm^2/gal`, but not `mg/(kg*h)`.
            _ => {
                let repeats = |term: &Term| terms.iter().filter(|it| family(it) == family(term)).count() > 1;
                let count = above.clone().count();
                count > 2 || (count == 2 && above.clone().any(repeats))
            }
        };
        made_up.number == 1.0 && !is_odd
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

        let unwieldiness_in = |size: f64| unwieldiness(value * (self.size / size));
        let own = Sought { size: own_size, ..*self };
        let mut best = (unwieldiness_in(own_size), own_size);
        for (size, _) in units.filter(|unit| unit.1 == own_standing) {
            let gain = match own.tens_above(size) {
                Some(_) => GAIN_FOR_PREFIX,
                None if has_list && self.whole_ratio(own_size / size).is_some() => GAIN_FOR_UNIT,
                None => continue,
            };
            if unwieldiness_in(size) + gain < best.0 {
                best = (unwieldiness_in(size) + gain, size);
            }
        }
        if best.0 > BEYOND_HELP && own_standing == Standing::Usual { 1.0 } else { best.1 }
    }

    fn explain(&self, usual_size: f64, standing: Standing) -> Option<Accounting> {
        let leftover = Sought { size: self.size / usual_size, ..*self };
        if standing != Standing::Usual {
            // Megabits come of megabits per second times a time. Cells per milliliter times gallons make no bits,
            // and nor does a second over a millisecond.
            return leftover.is_ratio_of(sizes_of(TIME).filter(|&size| size >= 1.0)).then_some(Accounting::Cancelled);
        }
        if leftover.tens_above(1.0).is_some() {
            Some(Accounting::Prefix)
        } else if CANCELLED_KINDS.into_iter().any(|kind| leftover.is_ratio_of(sizes_of(kind))) {
            Some(Accounting::Cancelled)
        } else if self.whole_ratio(leftover.size).is_some_and(|whole| whole < 1000.0) {
            Some(Accounting::Whole)
        } else {
            Sought { size: usual_size, ..*self }.tens_above(1.0).map(|_| Accounting::Metric)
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

/// What the units that should have cancelled or merged with `term` have in common: a gallon is of the foot's family.
fn family(term: &Term) -> UnitData {
    match term.stem.data() {
        AREA | VOLUME => LENGTH,
        data => data,
    }
}

/// By how many powers of ten `number` lies outside the handy ones. Zero is handy in any unit.
fn unwieldiness(number: f64) -> f64 {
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
