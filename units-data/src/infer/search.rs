//! The search for the reading that takes the fewest guesses.

use core::cell::Cell;
use core::slice;

use super::candidates::{Candidates, Cost};
use super::fit::{Fit, Strictness};
use super::guess::Guess;
use super::place::places;
use super::reading::{Amount, Inference, Side};
use crate::model::dimension::{Base, UnitData};
use crate::read::Reader;
use crate::tables::second_meanings::{SecondMeanings, Setting};

/// With more guesses than this, too many texts would mean something.
const MOST_REAL_GUESSES: u8 = 3;
/// How many steps a search may take. It bounds the time whatever the text.
const MOST_STEPS: u32 = 1000;

/// What a search found. Each pair is the source and the target.
#[derive(Clone, Copy, Debug)]
#[expect(clippy::large_enum_variant, reason = "there is no allocator to box it with")]
pub enum Outcome {
    /// No reading converts.
    Nothing,
    /// One does, with fewer guesses than any other.
    Found([Inference; 2]),
    /// Two do with as few guesses, and give different results.
    Ambiguous([[Inference; 2]; 2]),
}

impl Outcome {
    /// The readings that were found.
    pub fn readings(&self) -> slice::Iter<'_, [Inference; 2]> {
        match self {
            Self::Nothing => [].iter(),
            Self::Found(reading) => slice::from_ref(reading).iter(),
            Self::Ambiguous(readings) => readings.iter(),
        }
    }

    /// The outcome that has the first two `readings`. It is nothing if one of them could not be made.
    pub(super) fn of(mut readings: impl Iterator<Item = Option<[Inference; 2]>>) -> Self {
        match (readings.next(), readings.next()) {
            (Some(Some(only)), None) => Self::Found(only),
            (Some(Some(first)), Some(Some(rival))) => Self::Ambiguous([first, rival]),
            _ => Self::Nothing,
        }
    }
}

/// Gives the words of both `sides` their second meanings until the first converts to the second.
pub(super) fn search(reader: &Reader<'_>, sides: [Side<'_>; 2]) -> Outcome {
    let ordinary = sides.map(|side| side.read(reader).ok());
    let attempt = |strictness: Strictness| match ordinary {
        [Some(from), Some(to)] if strictness.converts(from.unit, to.unit) => {
            Outcome::Found([from, to].map(Inference::ordinary))
        }
        _ => by_guessing(reader, sides, ordinary, strictness),
    };
    match (attempt(Strictness::Strict), sides[1]) {
        (Outcome::Nothing, Side::Unit(_)) => attempt(Strictness::Assuming),
        (outcome, _) => outcome,
    }
}

#[inline(never)]
fn by_guessing(
    reader: &Reader<'_>,
    sides: [Side<'_>; 2],
    ordinary: [Option<Amount>; 2],
    strictness: Strictness,
) -> Outcome {
    // Someone who asks for `m` wants meters, whatever the measurement.
    let target = if SecondMeanings::of(sides[1].text().trim()).has(Setting::Base) { Side::Unit("") } else { sides[1] };
    let other = |index: usize| (sides[index], ordinary[index].map(|amount| amount.unit));
    let (for_source, for_target) =
        (Candidates::find(reader, sides[0], other(1)), Candidates::find(reader, target, other(0)));
    let read = |index: usize, choice: Choice<'_>| match choice.chosen {
        0 => ordinary[index],
        _ => sides[index].read_with(reader, choice.iter().map(|(guess, _)| guess)),
    };

    let (steps, mut best) = (Cell::new(0), [None::<Contender<'_>>; 2]);
    for guesses in 0..=MOST_REAL_GUESSES {
        for of_target in 0..=guesses.min(for_target.as_slice().len() as u8) {
            Choice::none(&for_target).extend(0, of_target, &steps, &mut |target| {
                let Some(to) = read(1, target) else { return };
                Choice::none(&for_source).extend(0, guesses - of_target, &steps, &mut |source| {
                    if let Some(from) = read(0, source)
                        && let Some(fit) = strictness.fit(from.unit, to.unit)
                        && let contender = (Contender { amounts: [from, to], choices: [source, target], fit })
                        && !contender.invents(reader, sides, strictness)
                    {
                        contender.compete(&mut best, strictness);
                    }
                });
            });
        }
        // A search that was cut short may have missed a rival.
        if steps.get() >= MOST_STEPS {
            return Outcome::Nothing;
        } else if best[0].is_some() {
            break;
        }
    }
    Outcome::of(best.iter().flatten().map(|found| {
        let [source, target] = [0, 1]
            .map(|index| found.choices[index].report(reader, sides[index], found.amounts[index], ordinary[index]));
        Some([source?, target?])
    }))
}

/// Some of the candidates of one text, none of which overlap.
#[derive(Clone, Copy)]
struct Choice<'a> {
    candidates: &'a [(Guess, Cost)],
    /// A bit for each candidate.
    chosen: u64,
}

impl<'a> Choice<'a> {
    fn none(candidates: &'a Candidates<'_>) -> Self {
        Self { candidates: candidates.as_slice(), chosen: 0 }
    }

    fn iter(self) -> impl Iterator<Item = &'a (Guess, Cost)> + Clone {
        self.candidates
            .iter()
            .zip(0..)
            .filter(move |(_, index)| self.chosen >> index & 1 == 1)
            .map(|(candidate, _)| candidate)
    }

    /// Calls `visit` with every choice that adds candidates from the index `next` on, and exactly `guesses` real ones.
    fn extend(self, next: usize, guesses: u8, steps: &Cell<u32>, visit: &mut dyn FnMut(Self)) {
        if steps.replace(steps.get() + 1) >= MOST_STEPS {
            return;
        }
        let done = next.checked_sub(1).map_or(0, |last| self.candidates[last].0.span().end);
        // Where the first word ends that must take a candidate and has none yet. No later one can come before its own.
        let mut deadline = usize::MAX;
        for (index, (guess, cost)) in self.candidates.iter().enumerate().skip(next) {
            if (done..deadline).contains(&guess.span().start) {
                deadline = if *cost == Cost::Required { guess.span().end } else { deadline };
                if let Some(left) = guesses.checked_sub((*cost >= Cost::Guess).into()) {
                    Self { chosen: self.chosen | 1 << index, ..self }.extend(index + 1, left, steps, visit);
                }
            }
        }
        if guesses == 0 && deadline == usize::MAX {
            visit(self);
        }
    }

    /// The reading `amount` of `side`, with the guesses that are worth telling.
    fn report(
        self,
        reader: &Reader<'_>,
        side: Side<'_>,
        amount: Amount,
        ordinary: Option<Amount>,
    ) -> Option<Inference> {
        let all = self.iter().map(|(guess, cost)| (guess.completed(reader, side.text()), *cost));
        // A letter case that the grammar overlooks anyway is not worth it, as that of `KM` is not.
        let is_news = |(guess, cost): &(Guess, Cost)| {
            *cost >= Cost::Guess || reader.unit(&side.text()[guess.span()]) != Ok(guess.unit())
        };
        // But it can change the other words: `M/MIN` is a speed, and `M/min` a rate of molarity.
        let tells_all =
            ordinary.is_none_or(|ordinary| ordinary.unit != amount.unit) && !all.clone().any(|it| is_news(&it));
        Inference::new(amount, all.filter(|it| tells_all || is_news(it)).map(|(guess, _)| guess))
    }
}

