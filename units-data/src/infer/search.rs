//! The search for the reading that takes the fewest guesses.

use core::slice;

use super::edits::{Cost, Edits};
use super::fit::{Fit, Leeway};
use super::guess::{Guess, Inference};
use super::respell::{Budget, Respelling};
use super::side::{Amount, Side};
use super::word::{is_base_unit, words};
use crate::model::dimension::{Base, UnitData};
use crate::read::Reader;

/// With more guesses than this, too many texts would mean something.
const MOST_GUESSES: u8 = 3;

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
    /// The same with `change` made to each reading of the source, or nothing if it cannot be made.
    pub(super) fn map_source(self, change: impl Fn(Inference) -> Option<Inference>) -> Self {
        let pair = |[source, target]: [Inference; 2]| Some([change(source)?, target]);
        match self {
            Self::Nothing => None,
            Self::Found(reading) => pair(reading).map(Self::Found),
            Self::Ambiguous([one, other]) => pair(one).zip(pair(other)).map(|both| Self::Ambiguous(both.into())),
        }
        .unwrap_or(Self::Nothing)
    }

    /// The readings that were found.
    pub fn readings(&self) -> slice::Iter<'_, [Inference; 2]> {
        match self {
            Self::Nothing => [].iter(),
            Self::Found(reading) => slice::from_ref(reading).iter(),
            Self::Ambiguous(readings) => readings.iter(),
        }
    }
}

/// Gives the words of both `sides` their second meanings until one side converts to the other.
pub(super) fn search(reader: &Reader<'_>, sides: [Side<'_>; 2]) -> Outcome {
    let target = sides[1];
    let read = sides.map(|side| side.read(reader));
    let ordinary = read.map(Result::ok);
    let outcome = with_leeway(reader, sides, ordinary, Leeway::Strict);
    match (&outcome, target) {
        (Outcome::Nothing, Side::Unit(_)) => with_leeway(reader, sides, ordinary, Leeway::Assuming),
        _ => outcome,
    }
}

fn with_leeway(reader: &Reader<'_>, sides: [Side<'_>; 2], ordinary: [Option<Amount>; 2], leeway: Leeway) -> Outcome {
    match ordinary {
        [Some(from), Some(to)] if leeway.converts(from.unit, to.unit) => {
            Outcome::Found([from, to].map(Inference::without_guesses))
        }
        _ => by_guessing(reader, sides, ordinary, leeway),
    }
}

#[inline(never)]
fn by_guessing(reader: &Reader<'_>, sides: [Side<'_>; 2], ordinary: [Option<Amount>; 2], leeway: Leeway) -> Outcome {
    // Someone who asks for `m` wants meters, whatever the measurement.
    let is_known = matches!(sides[1], Side::Known(_)) || is_base_unit(sides[1].text().trim());
    let wanted = ordinary[1].filter(|_| is_known && leeway == Leeway::Strict).map(|target| target.unit);
    let mut source_edits = Edits::new(reader, sides[0].text(), wanted);
    let mut target_edits = Edits::new(reader, sides[1].text(), None);
    source_edits.target = ordinary[1].map(|target| (target.unit, matches!(sides[1], Side::Known(_))));
    source_edits.find("");
    if !is_known {
        target_edits.find(sides[0].text());
    }
    let read = |index: usize, respelling: Respelling<'_>| match respelling.is_as_typed() {
        true => ordinary[index],
        false => sides[index].read_as(reader, respelling.spelling()?.as_str()).ok(),
    };

    let budget = Budget::new();
    let mut best = Best { leeway, first: None, rival: None };
    for guesses in 0..=MOST_GUESSES {
        for for_target in 0..=guesses.min(target_edits.as_slice().len() as u8) {
            Respelling::none(&target_edits).extend(0, for_target, &budget, &mut |target| {
                let Some(to) = read(1, target) else { return };
                Respelling::none(&source_edits).extend(0, guesses - for_target, &budget, &mut |source| {
                    if best.may_be_matched_by([source, target])
                        && let Some(from) = read(0, source)
                        && !invents(reader, leeway, [from, to], [source, target])
                    {
                        best.consider([from, to], [source, target]);
                    }
                });
            });
        }
        // A search that was cut short may have missed a rival.
        match (&best.first, &best.rival) {
            _ if budget.is_spent() => break,
            (Some(first), None) => return Outcome::Found(first.inferences(reader, ordinary)),
            (Some(first), Some(rival)) => {
                return Outcome::Ambiguous([first, rival].map(|one| one.inferences(reader, ordinary)));
            }
            (None, _) => {}
        }
    }
    Outcome::Nothing
}

