//! Storing and loading values through a registry, with serde.

use core::marker::PhantomData;

use serde::de::DeserializeSeed;
use serde::{Deserializer, Serialize, Serializer, ser};
use units_data::model::Domain;

use super::Registry;
use crate::stored::{self, Stored};
use crate::write::{Style, Writable};

#[expect(private_bounds, reason = "`Stored` seals these methods to the units and measurements")]
impl Registry {
    /// Deserializes a unit or measurement as this registry reads it. Needs the feature `serde`.
    ///
    /// ```
    /// use serde::de::DeserializeSeed;
    /// use serde::de::value::{Error, StrDeserializer};
    /// use units::{Domain, PreciseMeasurement, Registry, measure};
    ///
    /// let kitchen = Registry::new().with_domain(Domain::Cooking);
    /// let butter: PreciseMeasurement = kitchen.seed().deserialize(StrDeserializer::<Error>::new("2 T"))?;
    /// assert_eq!(butter, measure!(2 "tbsp"));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn seed<T: Stored>(&self) -> impl for<'de> DeserializeSeed<'de, Value = T> + Copy {
        Seed(self, PhantomData)
    }

    /// Serializes a unit or measurement as this registry writes it. Binary formats get the usual compact form.
    ///
    /// Text that this registry would not read back as the same value, such as a name for output only, is an error.
    /// Needs the feature `serde`.
    pub fn serializable<T: Stored + Writable + PartialEq>(&self, value: T) -> impl Serialize {
        Through(self, value)
    }
}

#[derive(Clone, Copy)]
struct Seed<'a, T>(&'a Registry, PhantomData<T>);

impl<'de, T: Stored> DeserializeSeed<'de> for Seed<'_, T> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        stored::deserialize(|text| self.0.read(text), deserializer)
    }
}

struct Through<'a, T>(&'a Registry, T);

impl<T: Stored + Writable + PartialEq> Serialize for Through<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(registry, value) = *self;
        let mut text = registry.display(value).exact();
        let is_text = serializer.is_human_readable() && value.has_text();
        if is_text && registry.domain() == Domain::Ucum {
            text = text.style(Style::Ucum).map_err(ser::Error::custom)?;
        }
        #[cfg(feature = "alloc")]
        if is_text && T::read(&registry.reader(), &alloc::format!("{text}")) != Ok(value) {
            return Err(ser::Error::custom(format_args!("this registry would not read `{text}` back")));
        }
        stored::serialize(value, &text, serializer)
    }
}
