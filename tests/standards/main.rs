//! Commodities, UCUM, trade codes and kinds of quantity.

mod commodities;
mod kinds;
mod trade_codes;
mod ucum;

use units::{PreciseMeasurement, PreciseUnit};

fn unit(text: &str) -> PreciseUnit {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

/// How many of `to` make one `from`, if the two convert.
fn ratio(from: PreciseUnit, to: PreciseUnit) -> Option<f64> {
    PreciseMeasurement::new(1.0, from).value_as(to).ok()
}

#[track_caller]
fn assert_close(actual: Option<f64>, expected: f64, what: &str) {
    assert!(actual.is_some_and(|actual| (actual / expected - 1.0).abs() < 1e-14), "{what}: {actual:?}, not {expected}");
}
