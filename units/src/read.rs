//! Reading the run-time types from text.

use core::str::FromStr;

use units_data::infer::Side;
use units_data::read::{ParseError, ParseErrorKind, Reader};

use crate::measurement::{
    FixedMeasurement, FixedPreciseMeasurement, Measurement, PreciseMeasurement, PreciseUncertainMeasurement,
    UncertainMeasurement,
};
use crate::unit::{PreciseUnit, Unit};
use crate::write::widened;

/// A test of a text that has been read.
pub(crate) type Check = fn(&Reader<'_>, Side<'_>) -> Result<(), ParseError>;

/// A type that the grammar reads, by default or under a registry's options.
pub(crate) trait Read: Sized {
    /// Whether its text is a unit, with no value.
    const IS_UNIT: bool = false;

    fn read(reader: &Reader<'_>, text: &str) -> Result<Self, ParseError>;

    /// Reads a text that `check` may then refuse, as caution does.
    #[inline]
    fn read_checked(reader: &Reader<'_>, text: &str, check: Check) -> Result<Self, ParseError> {
        let value = Self::read(reader, text)?;
        check(reader, if Self::IS_UNIT { Side::Unit(text) } else { Side::Measurement(text) }).and(Ok(value))
    }
}

impl Read for PreciseUnit {
    const IS_UNIT: bool = true;

    #[inline(always)]
    fn read(reader: &Reader<'_>, text: &str) -> Result<Self, ParseError> {
        reader.unit(text).map(Self::from_raw)
    }
}

impl Read for PreciseMeasurement {
    #[inline(always)]
    fn read(reader: &Reader<'_>, text: &str) -> Result<Self, ParseError> {
        let (value, unit) = reader.measurement(text)?;
        Ok(Self::new(value, PreciseUnit::from_raw(unit)))
    }
}

impl Read for FixedPreciseMeasurement {
    #[inline(always)]
    fn read(reader: &Reader<'_>, text: &str) -> Result<Self, ParseError> {
        PreciseMeasurement::read(reader, text).map(PreciseMeasurement::to_fixed)
    }
}

impl Read for PreciseUncertainMeasurement {
    #[inline(always)]
    fn read(reader: &Reader<'_>, text: &str) -> Result<Self, ParseError> {
        let (value, uncertainty, unit) = reader.uncertain(text)?;
        Ok(Self::new(value, uncertainty, PreciseUnit::from_raw(unit)))
    }
}

impl Read for Unit {
    const IS_UNIT: bool = true;

    #[inline(always)]
    fn read(reader: &Reader<'_>, text: &str) -> Result<Self, ParseError> {
        narrow(PreciseUnit::read(reader, text)?, text)
    }
}

impl Read for Measurement {
    #[inline(always)]
    fn read(reader: &Reader<'_>, text: &str) -> Result<Self, ParseError> {
        let precise = PreciseMeasurement::read(reader, text)?;
        Ok(Self::new(precise.value(), narrow(precise.unit(), text)?))
    }
}

impl Read for FixedMeasurement {
    #[inline(always)]
    fn read(reader: &Reader<'_>, text: &str) -> Result<Self, ParseError> {
        Measurement::read(reader, text).map(Measurement::to_fixed)
    }
}

impl Read for UncertainMeasurement {
    #[inline(always)]
    fn read(reader: &Reader<'_>, text: &str) -> Result<Self, ParseError> {
        let precise = PreciseUncertainMeasurement::read(reader, text)?;
        let (value, uncertainty) = (precise.value(), precise.uncertainty());
        let unit = narrow(precise.unit(), text)?;
        let narrow = Self::from_stored(value as f32, uncertainty as f32, unit);
        // `new` raises an uncertainty that the rounding of the value would belie. What this type has written, though,
        // is the shortest decimal of its `f32`, and always reads back.
        let holds_digits =
            Self::new(value, uncertainty, unit).uncertainty() == narrow.uncertainty() || widened(value as f32) == value;
        if fits_f32(value) && fits_f32(uncertainty) && holds_digits { Ok(narrow) } else { Err(needs_precise(text)) }
    }
}

/// `unit` in eight bytes, unless that would lose its size, its currency or its package.
fn narrow(unit: PreciseUnit, text: &str) -> Result<Unit, ParseError> {
    let narrow = unit.to_unit();
    if narrow.is_valid() && fits_f32(unit.multiplier()) { Ok(narrow) } else { Err(needs_precise(text)) }
}

fn fits_f32(number: f64) -> bool {
    number == 0.0 || number.is_infinite() || (number as f32).is_normal()
}

fn needs_precise(text: &str) -> ParseError {
    units_data::read::Fault::new(ParseErrorKind::NeedsPrecise, 0, text.len()).in_text(text)
}

macro_rules! from_str {
    ($($Type:ident),*) => {$(
        /// Reads with the default options and no users' units, exactly as the macros do.
        impl FromStr for $Type {
            type Err = ParseError;

            #[inline]
            fn from_str(text: &str) -> Result<Self, ParseError> {
                Self::read(&Reader::STANDARD, text)
            }
        }
    )*};
}

from_str!(
    Unit,
    PreciseUnit,
    Measurement,
    PreciseMeasurement,
    FixedMeasurement,
    FixedPreciseMeasurement,
    UncertainMeasurement,
    PreciseUncertainMeasurement
);
