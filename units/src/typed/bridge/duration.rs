//! Times to and from [`Duration`].

use core::time::Duration;

use super::error::{Destination, QuantityCause, QuantityError};
use super::type_unit::TypeUnit;
use crate::typed::convert::{Between, convert, float, integer};
use crate::typed::{Number, Ratio, Rounding, Scale, Time, number};

const NANOSECONDS_PER_SECOND: u128 = 1_000_000_000;
type Nano = Ratio<1, NANOSECONDS_PER_SECOND>;

macro_rules! floats_from_duration {
    ($($float:ty),*) => {$(
        impl<S: Scale> From<Duration> for Time<S, $float> {
            #[inline]
            fn from(duration: Duration) -> Self {
                Self::new(to_float::<S>(duration.as_nanos()) as $float)
            }
        }
    )*};
}

floats_from_duration!(f64, f32);

macro_rules! integers_from_duration {
    ($($integer:ty),*) => {$(
        /// Fails unless the duration is a whole number of the unit, and one that the integer holds.
        impl<S: Scale> TryFrom<Duration> for Time<S, $integer> {
            type Error = QuantityError;

            fn try_from(duration: Duration) -> Result<Self, QuantityError> {
                exactly::<Nano, S, u128, _>(duration.as_nanos(), Self::TYPE_UNIT.destination::<$integer>()).map(Self::new)
            }
        }
    )*};
}

integers_from_duration!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);

/// Fails for a time that is negative, NaN or too long. A float is rounded to the nanosecond; an integer must be exact.
impl<S: Scale, T: Number> TryFrom<Time<S, T>> for Duration {
    type Error = QuantityError;

    fn try_from(time: Time<S, T>) -> Result<Self, QuantityError> {
        let destination = Destination { name: "Duration", unit: Some(const { TypeUnit::of::<Time<Nano>>().unit }) };
        let out_of_range = QuantityError(QuantityCause::OutOfRange(destination));
        let nanoseconds = match T::IS_FLOAT {
            _ if time.number < T::default() => return Err(out_of_range),
            true => from_float::<S>(number::to_f64(time.number)).ok_or(out_of_range)?,
            false => exactly::<S, Nano, T, u128>(time.number, destination)?,
        };
        let seconds = u64::try_from(nanoseconds / NANOSECONDS_PER_SECOND).or(Err(out_of_range))?;
        Ok(Self::new(seconds, (nanoseconds % NANOSECONDS_PER_SECOND) as u32))
    }
}

/// The nanoseconds in one `S`, if they are a whole number.
///
/// A double cannot count more than 104 days in nanoseconds, so whole units are kept apart from the fraction.
const fn whole_nanoseconds<S: Scale>() -> Option<u128> {
    let affine = Between::<S, Nano>::AFFINE;
    if affine.is_whole() { Some(affine.times as u128) } else { None }
}

fn to_float<S: Scale>(nanoseconds: u128) -> f64 {
    let in_unit = |nanoseconds| float::convert::<Nano, S, u128, f64>(nanoseconds);
    match const { whole_nanoseconds::<S>() } {
        Some(size) if nanoseconds >> f64::MANTISSA_DIGITS != 0 => {
            (nanoseconds / size) as f64 + in_unit(nanoseconds % size)
        }
        _ => in_unit(nanoseconds),
    }
}

/// The nanoseconds nearest to `time`, which is not negative.
fn from_float<S: Scale>(time: f64) -> Option<u128> {
    let nearest = |time| convert::<S, Nano, f64, u128>(time, Some(Rounding::Nearest));
    let Some(size) = (const { whole_nanoseconds::<S>() }) else { return nearest(time) };
    let whole: u128 = integer::from_float(time, Some(Rounding::TowardZero))?;
    whole.checked_mul(size)?.checked_add(nearest(time - whole as f64)?)
}

fn exactly<From: Scale, To: Scale, T: Number, U: Number>(
    value: T,
    destination: Destination,
) -> Result<U, QuantityError> {
    convert::<From, To, T, U>(value, None).ok_or_else(|| {
        let fits = convert::<From, To, T, U>(value, Some(Rounding::TowardZero)).is_some();
        QuantityError(if fits { QuantityCause::Inexact(destination) } else { QuantityCause::OutOfRange(destination) })
    })
}
