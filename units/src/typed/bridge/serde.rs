//! The stored form of typed values: a string for people, and otherwise the number and its unit.
//!
//! Either form names its unit, so data stays right when a field's type changes from feet to meters.

use core::fmt::{self, Display};
use core::marker::PhantomData;

use serde::de::Unexpected;
use serde::de::value::SeqAccessDeserializer;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};
use units_data::model::ExactUnit;
use units_data::number::Rational;
use units_data::number::recover::short_decimal;

use super::error::{QuantityCause, QuantityError};
use super::type_unit::TypeUnit;
use super::{serde_storage, to_write};
use crate::stored::is_buffered;
use crate::typed::storage::AnyStorage;
use crate::typed::{Dimension, Number, Origin, Point, Quantity, Scale, number};
use crate::unit::PreciseUnit;
use crate::write::number_with_exact_unit;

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
        let for_people = from.is_human_readable();
        if !self.is_text(for_people) {
            self.deserialize_compact(from)
        } else if for_people && (is_buffered::<R>() || self.is_pure_number()) {
            from.deserialize_any(AnyForm(self, PhantomData))
        } else {
            from.deserialize_str(AnyForm(self, PhantomData))
        }
    }

    fn deserialize_compact<'de, T, R>(&self, from: R) -> Result<T, R::Error>
    where
        T: Number + Deserialize<'de>,
        R: Deserializer<'de>,
    {
        let (stored, unit): (T, PreciseUnit) = Deserialize::deserialize(from)?;
        let value = number::to_f64(stored);
        if unit.is_exactly_the_same(self.unit) {
            Ok(stored)
        } else if !T::IS_FLOAT && value.abs() >= (1_u64 << f64::MANTISSA_DIGITS) as f64 {
            Err(de::Error::custom(QuantityError(QuantityCause::Inexact(self.destination::<T>()))))
        } else {
            self.store(value, unit).map_err(de::Error::custom)
        }
    }

    fn is_pure_number(&self) -> bool {
        self.own.is_none() && self.unit.data().is_number()
    }
}

/// Displays a number in its type's own unit, even one with a leftover factor, so that it reads back to the bit.
struct InOwnUnit<'a, T>(&'a TypeUnit, T);

impl<T: Number> Display for InOwnUnit<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.own {
            Some(_) => self.0.write(f, self.1),
            None => number_with_exact_unit(f, to_write(&self.1), self.0.unit, false),
        }
    }
}

/// Reads a string, the compact form, or for a pure number a bare one, which means what its digits would in a string.
struct AnyForm<'a, T>(&'a TypeUnit, PhantomData<T>);

impl<'de, T: Number + Deserialize<'de>> AnyForm<'_, T> {
    fn bare<E: de::Error>(self, number: Rational, found: Unexpected<'_>) -> Result<T, E> {
        if !self.0.is_pure_number() {
            return Err(E::invalid_type(found, &self));
        }
        let stored = if T::IS_FLOAT {
            self.0.store(number.to_f64(), PreciseUnit::ONE)
        } else {
            self.0.store_digits(&number, &ExactUnit::ONE)
        };
        stored.map_err(E::custom)
    }
}

impl<'de, T: Number + Deserialize<'de>> de::Visitor<'de> for AnyForm<'_, T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.0.is_pure_number() { "a number, or a string" } else { "a string with a unit," })?;
        f.write_str(" such as \"")?;
        InOwnUnit(self.0, 10_u8).fmt(f)?;
        f.write_str("\"")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        self.0.read(text).map_err(E::custom)
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, fields: A) -> Result<T, A::Error> {
        if self.0.own.is_some() {
            return Err(de::Error::invalid_type(Unexpected::Seq, &self));
        }
        self.0.deserialize_compact(SeqAccessDeserializer::new(fields))
    }

    /// XML gives the text of an element under the key `$text`, and JSON of arbitrary precision a number likewise.
    fn visit_map<A: de::MapAccess<'de>>(self, mut entries: A) -> Result<T, A::Error> {
        match entries.next_key_seed(TextKey)? {
            Some(true) => entries.next_value_seed(self),
            _ => Err(de::Error::invalid_type(Unexpected::Map, &self)),
        }
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<T, E> {
        self.bare(short_decimal(number), Unexpected::Float(number))
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<T, E> {
        self.bare(whole(false, number.into()), Unexpected::Unsigned(number))
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<T, E> {
        self.bare(whole(number < 0, number.unsigned_abs().into()), Unexpected::Signed(number))
    }

    fn visit_u128<E: de::Error>(self, number: u128) -> Result<T, E> {
        self.bare(whole(false, number), Unexpected::Other("an integer"))
    }

    fn visit_i128<E: de::Error>(self, number: i128) -> Result<T, E> {
        self.bare(whole(number < 0, number.unsigned_abs()), Unexpected::Other("an integer"))
    }
}

impl<'de, T: Number + Deserialize<'de>> de::DeserializeSeed<'de> for AnyForm<'_, T> {
    type Value = T;

    fn deserialize<R: Deserializer<'de>>(self, from: R) -> Result<T, R::Error> {
        from.deserialize_str(self)
    }
}

/// Reads a key, and tells whether it is a format's own name for plain text. Those start with `$`.
struct TextKey;

impl<'de> de::DeserializeSeed<'de> for TextKey {
    type Value = bool;

    fn deserialize<R: Deserializer<'de>>(self, from: R) -> Result<bool, R::Error> {
        from.deserialize_identifier(self)
    }
}

impl de::Visitor<'_> for TextKey {
    type Value = bool;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a key")
    }

    fn visit_str<E: de::Error>(self, key: &str) -> Result<bool, E> {
        Ok(key.starts_with('$'))
    }
}

fn whole(is_negative: bool, magnitude: u128) -> Rational {
    let size = Rational::new(magnitude, 1, 0);
    if is_negative { size.negated() } else { size }
}

/// Needs the feature `serde`.
impl<D: Dimension, S: Scale, T: AnyStorage<StoredNumber: Serialize> + Serialize> Serialize for Quantity<D, S, T> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        let Some(is_number) = T::AS_NUMBER else { return serde_storage::serialize(self, serializer) };
        let (type_unit, number) =
            (Quantity::<D, S, T::StoredNumber>::TYPE_UNIT, is_number.to_right(self.number.clone()));
        type_unit.serialize(number, &InOwnUnit(type_unit, number), serializer)
    }
}

/// Needs the feature `serde`.
impl<'de, D: Dimension, S: Scale, T> Deserialize<'de> for Quantity<D, S, T>
where
    T: AnyStorage<StoredNumber: Deserialize<'de>> + Deserialize<'de>,
{
    fn deserialize<R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        let Some(is_number) = T::AS_NUMBER else { return serde_storage::deserialize(deserializer) };
        let number = Quantity::<D, S, T::StoredNumber>::TYPE_UNIT.deserialize(deserializer)?;
        Ok(Self::new(is_number.to_left(number)))
    }
}

/// Needs the feature `serde`.
impl<D: Dimension, S: Scale, O: Origin<D>, T: Number + Serialize> Serialize for Point<D, S, O, T> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        Self::TYPE_UNIT.serialize(self.number, &InOwnUnit(Self::TYPE_UNIT, self.number), serializer)
    }
}

/// Needs the feature `serde`.
impl<'de, D: Dimension, S: Scale, O: Origin<D>, T: Number + Deserialize<'de>> Deserialize<'de> for Point<D, S, O, T> {
    fn deserialize<R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        Self::TYPE_UNIT.deserialize(deserializer).map(Self::new)
    }
}
