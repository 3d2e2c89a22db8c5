//! Where the measurement ends and the target begins, among the words of a command line.
//!
//! The words alone do not say: `in` parts `10 m in ft`, but is the inch in `5 ft 11 in cm`. So each cut is tried.

use units::{ParseErrorKind, PreciseUncertainMeasurement, unit};

use super::answer::Answer;
use super::calculator::Calculator;
use super::failure::{Cause, Failure};

/// Words that may stand before the target. Unlike `to`, some are units too.
const DIVIDERS: [&str; 6] = ["in", "into", "as", "->", "→", "="];

/// One way to part the words.
struct Cut {
    measurement: String,
    target: String,
    /// Whether a word says that a target follows.
    is_announced: bool,
}

/// The ways to understand a command line.
pub struct Sentence {
    /// The likeliest first.
    cuts: Vec<Cut>,
    /// All of the words, unless they certainly hold a target.
    whole: Option<String>,
    /// Whether the words came as one argument.
    is_quoted: bool,
}

/// What a command line asks for.
pub enum Reply<'a> {
    InTarget(Answer<'a>),
    /// No target was given. The answer is in base units.
    WithoutTarget(Answer<'a>),
}

impl Sentence {
    pub fn with_target(measurement: String, target: String) -> Self {
        Self { cuts: vec![Cut { measurement, target, is_announced: true }], whole: None, is_quoted: false }
    }

    /// The sentence that `arguments` make. None if there are none, or a side of `to` is missing.
    pub fn new(arguments: &[&str]) -> Option<Self> {
        let is_quoted = arguments.len() == 1;
        let words: Vec<_> = if is_quoted { arguments[0].split_whitespace().collect() } else { arguments.to_vec() };
        let cut = |end: usize, start: usize| {
            let (measurement, target) = (words[..end].join(" "), words[start..].join(" "));
            (end > 0 && start < words.len()).then_some(Cut { measurement, target, is_announced: end < start })
        };
        // In `5 to 6 ft` and `m to the third power`, the word is the grammar's.
        let is_grammar = |next: &&str| *next == "the" || next.parse::<f64>().is_ok();
        let divides = |&index: &usize| words[index] == "to" && !words.get(index + 1).is_some_and(is_grammar);
        if let Some(index) = (0..words.len()).find(divides) {
            return Some(Self { cuts: vec![cut(index, index + 1)?], whole: None, is_quoted });
        }

        let last = words.len().checked_sub(1)?;
        let dividers = (0..last).rev().filter(|&index| DIVIDERS.contains(&words[index]));
        let mut cuts: Vec<_> = cut(last, last).into_iter().chain(dividers.filter_map(|at| cut(at, at + 1))).collect();
        let quoted_end = (1..words.len()).rfind(|&index| ends_measurement(words[index - 1], words[index]));
        cuts.extend(quoted_end.and_then(|end| cut(end, end)));
        Some(Self { cuts, whole: quoted_end.is_none().then(|| words.join(" ")), is_quoted })
    }

    /// Converts by the first cut that works with the fewest guesses. If none does, the words may hold no target.
    pub fn reply<'a>(&'a self, calculator: &'a Calculator) -> Result<Reply<'a>, Failure<'a>> {
        let whole = self.whole.as_ref().map(|whole| calculator.convert(whole, "*"));
        let is_whole_read = matches!(whole, Some(Ok(_)));
        let mut answers = Vec::new();
        let mut failures = Vec::new();
        for cut in &self.cuts {
            match calculator.convert(&cut.measurement, &cut.target) {
                Ok(answer) if is_whole_read && self.is_far_fetched(cut, &answer) => {}
                Ok(answer) => answers.push(answer),
                Err(failure) => failures.push((cut, failure)),
            }
        }
        if let Some(answer) = answers.into_iter().min_by_key(|answer| answer.guesses.len()) {
            return Ok(Reply::InTarget(answer));
        }

        failures.sort_by_key(|(cut, _)| !cut.is_announced || cut.ends_in_number());
        // `10 ft kg` is a conversion that fails. `10 in Hg` and `'200 N m'` are measurements.
        let is_meant = |(cut, failure): &&(&Cut, Failure<'_>)| {
            let is_cut_badly = match failure.cause {
                Cause::Unreadable { error, .. } => error.kind() != ParseErrorKind::AmbiguousNotation,
                _ => false,
            };
            !is_cut_badly && !cut.ends_in_number() && (cut.is_announced || !self.is_quoted)
        };
        match (failures.iter().find(is_meant), whole) {
            (Some((_, failure)), _) => Err(*failure),
            (None, Some(Ok(answer))) => Ok(Reply::WithoutTarget(answer)),
            (None, Some(Err(failure))) if self.is_one_measurement(&failures) => Err(failure),
            (None, _) => Err(failures[0].1),
        }
    }

    /// Whether a cut that converts was not meant, as in `'50 %'`, `'5 kg N'` and `--infer 5 ft 11 in`.
    fn is_far_fetched(&self, cut: &Cut, answer: &Answer<'_>) -> bool {
        let is_quoted_whole = self.is_quoted && (cut.ends_in_number() || !answer.assumptions().is_empty());
        !cut.is_announced && (is_quoted_whole || (cut.ends_in_number() && !answer.guesses.is_empty()))
    }

    /// Whether nothing suggests a target in words that cannot be read.
    fn is_one_measurement(&self, failures: &[(&Cut, Failure<'_>)]) -> bool {
        failures.first().is_none_or(|(cut, _)| self.is_quoted && !cut.is_announced)
    }
}

impl Cut {
    /// Whether the word after the measurement may be its unit.
    fn ends_in_number(&self) -> bool {
        is_number(self.measurement.split_whitespace().last().unwrap_or_default())
    }
}

/// Whether `argument` was given as a whole measurement, and `next` starts a unit. That unit is then the target, even
/// where the two would read as one measurement, as `'5 kg + 10%' lb` would.
fn ends_measurement(argument: &str, next: &str) -> bool {
    let has_several_parts = argument.trim_start_matches('+').contains([' ', '+']);
    let starts_unit = !next.starts_with(|first: char| first.is_numeric() || "+-*/^×·±(.".contains(first));
    has_several_parts && argument.contains(char::is_numeric) && !is_number(argument) && starts_unit
}

fn is_number(text: &str) -> bool {
    text.parse::<PreciseUncertainMeasurement>().is_ok_and(|read| read.unit() == unit!("1"))
}
