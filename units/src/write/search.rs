//! Finding the form in which a person would write a unit.
//!
//! A unit that the table lists is written as it is there. For any other, each candidate gets a cost for its length and
//! its oddness, and the cheapest wins. The candidates are a row under another prefix; a power of a row; a row with
//! one or two companions (`mg/L` and `/h`); the base units; and a number times the coherent SI unit.

use units_data::model::dimension::{Base, Flags, Special, UnitData, Unpacked, is_plain};
use units_data::number::Factor;
use units_data::tables::conventional::{Companion, Row, Signature, Standing, Term, companions, log10};

use super::term_list::TermList;
use crate::unit::multiplier::{agree, root};

/// What makes a form worse. Only how these compare matters.
pub(super) mod cost {
    pub const TERM: u32 = 10;
    /// Another engineering prefix, from pico to tera, than the row has.
    pub const PREFIX: u32 = 3;
    /// Femto, atto, peta or exa, or one that people avoid, as in `ks` and `Gg`.
    pub const FAR_PREFIX: u32 = 7;
    /// Any other prefix, on a unit that stands alone.
    pub const ODD_PREFIX: u32 = 9;
    /// People put the prefix on the first unit.
    pub const LATE_PREFIX: u32 = 2;
    /// More than a term, so that `GJ/kg` is not `GGy`.
    pub const PREFIX_ON_ONE_PURPOSE: u32 = 11;
    pub const RARE: u32 = 6;
    pub const POWER_OF_ROW: u32 = 5;
    /// Two units of one kind, as in `m*min/s`.
    pub const SAME_KIND: u32 = 8;
    /// Less than two unlisted terms, so that ten square meters are not `kL/dm`.
    pub const POWER_OF_TEN: u32 = 12;
    /// A whole number below a hundred, so that 60 Hz is not `min/s^2`.
    pub const SMALL_NUMBER: u32 = 17;
    pub const NUMBER: u32 = 25;
    /// A flag, or a unit that has only a number for a name.
    pub const NAMELESS: u32 = 20;
}

/// No unit in real use has more bases, so the long search is not spent on those that do.
const MOST_BASES: usize = 5;

/// Tells whether a style has a word for a term.
pub(super) type Accepts<'a> = &'a dyn Fn(Term) -> bool;

/// A way to write a unit: `number × special × terms`.
#[derive(Clone, Copy)]
pub(super) struct Choice {
    pub number: f64,
    pub special: Special,
    pub terms: TermList,
    pub cost: u32,
}

impl Choice {
    #[inline]
    pub fn new(terms: TermList, oddness: u32) -> Self {
        Self { number: 1.0, special: Special::None, terms, cost: cost::TERM * terms.len() as u32 + oddness }
    }

    /// Base units are a little worse than as many named ones, and more so for each power.
    fn of_bases(terms: TermList, oddness: u32) -> Self {
        let powers = terms.iter().map(|term| u32::from(term.halves.unsigned_abs() / 2).clamp(1, 3) - 1);
        Self::new(terms, oddness + 1 + powers.sum::<u32>())
    }
}

/// A unit to find a form for.
#[derive(Clone, Copy)]
pub(super) struct Sought<'a> {
    pub size: f64,
    pub data: UnitData,
    /// How far from `size`, as a fraction, a form may be.
    pub tolerance: f64,
    pub accepts: Option<Accepts<'a>>,
}

