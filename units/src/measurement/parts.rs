//! Any measurement taken apart: converting it and comparing it.

use core::cmp::Ordering;

use units_data::convert::{Conversion, checked};
use units_data::model::dimension::equation::is_linear;

use super::AnyMeasurement;
use super::sums::step_of;
use crate::unit::multiplier::agree;
use crate::{AnyUnit, ConvertError, ConvertErrorKind, PreciseUnit, Unit};

/// The widest form of a measurement.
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
    pub fn of(measurement: impl AnyMeasurement) -> Self {
        measurement.into().parts()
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

    /// Whether the value is a place on a scale, such as 20 °C or 3 dBm, of which twice as much has no meaning.
    #[inline]
    pub const fn is_place(self) -> bool {
        !units_data::model::dimension::is_plain(self.unit.data()) && (self.unit.is_point() || has_formula(self.unit))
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
        let (from, to) = match (has_formula(self.unit), has_formula(unit), step_of(self.unit)) {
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

    /// The same measurement in `unit` if it converts, and as it is if not.
    #[inline]
    pub fn preferring(self, unit: PreciseUnit) -> Self {
        if self.unit.is_exactly_the_same(unit) { self } else { self.convert_to(unit).unwrap_or(self) }
    }

    /// Each side is converted to the unit of the other, so that swapping them cannot change the answer.
    pub fn compare(self, other: Self, tolerance: f64) -> Option<Ordering> {
        let order = |left, right| {
            let equal = agree(left, right, tolerance) || (left - right).is_subnormal();
            if equal { Some(Ordering::Equal) } else { left.partial_cmp(&right) }
        };
        // A formula would blow the rounding of equal references up, or overflow on the way.
        let slack = if has_formula(self.unit) { tolerance } else { 0.0 };
        if self.unit.has_same_kind(other.unit)
            && agree(self.unit.multiplier(), other.unit.multiplier(), slack)
            && self.unit.is_valid()
        {
            return order(self.value, other.value);
        }
        let in_ours = other.value_as(self.unit).ok().and_then(|value| order(self.value, value));
        let in_theirs = self.value_as(other.unit).ok().and_then(|value| order(value, other.value));
        match (in_ours, in_theirs) {
            (Some(Ordering::Equal), _) | (_, Some(Ordering::Equal)) => Some(Ordering::Equal),
            (Some(ours), Some(theirs)) => (ours == theirs).then_some(ours),
            (only, None) | (None, only) => only,
        }
    }
}

/// How closely values of the two types must agree to be equal.
pub const fn tolerance<A: AnyMeasurement, B: AnyMeasurement>() -> f64 {
    if A::Unit::IS_PRECISE && B::Unit::IS_PRECISE { PreciseUnit::TOLERANCE } else { Unit::TOLERANCE }
}

/// Whether `unit` is an equation unit other than a bare level, which is linear.
pub const fn has_formula(unit: PreciseUnit) -> bool {
    matches!(unit.data().equation_number(), Some(number) if !is_linear(number))
}

#[inline]
pub const fn without_origin(unit: PreciseUnit) -> PreciseUnit {
    unit.with_data(unit.data().without_origin())
}
