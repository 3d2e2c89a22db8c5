//! The stored forms of units and measurements, for serde: a string for people, a tuple of numbers otherwise.

pub(crate) mod input;

use core::fmt::{self, Display};

use serde::de::value::SeqAccessDeserializer;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};
use units_data::model::commodity::Commodity;
use units_data::model::dimension::UnitData;
use units_data::read::ParseError;

use self::input::{Input, StoredNumber};
use crate::measurement::{
    FixedMeasurement, FixedPreciseMeasurement, Measurement, PreciseMeasurement, PreciseUncertainMeasurement,
    UncertainMeasurement,
};
use crate::read::Read;
use crate::unit::{PreciseUnit, Unit};

/// A type with a stored form. The layouts are a stored format, which golden tests pin.
pub(crate) trait Stored: Read + Copy {
    /// What a string of this type looks like.
    const EXAMPLE: &'static str;

    type Compact: Serialize + de::DeserializeOwned;

    fn compact(self) -> Self::Compact;

    fn from_compact<E: de::Error>(compact: Self::Compact) -> Result<Self, E>;

    /// Whether a string can stand for it. The grammar reads no NaN and no invalid unit.
    fn has_text(self) -> bool;
}

/// Writes `value` as `text` for people, and in its compact form otherwise.
pub(crate) fn serialize<T: Stored, S: Serializer>(
    value: T,
    text: &dyn Display,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    if !serializer.is_human_readable() {
        value.compact().serialize(serializer)
    } else if value.has_text() {
        serializer.collect_str(text)
    } else {
        Err(ser::Error::custom(format_args!("`{text}` is invalid, and would not read back from text")))
    }
}

/// Reads what [`serialize`] wrote, or any other string that `read` reads.
pub(crate) fn deserialize<'de, T: Stored, D: Deserializer<'de>>(
    read: impl Fn(&str) -> Result<T, ParseError>,
    deserializer: D,
) -> Result<T, D::Error> {
    if deserializer.is_human_readable() {
        input::text_or_buffered(Through(&read), deserializer)
    } else {
        T::from_compact(T::Compact::deserialize(deserializer)?)
    }
}

/// Reads a `T` through a function.
struct Through<'a, T>(&'a dyn Fn(&str) -> Result<T, ParseError>);

impl<'de, T: Stored> Input<'de> for Through<'_, T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a string such as \"{}\"", T::EXAMPLE)
    }

    fn text<E: de::Error>(self, text: &str) -> Result<T, E> {
        self.0(text).map_err(E::custom)
    }

    fn number<E: de::Error>(self, number: StoredNumber) -> Result<T, E> {
        number.as_text(self)
    }

    fn tuple<A: de::SeqAccess<'de>>(self, fields: A) -> Result<T, A::Error> {
        T::from_compact(T::Compact::deserialize(SeqAccessDeserializer::new(fields))?)
    }
}

fn unit_data<E: de::Error>(bits: u32) -> Result<UnitData, E> {
    let data = UnitData::from_bits(bits);
    if data.to_bits() == bits {
        Ok(data)
    } else {
        Err(E::invalid_value(de::Unexpected::Unsigned(bits.into()), &"the packed bases of a unit"))
    }
}

impl Stored for Unit {
    const EXAMPLE: &'static str = "m/s";

    type Compact = (f32, u32);

    fn compact(self) -> (f32, u32) {
        (self.multiplier() as f32, self.data().to_bits())
    }

    fn from_compact<E: de::Error>((multiplier, bits): (f32, u32)) -> Result<Self, E> {
        Ok(Self::from_parts(multiplier.into(), unit_data(bits)?))
    }

    fn has_text(self) -> bool {
        self.is_valid()
    }
}

impl Stored for PreciseUnit {
    const EXAMPLE: &'static str = "m/s";

    type Compact = (f64, u32, u32);

    fn compact(self) -> (f64, u32, u32) {
        (self.multiplier(), self.data().to_bits(), self.commodity().code())
    }

    fn from_compact<E: de::Error>((multiplier, bits, code): (f64, u32, u32)) -> Result<Self, E> {
        Ok(Self::from_parts(multiplier, unit_data(bits)?, Commodity::from_code(code)))
    }

    fn has_text(self) -> bool {
        self.is_valid()
    }
}

macro_rules! stored_measurements {
    ($($Name:ident($($number:ident: $Float:ident),*; $Unit:ident) by $new:ident like $example:literal;)*) => {$(
        impl Stored for $Name {
            const EXAMPLE: &'static str = $example;

            type Compact = ($($Float,)* <$Unit as Stored>::Compact);

            fn compact(self) -> Self::Compact {
                ($(self.$number() as $Float,)* self.unit().compact())
            }

            fn from_compact<E: de::Error>(($($number,)* unit): Self::Compact) -> Result<Self, E> {
                Ok(Self::$new($($number,)* $Unit::from_compact(unit)?))
            }

            fn has_text(self) -> bool {
                self.is_valid()
            }
        }
    )*};
}

stored_measurements! {
    Measurement(value: f64; Unit) by new like "10 m";
    PreciseMeasurement(value: f64; PreciseUnit) by new like "10 m";
    FixedMeasurement(value: f64; Unit) by new like "10 m";
    FixedPreciseMeasurement(value: f64; PreciseUnit) by new like "10 m";
    UncertainMeasurement(value: f32, uncertainty: f32; Unit) by from_stored like "10+/-0.4 m";
    PreciseUncertainMeasurement(value: f64, uncertainty: f64; PreciseUnit) by new like "10+/-0.4 m";
}

macro_rules! serde_traits {
    ($($Name:ident),*) => {$(
        impl Serialize for $Name {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serialize(*self, &crate::write::Exact(*self), serializer)
            }
        }

        impl<'de> Deserialize<'de> for $Name {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                deserialize(str::parse, deserializer)
            }
        }
    )*};
}

serde_traits!(
    Unit,
    PreciseUnit,
    Measurement,
    PreciseMeasurement,
    FixedMeasurement,
    FixedPreciseMeasurement,
    UncertainMeasurement,
    PreciseUncertainMeasurement
);
