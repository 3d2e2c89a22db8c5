//! Reading a number and one of a few units, with no table linked.

mod error;
mod numeral;

use core::fmt;
use core::marker::PhantomData;

pub use error::SpellingsError;
use numeral::{PlainNumeral, SmallAffine};
use units_data::convert::Shifted;

use super::bridge::QuantityErrorKind;
use super::convert::Between;
use super::convert::frame::Frame;
use super::number::{self, Primitive};
use super::scale::Scale;
use super::stated::{Measures, Stated};
use super::value::{AnyValue, FrameOf, from_number};

/// The units in which a `V` may be typed, from [`spellings!`](crate::spellings).
///
/// ```
/// use units::typed::Spellings;
/// use units::{point, spellings};
///
/// type Temperature = point!("mdegC", i32);
/// const LIMIT: Spellings<Temperature> = spellings!["degC", "°C", "degF", "K"];
///
/// assert_eq!(LIMIT.parse("230 degF")?, Temperature::new(110_000));
/// assert_eq!(LIMIT.parse("5 bar").unwrap_err().to_string(), "expected one of these units: degC, °C, degF, K");
/// # Ok::<(), units::typed::SpellingsError>(())
/// ```
#[derive(Clone, Copy)]
pub struct Spellings<V: 'static> {
    units: &'static [Spelling<V>],
    /// Their texts, with commas between.
    list: &'static str,
}

/// One unit, and its conversion to `V`.
pub struct Spelling<V> {
    text: &'static str,
    /// Whether the grammar reads it the same with no space after the number. It does not so read `1/s`.
    may_touch: bool,
    to_integer: SmallAffine,
    to_float: Shifted,
    value: PhantomData<V>,
}

impl<V: AnyValue, S: Scale, const DATA: u32> Stated<V, S, DATA> {
    /// This unit, which has the dimension `D`, as one entry of a list.
    #[track_caller]
    pub const fn spelling<D>(text: &'static str, may_touch: bool) -> Spelling<V>
    where
        V: Measures<D>,
    {
        Self::check_zero();
        let to_integer = match <V::Number>::IS_FLOAT {
            true => SmallAffine::UNUSED,
            false => SmallAffine::new(Between::<Self, FrameOf<V>>::affine_for::<V::Number>()),
        };
        let (from, to) = (<Self as Frame>::Scale::SIZE.to_f64(), <V::Scale>::SIZE.to_f64());
        let to_float = Shifted::between(from, Self::ORIGIN.to_f64(), to, FrameOf::<V>::ORIGIN.to_f64());
        Spelling { text, may_touch, to_integer, to_float, value: PhantomData }
    }
}

/// `list` is the texts of the `units`, with commas between.
pub const fn spellings<V>(units: &'static [Spelling<V>], list: &'static str) -> Spellings<V> {
    Spellings { units, list }
}

impl<V: AnyValue> Spellings<V> {
    /// Reads a decimal number, such as `-1.25` or `5e3`, and one of the listed units, letter for letter.
    ///
    /// Spaces may stand around either. The result has the bits that `FromStr` gives.
    ///
    /// # Errors
    ///
    /// If the text is anything else, or if `V` cannot hold the value. An integer takes only what it holds exactly.
    pub fn parse(&self, text: &str) -> Result<V, SpellingsError> {
        match self.read(text.as_bytes()) {
            Ok(number) => Ok(from_number(number)),
            Err(kind) => Err(SpellingsError::new(kind, self.list)),
        }
    }

    /// Kept out of line, so that its stack is free again when the caller goes on to print.
    #[inline(never)]
    fn read(&self, text: &[u8]) -> Result<V::Number, QuantityErrorKind> {
        let (numeral, rest) = PlainNumeral::split(text.trim_ascii()).ok_or(QuantityErrorKind::Unreadable)?;
        let name = rest.trim_ascii_start();
        let has_space = name.len() < rest.len();
        let is_named =
            |unit: &&Spelling<V>| unit.text.bytes().eq(name.iter().copied()) && (has_space || unit.may_touch);
        let unit = self.units.iter().find(is_named).ok_or(match name {
            // The number goes on in a form that is not read here: `1,5`, `1/2`, `1 000` or `0x10`.
            [b'0'..=b'9', ..] | [b'.' | b',' | b'/' | b'x', b'0'..=b'9', ..] => QuantityErrorKind::Unreadable,
            _ => QuantityErrorKind::WrongUnit,
        })?;
        if !<V::Number>::IS_FLOAT {
            return numeral.to_integer(&unit.to_integer);
        }
        let result = unit.to_float.apply(numeral.to_f64()?);
        let stored = number::from_f64(result);
        let is_lost = !number::is_finite(stored) || (result != 0.0 && stored == <V::Number>::default());
        if is_lost { Err(QuantityErrorKind::OutOfRange) } else { Ok(stored) }
    }
}

/// Lists the units, as a help text would: `V, mV, volts`.
impl<V> fmt::Display for Spellings<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.list)
    }
}

impl<V> fmt::Debug for Spellings<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Spellings({})", self.list)
    }
}
