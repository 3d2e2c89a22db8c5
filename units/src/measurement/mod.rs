//! Values with units, in six forms: compact or precise, and plain, fixed or uncertain.
//!
//! All the arithmetic is done once, on [`Parts`](parts::Parts). Each type takes itself apart, calls it, and packs the result.
//! Each file uses only those before it: `readings`, `parts`, `order`, `arithmetic` and `sums` know nothing of the six
//! types, which `types`, `any`, `family`, `forms` and `operators` then build on them.

mod any;
mod arithmetic;
mod family;
mod forms;
mod operators;
mod order;
mod parts;
mod readings;
mod sums;
mod types;

pub use any::AnyMeasurement;
pub use types::{
    FixedMeasurement, FixedPreciseMeasurement, Measurement, PreciseMeasurement, PreciseUncertainMeasurement,
    UncertainMeasurement,
};