impl Sought<'_> {
    /// The most natural form.
    #[inline]
    pub fn choose(&self) -> Choice {
        match self.listed() {
            Some(row) => Choice::new(TermList::of_row(row), 0),
            None => self.unlisted(),
        }
    }

    /// The row that the table has for this very unit.
    #[inline]
    pub fn listed(&self) -> Option<Row> {
        let is_exact = |row: &Row| {
            agree(row.size(), self.size, self.tolerance)
                && row.data() == self.data
                && row.standing() != Standing::Rare
                && self.accepts.is_none_or(|accepts| row.terms().all(accepts))
        };
        // Single precision can barely tell a torr from a millimeter of mercury, so the nearest wins.
        let distance = |row: Row| (row.size() - self.size).abs();
        let mut rows = self.signature()?.rows().filter(is_exact);
        let mut best = rows.next()?;
        while distance(best) > 0.0
            && let Some(row) = rows.next()
        {
            best = if distance(row) < distance(best) { row } else { best };
        }
        Some(best)
    }

    /// The form that is fit to be part of a compound: a row or its inverse, with a companion if `may_be_long`.
    pub fn as_factor(&self, may_be_long: bool) -> Option<Choice> {
        let signature = self.signature()?;
        let mut search = Search { is_factor: true, ..Search::new(*self, u32::MAX) };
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

    /// `None` for a size that no form without a number has. The bounds leave room to divide by any companion.
    #[inline]
    pub fn signature(&self) -> Option<Signature> {
        (1e-290..1e290).contains(&self.size).then(|| Signature::of(self.size, self.data))
    }

    /// The most natural form of a unit that is not [listed](Self::listed).
    #[inline(never)]
    pub fn unlisted(&self) -> Choice {
        let halves = Unpacked::of(self.data).unwrap_or(Unpacked::ONE).halves;
        let bare = Self { data: Unpacked { halves, ..Unpacked::ONE }.pack(), ..*self };
        let fallback = match self.numbered() {
            Some(choice) => choice,
            None if bare.data == self.data => self.with_number(Choice::of_bases(TermList::of_bases(self.data), 0)),
            None => self.with_extras(bare.choose()),
        };
        let Some(signature) = self.signature() else { return fallback };
        let mut search = Search::new(*self, fallback.cost);
        search.try_rows(signature, 1, &[]);
        if !search.is_settled && !self.data.is_number() {
            if bare.data == self.data {
                search.try_bases();
            }
            search.try_powers();
            search.try_one_companion(signature);
            if self.data.base_count() <= MOST_BASES {
                search.try_two_companions(signature);
            }
        }
        search.best.unwrap_or(fallback)
    }

    /// A number times the coherent SI unit, where the table has a name for that.
    fn numbered(&self) -> Option<Choice> {
        let mut rows = Signature::of(1.0, self.data).rows();
        let row = rows.find(|row| {
            (row.size(), row.data()) == (1.0, self.data)
                && (row.standing() == Standing::Usual || !is_plain(self.data))
                && self.accepts.is_none_or(|accepts| row.terms().all(accepts))
        })?;
        Some(self.with_number(Choice::new(TermList::of_row(row), 0)))
    }

    fn with_number(&self, coherent: Choice) -> Choice {
        let (number, extra) = match self.signature().and_then(|_| self.tens_above(1.0)) {
            Some(0) => (1.0, 0),
            Some(tens) => (power_of_ten(tens), cost::POWER_OF_TEN),
            None if self.size < 100.0 && self.size % 1.0 == 0.0 => (self.size, cost::SMALL_NUMBER),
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
        Choice { special, cost: choice.cost + cost::NAMELESS, ..choice }
    }

    /// The power of ten by which this is larger than `size`, if it is one.
    fn tens_above(&self, size: f64) -> Option<i32> {
        let ratio = Some(self.size / size).filter(|ratio| (1e-300..1e300).contains(ratio))?;
        // A cast rounds toward zero, so the logarithm is made positive for it.
        let tens = (log10(ratio) + 400.5) as i32 - 400;
        agree(ratio, power_of_ten(tens), self.tolerance).then_some(tens)
    }
}

fn power_of_ten(tens: i32) -> f64 {
    Factor::new(1, 1, tens).to_f64()
}

/// The cheapest form so far.
struct Search<'a> {
    sought: Sought<'a>,
    best: Option<Choice>,
    /// What a form must cost less than.
    limit: u32,
    /// Whether the best is a row with nothing odd about it, which no made-up compound should displace.
    is_settled: bool,
    /// Whether the form will have more factors beside it.
    is_factor: bool,
}

impl<'a> Search<'a> {
    fn new(sought: Sought<'a>, limit: u32) -> Self {
        Self { sought, best: None, limit, is_settled: false, is_factor: false }
    }

    fn offer(&mut self, choice: Choice) -> bool {
        let is_spelled = |accepts| choice.terms.iter().copied().all(accepts);
        let is_better = choice.cost < self.limit && self.sought.accepts.is_none_or(is_spelled);
        if is_better {
            self.best = Some(choice);
            self.limit = choice.cost;
        }
        is_better
    }

    fn try_bases(&mut self) {
        let terms = TermList::of_bases(self.sought.data);
        if let Some((terms, oddness)) = self.sought.tens_above(1.0).and_then(|tens| shifted(terms, tens, false)) {
            self.offer(Choice::of_bases(terms, oddness));
        }
    }

    /// `s/ft`, `kV^2` or `ft^2/s^2`.
    fn try_powers(&mut self) {
        for power in [-1, 2, -2, 3, -3, 4] {
            let data = self.sought.data.root(power.into());
            if is_plain(data) && data.pow(power.into()) == self.sought.data {
                self.try_rows(Signature::of(root(self.sought.size, power.into()), data), power, &[]);
            }
        }
    }

    fn try_either_way_up(&mut self, signature: Signature, companions: &[&Companion]) {
        for (signature, power) in [(signature, 1), (-signature, -1)] {
            if signature.may_be_listed() {
                self.try_rows(signature, power, companions);
            }
        }
    }

    fn try_one_companion(&mut self, signature: Signature) {
        for companion in companions() {
            if 2 * cost::TERM + companion.cost < self.limit {
                self.try_either_way_up(signature - companion.signature, &[companion]);
            }
        }
    }

    fn try_two_companions(&mut self, signature: Signature) {
        for (index, first) in companions().iter().enumerate() {
            let rest = signature - first.signature;
            for second in &companions()[..index] {
                if 3 * cost::TERM + first.cost + second.cost >= self.limit {
                    break;
                }
                if (rest - second.signature).may_be_listed() {
                    self.try_rows(rest - second.signature, 1, &[first, second]);
                }
            }
        }
    }

