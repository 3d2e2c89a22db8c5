//! Registries: their options, users' units and commodities, and definitions files.

mod definitions;
mod options;
mod stored;
mod user_names;

use units::PreciseUnit;

/// A unit as the standard registry reads it.
#[track_caller]
fn standard(text: &str) -> PreciseUnit {
    text.parse().unwrap()
}
