//! Making up a form for a unit that has no name and no convention.
//!
//! Each candidate gets a cost for its length and for whatever is unusual in it, and the cheapest wins. The candidates
//! are:
//!
//! | Candidate | Example |
//! |---|---|
//! | a row under an unusual prefix | `hV` |
//! | the base units | `kg*m^3/s` |
//! | a power of a row | `ft^2/s^2` |
//! | a row with one or two companions | `psi/min`, `gal/(acre*day)` |
//! | a number times the SI unit | `1234*Pa` |

use units_data::model::dimension::{Base, Flags, Special, UnitData, Unpacked, is_unflagged};
use units_data::tables::conventional::{Companion, Shape, Signature, Standing, Term, companions, is_common_kind};

use super::candidate::{Candidate, UnitToWrite, cost, power_of_ten};
use super::named::{Setting, shift};
use super::term_list::TermList;
use crate::unit::multiplier::root;

/// No unit in real use has more bases, so the long search is not spent on those that do.
const MOST_BASES: usize = 5;

impl UnitToWrite<'_> {
    /// The most natural form of a unit that is not [named](Self::named), or whose name the style lacks.
    #[inline(never)]
    pub fn unnamed(&self) -> Candidate {
        let Some(signature) = self.signature() else { return self.numbered() };
        let mut search = Search::new(*self, Setting::Unit);
        search.try_rows(signature, 1, &[]);
        if !self.data.is_number() {
            search.try_bases(signature);
            search.try_powers(signature);
            search.try_one_companion(signature);
        }
        // A form with a number or with two companions costs at least this, so neither could win.
        if let Some(best) = search.best
            && best.cost < cost::TERM + cost::POWER_OF_TEN
        {
            return best;
        }
        let numbered = self.numbered();
        if numbered.cost <= search.limit {
            search.keep(numbered);
        }
        if search.limit > cost::TERM + 2 * cost::COMPANION && (1..=MOST_BASES).contains(&self.data.base_count()) {
            search.try_two_companions(signature);
        }
        search.best.unwrap_or(numbered)
    }

    /// The form that may stand beside a user's unit, as `/min` does in `scoop/min`. It is a row or its inverse, with a
    /// companion if `may_be_long`.
    pub fn as_factor(&self, may_be_long: bool) -> Option<Candidate> {
        let signature = self.signature()?;
        let mut search = Search::new(*self, Setting::Compound);
        search.try_either_way_up(signature, &[]);
        if may_be_long {
            search.try_one_companion(signature);
        }
        search.best
    }

    /// A number and base units, and the flags and special unit that `data` has.
    pub fn in_bases(&self) -> Candidate {
        self.with_extras(Candidate { number: self.size, ..Candidate::new(TermList::of_bases(self.data), cost::NUMBER) })
    }

    /// A number times the coherent SI unit: by its name where the table has one, and else in base units.
    fn numbered(&self) -> Candidate {
        let mut rows = Signature::of(1.0, self.data).rows().filter(|row| {
            (row.size(), row.data()) == (1.0, self.data)
                && (row.standing() == Standing::Usual || !is_unflagged(self.data))
        });
        if let Some(terms) = rows.find_map(|row| Some(TermList::of_row(row)).filter(|terms| self.can_spell(terms))) {
            return self.with_number(Candidate::new(terms, 0));
        }
        match bare(self.data) {
            data if data == self.data => self.with_number(of_bases(TermList::of_bases(data), 0)),
            data => self.with_extras(Self { data, ..*self }.choose()),
        }
    }

    /// `coherent` with the number that makes it this unit.
    fn with_number(&self, coherent: Candidate) -> Candidate {
        let (number, extra) = match self.signature().and_then(|_| self.tens_above(1.0)) {
            Some(0) => (1.0, 0),
            Some(tens) => (power_of_ten(tens), cost::POWER_OF_TEN),
            None if self.size < 100.0 && self.size == f64::from(self.size as i32) => (self.size, cost::SMALL_NUMBER),
            None => (self.size, cost::NUMBER),
        };
        Candidate { number, cost: coherent.cost + extra, ..coherent }
    }

    /// `candidate` with the flags and the level or custom unit that no name has accounted for: the `pu` of `pu*ft`.
    fn with_extras(&self, mut candidate: Candidate) -> Candidate {
        let Unpacked { flags: Flags { per_unit, i, e }, special, .. } =
            Unpacked::of(self.data).unwrap_or(Unpacked::ONE);
        for (is_set, flag) in [per_unit, i, e].into_iter().zip(Term::of_flags()) {
            if is_set {
                candidate.terms.push(flag);
            }
        }
        let extra = if special == Special::None { cost::FLAG } else { cost::NAMELESS };
        Candidate { special, cost: candidate.cost + extra, ..candidate }
    }
}

