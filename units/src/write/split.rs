//! A measurement in mixed units: `5 ft 10.9 in`, `1 h 23 min 20 s`, `12°30'36"`.

use core::fmt::{self, Formatter, Write};

use units_data::model::dimension::level::is_multiple;
use units_data::model::dimension::{Base, UnitData};
use units_data::number::Rational;
use units_data::number::recover::short_decimal;
use units_data::read::LONGEST_TEXT;

use super::buffer::Buffer;
use super::number::{Decimal, Digits};
use super::pad::padded;
use super::subject::Sealed;
use super::symbols::Symbols;
use crate::convert::ConvertError;
use crate::measurement::{FixedMeasurement, FixedPreciseMeasurement, Measurement, PreciseMeasurement};
use crate::typed::write::exact::{ExactValue, measurement_of};
use crate::typed::{AnyValue, Dimension, IsBuiltIn, Number, Quantity, Scale};
use crate::unit::PreciseUnit;
use crate::unit::multiplier::agree;

/// Enough for years down to picoseconds.
const MOST_UNITS: usize = 12;
/// How many digits of a total are still right after it is converted. The rest are dropped, so that 1.1 h is 66 min and
/// no tiny part of a second.
const SOUND_DIGITS: i32 = 15;

/// How far a whole number of a unit may be from its step, which has been rounded a few times.
const ROUNDING: f64 = 4.0 * f64::EPSILON;

/// The signs of degrees, minutes and seconds of arc: in ASCII as far as it has them, and in Unicode.
const ANGLE_SIGNS: [[&str; 2]; 3] = [["°", "°"], ["'", "′"], ["\"", "″"]];

/// A measurement in mixed units, from `split`: a whole number of each but the last, which takes what is left.
///
/// A precision applies to the last part, and carries into the others. The text reads back as the measurement.
///
/// ```
/// use units::{measure, unit};
///
/// let height = measure!(182.8 "cm").split(&[unit!("ft"), unit!("in")])?;
/// assert_eq!(format!("{height:.2}"), "5 ft 11.97 in");
/// assert_eq!(format!("{height:.0}"), "6 ft 0 in");
/// assert_eq!(height.rounded(1).values(), [6.0, 0.0]);
///
/// let latitude = measure!(12.51 "deg").split(&[unit!("deg"), unit!("arcmin"), unit!("arcsec")])?;
/// assert_eq!(latitude.to_string(), "12°30'36\"");
/// # Ok::<(), units::SplitError>(())
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Split {
    units: [PreciseUnit; MOST_UNITS],
    /// How many of the last unit each one is.
    steps: [f64; MOST_UNITS],
    values: [f64; MOST_UNITS],
    len: usize,
}

/// What stands between the parts.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Notation {
    /// `5 ft 3 in`.
    Mixed,
    /// `12°30'36"`.
    Angle,
    /// `1 lb + 200 g`, for units that people do not write in a row, and the grammar does not read so.
    Sum,
}

impl Split {
    fn new(measurement: PreciseMeasurement, units: &[PreciseUnit]) -> Result<Self, SplitError> {
        let &last = units.last().filter(|_| units.len() <= MOST_UNITS).ok_or(SplitError::UnitCount)?;
        let total = measurement.value_as(last)?;
        let mut split = Self { units: [last; MOST_UNITS], steps: [1.0; MOST_UNITS], values: [0.0; MOST_UNITS], len: 0 };
        for (index, &unit) in units.iter().enumerate() {
            let step = PreciseMeasurement::new(1.0, unit).value_as(last)?;
            if units.len() > 1 && !(is_multiple(unit.data()) && unit.data().has_same_base(last.data())) {
                return Err(SplitError::NotAmounts);
            }
            if index > 0 && (step >= split.steps[index - 1] || units[index - 1] == unit) {
                return Err(SplitError::NotFalling);
            }
            split.units[index] = unit;
            split.steps[index] = step;
        }
        split.len = units.len();
        if total.is_finite() { Ok(split.with_total(total)) } else { Err(SplitError::Infinite) }
    }

    /// A typed value. The digits of a long integer are shared out exactly, where fractions give the sizes of the units.
    fn of_typed<V: AnyValue>(value: V, units: &[PreciseUnit]) -> Result<Self, SplitError> {
        let split = Self::new(measurement_of(value), units)?;
        let total = ExactValue::of(value, units[split.len - 1]).filter(|total| total.is_long());
        total.and_then(|total| split.with_exact_total(total)).unwrap_or(Ok(split))
    }

