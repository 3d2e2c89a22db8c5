//! What the programs and the Python package need of caution, beside `Registry::with_caution`.

use units_data::infer::{self, Side};
use units_data::read::{Fault, ParseError, ParseErrorKind};

use super::inferred::Inferred;
use crate::registry::Registry;
use crate::unit::PreciseUnit;

/// Each likely reading of a measurement that is in doubt, with the ordinary one last. There are none for a clear text.
#[inline]
pub fn likely_readings(registry: &Registry, measurement: &str) -> impl Iterator<Item = Inferred> + use<> {
    let doubt = infer::doubt(&registry.reader(), Side::Measurement(measurement));
    (0..).map_while(move |index| doubt.as_ref()?.readings().nth(index).copied().map(Inferred))
}

/// Under caution, refuses to convert a bare number to any unit but `1`: whoever types `90` for `deg` means no radians.
#[inline]
pub fn refuse_bare_number(registry: &Registry, measurement: &str, target: PreciseUnit) -> Result<(), ParseError> {
    if registry.is_cautious() && target != PreciseUnit::ONE && registry.is_bare_number(measurement) {
        return Err(Fault::new(ParseErrorKind::ExpectedUnit, measurement.len(), measurement.len()).in_text(measurement));
    }
    Ok(())
}

impl Registry {
    /// Whether `measurement` reads, and names no unit. It is public only for the Python package.
    #[doc(hidden)]
    #[inline]
    pub fn is_bare_number(&self, measurement: &str) -> bool {
        infer::is_bare_number(&self.reader(), measurement)
    }
}
