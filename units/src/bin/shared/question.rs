//! One conversion, as it was typed.

use std::ops::Range;

use units::__private::Request;
use units::System;

use super::calculator::Calculator;

/// What stands between mixed units, as in `ft,in` and `hours, minutes and seconds`. Longer ones come first.
const SEPARATORS: [&str; 4] = [", and ", ",", " and ", " & "];

/// A conversion as it was typed.
#[derive(Clone, Copy, Debug)]
pub struct Question<'a> {
    pub calculator: &'a Calculator,
    pub measurement: &'a str,
    /// A unit, mixed units such as `ft,in`, the name of `system`, or `*` or `<base>` for SI base units.
    pub target: &'a str,
    /// The system that is to choose the unit.
    pub system: Option<System>,
    /// Whether the measurement may be a range or a bound. A program that expects one number must get an error.
    pub takes_intervals: bool,
}

impl<'a> Question<'a> {
    /// The conversion of one value to the units that `target` names.
    pub fn new(calculator: &'a Calculator, measurement: &'a str, target: &'a str) -> Self {
        Self { calculator, measurement, target, system: None, takes_intervals: false }
    }

    pub fn asks_for_base_units(&self) -> bool {
        matches!(self.target.trim(), "*" | "<base>")
    }

    /// Whether the target is a unit, and so says what kind the measurement is of.
    pub fn names_unit(&self) -> bool {
        !self.asks_for_base_units() && self.system.is_none()
    }

    /// The bytes of each unit in the target. There are several only for mixed units.
    pub fn unit_spans(&self) -> Vec<Range<usize>> {
        let (mut spans, mut start) = (Vec::new(), 0);
        while let Some(separator) = next_separator(self.target, start) {
            spans.push(start..separator.start);
            start = separator.end;
        }
        // A comma may also be part of one unit, as in `1,5 m` and `gallon, US`.
        let is_unit = |first: &Range<usize>| {
            self.target[first.clone()].contains(|c: char| !c.is_ascii_digit() && !c.is_whitespace())
        };
        if !spans.first().is_some_and(is_unit) || self.calculator.registry.parse_unit(self.target).is_ok() {
            (spans, start) = (Vec::new(), 0);
        }
        spans.push(start..self.target.len());
        spans
    }

    /// The first of mixed units, or else all of the target.
    pub fn first_unit(&self) -> &'a str {
        &self.target[self.unit_spans().swap_remove(0)]
    }

    /// The measurement and the first unit, for inference to settle or explain.
    pub fn request(&self) -> Request<'a> {
        Request::between_texts(&self.calculator.registry, self.measurement, self.first_unit())
    }
}

fn next_separator(text: &str, from: usize) -> Option<Range<usize>> {
    let find = |separator: &str| text[from..].find(separator).map(|at| from + at..from + at + separator.len());
    SEPARATORS.into_iter().filter_map(find).min_by_key(|span| span.start)
}
