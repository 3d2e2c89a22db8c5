//! Converting a measurement to a unit, both given as text.

use units::__private::Request;
use units::{
    ConvertError, Converter, Inferred, ParseError, PerUnitBase, PreciseMeasurement, PreciseUncertainMeasurement,
    PreciseUnit, Registry, Style, Writable,
};

use super::failure::{Cause, Failure, Field};
use super::{Answer, Charset};

/// A registry, and the choices that hold for every conversion.
#[derive(Clone, Debug)]
pub struct Calculator {
    pub registry: Registry,
    /// Whether to refuse assumptions.
    pub strict: bool,
    /// Whether each side of a conversion may settle the other's meaning.
    pub infers: bool,
    /// Significant digits, if they were chosen.
    pub digits: Option<u8>,
    /// The base of per-unit values, and the base of the result if that is another.
    pub bases: Option<(PerUnitBase, Option<PerUnitBase>)>,
}

/// A conversion as it was typed.
#[derive(Clone, Copy, Debug)]
pub struct Question<'a> {
    pub calculator: &'a Calculator,
    pub measurement: &'a str,
    /// A unit, falling units such as `ft,in`, or `*` or `<base>` for SI base units.
    pub target: &'a str,
}

impl Calculator {
    /// Converts `measurement` to `target`.
    pub fn convert<'a>(&'a self, measurement: &'a str, target: &'a str) -> Result<Answer<'a>, Failure<'a>> {
        let question = Question { calculator: self, measurement, target };
        question.answer().map_err(|cause| Failure { question, cause })
    }

    fn converter(&self, from: PreciseUnit, to: PreciseUnit) -> Result<Converter, ConvertError> {
        // A base that was given is never passed over for an assumed one.
        match self.bases.filter(|_| from.is_per_unit() || to.is_per_unit()) {
            Some((base, Some(to_base))) => Converter::between_bases(from, base, to, to_base),
            Some((base, None)) => Converter::per_unit(from, to, base),
            None if self.strict => Converter::new(from, to),
            None => Converter::assuming(from, to),
        }
    }

    /// `value` as the registry writes it.
    pub fn write(&self, value: impl Writable, charset: Charset) -> String {
        charset.format(self.registry.display(value))
    }

    /// `value` in `style`, if the style can express it.
    pub fn write_in(&self, value: impl Writable, style: Style) -> Option<String> {
        Some(self.registry.display(value).style(style).ok()?.to_string())
    }
}

impl<'a> Question<'a> {
    pub fn asks_for_base_units(&self) -> bool {
        matches!(self.target.trim(), "*" | "<base>")
    }

    /// The target up to its first comma, if it lists falling units, and else all of it.
    pub fn first_unit(&self) -> &'a str {
        // A comma may also be part of one unit, as in `1,5 m` and `gallon, US`.
        let falls = |(first, _): &(&str, &str)| {
            first.contains(|character: char| !character.is_ascii_digit() && !character.is_whitespace())
                && self.calculator.registry.parse_unit(self.target).is_err()
        };
        self.target.split_once(',').filter(falls).map_or(self.target, |(first, _)| first)
    }

    /// The measurement and the first unit, for inference to settle or explain.
    pub fn request(&self) -> Request<'a> {
        Request::between_texts(&self.calculator.registry, self.measurement, self.first_unit())
    }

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
