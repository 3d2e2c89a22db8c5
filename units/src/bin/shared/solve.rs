//! Reading both sides of a question, and converting one to the other.

use units::{Inferred, ParseError, PreciseMeasurement, PreciseUncertainMeasurement, PreciseUnit};

use super::answer::Answer;
use super::calculator::Calculator;
use super::failure::{Cause, Failure, Field};
use super::question::Question;

impl Calculator {
    /// Converts `measurement` to `target`.
    pub fn convert<'a>(&'a self, measurement: &'a str, target: &'a str) -> Result<Answer<'a>, Failure<'a>> {
        let question = Question { calculator: self, measurement, target };
        question.answer().map_err(|cause| Failure { question, cause })
    }
}

impl<'a> Question<'a> {
    fn answer(self) -> Result<Answer<'a>, Cause> {
        let inferred = self.inferred()?;
        let (source, first_unit) = match &inferred {
            Some([source, target]) => (source.uncertain_measurement(), target.unit()),
            None => self.ordinary()?,
        };
        let mut guesses: Vec<_> = inferred.iter().flatten().flat_map(Inferred::guesses).collect();
        let mut units = vec![first_unit];
        let mut start = self.first_unit().len() + ",".len();
        for text in self.target.get(start..).into_iter().flat_map(|rest| rest.split(',')) {
            let registry = &self.calculator.registry;
            units.push(match registry.infer_unit(text, first_unit) {
                Ok(smaller) if self.calculator.infers => {
                    guesses.extend(smaller.guesses());
                    smaller.unit()
                }
                _ => registry.parse_unit(text).map_err(unreadable(Field::Target, start))?,
            });
            start += text.len() + ",".len();
        }

        let converter = self.calculator.converter(source.unit(), first_unit).map_err(Cause::Refused)?;
        let value = converter.try_apply(source.value()).map_err(Cause::Refused)?;
        let converted = PreciseMeasurement::new(value, first_unit);
        let split = (units.len() > 1).then(|| converted.split(&units)).transpose().map_err(Cause::NotSplit)?;
        Ok(Answer { question: self, source, converter, converted, split, inferred, guesses })
    }

    /// The reading of both sides that inference finds, if it is asked for and finds one.
    fn inferred(&self) -> Result<Option<[Inferred; 2]>, Cause> {
        if !self.calculator.infers || self.asks_for_base_units() {
            return Ok(None);
        }
        let mut readings = self.request().readings();
        match (readings.next(), readings.next()) {
            (best, None) => Ok(best),
            _ => Err(Cause::Ambiguous),
        }
    }

    fn ordinary(&self) -> Result<(PreciseUncertainMeasurement, PreciseUnit), Cause> {
        let registry = &self.calculator.registry;
        let source = registry.parse_uncertain(self.measurement).map_err(unreadable(Field::Measurement, 0))?;
        let target = match self.asks_for_base_units() {
            true => source.unit().to_base(),
            false => registry.parse_unit(self.first_unit()).map_err(unreadable(Field::Target, 0))?,
        };
        Ok((source, target))
    }
}

fn unreadable(field: Field, start: usize) -> impl Fn(ParseError) -> Cause {
    move |error| Cause::Unreadable { error, field, start }
}
