//! The last step of reading: putting a value, which is in the right unit by now, into what is to hold it.

use units_data::number::{Rational, Wide};

use super::error::{QuantityCause, QuantityError};
use super::type_unit::TypeUnit;
use crate::typed::convert::integer;
use crate::typed::{Number, Rounding, number};

/// What a value is read into: a number, or for a signal, which has steps of its own, the exact fraction.
pub(in crate::typed) trait Holder: Sized {
    /// Whether it takes any double, so that nothing need be worked out exactly.
    const TAKES_DOUBLES: bool;

    fn from_exact(value: &Rational, unit: &TypeUnit) -> Result<Self, QuantityError>;

    /// From a `value` that has the rounding errors of the doubles that went into it, `shift` among them.
    fn from_double(value: f64, shift: f64, unit: &TypeUnit) -> Result<Self, QuantityError>;
}

impl<T: Number> Holder for T {
    const TAKES_DOUBLES: bool = T::IS_FLOAT;

    #[inline(always)]
    fn from_exact(value: &Rational, unit: &TypeUnit) -> Result<T, QuantityError> {
        let fits = |whole| integer::narrow(Wide::new(value.is_negative(), whole));
        let is_in_range = |near| near >= const { T::RANGE.min as f64 } && near <= const { T::RANGE.max as f64 };
        let stored = match value.to_ratio() {
            _ if value.is_zero() => fits(0),
            Some((whole, 1)) => fits(whole),
            _ if is_in_range(value.to_f64()) => {
                return Err(QuantityError(QuantityCause::Inexact(unit.destination::<T>())));
            }
            _ => None,
        };
        stored.ok_or(QuantityError(QuantityCause::OutOfRange(unit.destination::<T>())))
    }

    fn from_double(value: f64, shift: f64, unit: &TypeUnit) -> Result<T, QuantityError> {
        /// Past this much doubt a value with a true fraction might pass.
        const MOST_DOUBT: f64 = 0.01;
        let out_of_range = || QuantityError(QuantityCause::OutOfRange(unit.destination::<T>()));
        if T::IS_FLOAT {
            let stored: T = number::from_f64(value);
            let is_lost = value.is_finite() != number::is_finite(stored) || (value != 0.0 && stored == T::default());
            return if is_lost { Err(out_of_range()) } else { Ok(stored) };
        }
        let nearest = integer::from_float::<T>(value, Some(Rounding::Nearest)).ok_or_else(out_of_range)?;
        let doubt = 2.0 * f64::EPSILON * (value.abs() + shift.abs());
        let is_whole = doubt < MOST_DOUBT && (value - number::to_f64(nearest)).abs() <= doubt;
        if is_whole { Ok(nearest) } else { Err(QuantityError(QuantityCause::Inexact(unit.destination::<T>()))) }
    }
}

impl Holder for Rational {
    const TAKES_DOUBLES: bool = false;

    fn from_exact(value: &Rational, _: &TypeUnit) -> Result<Self, QuantityError> {
        Ok(*value)
    }

    fn from_double(value: f64, _: f64, _: &TypeUnit) -> Result<Self, QuantityError> {
        Ok(Self::from_f64(value).inexact_if(true))
    }
}
