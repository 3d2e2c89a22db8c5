//! Making up a form for a unit that has no name and no convention.
//!
//! Each candidate gets a cost for its length and its oddness, and the cheapest wins. The candidates are a unit under an
//! odd prefix; the base units; a power of a row; a row with one or two companions (`mg/L` and `/h`); and a number times
//! the coherent SI unit.

use units_data::model::dimension::{Base, Flags, Special, UnitData, Unpacked, is_unflagged};
use units_data::tables::conventional::{Companion, Shape, Signature, Standing, Term, companions, is_common_kind};

use super::named::{Setting, shift};
use super::sought::{Choice, Sought, cost, power_of_ten};
use super::term_list::TermList;
use crate::unit::multiplier::root;

/// No unit in real use has more bases, so the long search is not spent on those that do.
const MOST_BASES: usize = 5;

impl Sought<'_> {
    /// The most natural form of a unit that is not [named](Self::named), or whose name the style lacks.
    #[inline(never)]
    pub fn unnamed(&self) -> Choice {
        let Some(signature) = self.signature() else { return self.numbered() };
        let mut search = Search::new(*self, Setting::Unit);
        search.try_rows(signature, 1, &[]);
        if !self.data.is_number() {
            search.try_bases(signature);
            search.try_powers(signature);
            search.try_one_companion(signature);
        }
        // Any form with a number costs at least this, and any with two companions more.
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

    /// The form that is fit to be part of a compound: a row or its inverse, with a companion if `may_be_long`.
    pub fn as_factor(&self, may_be_long: bool) -> Option<Choice> {
        let signature = self.signature()?;
        let mut search = Search::new(*self, Setting::Compound);
        search.try_either_way_up(signature, &[]);
        if may_be_long {
            search.try_one_companion(signature);
        }
        search.best
    }

    /// A number and base units, and the flags and special unit that `data` has.
    pub fn in_bases(&self) -> Choice {
        self.with_extras(Choice { number: self.size, ..Choice::new(TermList::of_bases(self.data), cost::NUMBER) })
    }

    /// A number times the coherent SI unit: by its name where the table has one, and else in base units.
    fn numbered(&self) -> Choice {
        let mut rows = Signature::of(1.0, self.data).rows().filter(|row| {
            (row.size(), row.data()) == (1.0, self.data)
                && (row.standing() == Standing::Usual || !is_unflagged(self.data))
        });
        if let Some(terms) = rows.find_map(|row| Some(TermList::of_row(row)).filter(|terms| self.can_spell(terms))) {
            return self.with_number(Choice::new(terms, 0));
        }
        match bare(self.data) {
            data if data == self.data => self.with_number(of_bases(TermList::of_bases(data), 0)),
            data => self.with_extras(Self { data, ..*self }.choose()),
        }
    }

    fn with_number(&self, coherent: Choice) -> Choice {
        let (number, extra) = match self.signature().and_then(|_| self.tens_above(1.0)) {
            Some(0) => (1.0, 0),
            Some(tens) => (power_of_ten(tens), cost::POWER_OF_TEN),
            None if self.size < 100.0 && self.size == f64::from(self.size as i32) => (self.size, cost::SMALL_NUMBER),
            None => (self.size, cost::NUMBER),
        };
        Choice { number, cost: coherent.cost + extra, ..coherent }
    }

    fn with_extras(&self, mut choice: Choice) -> Choice {
        let Unpacked { flags: Flags { per_unit, i, e }, special, .. } =
            Unpacked::of(self.data).unwrap_or(Unpacked::ONE);
        for (is_set, flag) in [per_unit, i, e].into_iter().zip(Term::of_flags()) {
            if is_set {
                choice.terms.push(flag);
            }
        }
        let extra = if special == Special::None { cost::FLAG } else { cost::NAMELESS };
        Choice { special, cost: choice.cost + extra, ..choice }
    }
}

/// `data` with no flag, and no equation or custom unit.
fn bare(data: UnitData) -> UnitData {
    if is_unflagged(data) {
        return data;
    }
    Unpacked { halves: Unpacked::of(data).unwrap_or(Unpacked::ONE).halves, ..Unpacked::ONE }.pack()
}

/// Base units are a little worse than as many named ones, and more so for each power.
fn of_bases(terms: TermList, oddness: u32) -> Choice {
    let powers = terms.iter().map(|term| u32::from(term.halves.unsigned_abs() / 2).clamp(1, 3) - 1);
    Choice::new(terms, oddness + 1 + powers.sum::<u32>())
}

