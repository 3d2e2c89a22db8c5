//! Reading both sides of a question, and converting one to the other.

use units::__private::refuse_bare_number;
use units::{
    Guess, Inferred, Interval, ParseError, ParseErrorKind, PreciseMeasurement, PreciseUncertainMeasurement,
    PreciseUnit, System,
};

use super::answer::Answer;
use super::calculator::Calculator;
use super::failure::{Cause, Failure, Field};
use super::question::Question;
use super::range::{TypedInterval, main_end};

type Outcome<'a> = Result<Answer<'a>, Failure<'a>>;

impl Calculator {
    /// Converts one value to the units that `target` names, as a program expects.
    pub fn convert<'a>(&'a self, measurement: &'a str, target: &'a str) -> Outcome<'a> {
        Question::new(self, measurement, target).solve()
    }

    /// Converts for a person, who may also give a range, or name a system as the target.
    pub fn ask<'a>(&'a self, measurement: &'a str, target: &'a str) -> Outcome<'a> {
        let question = Question { takes_intervals: true, ..Question::new(self, measurement, target) };
        let Some(system) = System::from_name(target.trim()) else { return question.solve() };
        // `us` is also the microsecond. That holds for `5 ms`, but not for `5 m`, which inference would take for minutes.
        match (question.solve(), Question { system: Some(system), ..question }.solve()) {
            (Ok(in_unit), Ok(in_system)) if !in_unit.guesses.is_empty() && in_system.choice.is_some() => Ok(in_system),
            (Ok(in_unit), _) => Ok(in_unit),
            (Err(_), in_system) => in_system,
        }
    }
}

/// What the measurement and the first unit of the target were read as.
struct Sides {
    source: PreciseUncertainMeasurement,
    interval: Option<Interval>,
    target: PreciseUnit,
    guesses: Vec<Guess>,
    respelled: Option<[String; 2]>,
}

impl<'a> Question<'a> {
    pub fn solve(self) -> Outcome<'a> {
        self.answer().map_err(|cause| Failure { question: self, cause })
    }

    fn answer(self) -> Result<Answer<'a>, Cause> {
        let Sides { source, interval, target, mut guesses, respelled } = self.sides()?;
        if self.names_unit() {
            refuse_bare_number(&self.calculator.registry, self.measurement, target).map_err(in_measurement)?;
        }
        let units = self.mixed_units(target, &mut guesses)?;
        let converter = self.calculator.converter(source.unit(), target).map_err(Cause::Refused)?;
        let converted = PreciseMeasurement::new(converter.try_apply(source.value()).map_err(Cause::Refused)?, target);
        let convert = |given: Interval| given.convert_by(&converter, target).map(|converted| [given, converted]);
        Ok(Answer {
            question: self,
            source,
            converter,
            converted,
            split: (units.len() > 1).then(|| converted.split(&units)).transpose().map_err(Cause::NotSplit)?,
            intervals: interval.map(convert).transpose().map_err(Cause::Refused)?,
            choice: self.system.and_then(|system| system.choice_for(source.unit(), &[source.value()])),
            guesses,
            respelled,
        })
    }

    fn sides(&self) -> Result<Sides, Cause> {
        let Calculator { registry, infers, facts, .. } = self.calculator;
        let typed = self.takes_intervals.then(|| TypedInterval::read(registry, self.measurement)).flatten();
        let ordinary = || self.ordinary(typed.as_ref().map(|typed| typed.interval));
        // Inference knows nothing of the facts, and would read the `nm` of `500 nm` to `eV` as newton meters.
        let converts = |sides: Sides| self.calculator.converter(sides.source.unit(), sides.target).is_ok();
        if !infers || !self.names_unit() || (!facts.is_empty() && ordinary().is_ok_and(converts)) {
            return ordinary();
        }
        let sample = typed.as_ref().map(TypedInterval::sample);
        let Some([source, target]) = self.inferred(sample.as_deref().unwrap_or(self.measurement))? else {
            return ordinary();
        };
        let guesses: Vec<_> = source.guesses().chain(target.guesses()).collect();
        let measurement = || match &typed {
            Some(typed) => typed.respell(&source),
            None => source.respell(self.measurement).to_string(),
        };
        let respelled = (!guesses.is_empty()).then(|| [measurement(), target.respell(self.first_unit()).to_string()]);
        let interval = match typed {
            Some(_) => Some(registry.parse_interval(&measurement()).map_err(in_measurement)?),
            None => None,
        };
        let source = interval.map_or(source.uncertain_measurement(), |interval| main_end(interval).into());
        Ok(Sides { source, interval, target: target.unit(), guesses, respelled })
    }

    /// The reading of `measurement` and the first unit that inference finds, if it finds one.
    fn inferred(&self, measurement: &str) -> Result<Option<[Inferred; 2]>, Cause> {
        let mut readings = Question { measurement, ..*self }.request().readings();
        match (readings.next(), readings.next()) {
            (best, None) => Ok(best),
            _ => Err(Cause::Ambiguous),
        }
    }

    fn ordinary(&self, interval: Option<Interval>) -> Result<Sides, Cause> {
        let registry = &self.calculator.registry;
        let source = match interval {
            Some(interval) => main_end(interval).into(),
            None => registry.parse_uncertain(self.measurement).map_err(|error| self.unreadable(error))?,
        };
        let target = match self.system {
            Some(system) => system.unit_for(source.unit(), &[source.value()]),
            None if self.asks_for_base_units() => source.unit().to_base(),
            None => registry.parse_unit(self.first_unit()).map_err(|error| in_target(error, 0))?,
        };
        Ok(Sides { source, interval, target, guesses: Vec::new(), respelled: None })
    }

    /// Why the measurement cannot be read. For a range such as `20-10 m`, the reader of intervals knows better.
    fn unreadable(&self, error: ParseError) -> Cause {
        let is_interval = self.takes_intervals && error.kind() == ParseErrorKind::NotOneValue;
        let as_interval = is_interval.then(|| self.calculator.registry.parse_interval(self.measurement).err());
        in_measurement(as_interval.flatten().unwrap_or(error))
    }

    /// Every unit of the target, of which `first` has been read.
    fn mixed_units(&self, first: PreciseUnit, guesses: &mut Vec<Guess>) -> Result<Vec<PreciseUnit>, Cause> {
        let Calculator { registry, infers, .. } = self.calculator;
        let mut units = vec![first];
        for span in self.unit_spans().into_iter().skip(1) {
            let text = &self.target[span.clone()];
            units.push(match registry.infer_unit(text, first) {
                Ok(smaller) if *infers => {
                    guesses.extend(smaller.guesses());
                    smaller.unit()
                }
                _ => registry.parse_unit(text).map_err(|error| in_target(error, span.start))?,
            });
        }
        Ok(units)
    }
}

fn in_measurement(error: ParseError) -> Cause {
    Cause::Unreadable { error, field: Field::Measurement, start: 0 }
}

fn in_target(error: ParseError, start: usize) -> Cause {
    Cause::Unreadable { error, field: Field::Target, start }
}