/// A reading of both sides that converts.
#[derive(Clone, Copy)]
struct Contender<'a> {
    amounts: [Amount; 2],
    choices: [Choice<'a>; 2],
    fit: Fit,
}

impl Contender<'_> {
    fn costs(&self) -> impl Iterator<Item = Cost> {
        self.choices.into_iter().flat_map(Choice::iter).map(|(_, cost)| *cost)
    }

    /// Whether this is a reading that nobody means, however well it converts.
    fn invents(&self, reader: &Reader<'_>, sides: [Side<'_>; 2], strictness: Strictness) -> bool {
        // Any two texts can be made to fit if both may mean something unusual: `5 kt` to `b` is not karats to bits.
        let is_unusual = strictness == Strictness::Assuming || self.costs().any(|cost| cost >= Cost::Parted);
        // A volume is not guessed only to be cancelled to a thickness, as in `1 oz/ft^2` to `um`. It may be for `L/ha`.
        let cancels = |(side, other): (usize, usize)| {
            let meters =
                |data: UnitData| data.power(Base::Meter).whole().filter(|_| data.base_count() == 1).unwrap_or(0);
            let (wanted, mut guesses) = (meters(self.amounts[other].unit.data), self.choices[side].iter());
            wanted > 0
                && places(&sides[other].text()).count() <= 1
                && guesses.any(|(guess, _)| meters(guess.completed(reader, sides[side].text()).unit().data) > wanted)
        };
        (is_unusual && self.choices.iter().all(|choice| choice.chosen != 0))
            || [(0, 1), (1, 0)].into_iter().any(cancels)
    }

    /// Takes its place in `best`, which holds the best contender so far and one as good that gives another result.
    fn compete(self, best: &mut [Option<Self>; 2], strictness: Strictness) {
        /// Two results may differ by this much only because of the different ways to them.
        const ROUNDING: f64 = 1e-12;
        // These decide between readings with as many guesses, in this order. Less is better.
        let rank =
            |it: &Self| (it.fit, it.costs().filter(|cost| *cost == Cost::Unlikely).count(), it.choices[1].chosen != 0);
        // For zero the result is what one converts to, which tells `0 mW` from `0 MW`.
        let result = |Self { amounts: [from, to], .. }: Self| {
            let conversion = strictness.conversion(from.unit, to.unit);
            conversion.map_or(f64::NAN, |conversion| conversion.apply(if from.value == 0.0 { 1.0 } else { from.value }))
        };
        match best[0] {
            Some(first) if rank(&first) < rank(&self) => {}
            Some(first) if rank(&first) == rank(&self) => {
                let is_same = result(first) == result(self) || (result(first) / result(self) - 1.0).abs() < ROUNDING;
                best[1] = best[1].or((!is_same).then_some(self));
            }
            _ => *best = [Some(self), None],
        }
    }
}
