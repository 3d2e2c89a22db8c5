//! The few units in which people would want to see a measurement.

use units::{PreciseUnit, unit};

use super::answer::Answer;

const KINDS: &str = include_str!("usual-units.txt");
const FEWEST_UNITS: usize = 2;
const MOST_UNITS: usize = 5;
/// How many powers of ten a value may lie from the handiest, unless too few units would be left.
const FARTHEST: f64 = 1.8;

impl<'a> Answer<'a> {
    /// The measurement in those of the usual units of its kind that give handy numbers. It may have none.
    pub fn in_usual_units(&self) -> Vec<Answer<'a>> {
        let mut answers: Vec<_> = self.usual_targets().filter_map(|target| self.in_unit(target)).collect();
        answers.retain(|answer| match &answer.split {
            Some(_) => (1.0..100.0).contains(&answer.converted.value().abs()),
            None => answer.converted.unit() != self.source.unit(),
        });

        let mut distances: Vec<_> = answers.iter().map(distance_from_handy).collect();
        distances.sort_by(f64::total_cmp);
        let admitting = |count: usize| distances.get(count - 1).copied().unwrap_or(f64::INFINITY);
        let limit = FARTHEST.clamp(admitting(FEWEST_UNITS), admitting(MOST_UNITS));
        answers.retain(|answer| distance_from_handy(answer) <= limit);
        answers.truncate(MOST_UNITS);
        answers
    }

    /// The line of the list whose first unit is of the measurement's kind.
    fn usual_targets(&self) -> impl Iterator<Item = &'static str> + use<> {
        let unit = self.source.unit();
        let is_of_kind = |first: &'static str| {
            let has_same_bases = |usual: PreciseUnit| usual.to_base().data() == unit.to_base().data();
            first.parse().is_ok_and(has_same_bases)
                && self.in_unit(first).is_some_and(|answer| answer.assumptions().is_empty())
        };
        let mut kinds = KINDS.lines().filter(|line| !line.starts_with('#')).map(str::split_whitespace);
        let kind = kinds.find(|targets| unit != unit!("1") && targets.clone().next().is_some_and(is_of_kind));
        kind.into_iter().flatten()
    }

    fn in_unit(&self, target: &'static str) -> Option<Answer<'a>> {
        let answer = self.question.calculator.convert(self.question.measurement, target).ok()?;
        // Under another domain or the user's own names, a listed symbol may mean something else.
        answer.guesses.is_empty().then_some(answer)
    }
}

/// How many powers of ten the result lies from 30, which is midway between 1 and 1,000. Zero is handy in any unit.
fn distance_from_handy(answer: &Answer<'_>) -> f64 {
    let value = answer.converted.value().abs();
    if value == 0.0 || answer.converted.unit().is_temperature() { 0.0 } else { (value / 30.0).log10().abs() }
}
