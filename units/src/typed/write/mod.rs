//! Printing typed values.

#[cfg(feature = "defmt")]
mod defmt;
mod display;
pub mod exact;
pub mod label;
pub mod places;
mod quotient;
pub mod show;

use super::number::{self, Number};
use crate::write::widened;

/// A double that prints the digits of `float`, and no more for an `f32` than it has.
pub(super) fn to_double<T: Number>(float: T) -> f64 {
    if number::is_single::<T>() { widened(number::to_f32(float)) } else { number::to_f64(float) }
}
