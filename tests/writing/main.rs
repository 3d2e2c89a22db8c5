//! Writing units and measurements.

mod natural;
mod numbers;
mod prefixes;
mod random;
mod registry;
mod results;
mod round_trip;
mod spelled;
mod split;
mod styles;

use units::{PreciseMeasurement, PreciseUnit};

fn unit(text: &str) -> PreciseUnit {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn measurement(text: &str) -> PreciseMeasurement {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}
