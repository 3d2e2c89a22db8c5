//! The stored form of a quantity that holds a [`Storage`](crate::typed::storage::Storage): that, and then its unit.
//!
//! In JSON it is `[[1.0, 2.0, 3.0], "km"]`. The storage is written as its own crate writes it.

use core::fmt;
use core::marker::PhantomData;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

use crate::typed::bridge::error::{Destination, QuantityCause, QuantityError};
use crate::typed::storage::AnyStorage;
use crate::typed::{Dimension, Quantity, Scale, number};
use crate::unit::PreciseUnit;

pub(super) fn serialize<D: Dimension, S: Scale, T: AnyStorage + Serialize, W: Serializer>(
    quantity: &Quantity<D, S, T>,
    to: W,
) -> Result<W::Ok, W::Error> {
    let type_unit = Quantity::<D, S>::TYPE_UNIT;
    if to.is_human_readable() && !quantity.number.all_scalars(number::is_finite) {
        return Err(ser::Error::custom(format_args!("`{quantity}` is not finite, and would not read back from text")));
    }
    match type_unit.own {
        None => (&quantity.number, type_unit.unit).serialize(to),
        // A `PreciseUnit` has no room for bases made by `dimension!`, so an amount stands for the unit: "1 px".
        Some(_) => (&quantity.number, Quantity::<D, S>::new(1.0)).serialize(to),
    }
}

pub(super) fn deserialize<'de, D: Dimension, S: Scale, T: AnyStorage + Deserialize<'de>, R: Deserializer<'de>>(
    from: R,
) -> Result<Quantity<D, S, T>, R::Error> {
    from.deserialize_tuple(2, StorageAndUnit(PhantomData))
}

struct StorageAndUnit<Q>(PhantomData<Q>);

impl<'de, D: Dimension, S: Scale, T: AnyStorage + Deserialize<'de>> de::Visitor<'de>
    for StorageAndUnit<Quantity<D, S, T>>
{
    type Value = Quantity<D, S, T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the numbers and then their unit, such as [[1, 2, 3], \"km\"]")
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, mut fields: A) -> Result<Self::Value, A::Error> {
        let type_unit = Quantity::<D, S>::TYPE_UNIT;
        let ends_after = |length| de::Error::invalid_length(length, &self);
        let mut storage: T = fields.next_element()?.ok_or_else(|| ends_after(0))?;
        let (factor, unit) = match type_unit.own {
            None => (1.0, fields.next_element::<PreciseUnit>()?.ok_or_else(|| ends_after(1))?),
            Some(_) => (fields.next_element::<Quantity<D, S>>()?.ok_or_else(|| ends_after(1))?.number, type_unit.unit),
        };
        if factor == 1.0 && unit.is_exactly_the_same(type_unit.unit) {
            return Ok(Quantity::new(storage));
        }
        // Checked first, so that a wrong unit is an error in an empty array too.
        let mut outcome = type_unit.check(unit);
        let destination = Destination { name: "its storage", ..type_unit.destination::<f64>() };
        let out_of_range = QuantityError(QuantityCause::OutOfRange(destination));
        storage.map_each_scalar(|scalar| {
            let converted = type_unit.store(number::to_f64(scalar) * factor, unit);
            converted.and_then(|float| T::nearest_scalar(float).ok_or(out_of_range)).unwrap_or_else(|error| {
                outcome = Err(error);
                scalar
            })
        });
        outcome.map(|()| Quantity::new(storage)).map_err(de::Error::custom)
    }
}
