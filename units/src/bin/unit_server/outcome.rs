//! What the page makes of the text in its fields.

use units::__private::likely_readings;
use units::{ParseErrorKind, Registry};

use crate::fields::Fields;
use crate::shared::range::TypedInterval;
use crate::shared::{Answer, Calculator, Cause, Failure, Question, Reply, Sentence};

/// What the panel under the fields shows.
pub enum Outcome<'a> {
    Waiting,
    Converted(Box<Converted<'a>>),
    /// A question with several likely readings, each as a measurement and a target.
    InDoubt(Question<'a>, Vec<[String; 2]>),
    Failed(Failure<'a>),
    /// The field of facts cannot be read.
    BadFact(String),
    /// The request itself is at fault.
    Refused(String),
}

/// An answer, with what else the page shows beside it.
pub struct Converted<'a> {
    pub answer: Answer<'a>,
    /// The measurement in the usual units, if no target was given.
    pub usual: Vec<Answer<'a>>,
    pub source: Source,
}

/// How the question was put.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Source {
    /// A measurement in the first field, and its target in the second.
    BothFields,
    /// A measurement and its target in the first field.
    WholeQuestion,
    /// A measurement with no target.
    MeasurementAlone,
    /// A unit with no number and no target, which someone wants to know about.
    UnitAlone,
}

/// The ways to understand the two fields.
pub struct Typed {
    /// The first field converted to the second, if that is filled in.
    pair: Option<Sentence>,
    /// The first field by itself.
    question: Sentence,
    has_number: bool,
}

impl Typed {
    pub fn new(registry: &Registry, fields: &Fields<'_>) -> Self {
        let text = fields.measurement.trim();
        let with_number = |text: &str| if lacks_number(registry, text) { format!("1 {text}") } else { text.to_owned() };
        let in_target = |target: &str| Sentence::with_target(text.to_owned(), target.to_owned());
        // Someone who has got as far as `10 km to` is about to name the target.
        let unfinished = || Sentence::new(&[text.rsplit_once(' ')?.0]);
        let question = Sentence::new(&[text]).or_else(unfinished).unwrap_or_else(|| in_target("*"));
        Self {
            pair: fields.has_units().then(|| in_target(fields.units).map_measurements(with_number)),
            question: question.map_measurements(with_number),
            has_number: !lacks_number(registry, text),
        }
    }

    pub fn outcome<'a>(&'a self, calculator: &'a Calculator) -> Outcome<'a> {
        let reply = match self.pair.as_ref().map(|pair| pair.reply(calculator)) {
            Some(Ok(Reply::InTarget(answer) | Reply::WithoutTarget(answer))) => Ok((answer, Source::BothFields)),
            // A whole question may be typed while the second field still holds the target of an earlier one.
            Some(Err(failure)) => match self.question.reply(calculator) {
                Ok(Reply::InTarget(answer)) => Ok((answer, Source::WholeQuestion)),
                _ => Err(failure),
            },
            None => self.question.reply(calculator).map(|reply| match reply {
                Reply::InTarget(answer) => (answer, Source::WholeQuestion),
                Reply::WithoutTarget(answer) if self.has_number => (answer, Source::MeasurementAlone),
                Reply::WithoutTarget(answer) => (answer, Source::UnitAlone),
            }),
        };
        match reply {
            Ok((answer, source)) => answered(answer, source),
            Err(failure) => match failure.cause {
                Cause::Unreadable { error, .. } if error.kind() == ParseErrorKind::AmbiguousNumber => {
                    Outcome::InDoubt(failure.question, failure.alternatives())
                }
                _ => Outcome::Failed(failure),
            },
        }
    }
}

/// Whether `text` starts with a unit, or with a word that may be a misspelt one.
fn lacks_number(registry: &Registry, text: &str) -> bool {
    let starts_like_unit = text.starts_with(|first: char| first.is_alphabetic() || "°[%".contains(first));
    let is_unread = || registry.parse_uncertain(text).is_err_and(|error| error.span().start == 0);
    starts_like_unit && is_unread() && (registry.parse_unit(text).is_ok() || !text.contains(char::is_numeric))
}

fn answered(answer: Answer<'_>, source: Source) -> Outcome<'_> {
    let question = answer.question;
    // Only a unit to convert to can tell which `F` is meant.
    let readings = if question.names_unit() { Vec::new() } else { readings(question) };
    if !readings.is_empty() {
        let with_target = |reading| [reading, question.target.to_owned()];
        return Outcome::InDoubt(question, readings.into_iter().map(with_target).collect());
    }
    let converted = match source {
        Source::BothFields | Source::WholeQuestion => Converted { answer, usual: Vec::new(), source },
        Source::MeasurementAlone | Source::UnitAlone => {
            Converted { usual: answer.in_usual_units(), answer: answer.in_leading_unit(), source }
        }
    };
    Outcome::Converted(Box::new(converted))
}

/// The measurement spelled out in each of its likely readings. There are none if it is clear.
fn readings(Question { calculator, measurement, .. }: Question<'_>) -> Vec<String> {
    let registry = &calculator.registry;
    match TypedInterval::read(registry, measurement) {
        Some(typed) => likely_readings(registry, &typed.sample()).map(|reading| typed.respell(&reading)).collect(),
        None => {
            likely_readings(registry, measurement).map(|reading| reading.respell(measurement).to_string()).collect()
        }
    }
}
