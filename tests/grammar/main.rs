//! The grammar, rule by rule. Expected values come from the units' definitions.

mod copied;
mod errors;
mod measurements;
mod notation;
mod options;
mod remarks;
mod rounding;
mod shortcut;
mod uncertain;
mod units;

use ::units::{ParseErrorKind, PreciseMeasurement, PreciseUnit};

#[track_caller]
fn unit(text: &str) -> PreciseUnit {
    text.parse().unwrap_or_else(|error| panic!("{text:?}: {error}"))
}

/// Asserts that each of `spellings` is `expected`, to the bit.
#[track_caller]
fn all_mean(expected: &str, spellings: &[&str]) {
    let wrong: Vec<_> = spellings
        .iter()
        .map(|text| (text, text.parse::<PreciseUnit>()))
        .filter(|(_, read)| !read.is_ok_and(|read| read.is_exactly_the_same(unit(expected))))
        .collect();
    assert!(wrong.is_empty(), "not {expected}: {wrong:#?}");
}

/// Asserts that each text is exactly this value in this unit.
#[track_caller]
fn all_measure(cases: &[(&str, f64, &str)]) {
    let wrong: Vec<_> = cases
        .iter()
        .map(|case| (case, case.0.parse::<PreciseMeasurement>()))
        .filter(|(case, read)| !read.is_ok_and(|read| read.value() == case.1 && read.unit() == unit(case.2)))
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[track_caller]
fn all_refused<T: std::str::FromStr<Err = ::units::ParseError> + std::fmt::Debug>(
    kind: ParseErrorKind,
    texts: &[&str],
) {
    let wrong: Vec<_> = texts
        .iter()
        .map(|text| (text, text.parse::<T>()))
        .filter(|(_, read)| !read.as_ref().is_err_and(|error| error.kind() == kind))
        .collect();
    assert!(wrong.is_empty(), "not refused as {kind:?}: {wrong:#?}");
}
