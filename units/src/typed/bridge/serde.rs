//! The stored form of typed values: a string for people, and otherwise the number and its unit.
//!
//! Either form names its unit, so data stays right when a field's type changes from feet to meters.

use core::fmt::{self, Display};
use core::marker::PhantomData;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

use super::error::{Cause, QuantityError};
use super::type_unit::TypeUnit;
use crate::typed::{Dimension, Number, Origin, Point, Quantity, Scale, number};
use crate::unit::PreciseUnit;

impl TypeUnit {
    /// A `PreciseUnit` has no room for bases made by `dimension!`, so those are always text.
    fn is_text(&self, for_people: bool) -> bool {
        for_people || self.own.is_some()
    }

    fn serialize<T: Number + Serialize, W: Serializer>(
        &self,
        number: T,
        text: &dyn Display,
        to: W,
    ) -> Result<W::Ok, W::Error> {
        if !self.is_text(to.is_human_readable()) {
            (number, self.unit).serialize(to)
        } else if self.unit.is_valid() && number::to_f64(number).is_finite() {
            to.collect_str(text)
        } else {
            Err(ser::Error::custom(format_args!("`{text}` is invalid or infinite, and would not read back from text")))
        }
    }

    fn deserialize<'de, T: Number + Deserialize<'de>, R: Deserializer<'de>>(&self, from: R) -> Result<T, R::Error> {
        if self.is_text(from.is_human_readable()) {
            return from.deserialize_str(Text(self, PhantomData));
        }
        let (stored, unit): (T, PreciseUnit) = Deserialize::deserialize(from)?;
        let value = number::to_f64(stored);
        if unit.is_exactly_the_same(self.unit) {
            Ok(stored)
        } else if !T::IS_FLOAT && value.abs() >= (1_u64 << f64::MANTISSA_DIGITS) as f64 {
            Err(de::Error::custom(QuantityError(Cause::Inexact(self.destination::<T>()))))
        } else {
            self.store(value, unit).map_err(de::Error::custom)
        }
    }
}

struct Text<'a, T>(&'a TypeUnit, PhantomData<T>);

impl<T: Number> de::Visitor<'_> for Text<'_, T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string with a unit, such as \"")?;
        self.0.write(f, 10_u8)?;
        f.write_str("\"")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        self.0.read(text).map_err(E::custom)
    }
}

macro_rules! serde_traits {
    ($(impl[$($generics:tt)*] $Type:ty;)*) => {$(
        impl<$($generics)*, T: Number + Serialize> Serialize for $Type {
            fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
                Self::TYPE_UNIT.serialize(self.number, self, serializer)
            }
        }

        impl<'de, $($generics)*, T: Number + Deserialize<'de>> Deserialize<'de> for $Type {
            fn deserialize<R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
                Self::TYPE_UNIT.deserialize(deserializer).map(Self::new)
            }
        }
    )*};
}

serde_traits! {
    impl[D: Dimension, S: Scale] Quantity<D, S, T>;
    impl[D: Dimension, S: Scale, O: Origin<D>] Point<D, S, O, T>;
}
