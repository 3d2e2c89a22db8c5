//! The few units in which people would want to see a measurement.

use units::{Assumption, PreciseUnit, System, unit};
use units_data::model::RawUnit;
use units_data::tables::systems::choices_for;

use super::answer::Answer;
use super::question::Question;

const SYSTEMS: [System; 2] = [System::Metric, System::UsCustomary];
const FEWEST_UNITS: usize = 2;
const MOST_UNITS: usize = 5;
/// How many powers of ten a value may lie from the handiest, unless too few units would be left.
const FARTHEST: f64 = 1.8;
/// Beyond this, the unit that was given says more than a usual one: 350 F is not 350000000 uF.
const FARTHEST_TO_LEAD: f64 = 3.5;

impl<'a> Answer<'a> {
    /// The measurement in those of the usual units of its kind that give handy numbers. It may have none.
    pub fn in_usual_units(&self) -> Vec<Answer<'a>> {
        let unit = self.source.unit();
        let targets = usual_targets(unit).or_else(|| usual_targets(unit.to_base())).filter(|_| unit != unit!("1"));
        let mut answers: Vec<_> = targets.into_iter().flatten().filter_map(|target| self.in_unit(target)).collect();
        answers.retain(|answer| match &answer.split {
            Some(_) => (1.0..100.0).contains(&answer.converted.value().abs()),
            None => answer.converted.unit() != unit,
        });

        let mut distances: Vec<_> = answers.iter().map(distance_from_handy).collect();
        distances.sort_by(f64::total_cmp);
        let admitting = |count: usize| distances.get(count - 1).copied().unwrap_or(f64::INFINITY);
        let limit = FARTHEST.clamp(admitting(FEWEST_UNITS), admitting(MOST_UNITS));
        answers.retain(|answer| distance_from_handy(answer) <= limit);
        answers.truncate(MOST_UNITS);
        answers
    }

    /// The one unit to show first: the metric one, or if that was given the US one, or else a usual or the given one.
    pub fn in_leading_unit(self) -> Self {
        let in_system =
            |system: System| Question { target: system.name(), system: Some(system), ..self.question }.solve().ok();
        let mut in_systems = SYSTEMS.into_iter().filter_map(in_system);
        let can_lead = |usual: &Answer<'_>| usual.split.is_none() && distance_from_handy(usual) <= FARTHEST_TO_LEAD;
        let usual = || self.in_usual_units().into_iter().find(can_lead);
        let leading = in_systems.find(|answer| answer.converted.unit() != self.source.unit());
        leading.or_else(usual).or_else(|| in_system(System::Metric)).unwrap_or(self)
    }

    fn in_unit(&self, target: &'static str) -> Option<Answer<'a>> {
        let answer = Question { target, system: None, ..self.question }.solve().ok()?;
        // Under another domain or the user's own names, a listed symbol may mean something else.
        let is_as_listed = answer.guesses.is_empty() && answer.converter.fact_powers().next().is_none();
        (is_as_listed && answer.converter.assumptions().all(|made| made == Assumption::Reciprocal)).then_some(answer)
    }
}

fn usual_targets(unit: PreciseUnit) -> Option<&'static [&'static str]> {
    Some(choices_for(RawUnit { multiplier: unit.multiplier(), data: unit.data(), mark: unit.commodity() })?.usual)
}

/// How many powers of ten the result lies from 30, which is midway between 1 and 1,000. Zero is handy in any unit, and
/// so is any value in the unit that a system would choose.
fn distance_from_handy(answer: &Answer<'_>) -> f64 {
    let (source, value, unit) = (answer.source, answer.converted.value().abs(), answer.converted.unit());
    let is_chosen = answer.split.is_none() && SYSTEMS.iter().any(|system| source.in_system(*system).unit() == unit);
    if value == 0.0 || unit.is_temperature() || is_chosen { 0.0 } else { (value / 30.0).log10().abs() }
}
