//! The same measurement in other terms: through facts that the caller gives, and in the units of a system.

mod facts;
mod systems;

use units::{PreciseMeasurement, PreciseUnit};

#[track_caller]
fn u(text: &str) -> PreciseUnit {
    text.parse().unwrap()
}

#[track_caller]
fn m(text: &str) -> PreciseMeasurement {
    text.parse().unwrap()
}

#[track_caller]
fn assert_near(actual: f64, expected: f64) {
    assert!((actual - expected).abs() <= 1e-13 * expected.abs(), "{actual} is not {expected}");
}
