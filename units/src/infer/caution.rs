//! What the programs and the Python package need of caution, beside `Registry::with_caution`.

use units_data::infer::{self, Side};
use units_data::read::ParseError;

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
    match registry.is_cautious() {
        true => infer::refuse_bare_number(&registry.reader(), measurement, target.to_raw()),
        false => Ok(()),
    }
}