    /// Shares `total` out with no rounding but that of a fraction in the last part. `None` if the fractions grow too
    /// long.
    fn with_exact_total(mut self, total: ExactValue) -> Option<Result<Self, SplitError>> {
        let size_of = |index: usize| short_decimal(self.units[index].multiplier());
        let sign = if total.is_negative { -1.0 } else { 1.0 };
        let mut left = Rational::new(total.numerator, total.denominator, 0).times(&size_of(self.len - 1));
        for index in 0..self.len {
            let ExactValue { numerator, denominator, .. } = ExactValue::from_rational(&left.per(&size_of(index)))?;
            let whole = numerator / denominator;
            if whole as f64 as u128 != whole {
                return Some(Err(SplitError::TooManyDigits));
            }
            let part =
                if index + 1 < self.len { whole as f64 } else { Rational::new(numerator, denominator, 0).to_f64() };
            self.values[index] = part * sign;
            left = Rational::new(numerator % denominator, denominator, 0).times(&size_of(index));
        }
        Some(Ok(self))
    }

    /// Shares `total` out among the units.
    fn with_total(mut self, total: f64) -> Self {
        let last_sound_place = Decimal::shortest(total).map_or(0, |it| it.magnitude() + 1 - SOUND_DIGITS);
        let mut left = rounded_to(total.abs(), last_sound_place);
        for index in 0..self.len - 1 {
            let step = self.steps[index];
            // A step such as a twelfth of a year is itself rounded, so a quotient just short of whole counts as whole.
            let nearest = libm::round(left / step);
            let is_whole = agree(left, nearest * step, ROUNDING);
            let count = if is_whole { nearest } else { libm::floor(left / step) };
            self.values[index] = count.copysign(total);
            left = if is_whole { 0.0 } else { rounded_to(left - count * step, last_sound_place) };
        }
        self.values[self.len - 1] = left.copysign(total);
        self
    }

    /// The number of each unit, in their order. All have the sign of the whole.
    pub fn values(&self) -> &[f64] {
        &self.values[..self.len]
    }

    /// The units.
    pub fn units(&self) -> &[PreciseUnit] {
        &self.units[..self.len]
    }

    /// Each number with its unit. They add up to the whole.
    pub fn parts(&self) -> impl ExactSizeIterator<Item = PreciseMeasurement> {
        self.values().iter().zip(self.units()).map(|(value, unit)| PreciseMeasurement::new(*value, *unit))
    }

    /// The same with the last part rounded to `decimals` decimal places, and carried if that fills a larger unit.
    pub fn rounded(mut self, decimals: usize) -> Self {
        let place = -i32::from(u16::try_from(decimals).unwrap_or(u16::MAX));
        let last = self.len - 1;
        self.values[last] = rounded_to(self.values[last], place);
        for index in (0..last).rev() {
            let smaller = index + 1..self.len;
            let rest: f64 = smaller.clone().map(|below| self.values[below].abs() * self.steps[below]).sum();
            if rest > self.steps[index] || agree(rest, self.steps[index], ROUNDING) {
                self.values[index] += 1f64.copysign(self.values[last]);
                self.values[smaller].iter_mut().for_each(|value| *value *= 0.0);
            }
        }
        self
    }

    fn notation(&self, digits: Digits) -> Notation {
        let is_angle = self.units[0].data() == UnitData::from_base(Base::Radian)
            && self.len > 1
            && self.len <= ANGLE_SIGNS.len()
            && self.units().iter().zip([1.0, 60.0, 3600.0]).all(|(unit, in_a_degree)| {
                agree(unit.multiplier() * in_a_degree, 1f64.to_radians(), PreciseUnit::TOLERANCE)
            });
        // The numbers matter too: `1 lb 15.9999999999999 oz` would be taken for one amount that is said twice.
        let digits = Digits { decimals: digits.decimals.map(|decimals| decimals.min(64)), ..digits };
        let sum = self.values().iter().zip(self.steps).map(|(value, step)| value * step).sum();
        let reads_back = |notation: &Notation| {
            let text = Buffer::<LONGEST_TEXT>::of(|out| self.write(out, *notation, digits, false));
            text.is_some_and(|text| text.as_str().parse() == Ok(PreciseMeasurement::new(sum, self.units[self.len - 1])))
        };
        [Notation::Angle, Notation::Mixed]
            .into_iter()
            .skip(usize::from(!is_angle))
            .find(reads_back)
            .unwrap_or(Notation::Sum)
    }

