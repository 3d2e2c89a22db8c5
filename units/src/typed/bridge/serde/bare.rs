//! A typed value as its number alone, for [`crate::bare`].

use core::fmt;
use core::marker::PhantomData;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use units_data::read::Reader;

use super::WithUnit;
use super::numbers::BEYOND_DOUBLE;
use crate::bare::{DeserializeBare, SerializeBare};
use crate::stored::input::{Input, StoredNumber, Visit};
use crate::typed::bridge::error::{QuantityCause, QuantityError};
use crate::typed::bridge::fraction::bare_number;
use crate::typed::bridge::type_unit::TypeUnit;
use crate::typed::convert::integer::sign_and_size;
use crate::typed::storage::AnyStorage;
use crate::typed::{Dimension, Number, Origin, Point, Quantity, Scale};

fn serialize<T: Number + Serialize, W: Serializer>(number: T, to: W) -> Result<W::Ok, W::Error> {
    let (is_negative, size) = sign_and_size(number);
    let fits_64_bits = size <= u128::from(if is_negative { i64::MIN.unsigned_abs() } else { u64::MAX });
    // JSON would hand a longer integer back as a double, so its digits go into a string.
    if !T::IS_FLOAT && !fits_64_bits && to.is_human_readable() { to.collect_str(&number) } else { number.serialize(to) }
}

fn deserialize<'de, T: Number + Deserialize<'de>, R: Deserializer<'de>>(
    unit: &TypeUnit,
    from: R,
) -> Result<T, R::Error> {
    #[cfg(feature = "sheet")]
    if super::cell::is_sheet::<R>() {
        return super::cell::deserialize(super::cell::BARE_NAME, unit, Bare(unit, PhantomData), from);
    }
    if from.is_human_readable() { from.deserialize_any(Visit(Bare(unit, PhantomData))) } else { T::deserialize(from) }
}

/// Reads a number, which is in the type's unit, or text with a unit of its own.
struct Bare<'a, T>(&'a TypeUnit, PhantomData<T>);

impl<'de, T: Number> Input<'de> for Bare<'_, T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number, or a string with a unit")
    }

    /// XML has only text, so digits alone mean what the number would.
    fn text<E: de::Error>(self, text: &str) -> Result<T, E> {
        let is_nan = text.trim().eq_ignore_ascii_case("nan");
        let Some(value) = is_nan.then_some(f64::NAN).or_else(|| bare_number(text)) else {
            return self.0.read(text).map_err(E::custom);
        };
        match Reader::STANDARD.exact_measurement(text) {
            Ok((exact, _)) if !T::IS_FLOAT => self.0.store_in_own_unit(&exact).map_err(E::custom),
            _ => self.number(StoredNumber::Double(value)),
        }
    }

    fn number<E: de::Error>(self, stored: StoredNumber) -> Result<T, E> {
        let (value, is_integer) = (stored.to_f64(), matches!(stored, StoredNumber::Integer { .. }));
        let result = if let Some(number) = stored.as_it_is() {
            Ok(number)
        } else if T::IS_FLOAT || is_integer || !(T::RANGE.min as f64..=T::RANGE.max as f64).contains(&value) {
            Err(QuantityError(QuantityCause::OutOfRange(self.0.destination::<T>())))
        } else if value.abs() >= BEYOND_DOUBLE {
            return Err(E::custom(format_args!("{value:e} may have lost digits as a float: write it in quotes")));
        } else {
            self.0.store_in_own_unit(&stored.to_rational())
        };
        result.map_err(E::custom)
    }

    /// What a binary format holds, inside a flattened or tagged type, if the field was written with its unit.
    fn tuple<A: de::SeqAccess<'de>>(self, fields: A) -> Result<T, A::Error> {
        WithUnit(self.0, PhantomData).tuple(fields)
    }
}

impl<D, S, T: AnyStorage<StoredNumber: Serialize> + Serialize> SerializeBare for Quantity<D, S, T> {
    fn serialize_bare<W: Serializer>(&self, to: W) -> Result<W::Ok, W::Error> {
        match T::AS_NUMBER {
            Some(is_number) => serialize(is_number.to_right(self.number.clone()), to),
            None => self.number.serialize(to),
        }
    }
}

impl<'de, D: Dimension, S: Scale, T> DeserializeBare<'de> for Quantity<D, S, T>
where
    T: AnyStorage<StoredNumber: Deserialize<'de>> + Deserialize<'de>,
{
    fn deserialize_bare<R: Deserializer<'de>>(from: R) -> Result<Self, R::Error> {
        let Some(is_number) = T::AS_NUMBER else { return T::deserialize(from).map(Self::new) };
        let number = deserialize(Quantity::<D, S, T::StoredNumber>::TYPE_UNIT, from)?;
        Ok(Self::new(is_number.to_left(number)))
    }
}

impl<D, S, O, T: Number + Serialize> SerializeBare for Point<D, S, O, T> {
    fn serialize_bare<W: Serializer>(&self, to: W) -> Result<W::Ok, W::Error> {
        serialize(self.number, to)
    }
}

impl<'de, D: Dimension, S: Scale, O: Origin<D>, T: Number + Deserialize<'de>> DeserializeBare<'de>
    for Point<D, S, O, T>
{
    fn deserialize_bare<R: Deserializer<'de>>(from: R) -> Result<Self, R::Error> {
        deserialize(Self::TYPE_UNIT, from).map(Self::new)
    }
}
