//! Where the measurement ends and the target begins, in a command line or in a question typed into one field.
//!
//! The words alone do not say: `in` parts `10 m in ft`, but is the inch in `5 ft 11 in cm`. So each cut is tried.

use units::__private::likely_readings;
use units::{Interval, ParseErrorKind, PreciseUncertainMeasurement, PreciseUnit, unit};

use super::answer::Answer;
use super::calculator::Calculator;
use super::failure::{Cause, Failure};

/// Words that may stand before the target. Some are units too, and `to` may join the ends of a range.
const DIVIDERS: [&str; 7] = ["to", "in", "into", "as", "->", "→", "="];
/// How many of them are tried, from the end. A long text could otherwise cost hundreds of conversions.
const MOST_DIVIDERS: usize = 4;
/// Words that may open a question, and add nothing to it.
const OPENINGS: [&[&str]; 4] = [&["convert"], &["what", "is"], &["what's"], &["how", "much", "is"]];
/// The opening of a question whose target comes first, and the words that may follow that target.
const TARGET_FIRST: (&[&str], [&str; 4]) = (&["how", "many"], ["are", "is", "there", "in"]);

/// One way to part the words.
struct Cut {
    measurement: String,
    target: String,
    /// Whether a word says that a target follows.
    is_announced: bool,
}

/// The ways to understand a question.
pub struct Sentence {
    /// The likeliest first.
    cuts: Vec<Cut>,
    /// All of the words, unless they certainly hold a target.
    whole: Option<String>,
    /// Whether the words came as one argument.
    is_quoted: bool,
}

