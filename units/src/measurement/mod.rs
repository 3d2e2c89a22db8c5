//! Values with units, in six types: compact or precise, and ordinary, fixed or uncertain.
//!
//! All the arithmetic is done once, on [`Parts`](parts::Parts). Each type takes itself apart, calls it, and packs the result.
//! Each file uses only those before it: `steps`, `parts`, `order`, `arithmetic` and `sums` know nothing of the six
//! types, which `types`, `any`, `family`, `variants` and `operators` then build on them.

mod any;
mod arithmetic;
mod family;
mod operators;
mod order;
mod parts;
mod steps;
mod sums;
mod types;
mod variants;

pub use any::AnyMeasurement;
pub use types::{
    FixedMeasurement, FixedPreciseMeasurement, Measurement, PreciseMeasurement, PreciseUncertainMeasurement,
    UncertainMeasurement,
};
