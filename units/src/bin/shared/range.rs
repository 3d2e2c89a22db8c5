//! A measurement that is a range or a bound.

use std::ops::Bound;

use units::{Inferred, Interval, PreciseMeasurement, Registry};

use super::charset::Charset;

/// An interval and its text.
pub struct TypedInterval<'a> {
    pub interval: Interval,
    text: &'a str,
    /// How its unit is spelled at the end of the text, or nothing if that is not where it stands.
    spelling: String,
}

impl<'a> TypedInterval<'a> {
    /// The interval in `text`, if that is more than one value.
    pub fn read(registry: &Registry, text: &'a str) -> Option<Self> {
        let interval = registry.parse_interval(text).ok().filter(|interval| interval.lower() != interval.upper())?;
        // A dash may be a minus. `1 m-2 m` also reads as a measurement, but as one of another kind.
        if registry.parse_uncertain(text).is_ok_and(|one| one.unit().is_convertible(interval.unit())) {
            return None;
        }
        let spelled = registry.spelling_of(interval.unit(), text);
        Some(Self { interval, text, spelling: spelled.map_or_else(String::new, |unit| unit.as_str().to_owned()) })
    }

    /// One of its unit, such as `1 C` for `20-30 C`. Inference and caution work on this, since they take one value.
    pub fn sample(&self) -> String {
        format!("1 {}", self.spelling)
    }

    /// The text with its unit spelled as in `reading`, which is one of the [sample](Self::sample).
    pub fn respell(&self, reading: &Inferred) -> String {
        let sample = self.sample();
        match reading.respell(&sample).to_string().strip_prefix("1 ") {
            Some(new) if !self.spelling.is_empty() => self.text.replace(&self.spelling, new),
            _ => self.text.to_owned(),
        }
    }
}

/// The end that stands for `interval` where one value is needed: the upper, if it has one.
pub fn main_end(interval: Interval) -> PreciseMeasurement {
    let ends = [interval.upper(), interval.lower()];
    ends.into_iter().find_map(end_of).unwrap_or(PreciseMeasurement::new(f64::INFINITY, interval.unit()))
}

fn end_of(bound: Bound<PreciseMeasurement>) -> Option<PreciseMeasurement> {
    match bound {
        Bound::Included(end) | Bound::Excluded(end) => Some(end),
        Bound::Unbounded => None,
    }
}

/// `interval` in the library's notation, with its ends as `write` gives them.
pub fn write_interval(interval: Interval, charset: Charset, write: impl Fn(PreciseMeasurement) -> String) -> String {
    let [at_least, at_most] = if charset == Charset::Unicode { ["≥", "≤"] } else { [">=", "<="] };
    let end = |bound, if_included: &str, if_excluded: &str| match bound {
        Bound::Included(end) => format!("{if_included}{}", write(end)),
        Bound::Excluded(end) => format!("{if_excluded}{}", write(end)),
        Bound::Unbounded => String::new(),
    };
    match (interval.lower(), interval.upper()) {
        (lower, Bound::Unbounded) => end(lower, at_least, ">"),
        (Bound::Unbounded, upper) => end(upper, at_most, "<"),
        (lower, upper) => format!("{} to {}", end(lower, "", ">"), end(upper, "", "<")),
    }
}