    fn write(&self, out: &mut dyn Write, notation: Notation, digits: Digits, unicode: bool) -> fmt::Result {
        // What was rounded to nothing has no sign.
        let is_negative = self.values().iter().any(|value| *value < 0.0);
        for (index, part) in self.parts().enumerate() {
            out.write_str(match notation {
                _ if index == 0 => "",
                Notation::Mixed => " ",
                Notation::Angle => "",
                Notation::Sum => " + ",
            })?;
            // One sign covers mixed units, but not the terms of a sum.
            if is_negative && (index == 0 || notation == Notation::Sum) {
                out.write_char('-')?;
            }
            let plus = digits.plus && index == 0 && !is_negative;
            let decimals = digits.decimals.filter(|_| index == self.len - 1);
            Digits { plus, decimals, ..digits }.write(out, part.value().abs())?;
            match notation {
                Notation::Angle => out.write_str(ANGLE_SIGNS[index][usize::from(unicode)]),
                _ => Symbols { unicode, comma: false }.write_after_value(out, &part.unit().subject().form()),
            }?;
        }
        Ok(())
    }
}

/// The multiple of `10^place` that is nearest to the decimal that `number` stands for.
fn rounded_to(number: f64, place: i32) -> f64 {
    Decimal::shortest(number).map_or(number, |it| it.rounded(place).to_rational().to_f64().copysign(number))
}

/// Writes symbols, in Unicode with `{:#}`. A width applies to the whole.
impl fmt::Display for Split {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let digits = Digits::of(f);
        let unicode = f.alternate();
        let shown = digits.decimals.map_or(*self, |decimals| self.rounded(decimals));
        let notation = shown.notation(digits);
        padded(f, true, &|out| shown.write(out, notation, digits, unicode))
    }
}

impl fmt::Debug for Split {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.parts()).finish()
    }
}

/// Why a measurement could not be [split](Split).
///
/// ```
/// use units::{SplitError, measure, unit};
///
/// let error = measure!(2 "m").split(&[unit!("in"), unit!("ft")]).unwrap_err();
/// assert!(matches!(error, SplitError::NotFalling));
/// assert_eq!(error.to_string(), "each unit must be smaller than the one before it");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SplitError {
    /// The measurement does not convert to the units, or they do not convert to each other.
    Convert(ConvertError),
    /// A unit is not smaller than the one before it.
    NotFalling,
    /// Values in the units do not add up, as values in °C or dBm do not.
    NotAmounts,
    /// There are no units, or more than twelve.
    UnitCount,
    /// The measurement is infinite.
    Infinite,
    /// A part of a typed integer has more digits than a double holds.
    TooManyDigits,
}

impl From<ConvertError> for SplitError {
    fn from(error: ConvertError) -> Self {
        Self::Convert(error)
    }
}

impl fmt::Display for SplitError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Convert(error) => error.fmt(f),
            Self::NotFalling => f.write_str("each unit must be smaller than the one before it"),
            Self::NotAmounts => f.write_str("values in these units do not add up, so nothing can be split among them"),
            Self::UnitCount => write!(f, "a measurement is split into at least one unit and at most {MOST_UNITS}"),
            Self::TooManyDigits => f.write_str("a part would lose digits: split it among more units"),
            Self::Infinite => f.write_str("an infinite value cannot be split"),
        }
    }
}

impl core::error::Error for SplitError {}

macro_rules! split {
    ($(impl[$($generics:tt)*] $Type:ty => |$this:ident, $units:ident| $split:expr;)*) => {$(
        impl<$($generics)*> $Type {
            /// The same amount in the mixed `units`, such as feet and inches. See [`Split`].
            ///
            /// # Errors
            ///
            /// If it does not convert to them, or one is not smaller than the one before it.
            pub fn split(self, units: &[PreciseUnit]) -> Result<Split, SplitError> {
                let ($this, $units) = (self, units);
                $split
            }
        }
    )*};
}

split! {
    impl[] Measurement => |this, units| Split::new(this.to_precise(), units);
    impl[] PreciseMeasurement => |this, units| Split::new(this, units);
    impl[] FixedMeasurement => |this, units| Split::new(this.to_plain().to_precise(), units);
    impl[] FixedPreciseMeasurement => |this, units| Split::new(this.to_plain(), units);
    impl[D: Dimension + IsBuiltIn, S: Scale, T: Number] Quantity<D, S, T> => |this, units| Split::of_typed(this, units);
}
