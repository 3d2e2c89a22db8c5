//! The shapes in which formats hand a value over: text, a number, a tuple, or text inside a map.

use core::fmt;

use serde::Deserializer;
use serde::de::{self, IgnoredAny, Unexpected};

use crate::write::Buffer;

/// The keys under which formats put text: quick-xml that of an element, and serde_json a number of arbitrary precision.
const TEXT_KEYS: [&str; 3] = ["$text", "$value", "$serde_json::private::Number"];

/// A number with all the digits that its format gave it.
#[derive(Clone, Copy)]
pub(crate) enum StoredNumber {
    Integer { is_negative: bool, size: u128 },
    Single(f32),
    Double(f64),
}

impl StoredNumber {
    /// The nearest double.
    pub fn to_f64(self) -> f64 {
        match self {
            Self::Integer { is_negative: true, size } => -(size as f64),
            Self::Integer { size, .. } => size as f64,
            Self::Single(single) => single.into(),
            Self::Double(double) => double,
        }
    }

    /// The error of a reader that takes no number.
    pub fn refused<'de, E: de::Error>(self, reader: impl Input<'de>) -> E {
        let found = match self {
            Self::Integer { is_negative, size } => match i64::try_from(size) {
                Ok(size) => Unexpected::Signed(if is_negative { -size } else { size }),
                Err(_) => Unexpected::Other("an integer"),
            },
            _ => Unexpected::Float(self.to_f64()),
        };
        E::invalid_type(found, &Visit(reader))
    }

    /// Has `reader` read the digits. CSV and YAML take the unit `1` for a number when they are not told what to expect.
    pub fn as_text<'de, I: Input<'de>, E: de::Error>(self, reader: I) -> Result<I::Value, E> {
        let digits = Buffer::<48>::of(|out| match self {
            Self::Integer { is_negative, size } => write!(out, "{}{size}", if is_negative { "-" } else { "" }),
            Self::Single(single) => write!(out, "{single:?}"),
            Self::Double(double) => write!(out, "{double:?}"),
        });
        match digits {
            Some(digits) => reader.text(digits.as_str()),
            None => Err(self.refused(reader)),
        }
    }
}

/// What one type makes of each shape. [`Visit`] turns it into serde's visitor.
pub(crate) trait Input<'de>: Sized {
    type Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result;

    fn text<E: de::Error>(self, text: &str) -> Result<Self::Value, E>;

    fn number<E: de::Error>(self, number: StoredNumber) -> Result<Self::Value, E>;

    fn tuple<A: de::SeqAccess<'de>>(self, _fields: A) -> Result<Self::Value, A::Error> {
        Err(de::Error::invalid_type(Unexpected::Seq, &Visit(self)))
    }
}

/// Asks for a string, or for anything where serde has buffered the value and no longer knows its format.
pub(crate) fn text_or_buffered<'de, I: Input<'de>, D: Deserializer<'de>>(
    reader: I,
    from: D,
) -> Result<I::Value, D::Error> {
    if is_buffered::<D>() { from.deserialize_any(Visit(reader)) } else { from.deserialize_str(Visit(reader)) }
}

/// Whether `D` replays what serde has buffered for a flattened, tagged or untagged type. Such a deserializer calls itself
/// human-readable whatever the format was, so it may hold any shape.
///
/// Only its name tells. Asking every format for “any” value is no way round, since some cannot answer that.
pub(crate) fn is_buffered<D>() -> bool {
    let name = core::any::type_name::<D>();
    name.contains("::ContentDeserializer") || name.contains("::ContentRefDeserializer")
}

/// The visitor for an [`Input`].
pub(crate) struct Visit<I>(pub I);

impl<'de, I: Input<'de>> de::Visitor<'de> for Visit<I> {
    type Value = I::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.expecting(f)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<I::Value, E> {
        self.0.text(text)
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, fields: A) -> Result<I::Value, A::Error> {
        self.0.tuple(fields)
    }

    /// The map has to be read to its end, or XML would take its closing tag for that of the element around it. A second
    /// entry is refused, since it might be the unit.
    fn visit_map<A: de::MapAccess<'de>>(self, mut entries: A) -> Result<I::Value, A::Error> {
        if entries.next_key_seed(IsTextKey)? != Some(true) {
            return Err(de::Error::invalid_type(Unexpected::Map, &self));
        }
        let value = entries.next_value_seed(self)?;
        match entries.next_key::<IgnoredAny>()? {
            None => Ok(value),
            Some(_) => Err(de::Error::invalid_type(Unexpected::Map, &"text with nothing beside it")),
        }
    }

    fn visit_f32<E: de::Error>(self, number: f32) -> Result<I::Value, E> {
        self.0.number(StoredNumber::Single(number))
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<I::Value, E> {
        self.0.number(StoredNumber::Double(number))
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<I::Value, E> {
        self.visit_u128(number.into())
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<I::Value, E> {
        self.visit_i128(number.into())
    }

    fn visit_u128<E: de::Error>(self, number: u128) -> Result<I::Value, E> {
        self.0.number(StoredNumber::Integer { is_negative: false, size: number })
    }

    fn visit_i128<E: de::Error>(self, number: i128) -> Result<I::Value, E> {
        self.0.number(StoredNumber::Integer { is_negative: number < 0, size: number.unsigned_abs() })
    }
}

/// Reads the text inside a map.
impl<'de, I: Input<'de>> de::DeserializeSeed<'de> for Visit<I> {
    type Value = I::Value;

    fn deserialize<D: Deserializer<'de>>(self, from: D) -> Result<I::Value, D::Error> {
        from.deserialize_str(self)
    }
}

/// Reads a key, and tells whether it is one of [`TEXT_KEYS`].
struct IsTextKey;

impl<'de> de::DeserializeSeed<'de> for IsTextKey {
    type Value = bool;

    fn deserialize<D: Deserializer<'de>>(self, from: D) -> Result<bool, D::Error> {
        from.deserialize_identifier(self)
    }
}

impl de::Visitor<'_> for IsTextKey {
    type Value = bool;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a key")
    }

    fn visit_str<E: de::Error>(self, key: &str) -> Result<bool, E> {
        Ok(TEXT_KEYS.contains(&key))
    }
}
