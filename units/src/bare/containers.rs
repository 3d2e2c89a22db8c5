//! Containers of typed values, each in the layout that serde gives it.

#[cfg(feature = "alloc")]
use alloc::{
    boxed::Box,
    collections::{BTreeMap, VecDeque},
    string::String,
    vec::Vec,
};
use core::marker::PhantomData;
use core::{array, fmt};
#[cfg(feature = "std")]
use {core::hash::BuildHasher, core::hash::Hash, std::collections::HashMap};

use serde::ser::SerializeTuple;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::{DeserializeBare, SerializeBare};

/// An element, which serde's own code for a container then treats as bare.
struct Element<T>(T);

impl<T: SerializeBare + ?Sized> Serialize for Element<&T> {
    fn serialize<W: Serializer>(&self, to: W) -> Result<W::Ok, W::Error> {
        self.0.serialize_bare(to)
    }
}

impl<'de, T: DeserializeBare<'de>> Deserialize<'de> for Element<T> {
    fn deserialize<R: Deserializer<'de>>(from: R) -> Result<Self, R::Error> {
        T::deserialize_bare(from).map(Self)
    }
}

/// Types with no unit are stored as usual, so that every field of a struct can be marked at once.
macro_rules! unchanged {
    ($($Type:ty)*) => {$(
        impl SerializeBare for $Type {
            fn serialize_bare<W: Serializer>(&self, to: W) -> Result<W::Ok, W::Error> {
                self.serialize(to)
            }
        }

        impl<'de> DeserializeBare<'de> for $Type {
            fn deserialize_bare<R: Deserializer<'de>>(from: R) -> Result<Self, R::Error> {
                Self::deserialize(from)
            }
        }
    )*};
}

unchanged!(bool char f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
#[cfg(feature = "alloc")]
unchanged!(String);

impl<T: SerializeBare + ?Sized> SerializeBare for &T {
    fn serialize_bare<W: Serializer>(&self, to: W) -> Result<W::Ok, W::Error> {
        T::serialize_bare(self, to)
    }
}

impl<T: SerializeBare> SerializeBare for [T] {
    fn serialize_bare<W: Serializer>(&self, to: W) -> Result<W::Ok, W::Error> {
        to.collect_seq(self.iter().map(Element))
    }
}

/// Each row gives a container, and how it is written. It is then read as serde's own container of [`Element`]s, from
/// which the last expression takes the values.
macro_rules! containers {
    ($(
        $(#[$gate:meta])* impl[$($Value:ident),* $(; $Key:ident $($Hasher:ident)?)?] $Type:ty $(where [$($bounds:tt)*])?,
        |$this:ident, $to:ident| $write:expr, |$read:ident: $Elements:ty| $values:expr;
    )*) => {$(
        $(#[$gate])*
        impl<$($Value: SerializeBare,)* $($Key: Serialize, $($Hasher)?)?> SerializeBare for $Type {
            fn serialize_bare<W: Serializer>(&self, $to: W) -> Result<W::Ok, W::Error> {
                let $this = self;
                $write
            }
        }

        $(#[$gate])*
        impl<'de, $($Value: DeserializeBare<'de>,)* $($Key: Deserialize<'de>, $($Hasher)?)?> DeserializeBare<'de> for $Type
        $(where $($bounds)*)?
        {
            fn deserialize_bare<R: Deserializer<'de>>(from: R) -> Result<Self, R::Error> {
                <$Elements>::deserialize(from).map(|$read| $values)
            }
        }
    )*};
}

containers! {
    impl[T] Option<T>,
    |this, to| this.as_ref().map(Element).serialize(to),
    |read: Option<Element<T>>| read.map(|it| it.0);

    impl[A, B] (A, B),
    |this, to| (Element(&this.0), Element(&this.1)).serialize(to),
    |read: (Element<A>, Element<B>)| (read.0.0, read.1.0);

    impl[A, B, C] (A, B, C),
    |this, to| (Element(&this.0), Element(&this.1), Element(&this.2)).serialize(to),
    |read: (Element<A>, Element<B>, Element<C>)| (read.0.0, read.1.0, read.2.0);

    #[cfg(feature = "alloc")]
    impl[T] Box<T>,
    |this, to| T::serialize_bare(this, to),
    |read: Element<T>| Box::new(read.0);

    #[cfg(feature = "alloc")]
    impl[T] Box<[T]>,
    |this, to| to.collect_seq(this.iter().map(Element)),
    |read: Vec<Element<T>>| read.into_iter().map(|it| it.0).collect();

    #[cfg(feature = "alloc")]
    impl[T] Vec<T>,
    |this, to| to.collect_seq(this.iter().map(Element)),
    |read: Vec<Element<T>>| read.into_iter().map(|it| it.0).collect();

    #[cfg(feature = "alloc")]
    impl[T] VecDeque<T>,
    |this, to| to.collect_seq(this.iter().map(Element)),
    |read: Vec<Element<T>>| read.into_iter().map(|it| it.0).collect();

    #[cfg(feature = "alloc")]
    impl[T; K] BTreeMap<K, T> where [K: Ord],
    |this, to| to.collect_map(this.iter().map(|(key, value)| (key, Element(value)))),
    |read: BTreeMap<K, Element<T>>| read.into_iter().map(|(key, it)| (key, it.0)).collect();

    #[cfg(feature = "std")]
    impl[T; K H] HashMap<K, T, H> where [K: Eq + Hash, H: BuildHasher + Default],
    |this, to| to.collect_map(this.iter().map(|(key, value)| (key, Element(value)))),
    |read: HashMap<K, Element<T>, H>| read.into_iter().map(|(key, it)| (key, it.0)).collect();
}

// serde's own code for arrays stops at 32 elements.
impl<T: SerializeBare, const N: usize> SerializeBare for [T; N] {
    fn serialize_bare<W: Serializer>(&self, to: W) -> Result<W::Ok, W::Error> {
        let mut tuple = to.serialize_tuple(N)?;
        self.iter().try_for_each(|value| tuple.serialize_element(&Element(value)))?;
        tuple.end()
    }
}

impl<'de, T: DeserializeBare<'de>, const N: usize> DeserializeBare<'de> for [T; N] {
    fn deserialize_bare<R: Deserializer<'de>>(from: R) -> Result<Self, R::Error> {
        from.deserialize_tuple(N, Array(PhantomData))
    }
}

struct Array<T, const N: usize>(PhantomData<T>);

impl<'de, T: DeserializeBare<'de>, const N: usize> de::Visitor<'de> for Array<T, N> {
    type Value = [T; N];

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "an array of length {N}")
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, mut elements: A) -> Result<[T; N], A::Error> {
        let mut slots: [Option<Element<T>>; N] = array::from_fn(|_| None);
        for (index, slot) in slots.iter_mut().enumerate() {
            *slot = Some(elements.next_element()?.ok_or_else(|| de::Error::invalid_length(index, &self))?);
        }
        Ok(slots.map(|slot| slot.expect("the loop has filled every slot").0))
    }
}
