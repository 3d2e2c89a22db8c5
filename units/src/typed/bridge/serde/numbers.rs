//! From a stored number to a typed value's storage, with no digit of an integer lost on the way.

use core::fmt;
use core::marker::PhantomData;

use serde::de::{self, Unexpected};
use serde::{Deserialize, Deserializer};
use units_data::model::ExactUnit;
use units_data::number::recover::short_decimal;
use units_data::number::{Rational, Wide};

use crate::stored::input::{Input, StoredNumber, Visit};
use crate::typed::Number;
use crate::typed::bridge::error::QuantityError;
use crate::typed::bridge::type_unit::TypeUnit;
use crate::typed::convert::integer;
use crate::typed::number::{self, Witness};
use crate::unit::PreciseUnit;
use crate::write::widened;

/// From this size on, a double no longer tells one integer from the next.
pub(super) const BEYOND_DOUBLE: f64 = (1_u64 << f64::MANTISSA_DIGITS) as f64;

impl StoredNumber {
    /// The same number as a `T`, if that takes no conversion. NaN is kept, and an `f64` rounds to an `f32`.
    pub(super) fn as_it_is<T: Number>(self) -> Option<T> {
        match self {
            Self::Integer { is_negative, size } if !T::IS_FLOAT => integer::narrow(Wide::new(is_negative, size)),
            Self::Single(single) if number::is_single::<T>() => Some(number::from_f32(single)),
            _ => Some(number::from_f64(self.to_f64()))
                .filter(|&float| T::IS_FLOAT && number::is_finite(float) == self.to_f64().is_finite()),
        }
    }

    /// The number that was meant: a float stands for its shortest digits, so the `f32` nearest 0.8 is 0.8.
    pub(super) fn to_rational(self) -> Rational {
        match self {
            Self::Integer { is_negative: true, size } => Rational::new(size, 1, 0).negated(),
            Self::Integer { size, .. } => Rational::new(size, 1, 0),
            Self::Single(single) => short_decimal(widened(single)),
            Self::Double(double) => short_decimal(double),
        }
    }
}

impl TypeUnit {
    /// `number` of `unit`, as a `T` of this unit.
    pub(super) fn store_number<T: Number>(&self, number: StoredNumber, unit: PreciseUnit) -> Result<T, QuantityError> {
        let value = number.to_f64();
        if T::IS_FLOAT || !value.is_finite() || !unit.is_valid() {
            return self.store(value, unit);
        }
        let exact = ExactUnit { factor: short_decimal(unit.multiplier()), data: unit.data(), mark: unit.commodity() };
        match self.store_digits(&number.to_rational(), &exact) {
            // No fraction gives the size of a degree, but 3 deg is 180 arcmin as far as doubles can tell.
            Err(_) if value.abs() < BEYOND_DOUBLE => self.store(value, unit),
            stored => stored,
        }
    }
}

/// A number where a `T` was asked for. A format that records its types may hold another, and it is kept as it is.
pub(super) struct InPlaceOf<T>(pub StoredNumber, pub PhantomData<T>);

impl<'de, T: Number> Deserialize<'de> for InPlaceOf<T> {
    fn deserialize<R: Deserializer<'de>>(from: R) -> Result<Self, R::Error> {
        let visitor = Visit(AnyNumber);
        let number = match T::WITNESS {
            Witness::f64(_) => from.deserialize_f64(visitor),
            Witness::f32(_) => from.deserialize_f32(visitor),
            Witness::i8(_) => from.deserialize_i8(visitor),
            Witness::i16(_) => from.deserialize_i16(visitor),
            Witness::i32(_) => from.deserialize_i32(visitor),
            Witness::i64(_) | Witness::isize(_) => from.deserialize_i64(visitor),
            Witness::i128(_) => from.deserialize_i128(visitor),
            Witness::u8(_) => from.deserialize_u8(visitor),
            Witness::u16(_) => from.deserialize_u16(visitor),
            Witness::u32(_) => from.deserialize_u32(visitor),
            Witness::u64(_) | Witness::usize(_) => from.deserialize_u64(visitor),
            Witness::u128(_) => from.deserialize_u128(visitor),
        };
        Ok(Self(number?, PhantomData))
    }
}

struct AnyNumber;

impl Input<'_> for AnyNumber {
    type Value = StoredNumber;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number")
    }

    fn text<E: de::Error>(self, text: &str) -> Result<StoredNumber, E> {
        Err(E::invalid_type(Unexpected::Str(text), &Visit(self)))
    }

    fn number<E: de::Error>(self, number: StoredNumber) -> Result<StoredNumber, E> {
        Ok(number)
    }
}
