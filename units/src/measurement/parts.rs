//! Any measurement taken apart, and converting it.

use units_data::convert::{Conversion, checked};
use units_data::model::dimension::level::is_point_or_level;

use super::steps::{is_nonlinear, step_of, without_origin};
use crate::convert::{ConvertError, ConvertErrorKind};
use crate::unit::PreciseUnit;

/// A measurement of any type, with every field at its widest.
#[derive(Clone, Copy)]
pub struct Parts {
    pub value: f64,
    pub uncertainty: f64,
    pub unit: PreciseUnit,
}

pub type Outcome = Result<Parts, ConvertError>;

impl Parts {
    pub const INVALID: Self = Self::exactly(f64::NAN, PreciseUnit::INVALID);

    #[inline]
    pub const fn exactly(value: f64, unit: PreciseUnit) -> Self {
        Self { value, uncertainty: 0.0, unit }
    }

    #[inline]
    pub const fn or_invalid(outcome: Outcome) -> Self {
        match outcome {
            Ok(parts) => parts,
            Err(_) => Self::INVALID,
        }
    }

    #[inline]
    pub const fn is_valid(self) -> bool {
        self.unit.is_valid() && !self.value.is_nan() && !self.uncertainty.is_nan()
    }

    /// Whether the value is a point or a level, such as 20 °C or 3 dBm, of which twice as much has no meaning.
    #[inline]
    pub const fn is_point_or_level(self) -> bool {
        is_point_or_level(self.unit.data())
    }

    #[inline]
    pub const fn refusal(self, kind: ConvertErrorKind, other: PreciseUnit) -> ConvertError {
        ConvertError::new(kind, self.unit, other)
    }

    #[inline]
    pub fn value_as(self, unit: PreciseUnit) -> Result<f64, ConvertError> {
        Conversion::once(self.value, self.unit.to_raw(), unit.to_raw()).map_err(|kind| self.refusal(kind, unit))
    }

    #[inline]
    pub fn convert_to(self, unit: PreciseUnit) -> Outcome {
        let value = self.value_as(unit)?;
        let uncertainty = if self.uncertainty == 0.0 { 0.0 } else { self.uncertainty_as(unit)? };
        Ok(Self { value, uncertainty, unit })
    }

    pub fn uncertainty_as(self, unit: PreciseUnit) -> Result<f64, ConvertError> {
        // An uncertainty is a difference, so that of a temperature can be given in `delta_degF` as well as in `degF`.
        // That of a level in dBm can be given in dB.
        let (from, to) = match (is_nonlinear(self.unit), is_nonlinear(unit), step_of(self.unit)) {
            (false, false, _) => (without_origin(self.unit), without_origin(unit)),
            (true, false, Some(step)) if unit.is_equation() => (step, unit),
            _ => (self.unit, unit),
        };
        match Conversion::strict(from.to_raw(), to.to_raw()) {
            Ok(conversion) => Ok(conversion.apply_to_uncertainty(self.value, self.uncertainty)),
            Err(kind) => Err(self.refusal(kind, unit)),
        }
    }

    pub const fn quick_convert_to(self, unit: PreciseUnit) -> Self {
        if let Ok(conversion) = Conversion::strict(self.unit.to_raw(), unit.to_raw())
            && let Some(result) = conversion.apply_const(self.value)
            && let Ok(value) = checked(self.value, result)
            && let Some(uncertainty) = conversion.apply_to_uncertainty_const(self.value, self.uncertainty)
        {
            return Self { value, uncertainty, unit };
        }
        Self::INVALID
    }

    /// The magnitude, in a unit of positive size: that of 45°S is 45°.
    #[inline]
    pub const fn magnitude(self) -> Outcome {
        if self.is_point_or_level() {
            return Err(self.refusal(ConvertErrorKind::PointArithmetic, self.unit));
        }
        let unit = PreciseUnit::from_parts(self.unit.multiplier().abs(), self.unit.data(), self.unit.commodity());
        Ok(Self { value: self.value.abs(), unit, ..self })
    }

    /// The same measurement in `unit` if it converts, and as it is if not.
    #[inline]
    pub fn preferring(self, unit: PreciseUnit) -> Self {
        if self.unit.is_exactly_the_same(unit) { self } else { self.convert_to(unit).unwrap_or(self) }
    }
}
