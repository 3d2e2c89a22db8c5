//! The four sorts of conversion, and applying one.

use super::formula::Formula;
use super::refusal::ConvertErrorKind;
use super::shifted::Shifted;
use crate::number::scaling::Scaling;

/// A conversion, or why there is none.
pub(super) type Planned = Result<Conversion, ConvertErrorKind>;

/// How to turn a value in one unit into a value in another.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Conversion {
    /// A multiplication.
    Linear(Scaling),
    /// A multiplication and a change of origin.
    Shifted(Shifted),
    /// One over the product with the ratio, as from a period to a frequency.
    Reciprocal(Scaling),
    /// The formula of an equation unit, on one side or both.
    Formula(Formula),
}

impl Conversion {
    /// The conversion that changes nothing.
    pub const IDENTITY: Self = Self::Linear(Scaling::ONE);

    /// Converts `value`; NaN where it is outside a formula's domain.
    #[inline]
    pub fn apply(&self, value: f64) -> f64 {
        match self {
            Self::Formula(formula) => formula.apply(value),
            _ => self.apply_const(value).unwrap_or(f64::NAN),
        }
    }

    /// [`apply`](Self::apply) in single precision.
    #[inline]
    pub fn apply_f32(&self, value: f32) -> f32 {
        match self {
            Self::Linear(ratio) => ratio.apply_f32(value),
            Self::Shifted(shifted) => shifted.apply_f32(value),
            _ => self.apply(value.into()) as f32,
        }
    }

    /// [`apply`](Self::apply) for constants, which cannot evaluate a [`Formula`].
    #[inline]
    pub const fn apply_const(&self, value: f64) -> Option<f64> {
        match self {
            Self::Linear(ratio) => Some(ratio.apply(value)),
            Self::Shifted(shifted) => Some(shifted.apply(value)),
            Self::Reciprocal(ratio) => Some(ratio.per() / (value * ratio.times())),
            Self::Formula(_) => None,
        }
    }

    /// Converts `value`, refusing one that is NaN, is outside a formula's domain, or overflows.
    #[inline]
    pub fn try_apply(&self, value: f64) -> Result<f64, ConvertErrorKind> {
        checked(value, self.apply(value))
    }

    /// What a small `uncertainty` around `value` becomes.
    pub fn apply_to_uncertainty(&self, value: f64, uncertainty: f64) -> f64 {
        match self {
            Self::Formula(formula) => formula.apply_to_uncertainty(value, uncertainty),
            _ => self.apply_to_uncertainty_const(value, uncertainty).unwrap_or(f64::NAN),
        }
    }

    /// [`apply_to_uncertainty`](Self::apply_to_uncertainty) for constants, which cannot evaluate a [`Formula`].
    #[inline]
    pub const fn apply_to_uncertainty_const(&self, value: f64, uncertainty: f64) -> Option<f64> {
        let spread = match self {
            Self::Linear(ratio) => ratio.apply(uncertainty),
            Self::Shifted(shifted) => shifted.apply_to_difference(uncertainty),
            Self::Reciprocal(ratio) => ratio.per() / (value * ratio.times()) * (uncertainty / value),
            Self::Formula(_) => return None,
        };
        Some(spread.abs())
    }
}

/// The `result` of converting `value`, if it is a number, and finite where `value` was.
#[inline]
pub const fn checked(value: f64, result: f64) -> Result<f64, ConvertErrorKind> {
    if result.is_finite() || (value.is_infinite() && !result.is_nan()) {
        Ok(result)
    } else if value.is_nan() {
        Err(ConvertErrorKind::InvalidValue)
    } else {
        Err(ConvertErrorKind::OutOfRange)
    }
}

/// The conversion between units of the sizes `from` and `to`, with these origins in SI units.
pub(super) const fn scaled(from: f64, to: f64, (from_origin, to_origin): (f64, f64)) -> Planned {
    if !(from / to).is_normal() && from != 0.0 {
        Err(ConvertErrorKind::OutOfRange)
    } else if from_origin == to_origin {
        Ok(Conversion::Linear(Scaling::between(from, to)))
    } else {
        Ok(Conversion::Shifted(Shifted::between(from, from_origin, to, to_origin)))
    }
}
