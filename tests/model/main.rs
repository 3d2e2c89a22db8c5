//! The run-time model: units, measurements, conversion and stored formats.

mod conversion;
mod equations;
mod exactness;
mod levels;
mod manual;
mod marks;
mod measurements;
mod order;
mod per_unit;
mod prices;
mod properties;
mod slices;
mod stored;
mod uncertainty;
mod unit_algebra;

use units::{Assumption, ConvertErrorKind, Converter, PreciseMeasurement, PreciseUnit};

#[track_caller]
fn u(text: &str) -> PreciseUnit {
    text.parse().unwrap()
}

#[track_caller]
fn m(text: &str) -> PreciseMeasurement {
    text.parse().unwrap()
}

#[track_caller]
fn convert(measurement: &str, unit: &str) -> f64 {
    m(measurement).value_as(u(unit)).unwrap()
}

#[track_caller]
fn refusal(measurement: &str, unit: &str) -> ConvertErrorKind {
    m(measurement).value_as(u(unit)).unwrap_err().kind()
}

/// Converts with exactly the `expected` assumptions, having checked that it is refused without them.
#[track_caller]
fn assuming(measurement: &str, unit: &str, expected: &[Assumption]) -> f64 {
    assert_eq!(refusal(measurement, unit), ConvertErrorKind::NeedsAssumption(expected[0]));
    let converter = Converter::assuming(m(measurement).unit(), u(unit)).unwrap();
    assert_eq!(converter.assumptions().collect::<Vec<_>>(), expected);
    converter.apply(m(measurement).value())
}

#[track_caller]
fn assert_within(actual: f64, expected: f64, tolerance: f64) {
    assert!((actual - expected).abs() <= tolerance * expected.abs(), "{actual} is not {expected}");
}

#[track_caller]
fn assert_near(actual: f64, expected: f64) {
    assert_within(actual, expected, 1e-14);
}