/// `data` with no flag, and no equation or custom unit.
fn bare(data: UnitData) -> UnitData {
    if is_unflagged(data) {
        return data;
    }
    Unpacked { halves: Unpacked::of(data).unwrap_or(Unpacked::ONE).halves, ..Unpacked::ONE }.pack()
}

/// Base units cost a little more than as many named ones, and more for each power, so that `N/m` beats `kg/s^2`.
fn of_bases(terms: TermList, penalty: u32) -> Candidate {
    let powers = terms.iter().map(|term| u32::from(term.halves.unsigned_abs() / 2).clamp(1, 3) - 1);
    Candidate::new(terms, penalty + 1 + powers.sum::<u32>())
}

/// The cheapest form so far.
struct Search<'a> {
    to_write: UnitToWrite<'a>,
    /// Where the whole form will stand.
    setting: Setting,
    best: Option<Candidate>,
    /// What a form must cost less than.
    limit: u32,
}

impl<'a> Search<'a> {
    fn new(to_write: UnitToWrite<'a>, setting: Setting) -> Self {
        Self { to_write, setting, best: None, limit: u32::MAX }
    }

    fn offer(&mut self, candidate: Candidate) {
        if candidate.cost < self.limit
            && self.to_write.can_spell(&candidate.terms)
            && !self.is_far_fetched(&candidate.terms)
        {
            self.keep(candidate);
        }
    }

    fn keep(&mut self, candidate: Candidate) {
        self.best = Some(candidate);
        self.limit = candidate.cost;
    }

    /// Whether `terms` make a common kind out of units that nobody combines for it. A length may be written `gal/ft^2`,
    /// since `gal/acre` is listed, but not `Wh/N`.
    fn is_far_fetched(&self, terms: &[Term]) -> bool {
        is_common_kind(self.to_write.data) && !Shape::of_terms(terms).is_listed() && cancels(terms)
    }

    fn try_bases(&mut self, signature: Signature) {
        let UnitToWrite { data, .. } = self.to_write;
        if signature.is_near(Signature::of_bases(data))
            && bare(data) == data
            && let Some(tens) = self.to_write.tens_above(1.0)
        {
            let mut terms = TermList::of_bases(data);
            if let Some(penalty) = shift(&mut terms, tens, Setting::Compound) {
                self.offer(of_bases(terms, penalty));
            }
        }
    }

    /// `s/ft`, `kV^2` or `ft^2/s^2`.
    fn try_powers(&mut self, signature: Signature) {
        let UnitToWrite { size, data, .. } = self.to_write;
        if (-signature).may_be_listed() && is_unflagged(data.inv()) {
            self.try_rows(-signature, -1, &[]);
        }
        let halves = Unpacked::of(data).unwrap_or(Unpacked::ONE).halves;
        let has_root = [2, 3, 4].map(|degree| halves.iter().all(|halves| halves % (2 * degree) == 0));
        for power in [2, -2, 3, -3, 4] {
            if has_root[i16::unsigned_abs(power) as usize - 2] {
                let base = data.root(power.into());
                if is_unflagged(base) && base.pow(power.into()) == data {
                    self.try_rows(Signature::of(quick_root(size, power), base), power, &[]);
                }
            }
        }
    }

    #[inline]
    fn try_either_way_up(&mut self, signature: Signature, companions: &[&Companion]) {
        for (signature, power) in [(signature, 1), (-signature, -1)] {
            if signature.may_be_listed() {
                self.try_rows(signature, power, companions);
            }
        }
    }

    fn try_one_companion(&mut self, signature: Signature) {
        for companion in companions() {
            if cost::TERM + cost::COMPANION + companion.cost >= self.limit {
                break;
            }
            self.try_either_way_up(signature - companion.signature, &[companion]);
        }
    }