/// Whether a reading is one that nobody means, however well it converts.
fn invents(reader: &Reader<'_>, leeway: Leeway, amounts: [Amount; 2], respellings: [Respelling<'_>; 2]) -> bool {
    // Any two texts can be made to fit if both may mean something unusual: `5 kt` to `b` is no karats to bits.
    let is_unusual =
        |side: &Respelling<'_>| side.chosen().any(|edit| matches!(edit.cost, Cost::Unlikely | Cost::Parted));
    let changes_both = respellings.iter().all(|side| !side.is_as_typed());
    // A volume is not guessed only to be cancelled to a thickness, as in `1 oz/ft^2` to `um`. It may be for `L/ha`.
    let cancels = |(side, other): (usize, usize)| {
        let meters = |data: UnitData| data.power(Base::Meter).whole().filter(|_| data.base_count() == 1).unwrap_or(0);
        let (edits, wanted) = (respellings[side].edits, meters(amounts[other].unit.data));
        wanted > 0
            && words(respellings[other].edits.text).count() <= 1
            && respellings[side].chosen().any(|edit| meters(Guess::new(reader, edits.text, edit).unit().data) > wanted)
    };
    (changes_both && (leeway == Leeway::Assuming || respellings.iter().any(is_unusual)))
        || [(0, 1), (1, 0)].into_iter().any(cancels)
}

/// A reading of both sides that converts.
struct Contender<'a> {
    amounts: [Amount; 2],
    respellings: [Respelling<'a>; 2],
    rank: Rank,
}

/// What decides between readings with as many guesses, in this order. Less is better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    fit: Fit,
    unlikely_guesses: usize,
    changes_target: bool,
}

impl Rank {
    fn new(fit: Fit, respellings: [Respelling<'_>; 2]) -> Self {
        let chosen = respellings.iter().flat_map(Respelling::chosen);
        let unlikely_guesses = chosen.filter(|edit| edit.cost == Cost::Unlikely).count();
        Self { fit, unlikely_guesses, changes_target: !respellings[1].is_as_typed() }
    }
}

impl Contender<'_> {
    fn inferences(&self, reader: &Reader<'_>, ordinary: [Option<Amount>; 2]) -> [Inference; 2] {
        [0, 1].map(|index| Inference::new(reader, self.amounts[index], ordinary[index], &self.respellings[index]))
    }

    /// What the value converts to. For zero it is what one does, which tells `0 mW` from `0 MW`.
    fn result(&self, leeway: Leeway) -> Option<f64> {
        let [from, to] = self.amounts;
        Some(leeway.conversion(from.unit, to.unit)?.apply(if from.value == 0.0 { 1.0 } else { from.value }))
    }
}

/// The best of the candidates that take the same number of guesses.
struct Best<'a> {
    leeway: Leeway,
    first: Option<Contender<'a>>,
    /// One that is as good, and gives another result.
    rival: Option<Contender<'a>>,
}

impl<'a> Best<'a> {
    /// Whether `respellings` are worth reading: they are not if they would lose however well they fit.
    fn may_be_matched_by(&self, respellings: [Respelling<'a>; 2]) -> bool {
        self.first.as_ref().is_none_or(|first| Rank::new(Fit::SameBases, respellings) <= first.rank)
    }

    fn consider(&mut self, amounts: [Amount; 2], respellings: [Respelling<'a>; 2]) {
        let Some(fit) = self.leeway.fit(amounts[0].unit, amounts[1].unit) else { return };
        let rank = Rank::new(fit, respellings);
        let candidate = Contender { amounts, respellings, rank };
        match &self.first {
            Some(first) if first.rank < rank => {}
            Some(first) if first.rank == rank => {
                if !is_same(first.result(self.leeway), candidate.result(self.leeway)) {
                    self.rival.get_or_insert(candidate);
                }
            }
            _ => *self = Self { leeway: self.leeway, first: Some(candidate), rival: None },
        }
    }
}

/// Whether two results differ by no more than the rounding of the different ways to them.
fn is_same(first: Option<f64>, second: Option<f64>) -> bool {
    const ROUNDING: f64 = 1e-12;
    first.zip(second).is_some_and(|(first, second)| first == second || (first / second - 1.0).abs() < ROUNDING)
}
