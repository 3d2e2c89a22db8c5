//! A signal is stored as the text of its value, in every format.
//!
//! No pair of a number and a unit would be exact for every signal, and the text is seldom longer. It stays right when
//! the scale, the offset or the storage of a field changes.

use core::fmt;
use core::marker::PhantomData;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};
use units_data::number::Affine;
use units_data::number::recover::short_decimal;
use units_data::read::Reader;

use super::write::WithoutUnit;
use super::{Calibration, Signal};
use crate::bare::{DeserializeBare, SerializeBare};
use crate::stored::input::{self, Input, StoredNumber, Visit};
use crate::typed::bridge::QuantityError;
use crate::typed::bridge::fraction::bare_number;
use crate::typed::convert::integer::never_overflows;
use crate::typed::number::{Number, Range};
use crate::typed::physical::value_of;
use crate::typed::value::AnyValue;
use crate::typed::write::places::{default_places, ending_places};

impl<U: AnyValue, T: Number, C: Calibration> Signal<U, T, C> {
    /// Whether every value has at most 12 digits, or is a fraction of such numbers, so that a double tells the step.
    const FITS_A_DOUBLE: bool = {
        let Affine { times, plus, over, .. } = C::AFFINE;
        let short = Range { min: -(1 << 40), max: 1 << 40 };
        T::IS_FLOAT || (short.holds(over) && never_overflows(short, T::RANGE, times, plus))
    };

    /// The signal for a double that was read from digits: a step as `Display` rounds it, or as a double does.
    fn from_digits_of(value: f64) -> Result<Self, QuantityError> {
        Self::from_double(value).or_else(|error| match value.is_finite() {
            true => Self::from_exact(&short_decimal(value)),
            false => Err(error),
        })
    }

    /// Writes `text` with all its decimals, or if they never end, with a dozen more than it takes to tell the step.
    fn serialize_text<W: Serializer>(text: impl fmt::Display, to: W) -> Result<W::Ok, W::Error> {
        if T::IS_FLOAT || ending_places(C::AFFINE.over.unsigned_abs()).is_some() {
            to.collect_str(&text)
        } else {
            to.collect_str(&format_args!("{text:.*}", default_places(C::AFFINE) + 12))
        }
    }
}

/// Needs the feature `serde`. It writes the text of the value, in binary formats too.
impl<U: AnyValue, T: Number, C: Calibration> Serialize for Signal<U, T, C> {
    fn serialize<W: Serializer>(&self, to: W) -> Result<W::Ok, W::Error> {
        if T::IS_FLOAT && value_of::<Self>(self.raw).is_nan() {
            return Err(ser::Error::custom(format_args!("`{self}` is invalid, and would not read back from text")));
        }
        Self::serialize_text(self, to)
    }
}

/// Needs the feature `serde`. It reads what `FromStr` reads.
impl<'de, U: AnyValue, T: Number, C: Calibration> Deserialize<'de> for Signal<U, T, C> {
    fn deserialize<R: Deserializer<'de>>(from: R) -> Result<Self, R::Error> {
        // A sheet has the unit in a heading, where the type may have to settle what `C` means.
        #[cfg(feature = "sheet")]
        if crate::typed::bridge::serde::is_cell::<R>() && Self::FITS_A_DOUBLE {
            return Self::from_digits_of(Self::TYPE_UNIT.deserialize(from)?).map_err(de::Error::custom);
        }
        if from.is_human_readable() && Self::TYPE_UNIT.is_pure_number() {
            from.deserialize_any(Visit(WithUnit(PhantomData)))
        } else {
            input::text_or_buffered(WithUnit(PhantomData), from)
        }
    }
}

/// Reads a string, or for a pure number a bare one, which means what its digits would in a string.
struct WithUnit<U, T, C>(PhantomData<Signal<U, T, C>>);

impl<U: AnyValue, T: Number, C: Calibration> Input<'_> for WithUnit<U, T, C> {
    type Value = Signal<U, T, C>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a string with a unit, such as \"{}\"", Self::Value::from_raw(T::default()))
    }

    fn text<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        text.parse().map_err(E::custom)
    }

    fn number<E: de::Error>(self, number: StoredNumber) -> Result<Self::Value, E> {
        if Self::Value::TYPE_UNIT.is_pure_number() { number.as_text(self) } else { Err(number.refused(self)) }
    }
}

/// The value, never the raw number: as an `f64`, or as its digits in a string where a double could lose a step.
impl<U: AnyValue, T: Number, C: Calibration> SerializeBare for Signal<U, T, C> {
    fn serialize_bare<W: Serializer>(&self, to: W) -> Result<W::Ok, W::Error> {
        if Self::FITS_A_DOUBLE {
            to.serialize_f64(value_of::<Self>(self.raw))
        } else {
            Self::serialize_text(WithoutUnit(*self), to)
        }
    }
}

impl<'de, U: AnyValue, T: Number, C: Calibration> DeserializeBare<'de> for Signal<U, T, C> {
    fn deserialize_bare<R: Deserializer<'de>>(from: R) -> Result<Self, R::Error> {
        if from.is_human_readable() {
            from.deserialize_any(Visit(Bare(PhantomData)))
        } else if Self::FITS_A_DOUBLE {
            Self::from_double(f64::deserialize(from)?).map_err(de::Error::custom)
        } else {
            from.deserialize_str(Visit(Bare(PhantomData)))
        }
    }
}

/// Reads a number, which is in the signal's unit, or text with a unit of its own.
struct Bare<U, T, C>(PhantomData<Signal<U, T, C>>);

impl<U: AnyValue, T: Number, C: Calibration> Input<'_> for Bare<U, T, C> {
    type Value = Signal<U, T, C>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number, or a string with a unit")
    }

    /// XML has only text, so digits alone mean what the number would.
    fn text<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        let signal = match (bare_number(text), Reader::STANDARD.exact_measurement(text)) {
            (Some(double), _) if Self::Value::FITS_A_DOUBLE => Signal::from_digits_of(double),
            (Some(_), Ok((exact, _))) => Signal::from_exact(&exact),
            _ if text.trim().eq_ignore_ascii_case("nan") => Signal::from_double(f64::NAN),
            _ => text.parse(),
        };
        signal.map_err(E::custom)
    }

    fn number<E: de::Error>(self, number: StoredNumber) -> Result<Self::Value, E> {
        number.as_text(self)
    }
}