    /// Tries each row that has `signature`, to the given power and with `companions` beside it.
    fn try_rows(&mut self, signature: Signature, power: i16, companions: &[&Companion]) {
        let mut rows = signature.rows().peekable();
        let Some(head) = rows.peek().and_then(|_| self.head(power, companions)) else {
            return;
        };
        let is_whole = power == 1 && companions.is_empty() && !self.is_factor;
        for row in rows.filter(|row| row.data() == head.data) {
            // `MSF/ft` would be a thousand feet.
            let cancels = |it: &&Companion| shares_base(it.data, row.data());
            if row.standing() == Standing::Rare && companions.iter().any(cancels) {
                continue;
            }
            let Some((terms, oddness)) = fitted(row, &head, is_whole) else { continue };
            let is_raised = power != 1 && !(self.is_factor && terms.len() == 1);
            let mut choice = Some(Choice::new(terms.pow(power), oddness + u32::from(is_raised) * cost::POWER_OF_ROW));
            for companion in companions {
                choice = choice.and_then(|choice| joined(&choice, companion));
            }
            if choice.is_some_and(|choice| self.offer(choice)) {
                self.is_settled = is_whole && oddness <= cost::RARE;
            }
        }
    }

    /// What a row must be, to make the unit sought with that power and those companions.
    fn head(&self, power: i16, companions: &[&Companion]) -> Option<Sought<'a>> {
        let Sought { mut size, mut data, tolerance, .. } = self.sought;
        for companion in companions {
            (size, data) = (size / companion.size, data.per(companion.data));
        }
        // A flag can be lost on the way, as when what is left is a temperature.
        let again = companions.iter().fold(data, |data, it| data.times(it.data));
        if power != 1 {
            (size, data) = (root(size, power.into()), data.root(power.into()));
        }
        let tolerance = tolerance / f64::from(power.abs());
        (again == self.sought.data).then_some(Sought { size, data, tolerance, ..self.sought })
    }
}

/// The terms of `row` under the prefix that makes it `head`, and how odd that is. `is_whole` tells that nothing will
/// stand beside them.
fn fitted(row: Row, head: &Sought<'_>, is_whole: bool) -> Option<(TermList, u32)> {
    let tens = head.tens_above(row.size())?;
    let oddness = match row.standing() {
        Standing::Usual => 0,
        Standing::OnePurpose if is_whole => {
            u32::from(tens != 0 && row.terms().len() == 1) * cost::PREFIX_ON_ONE_PURPOSE
        }
        Standing::Rare if is_whole || !row.data().is_number() => cost::RARE * (1 + u32::from(tens != 0 || !is_whole)),
        _ => return None,
    };
    let (terms, prefix_cost) = shifted(TermList::of_row(row), tens, is_whole)?;
    Some((terms, oddness + prefix_cost))
}

/// `terms` with one prefix changed so that they are `10^tens` times as large, and the cost of that prefix.
fn shifted(mut terms: TermList, tens: i32, is_whole: bool) -> Option<(TermList, u32)> {
    if tens == 0 {
        return Some((terms, 0));
    }
    let stands_alone = is_whole && matches!(*terms, [Term { halves: 2, .. }]);
    let shift = |(index, term): (usize, &Term)| {
        let halves = i32::from(term.halves);
        if 2 * tens % halves != 0 || term.prefix.is_binary() {
            return None;
        }
        let exponent = term.prefix.exponent() + 2 * tens / halves;
        let cost = match exponent.abs() {
            0 | 3 | 6 | 9 | 12 if exponent <= largest_usual_prefix(term) => cost::PREFIX,
            3 | 6 | 9 | 12 | 15 | 18 => cost::FAR_PREFIX,
            _ if stands_alone => cost::ODD_PREFIX,
            _ => return None,
        };
        let term = Term { prefix: term.stem.prefix(exponent, false)?, ..*term };
        Some((cost + u32::from(index > 0) * cost::LATE_PREFIX, index, term))
    };
    let (cost, index, term) = terms.iter().enumerate().filter_map(shift).min_by_key(|it| it.0)?;
    terms[index] = term;
    Some((terms, cost))
}

fn shares_base(a: UnitData, b: UnitData) -> bool {
    Base::LIST.iter().any(|base| !a.power(*base).is_zero() && !b.power(*base).is_zero())
}

fn largest_usual_prefix(term: &Term) -> i32 {
    let is = |base| term.stem == Term::of_base(base).stem;
    match (is(Base::Second), is(Base::Meter) || is(Base::Kilogram)) {
        (true, _) => 0,
        (_, true) => 3,
        _ => i32::MAX,
    }
}

fn joined(choice: &Choice, companion: &Companion) -> Option<Choice> {
    let terms = choice.terms.times(companion.term)?;
    let kind = companion.term.stem.data();
    let is_new = terms.len() > choice.terms.len();
    let repeats = is_new && choice.terms.iter().any(|term| term.stem.data() == kind);
    let cost = choice.cost + cost::TERM + 1 + companion.cost + u32::from(repeats) * cost::SAME_KIND;
    Some(Choice { terms, cost, ..*choice })
}
