//! A cell as serde sees it. What it gives depends on what the field asks for.
//!
//! | Field | Gets |
//! |---|---|
//! | a quantity or a point | the number, converted as `table!` would |
//! | a bare number | the same, so its column must be of pure numbers or have its unit in the field's name |
//! | `String` | the text of the cell |
//! | any other that reads text, such as a measurement or an interval | the number with its unit, or else the text |

use std::borrow::Cow;
use std::io::Read;
use std::string::{String, ToString};
use std::{format, vec::Vec};

use serde::de::{self, Deserializer, IntoDeserializer, Visitor};
use serde::forward_to_deserialize_any;
use units_data::sheet::{
    Column, Content, Error, Number, Reading, Record, Standing, StatedUnit, is_missing, quoted, split_bound,
};

use super::reader::Reader;
use crate::typed::bridge::serde::cell::{BARE_NAME, CellError, NAME, Offer};
use crate::typed::table::{CellUnit, Digits};
use crate::unit::PreciseUnit;

pub(super) struct Cell<'a, R> {
    pub reader: &'a Reader<R>,
    pub record: &'a Record,
    pub column: &'a Column,
    /// Whether a bare number drops no unit in silence, as one called `mass_g` does not.
    pub may_be_bare: bool,
}

impl<R> Clone for Cell<'_, R> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<R> Copy for Cell<'_, R> {}

impl From<&Reading> for CellUnit {
    fn from(Reading { unit, radians_left_out, .. }: &Reading) -> Self {
        Self {
            unit: PreciseUnit::from_raw(unit.round()),
            ratio: unit.factor.to_ratio(),
            radians_left_out: *radians_left_out,
        }
    }
}

impl<'a, R: Read> Cell<'a, R> {
    fn text(self) -> &'a str {
        self.record.cell(self.column.index)
    }

    /// Runs `visit`, and gives its error this cell's place and text.
    fn located<T>(self, visit: impl FnOnce() -> Result<T, CellError>) -> Result<T, CellError> {
        visit().map_err(|error| {
            let error = match error {
                CellError::Located(error) => error,
                CellError::Missing(NAME) => self.unsettled(),
                _ => Error::new(format_args!("cannot take {}: {error}", quoted(self.text()))),
            };
            CellError::Located(self.column.locate(error).on_line(self.record.line))
        })
    }

    /// The unit of this row, or else of the heading.
    fn unit(self) -> Option<Cow<'a, StatedUnit>> {
        let own_unit = || self.column.measurement(self.text()).ok()?.1;
        let beside = self.column.unit_column.map(|index| self.record.cell(index)).filter(|cell| !is_missing(cell));
        let row_texts = || format!("{} {}", self.column.heading.name(), self.record.texts(self.column.unit_column));
        let in_cell = |text| Cow::Owned(StatedUnit::in_cell(&self.reader.registry.reader(), text, &row_texts));
        beside.or_else(own_unit).map(in_cell).or(self.column.heading.unit.as_ref().map(Cow::Borrowed))
    }

    fn unsettled(self) -> Error {
        self.unit().map_or_else(|| self.column.lacks_unit(), |unit| unit.unsettled(self.column.heading.name()))
    }

    fn number(self) -> Result<Number, CellError> {
        let (number, _) = self.column.measurement(self.text()).map_err(CellError::Located)?;
        if self.reader.sheet.is_stand_in(self.text(), Some(number)) {
            return Err(de::Error::custom("it stands for no value, so the field must be an `Option`"));
        }
        Ok(number)
    }

    /// Lends `take` the number with the readings of its unit.
    fn offer<T>(self, take: impl FnOnce(Offer<'_>) -> Result<T, CellError>) -> Result<T, CellError> {
        let (number, unit) = (self.number()?, self.unit());
        let too_long = || de::Error::custom("it has more than 38 digits, or an exponent beyond any float's");
        let (digits, places) = number.digits_and_places().ok_or_else(too_long)?;
        let has_own_unit = self.column.number(self.text()).is_err() && matches!(unit, Some(Cow::Owned(_)));
        // A unit that is in doubt or unknown is not left to the type's own reading, which would take the ordinary one.
        let spelling = unit.as_ref().and_then(|unit| match unit.standing {
            Standing::Unknown(_) => Some(&unit.text),
            _ => Some(&unit.settled()?.spelling),
        });
        take(Offer {
            digits: Digits { digits, places },
            readings: unit.iter().flat_map(|unit| &unit.readings).map(CellUnit::from).collect::<Vec<_>>(),
            may_be_bare: self.may_be_bare && !has_own_unit,
            rounding: self.reader.rounding,
            text: &spelling.map_or_else(String::new, |unit| with_unit(&number.to_string(), unit)),
        })
    }

    fn bare_number<T: crate::typed::Number>(self) -> Result<T, CellError> {
        self.offer(|offer| match offer.bare_number() {
            Some(stored) => stored.map_err(de::Error::custom),
            None if offer.text.is_empty() => Err(CellError::Missing(NAME)),
            None => {
                let unit = self.unit().map_or_else(String::new, |unit| quoted(&unit.text));
                Err(de::Error::custom(format_args!("a bare number would drop its unit {unit}; use `quantity!`")))
            }
        })
    }

    /// The number or the bound with its unit, as the grammar reads them, if the cell is one and has a unit.
    fn measurement(self) -> Result<Option<String>, CellError> {
        let (sign, size) = split_bound(self.text());
        let has_number = self.column.content != Content::Text && self.column.number(size).is_ok();
        let Some(unit) = self.unit().filter(|unit| has_number && !unit.may_be_none()) else { return Ok(None) };
        let number = self.column.with_decimal_point(size).map_err(CellError::Located)?;
        match (unit.settled(), unit.standing) {
            (Some(reading), _) => Ok(Some(with_unit(&format!("{sign}{number}"), &reading.spelling))),
            (None, Standing::Possible) => Ok(None),
            (None, _) => Err(CellError::Missing(NAME)),
        }
    }

    fn is_missing(self) -> bool {
        let (text, column) = (self.text(), self.column);
        // Among texts, `NA` may be Namibia.
        text.is_empty()
            || is_missing(text) && (column.content != Content::Text || column.heading.is_marked)
            || self.reader.sheet.is_stand_in(text, column.number(text).ok())
    }

    fn checked_text(self) -> Result<&'a str, CellError> {
        self.record.check_encoding(self.text()).map(|()| self.text()).map_err(CellError::Located)
    }
}

