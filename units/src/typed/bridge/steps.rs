//! What an error says of a signal.

use core::fmt;

use super::error::{QuantityCause, QuantityError, QuantityErrorKind};
use crate::unit::PreciseUnit;

/// The values that a signal holds.
pub(in crate::typed) struct Steps {
    pub lowest: f64,
    pub highest: f64,
    pub step: f64,
    /// `None` for a unit with bases made by `dimension!`.
    pub unit: Option<PreciseUnit>,
}

impl Steps {
    /// The error for a value that is out of range, or between two steps.
    pub const fn error(&'static self, kind: QuantityErrorKind) -> QuantityError {
        QuantityError(QuantityCause::Signal(kind, self))
    }

    pub(super) fn write_refusal(&self, f: &mut fmt::Formatter<'_>, kind: QuantityErrorKind) -> fmt::Result {
        let Self { lowest, highest, step, unit } = self;
        match kind {
            QuantityErrorKind::Inexact => {
                write!(f, "the value is between two steps of the signal, whose step is {step}")
            }
            _ => write!(f, "the value is out of the range of the signal, which is {lowest} to {highest}"),
        }?;
        match unit {
            Some(unit) if *unit != PreciseUnit::ONE => write!(f, " {unit}"),
            _ => Ok(()),
        }
    }
}
