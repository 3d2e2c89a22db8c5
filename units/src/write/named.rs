//! The first step of writing a unit: finding it in the table, as it stands or under another prefix.
//!
//! All of it is `const`, so that a typed value can take its label when it is compiled.

use units_data::model::dimension::{Base, UnitData};
use units_data::tables::conventional::{Row, Signature, Standing, Term};

use super::candidate::{Candidate, UnitToWrite, cost};
use super::term_list::TermList;
use crate::unit::PreciseUnit;
use crate::unit::multiplier::agree;

/// The terms that a typed value in this unit is written with, after its number as it is. `None` where that takes
/// [`number_with_unit`](super::typed::number_with_unit).
pub(crate) const fn named(size: f64, data: UnitData) -> Option<TermList> {
    let to_write = UnitToWrite::new(size, data, PreciseUnit::TOLERANCE);
    if data.to_bits() == UnitData::ONE.to_bits() {
        // The type of a ratio such as feet over inches is that of a dozen. Only %, ppm and ppb are likely to be meant.
        match to_write.tens_above(1.0) {
            Some(0) => return Some(TermList::NONE),
            Some(-2 | -6 | -9) => {}
            _ => return None,
        }
    }
    match to_write.named() {
        Some(candidate) => Some(candidate.terms),
        None => None,
    }
}

/// Where a row is to stand, which decides the rows and prefixes that are allowed.
#[derive(Clone, Copy)]
pub(super) enum Setting {
    /// Alone after a number. The number can take up an unusual prefix, so `5 hV` is written `500 V`.
    Value,
    /// Alone, with no value. Any prefix is then better than a number: `hV` is better than `100*V`.
    Unit,
    /// Beside other factors or under a power, where only engineering prefixes are allowed.
    Compound,
}

impl UnitToWrite<'_> {
    /// The form that a name or a convention gives the unit, whether or not the style accepts it.
    #[inline]
    pub const fn named(&self) -> Option<Candidate> {
        let Some(signature) = self.signature() else { return None };
        match self.listed(signature) {
            Some(row) => Some(Candidate::new(TermList::of_row(row), 0)),
            None => self.nearest_named(signature),
        }
    }

    /// The row that a convention lists for this very unit.
    #[inline]
    pub const fn listed(&self, signature: Signature) -> Option<Row> {
        let mut rows = signature.rows();
        let mut best = None;
        let mut least_distance = f64::INFINITY;
        // Single precision can barely tell a torr from a millimeter of mercury, so the nearest wins.
        while least_distance > 0.0
            && let Some(row) = rows.next_row()
        {
            let distance = (row.size() - self.size).abs();
            if distance < least_distance
                && agree(row.size(), self.size, self.tolerance)
                && row.data().to_bits() == self.data.to_bits()
                && !matches!(row.standing(), Standing::Rare)
            {
                best = Some(row);
                least_distance = distance;
            }
        }
        best
    }

    /// The cheapest rare unit, or row under another prefix, that is this unit: `furlong` or `pW/cm^2`.
    ///
    /// A compound is taken here only if its first unit has an ordinary prefix, and the SI's own units would need a
    /// prefix too. Any other has to win the search, since `kg*m` is better than `g*km`, and `t*km` than `Tg*mm`.
    #[inline(never)]
    pub const fn nearest_named(&self, signature: Signature) -> Option<Candidate> {
        let mut rows = signature.rows();
        let mut best = None;
        let mut limit = u32::MAX;
        let is_coherent = agree(self.size, 1.0, self.tolerance);
        while let Some(row) = rows.next_row() {
            if let Some(candidate) = self.fit(row, Setting::Value)
                && candidate.cost < limit
                && let length = candidate.terms.as_slice().len() as u32
                && (length == 1 || (candidate.cost <= cost::TERM * length + cost::PREFIX && !is_coherent))
            {
                limit = candidate.cost;
                best = Some(candidate);
            }
        }
        best
    }

    /// `row` under the prefix that makes it this unit: the row `mg/L` fits `ug/L` with a micro for its milli.
    pub const fn fit(&self, row: Row, setting: Setting) -> Option<Candidate> {
        if row.data().to_bits() != self.data.to_bits() {
            return None;
        }
        let Some(tens) = self.tens_above(row.size()) else { return None };
        let is_alone = !matches!(setting, Setting::Compound);
        let penalty = match row.standing() {
            Standing::Usual => 0,
            Standing::AsListed if is_alone && tens == 0 => 0,
            Standing::OnePurpose if is_alone && tens != 0 && row.packed_terms().len() == 1 => {
                cost::PREFIX_ON_ONE_PURPOSE
            }
            Standing::OnePurpose if is_alone => 0,
            Standing::Rare if is_alone && tens == 0 => cost::RARE,
            Standing::Rare if is_alone || !row.data().is_number() => 2 * cost::RARE,
            _ => return None,
        };
        let mut candidate = Candidate::new(TermList::of_row(row), penalty);
        let Some(prefix_cost) = shift(&mut candidate.terms, tens, setting) else { return None };
        candidate.cost += prefix_cost;
        Some(candidate)
    }
}

/// Changes one prefix of `terms` so that they are `10^tens` times as large, and gives the cost of that prefix.
pub(super) const fn shift(terms: &mut TermList, tens: i32, setting: Setting) -> Option<u32> {
    if tens == 0 {
        return Some(0);
    }
    let terms = terms.as_mut_slice();
    let setting = if matches!(terms, [Term { halves: 2, .. }]) { setting } else { Setting::Compound };
    let mut best = None;
    let mut limit = u32::MAX;
    let mut index = 0;
    while index < terms.len() {
        let Term { stem, prefix, halves } = terms[index];
        let exponent = prefix.exponent() + 2 * tens / halves as i32;
        let lateness = if index > 0 { cost::LATE_PREFIX } else { 0 };
        // A millikelvin must not follow another unit, since people take `W/mK` for `W/(m*K)`.
        let is_late_kelvin = index > 0 && terms[index].is(Base::Kelvin);
        if 2 * tens % halves as i32 == 0
            && !is_late_kelvin
            && !prefix.is_binary()
            && let Some(cost) = prefix_cost(terms[index], exponent, setting)
            && cost + lateness < limit
            && let Some(prefix) = stem.prefix(exponent, false)
        {
            best = Some((index, prefix));
            limit = cost + lateness;
        }
        index += 1;
    }
    let Some((index, prefix)) = best else { return None };
    terms[index].prefix = prefix;
    Some(limit)
}

/// The cost of the prefix for `10^exponent` on `term`, or `None` where people would not put it there.
const fn prefix_cost(term: Term, exponent: i32, setting: Setting) -> Option<u32> {
    // People count in hours and kilometers, not in `ks` and `Mm`.
    let is_avoided = (term.is(Base::Second) && exponent > 0) || (term.is(Base::Meter) && exponent > 3);
    let is_engineering = exponent % 3 == 0 && !is_avoided;
    match (exponent.abs(), setting) {
        (..=12, _) if is_engineering && !(term.is(Base::Kilogram) && exponent > 3) => Some(cost::PREFIX),
        (..=18, _) if is_engineering => Some(cost::FAR_PREFIX),
        (_, Setting::Value) if is_engineering => Some(cost::ODD_PREFIX),
        (_, Setting::Unit) => Some(cost::ODD_PREFIX),
        _ => None,
    }
}
