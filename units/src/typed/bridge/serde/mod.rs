//! The stored form of typed values: a string for people, and otherwise the number and its unit.
//!
//! Either form names its unit, so data stays right when a field's type changes from feet to meters.

mod bare;
#[cfg(feature = "sheet")]
pub(crate) mod cell;
mod numbers;
mod storage;

use core::fmt::{self, Display};
use core::marker::PhantomData;

use serde::de::Unexpected;
use serde::de::value::SeqAccessDeserializer;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

use self::numbers::InPlaceOf;
use super::fraction::check_bare_number;
use super::to_write;
use super::type_unit::TypeUnit;
use crate::stored::input::{self, Input, StoredNumber, Visit};
use crate::typed::storage::AnyStorage;
use crate::typed::{Dimension, Number, Origin, Point, Quantity, Scale, number};
use crate::unit::PreciseUnit;
use crate::write::number_with_exact_unit;

/// Whether `R` is the sheet reader, which hands over a number and the readings of its heading's unit.
#[cfg(feature = "sheet")]
pub(in crate::typed) fn is_cell<'de, R: Deserializer<'de>>() -> bool {
    cell::is_sheet::<R>()
}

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
        } else if self.unit.is_valid() && !number::to_f64(number).is_nan() {
            to.collect_str(text)
        } else {
            Err(ser::Error::custom(format_args!("`{text}` is invalid, and would not read back from text")))
        }
    }

    pub fn deserialize<'de, T: Number, R: Deserializer<'de>>(&self, from: R) -> Result<T, R::Error> {
        #[cfg(feature = "sheet")]
        if cell::is_sheet::<R>() {
            return cell::deserialize(cell::NAME, self, WithUnit(self, PhantomData), from);
        }
        let for_people = from.is_human_readable();
        if !self.is_text(for_people) {
            self.deserialize_compact(from)
        } else if for_people && self.is_pure_number() {
            from.deserialize_any(Visit(WithUnit(self, PhantomData)))
        } else {
            input::text_or_buffered(WithUnit(self, PhantomData), from)
        }
    }

    fn deserialize_compact<'de, T: Number, R: Deserializer<'de>>(&self, from: R) -> Result<T, R::Error> {
        let (InPlaceOf::<T>(stored, ..), unit): (_, PreciseUnit) = Deserialize::deserialize(from)?;
        match stored.as_it_is() {
            Some(number) if unit.is_exactly_the_same(self.unit) => Ok(number),
            _ => self.store_number(stored, unit).map_err(de::Error::custom),
        }
    }

    pub fn is_pure_number(&self) -> bool {
        self.own.is_none() && self.unit.data().is_number()
    }
}

/// Displays a number in its type's own unit, even one with a leftover factor, so that it reads back to the bit.
struct InOwnUnit<'a, T>(&'a TypeUnit, T);

impl<T: Number> Display for InOwnUnit<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        number_with_exact_unit(f, to_write(&self.1), &self.0.written())
    }
}

/// Reads a string, the compact form, or for a pure number a bare one, which means what its digits would in a string.
struct WithUnit<'a, T>(&'a TypeUnit, PhantomData<T>);

impl<'de, T: Number> Input<'de> for WithUnit<'_, T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.0.is_pure_number() { "a number, or a string" } else { "a string with a unit," })?;
        f.write_str(" such as \"")?;
        InOwnUnit(self.0, 10_u8).fmt(f)?;
        f.write_str("\"")
    }

    fn text<E: de::Error>(self, text: &str) -> Result<T, E> {
        self.0.read(text).map_err(E::custom)
    }

    fn number<E: de::Error>(self, number: StoredNumber) -> Result<T, E> {
        if !self.0.is_pure_number() {
            return Err(number.refused(self));
        }
        check_bare_number(number.to_f64(), self.0.unit).map_err(E::custom)?;
        self.0.store_number(number, PreciseUnit::ONE).map_err(E::custom)
    }

    fn tuple<A: de::SeqAccess<'de>>(self, fields: A) -> Result<T, A::Error> {
        if self.0.own.is_some() {
            return Err(de::Error::invalid_type(Unexpected::Seq, &Visit(self)));
        }
        self.0.deserialize_compact(SeqAccessDeserializer::new(fields))
    }
}

/// Needs the feature `serde`.
impl<D: Dimension, S: Scale, T: AnyStorage<StoredNumber: Serialize> + Serialize> Serialize for Quantity<D, S, T> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        let Some(is_number) = T::AS_NUMBER else { return storage::serialize(self, serializer) };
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
        let Some(is_number) = T::AS_NUMBER else { return storage::deserialize(deserializer) };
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
