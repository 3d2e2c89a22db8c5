//! A cell of a sheet on its way to a typed field.
//!
//! serde has no way to tell a format which unit is wanted. So a typed value that meets the sheet reader asks for the
//! [`NAME`]d newtype, and gets the digits of the cell with every reading of its unit, as bytes.

use core::fmt;
use std::format;
use std::string::{String, ToString};
use std::vec::Vec;

use serde::{Deserializer, de};
use units_data::model::RawUnit;
use units_data::model::commodity::Commodity;
use units_data::model::dimension::UnitData;
use units_data::number::Rounding;

use crate::stored::input::Input;
use crate::typed::Number;
use crate::typed::bridge::type_unit::TypeUnit;
use crate::typed::table::{CellUnit, Digits, NoChoice};
use crate::unit::PreciseUnit;

/// The name of the newtype that a typed value asks for.
pub(crate) const NAME: &str = "$units::cell";
/// The same from `units::bare`, for which a number with no unit is in the unit of the type.
pub(crate) const BARE_NAME: &str = "$units::bare_cell";

const ROUNDINGS: [Option<Rounding>; 5] =
    [None, Some(Rounding::Nearest), Some(Rounding::Floor), Some(Rounding::Ceil), Some(Rounding::TowardZero)];

/// The error of the sheet reader's deserializers. No other has it, so it tells them apart even behind a wrapper.
#[derive(Debug)]
pub(crate) enum CellError {
    /// The reader's own, with its place.
    Located(units_data::sheet::Error),
    /// What a field's type said about the cell.
    Refused(String),
    /// No column has the name of this field. For [`NAME`], the type did not settle the unit.
    Missing(&'static str),
}

/// What the reader knows of a cell that holds a number.
pub(crate) struct Offer<'a> {
    pub digits: Digits,
    pub readings: Vec<CellUnit>,
    pub may_be_bare: bool,
    pub rounding: Option<Rounding>,
    /// The number and its unit, which the type reads by its own rules if no reading fits. Empty if there is no unit.
    pub text: &'a str,
}

impl<'a> Offer<'a> {
    pub fn to_bytes(&self) -> Vec<u8> {
        let rounding = ROUNDINGS.iter().position(|it| *it == self.rounding).unwrap_or(0);
        let Digits { digits, places } = self.digits;
        let head =
            [digits as u128, places as u128, self.may_be_bare.into(), rounding as u128, self.readings.len() as u128];
        let readings = self.readings.iter().flat_map(|CellUnit { unit, ratio, radians_left_out }| {
            let (RawUnit { multiplier, data, mark }, (numerator, denominator)) =
                (unit.to_raw(), ratio.unwrap_or((0, 0)));
            let codes = u128::from(data.to_bits()) << 32 | u128::from(mark.code());
            [multiplier.to_bits().into(), codes, *radians_left_out as u128, numerator, denominator]
        });
        head.into_iter().chain(readings).flat_map(u128::to_le_bytes).chain(self.text.bytes()).collect()
    }

    fn from_bytes(mut bytes: &'a [u8]) -> Option<Self> {
        let mut five = || {
            let (words, _) = bytes.split_off(..5 * size_of::<u128>())?.as_chunks();
            Some([0, 1, 2, 3, 4].map(|index| u128::from_le_bytes(words[index])))
        };
        let [digits, places, may_be_bare, rounding, count] = five()?;
        let reading = |[multiplier, codes, radians, numerator, denominator]: [u128; 5]| {
            let (data, mark) = (UnitData::from_bits((codes >> 32) as u32), Commodity::from_code(codes as u32));
            let unit = PreciseUnit::from_parts(f64::from_bits(multiplier as u64), data, mark);
            CellUnit {
                unit,
                ratio: (denominator != 0).then_some((numerator, denominator)),
                radians_left_out: radians as i32,
            }
        };
        Some(Self {
            readings: (0..count).map(|_| five().map(reading)).collect::<Option<_>>()?,
            digits: Digits { digits: digits as i128, places: places as i16 },
            may_be_bare: may_be_bare != 0,
            rounding: *ROUNDINGS.get(rounding as usize)?,
            text: str::from_utf8(bytes).ok()?,
        })
    }

    /// The cell as a bare number, if its unit allows that.
    pub fn bare_number<T: Number>(&self) -> Option<Result<T, String>> {
        self.stored_in(&TypeUnit::of::<T>()).ok()
    }

    fn stored_in<T: Number>(&self, unit: &TypeUnit) -> Result<Result<T, String>, NoChoice> {
        let stored = unit.choose(&self.readings, self.may_be_bare)?.apply(self.digits, self.rounding);
        Ok(stored.map_err(|fault| format!("{}{}", fault.before_storage(), T::NAME)))
    }
}

/// Whether `R` hands over cells. One that replays what serde has buffered has the same error, but holds only text.
pub(super) fn is_sheet<'de, R: Deserializer<'de>>() -> bool {
    use core::any::type_name;
    type_name::<R::Error>() == type_name::<CellError>() && !crate::stored::input::is_buffered::<R>()
}

/// Reads a cell into `unit`. A cell that is no number, or that no reading fits, goes to `as_text`.
pub(super) fn deserialize<'de, I: Input<'de, Value: Number>, R: Deserializer<'de>>(
    name: &'static str,
    unit: &TypeUnit,
    as_text: I,
    from: R,
) -> Result<I::Value, R::Error> {
    from.deserialize_newtype_struct(name, CellVisitor(unit, as_text))
}

struct CellVisitor<'a, I>(&'a TypeUnit, I);

impl<'de, I: Input<'de, Value: Number>> de::Visitor<'de> for CellVisitor<'_, I> {
    type Value = I::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.1.expecting(f)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<I::Value, E> {
        self.1.text(text)
    }

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<I::Value, E> {
        let offer = Offer::from_bytes(bytes).ok_or_else(|| E::invalid_type(de::Unexpected::Bytes(bytes), &self))?;
        match offer.stored_in(self.0) {
            Ok(stored) => stored.map_err(E::custom),
            Err(NoChoice::NoneFits) if !offer.text.is_empty() => self.1.text(offer.text),
            // The reader knows the column, and so gives this error its words.
            Err(_) => Err(E::missing_field(NAME)),
        }
    }
}

impl de::Error for CellError {
    fn custom<T: fmt::Display>(message: T) -> Self {
        Self::Refused(message.to_string())
    }

    fn missing_field(field: &'static str) -> Self {
        Self::Missing(field)
    }
}

impl fmt::Display for CellError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Located(error) => error.fmt(f),
            Self::Refused(message) => f.write_str(message),
            Self::Missing(field) => write!(f, "there is no column called `{field}`"),
        }
    }
}

impl core::error::Error for CellError {}