/// A unit's own number must not run into the value: `5 (100 km)`.
fn with_unit(number: &str, unit: &str) -> String {
    if unit.starts_with(char::is_numeric) { format!("{number} ({unit})") } else { format!("{number} {unit}") }
}

macro_rules! bare_numbers {
    ($($deserialize:ident $visit:ident,)*) => {$(
        fn $deserialize<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, CellError> {
            self.located(|| visitor.$visit(self.bare_number()?))
        }
    )*};
}

impl<'de, R: Read> Deserializer<'de> for Cell<'_, R> {
    type Error = CellError;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, CellError> {
        self.located(|| {
            let number = self.column.number(self.text()).ok().filter(|_| self.column.content != Content::Text);
            match (self.measurement()?, number) {
                _ if self.is_missing() => visitor.visit_unit(),
                (Some(measurement), _) => visitor.visit_string(measurement),
                (None, Some(number)) => match self.text().parse() {
                    Ok(whole) if number.ten == 0 => visitor.visit_i64(whole),
                    _ => visitor.visit_f64(number.to_f64()),
                },
                (None, None) => visitor.visit_str(self.checked_text()?),
            }
        })
    }

    fn deserialize_str<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, CellError> {
        self.located(|| match self.measurement()? {
            Some(_) if self.is_missing() => self.number().and(Err(CellError::Missing(NAME))),
            Some(measurement) => visitor.visit_string(measurement),
            None => {
                visitor.visit_str(&self.column.with_decimal_point(self.checked_text()?).map_err(CellError::Located)?)
            }
        })
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, CellError> {
        self.located(|| visitor.visit_str(self.checked_text()?))
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value, CellError> {
        match name {
            BARE_NAME if self.unit().is_none_or(|unit| unit.standing == Standing::Possible || unit.may_be_none()) => {
                self.located(|| visitor.visit_str(&self.number()?.to_string()))
            }
            NAME | BARE_NAME => self.located(|| self.offer(|offer| visitor.visit_bytes(&offer.to_bytes()))),
            _ => self.located(|| visitor.visit_newtype_struct(self)),
        }
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, CellError> {
        if self.is_missing() { visitor.visit_none() } else { self.located(|| visitor.visit_some(self)) }
    }

    /// Spreadsheets write `TRUE`, and loggers `1`.
    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, CellError> {
        self.located(|| match self.text().to_ascii_lowercase().as_str() {
            "true" | "1" => visitor.visit_bool(true),
            "false" | "0" => visitor.visit_bool(false),
            _ => visitor.visit_str(self.text()),
        })
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &'static str,
        _: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, CellError> {
        self.located(|| visitor.visit_enum(self.text().into_deserializer()))
    }

    fn deserialize_char<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, CellError> {
        self.deserialize_string(visitor)
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, CellError> {
        visitor.visit_unit()
    }

    bare_numbers! {
        deserialize_f32 visit_f32, deserialize_f64 visit_f64,
        deserialize_i8 visit_i8, deserialize_i16 visit_i16, deserialize_i32 visit_i32, deserialize_i64 visit_i64,
        deserialize_u8 visit_u8, deserialize_u16 visit_u16, deserialize_u32 visit_u32, deserialize_u64 visit_u64,
        deserialize_i128 visit_i128, deserialize_u128 visit_u128,
    }

    forward_to_deserialize_any! { bytes byte_buf unit unit_struct seq tuple tuple_struct map struct identifier }
}

impl<R: Read> IntoDeserializer<'_, CellError> for Cell<'_, R> {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}
