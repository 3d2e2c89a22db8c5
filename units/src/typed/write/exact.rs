//! An integer value in a unit that is chosen at run time, with the digits that a double would lose.

use core::fmt::{self, Formatter};

use units_data::model::dimension::ZeroPoint;
use units_data::number::Rational;
use units_data::number::recover::short_decimal;

use super::places::ending_places;
use super::quotient::DecimalQuotient;
use super::to_double;
use crate::measurement::PreciseMeasurement;
use crate::typed::bridge::TypeUnit;
use crate::typed::convert::integer::sign_and_size;
use crate::typed::number::Primitive;
use crate::typed::value::{AnyValue, to_number};
use crate::unit::PreciseUnit;

/// The least number with more digits than a double is sure to keep.
const BEYOND_DOUBLE: u128 = 10_u128.pow(f64::DIGITS);

/// `value` as a measurement that has its digits, so that the `f32` nearest 0.1 gives 0.1.
pub(crate) fn measurement_of<V: AnyValue>(value: V) -> PreciseMeasurement {
    PreciseMeasurement::new(to_double(to_number(value)), const { TypeUnit::of::<V>().unit })
}

#[cfg(feature = "alloc")]
pub(crate) const fn is_integer<V: AnyValue>() -> bool {
    !V::Number::IS_FLOAT
}

/// A fraction in lowest terms.
#[derive(Clone, Copy)]
pub(crate) struct ExactValue {
    pub is_negative: bool,
    pub numerator: u128,
    pub denominator: u128,
}

impl ExactValue {
    /// `value` in `unit`, to which it converts. It is `None` for a float, and where no fraction gives the result.
    pub fn of<V: AnyValue>(value: V, unit: PreciseUnit) -> Option<Self> {
        let own = const { TypeUnit::of::<V>() };
        let (from, to) = (own.unit.data(), unit.data());
        if V::Number::IS_FLOAT || from.is_equation() || to.is_equation() || !from.has_same_base(to) {
            return None;
        }
        let size = if unit.multiplier() == own.unit.multiplier() { own.size } else { short_decimal(unit.multiplier()) };
        let (is_negative, number) = sign_and_size(to_number(value));
        let amount = Self { is_negative, numerator: number, denominator: 1 }.to_rational().times(&own.size);
        let shift = ZeroPoint::of(from).exact_origin().plus(&ZeroPoint::of(to).exact_origin().negated());
        Self::from_rational(&amount.plus(&shift).per(&size))
    }

    pub fn from_rational(exact: &Rational) -> Option<Self> {
        let (numerator, denominator) = if exact.is_zero() { (0, 1) } else { exact.to_ratio()? };
        Some(Self { is_negative: exact.is_negative() && numerator != 0, numerator, denominator })
    }

    pub fn to_rational(self) -> Rational {
        let size = Rational::new(self.numerator, self.denominator, 0);
        if self.is_negative { size.negated() } else { size }
    }

    /// Whether it may have more digits than a double keeps.
    pub fn is_long(self) -> bool {
        self.numerator >= BEYOND_DOUBLE
    }

    /// Whether its decimals end, so that `Display` writes all of them.
    #[cfg(feature = "alloc")]
    pub fn ends(self) -> bool {
        ending_places(self.denominator).is_some()
    }
}

impl fmt::Display for ExactValue {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let places = f.precision().or(ending_places(self.denominator)).unwrap_or(f64::DIGITS as usize);
        DecimalQuotient::new(self.is_negative, self.numerator, self.denominator, places).write(f, "")
    }
}