    fn try_two_companions(&mut self, signature: Signature) {
        for (index, first) in companions().iter().enumerate() {
            let rest = signature - first.signature;
            for second in &companions()[..index] {
                if cost::TERM + 2 * cost::COMPANION + first.cost + second.cost >= self.limit {
                    break;
                }
                if (rest - second.signature).may_be_listed() {
                    self.try_rows(rest - second.signature, 1, &[first, second]);
                }
            }
        }
    }

    /// Tries each row that has `signature`, to the given power and with `companions` beside it.
    #[inline(never)]
    fn try_rows(&mut self, signature: Signature, power: i16, companions: &[&Companion]) {
        let mut rows = signature.rows().peekable();
        let Some(needed) = rows.peek().and_then(|_| self.row_needed(power, companions)) else {
            return;
        };
        let setting = if power == 1 && companions.is_empty() { self.setting } else { Setting::Compound };
        let cost_beside = companions.iter().map(|companion| cost::COMPANION + companion.cost).sum::<u32>();
        for row in rows {
            let length = row.terms().len();
            // In `scoop/min` the inverted minute is just a divisor, and costs nothing more.
            let is_raised = power != 1 && !(matches!(self.setting, Setting::Compound) && length == 1);
            let extra = cost_beside + u32::from(is_raised) * cost::POWER_OF_ROW;
            if cost::TERM * length as u32 + extra >= self.limit {
                continue;
            }
            let Some(mut candidate) = needed.fit(row, setting) else { continue };
            candidate.cost += extra;
            // A companion may not cancel a base of a rare unit: a thousand feet are no `MSF/ft` (thousand square feet per
            // foot). A level is exempt, since people write `dBm/m^2` although a watt has meters in it.
            let cancels_row = |it: &&Companion| shares_base(it.data, row.data()) && !row.data().is_equation();
            if candidate.cost >= self.limit || (row.standing() == Standing::Rare && companions.iter().any(cancels_row))
            {
                continue;
            }
            candidate.terms.raise(power);
            if companions.iter().try_for_each(|companion| join(&mut candidate, companion)).is_some() {
                self.offer(candidate);
            }
        }
    }

    /// What a row must be, to make the unit with that power and those companions: `psi` for `psi/min` and `/min`.
    fn row_needed(&self, power: i16, companions: &[&Companion]) -> Option<UnitToWrite<'a>> {
        let UnitToWrite { mut size, mut data, tolerance, .. } = self.to_write;
        for companion in companions {
            size /= companion.size;
            data = data.per(companion.data);
        }
        let (data, raised) = match power {
            1 => (data, data),
            -1 => (data.inv(), data.inv().inv()),
            _ => (data.root(power.into()), data.root(power.into()).pow(power.into())),
        };
        // Dividing can drop a flag, as when a lone temperature is left, so the factors are multiplied again as a check.
        let again = companions.iter().fold(raised, |data, it| data.times(it.data));
        let tolerance = tolerance / f64::from(power.abs());
        (again == self.to_write.data).then_some(UnitToWrite {
            size: quick_root(size, power),
            data,
            tolerance,
            ..self.to_write
        })
    }
}

/// A root that may be off in its last bits, which the tolerance of the search covers.
fn quick_root(size: f64, degree: i16) -> f64 {
    match degree {
        ..=-1 => 1.0 / quick_root(size, -degree),
        1 => size,
        2 | 4 => quick_root(libm::sqrt(size), degree / 2),
        _ => root(size, degree.into()),
    }
}

fn shares_base(a: UnitData, b: UnitData) -> bool {
    Base::LIST.iter().any(|base| !a.power(*base).is_zero() && !b.power(*base).is_zero())
}

/// Whether some base has a positive power in one of `terms` and a negative one in another.
fn cancels(terms: &[Term]) -> bool {
    Base::LIST.iter().any(|base| {
        let powers = terms.iter().map(|term| term.stem.data().power(*base).halves() * i32::from(term.halves));
        powers.clone().any(|power| power > 0) && powers.clone().any(|power| power < 0)
    })
}

/// Multiplies `candidate` by `companion`, whose own cost is in it already.
fn join(candidate: &mut Candidate, companion: &Companion) -> Option<()> {
    let kind = companion.term.stem.data();
    let is_new =
        candidate.terms.iter().all(|term| (term.stem, term.prefix) != (companion.term.stem, companion.term.prefix));
    if is_new && candidate.terms.iter().any(|term| term.stem.data() == kind) {
        candidate.cost += cost::SAME_KIND;
    }
    candidate.terms.multiply(companion.term)
}