/// The cheapest form so far.
struct Search<'a> {
    sought: Sought<'a>,
    /// Where the whole form will stand.
    setting: Setting,
    best: Option<Choice>,
    /// What a form must cost less than.
    limit: u32,
}

impl<'a> Search<'a> {
    fn new(sought: Sought<'a>, setting: Setting) -> Self {
        Self { sought, setting, best: None, limit: u32::MAX }
    }

    fn offer(&mut self, choice: Choice) {
        if choice.cost < self.limit && self.sought.can_spell(&choice.terms) && !self.is_of_other_fields(&choice.terms) {
            self.keep(choice);
        }
    }

    fn keep(&mut self, choice: Choice) {
        self.best = Some(choice);
        self.limit = choice.cost;
    }

    /// Whether `terms` reach a common kind by cancelling bases in a way that no convention does. A length can be
    /// `gal/ft^2`, since `gal/acre` is listed, but not `Wh/N`.
    fn is_of_other_fields(&self, terms: &[Term]) -> bool {
        is_common_kind(self.sought.data) && !Shape::of_terms(terms).is_listed() && cancels(terms)
    }

    fn try_bases(&mut self, signature: Signature) {
        let Sought { data, .. } = self.sought;
        if signature.is_near(Signature::of_bases(data))
            && bare(data) == data
            && let Some(tens) = self.sought.tens_above(1.0)
        {
            let mut terms = TermList::of_bases(data);
            if let Some(oddness) = shift(&mut terms, tens, Setting::Compound) {
                self.offer(of_bases(terms, oddness));
            }
        }
    }

    /// `s/ft`, `kV^2` or `ft^2/s^2`.
    fn try_powers(&mut self, signature: Signature) {
        let Sought { size, data, .. } = self.sought;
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
        let Some(head) = rows.peek().and_then(|_| self.head(power, companions)) else {
            return;
        };
        let setting = if power == 1 && companions.is_empty() { self.setting } else { Setting::Compound };
        let cost_beside = companions.iter().map(|companion| cost::COMPANION + companion.cost).sum::<u32>();
        for row in rows {
            let length = row.terms().len();
            // Beside a user's unit, the inverse of a lone unit is just one more divisor.
            let is_raised = power != 1 && !(matches!(self.setting, Setting::Compound) && length == 1);
            let extra = cost_beside + u32::from(is_raised) * cost::POWER_OF_ROW;
            if cost::TERM * length as u32 + extra >= self.limit {
                continue;
            }
            let Some(mut choice) = head.fit(row, setting) else { continue };
            choice.cost += extra;
            // `MSF/ft` would be a thousand feet. But `dBm/m^2` is what people write, though a watt has meters in it.
            let is_undone = |it: &&Companion| shares_base(it.data, row.data()) && !row.data().is_equation();
            if choice.cost >= self.limit || (row.standing() == Standing::Rare && companions.iter().any(is_undone)) {
                continue;
            }
            choice.terms.raise(power);
            if companions.iter().try_for_each(|companion| join(&mut choice, companion)).is_some() {
                self.offer(choice);
            }
        }
    }

    /// What a row must be, to make the unit sought with that power and those companions.
    fn head(&self, power: i16, companions: &[&Companion]) -> Option<Sought<'a>> {
        let Sought { mut size, mut data, tolerance, .. } = self.sought;
        for companion in companions {
            size /= companion.size;
            data = data.per(companion.data);
        }
        let (data, raised) = match power {
            1 => (data, data),
            -1 => (data.inv(), data.inv().inv()),
            _ => (data.root(power.into()), data.root(power.into()).pow(power.into())),
        };
        // A flag can be lost on the way, as when what is left is a temperature.
        let again = companions.iter().fold(raised, |data, it| data.times(it.data));
        let tolerance = tolerance / f64::from(power.abs());
        (again == self.sought.data).then_some(Sought { size: quick_root(size, power), data, tolerance, ..self.sought })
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

/// Multiplies `choice` by `companion`, whose own cost is in it already.
fn join(choice: &mut Choice, companion: &Companion) -> Option<()> {
    let kind = companion.term.stem.data();
    let is_new =
        choice.terms.iter().all(|term| (term.stem, term.prefix) != (companion.term.stem, companion.term.prefix));
    if is_new && choice.terms.iter().any(|term| term.stem.data() == kind) {
        choice.cost += cost::SAME_KIND;
    }
    choice.terms.multiply(companion.term)
}