/// What a question asks for.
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
        let words = match arguments {
            [question] => question.trim_end().trim_end_matches('?').split_whitespace().collect(),
            _ => arguments.to_vec(),
        };
        if let Some(sentence) = Self::with_target_first(&words) {
            return Some(sentence);
        }
        let words = OPENINGS.iter().find_map(|opening| after(opening, &words)).unwrap_or(&words);
        let cut = |end: usize, start: usize| {
            let (measurement, target) = (words[..end].join(" "), words[start..].join(" "));
            (end > 0 && start < words.len()).then_some(Cut { measurement, target, is_announced: end < start })
        };
        let is_to = |index: usize| words[index].eq_ignore_ascii_case("to");
        let next = |index: usize| words.get(index + 1).copied().unwrap_or_default();
        // In `5 to 6 ft` and `m to the third power`, the word is the grammar's. In `5ft to 6ft` it may be.
        let is_grammar = |index: usize| is_to(index) && (next(index) == "the" || is_number(next(index)));
        let is_certain = |&index: &usize| is_to(index) && !is_grammar(index) && !starts_value(next(index));
        if let Some(index) = (0..words.len()).rfind(is_certain) {
            return Some(Self { cuts: vec![cut(index, index + 1)?], whole: None, is_quoted });
        }

        let last = words.len().checked_sub(1)?;
        let dividers = (0..last).rev().filter(|&index| is_among(words[index], &DIVIDERS) && !is_grammar(index));
        let dividers = dividers.take(MOST_DIVIDERS);
        let mut cuts: Vec<_> = cut(last, last).into_iter().chain(dividers.filter_map(|at| cut(at, at + 1))).collect();
        let quoted_end = (1..words.len()).rfind(|&index| ends_measurement(words[index - 1], words[index]));
        cuts.extend(quoted_end.and_then(|end| cut(end, end)));
        Some(Self { cuts, whole: quoted_end.is_none().then(|| words.join(" ")), is_quoted })
    }

    /// Reads a question such as `how many feet are in a mile`.
    fn with_target_first(words: &[&str]) -> Option<Self> {
        let (opening, links) = TARGET_FIRST;
        let words = after(opening, words)?;
        let end = (1..words.len()).find(|&index| is_among(words[index], &links))?;
        let start = (end..words.len()).find(|&index| !is_among(words[index], &links))?;
        Some(Self::with_target(words[start..].join(" "), words[..end].join(" ")))
    }

    /// The same sentence with each measurement as `change` gives it.
    pub fn map_measurements(mut self, change: impl Fn(&str) -> String) -> Self {
        for measurement in self.cuts.iter_mut().map(|cut| &mut cut.measurement).chain(&mut self.whole) {
            *measurement = change(measurement);
        }
        self
    }

    /// Converts by the first cut that works with the fewest guesses. If none does, the words may hold no target.
    pub fn reply<'a>(&'a self, calculator: &'a Calculator) -> Result<Reply<'a>, Failure<'a>> {
        let whole = self.whole.as_ref().map(|whole| calculator.ask(whole, "*"));
        let mut answers = Vec::new();
        let mut failures = Vec::new();
        for cut in &self.cuts {
            match (calculator.ask(&cut.measurement, &cut.target), &whole) {
                (Ok(answer), Some(Ok(whole))) if self.is_far_fetched(cut, &answer, whole) => {}
                (Ok(answer), _) => answers.push((cut, answer)),
                (Err(failure), _) => failures.push((cut, failure)),
            }
        }
        // A system takes any measurement, even the `10 L in` of `10 L in metric`, so that such a cut proves nothing.
        let rank = |(cut, answer): &(&Cut, Answer<'_>)| {
            (answer.question.system.is_some() && !cut.is_clear(), answer.guesses.len())
        };
        if let Some((_, answer)) = answers.into_iter().min_by_key(rank) {
            return Ok(Reply::InTarget(answer));
        }

        failures.sort_by_key(|(cut, _)| !cut.is_clear());
        // `10 ft kg` is a conversion that fails. `10 in Hg` and `'200 N m'` are measurements.
        let is_meant = |(cut, failure): &&(&Cut, Failure<'_>)| {
            let is_cut_badly = match failure.cause {
                Cause::Unreadable { error, .. } => match error.kind() {
                    ParseErrorKind::AmbiguousNotation => false,
                    ParseErrorKind::MixedKinds => !cut.ends_in_fraction(),
                    _ => true,
                },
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

    /// Whether a cut that converts was not meant, since all the words together read as `whole`.
    fn is_far_fetched(&self, cut: &Cut, answer: &Answer<'_>, whole: &Answer<'_>) -> bool {
        let is_certain =
            || likely_readings(&whole.question.calculator.registry, whole.question.measurement).count() == 0;
        match (cut.is_announced, self.is_quoted) {
            (true, _) => false,
            // The `5 ft +` of `'5 ft' + '3 in'` is no bound.
            _ if answer.intervals.is_some() && starts_value(&cut.target) => true,
            // The last word of `'2 cups metric'` says which cup. That of `'2 kg us'` would be a microsecond.
            (_, true) if answer.question.system.is_some() => answer.source.unit().is_convertible(whole.source.unit()),
            // `'50 %'` and `'5 kg N'` are measurements, but `'350 F C'` is a doubtful one.
            (_, true) => cut.ends_in_number() || (!answer.assumptions().is_empty() && is_certain()),
            // `--infer 5 ft 11 in` is a measurement.
            (_, false) => cut.ends_in_number() && !answer.guesses.is_empty(),
        }
    }

    /// Whether nothing suggests a target in words that cannot be read.
    fn is_one_measurement(&self, failures: &[(&Cut, Failure<'_>)]) -> bool {
        failures.first().is_none_or(|(cut, _)| self.is_quoted && !cut.is_announced)
    }
}

impl Cut {
    /// Whether a word announces the target, and cannot be the unit of a number before it.
    fn is_clear(&self) -> bool {
        self.is_announced && !self.ends_in_number()
    }

    /// Whether the word after the measurement may be its unit.
    fn ends_in_number(&self) -> bool {
        is_number(self.last_word())
    }

    /// Whether the measurement ends as `5 kg + 10%` does. Nobody means ten percent of the unit that follows.
    fn ends_in_fraction(&self) -> bool {
        self.last_word().parse().is_ok_and(|unit: PreciseUnit| unit.data().is_number())
    }

    fn last_word(&self) -> &str {
        self.measurement.split_whitespace().last().unwrap_or_default()
    }
}

/// Whether `argument` was given as a whole measurement, and `next` starts a unit. That unit is then the target, even
/// where the two would read as one measurement, as `'5 kg + 10%' lb` would.
fn ends_measurement(argument: &str, next: &str) -> bool {
    let has_several_parts = argument.trim_start_matches('+').contains([' ', '+']);
    let starts_unit = !next.is_empty() && !starts_value(next) && !next.starts_with(['*', '/', '^', '×', '·', '±', '(']);
    has_several_parts && argument.contains(char::is_numeric) && !is_number(argument) && starts_unit
}

/// Whether `text` has numbers and no unit.
fn is_number(text: &str) -> bool {
    let unit = text.parse().map(PreciseUncertainMeasurement::unit).or_else(|_| text.parse().map(Interval::unit));
    unit == Ok(unit!("1"))
}

fn starts_value(word: &str) -> bool {
    word.starts_with(|first: char| first.is_numeric() || "+-−.<".contains(first))
}

fn is_among(word: &str, list: &[&str]) -> bool {
    list.iter().any(|listed| listed.eq_ignore_ascii_case(word))
}

/// The words after `opening`, if they start with it.
fn after<'a, 'b>(opening: &[&str], words: &'a [&'b str]) -> Option<&'a [&'b str]> {
    let (first, rest) = words.split_at_checked(opening.len())?;
    first.iter().zip(opening).all(|(word, listed)| word.eq_ignore_ascii_case(listed)).then_some(rest)
}
