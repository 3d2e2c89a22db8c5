//! Times to and from [`Duration`], and the code that other crates' counts of nanoseconds or ticks share with it.

use core::time::Duration;

use crate::typed::bridge::TypeUnit;
use crate::typed::bridge::error::{Destination, QuantityCause, QuantityError};
use crate::typed::convert::{Between, convert, float, integer};
use crate::typed::number::Primitive;
use crate::typed::{Dimension, Number, Quantity, Ratio, Rounding, Scale, number};

pub(super) const NANOSECONDS_PER_SECOND: u128 = 1_000_000_000;
pub(super) type Nano = Ratio<1, NANOSECONDS_PER_SECOND>;

/// Another type that is a whole number of ticks of a fixed size.
pub(super) trait Ticks: Sized {
    /// What errors call it.
    const NAME: &'static str;
    type Tick: Scale;
    /// The narrowest integer that counts them, so that firmware links no wider arithmetic than it needs.
    type Count: Number;

    fn ticks(self) -> Self::Count;

    /// `None` if it cannot hold that many.
    fn from_ticks(ticks: Self::Count) -> Option<Self>;
}

/// The conversions between a type that is [`Ticks`] and the quantities of the kind `$Kind`.
macro_rules! conversions {
    ($generics:tt $Theirs:ty, $Kind:ident) => {
        const _: () = {
            use $crate::typed::interop::duration::{from_quantity, to_float, to_integer};
            use $crate::typed::{Number, QuantityError, Scale, $Kind};

            conversions!(@from_quantity $generics $Theirs, $Kind);
            conversions!(@floats $generics $Theirs, $Kind: f64 f32);
            conversions!(@integers $generics $Theirs, $Kind: i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
        };
    };
    (@$numbers:ident $generics:tt $Theirs:ty, $Kind:ident: $($number:ident)*) => {
        $(conversions!(@$numbers $generics $Theirs, $Kind, $number);)*
    };
    (@floats [$($generics:tt)*] $Theirs:ty, $Kind:ident, $float:ident) => {
        impl<S: Scale, $($generics)*> From<$Theirs> for $Kind<S, $float> {
            #[inline]
            fn from(theirs: $Theirs) -> Self {
                Self::new(to_float::<_, S>(theirs) as $float)
            }
        }
    };
    (@integers [$($generics:tt)*] $Theirs:ty, $Kind:ident, $integer:ident) => {
        /// Fails unless it is a whole number of the unit, and one that the integer holds.
        impl<S: Scale, $($generics)*> TryFrom<$Theirs> for $Kind<S, $integer> {
            type Error = QuantityError;

            #[inline]
            fn try_from(theirs: $Theirs) -> Result<Self, QuantityError> {
                to_integer(theirs)
            }
        }
    };
    (@from_quantity [$($generics:tt)*] $Theirs:ty, $Kind:ident) => {
        /// Fails for a value that is NaN or out of range. A float is rounded to the nearest nanosecond or tick; an
        /// integer must be exact.
        impl<S: Scale, T: Number, $($generics)*> TryFrom<$Kind<S, T>> for $Theirs {
            type Error = QuantityError;

            #[inline]
            fn try_from(quantity: $Kind<S, T>) -> Result<Self, QuantityError> {
                from_quantity(quantity)
            }
        }
    };
}
#[cfg(any(feature = "chrono-0_4", feature = "fugit-0_6", feature = "jiff"))]
pub(super) use conversions;

impl Ticks for Duration {
    const NAME: &'static str = "Duration";
    type Tick = Nano;
    type Count = u128;

    #[inline]
    fn ticks(self) -> u128 {
        self.as_nanos()
    }

    #[inline]
    fn from_ticks(nanoseconds: u128) -> Option<Self> {
        let seconds = u64::try_from(nanoseconds / NANOSECONDS_PER_SECOND).ok()?;
        Some(Self::new(seconds, (nanoseconds % NANOSECONDS_PER_SECOND) as u32))
    }
}

conversions!([] Duration, Time);

/// The ticks in one `S`, if they are a whole number.
///
/// A double cannot count more than 104 days in nanoseconds, so whole units are kept apart from the fraction.
const fn whole_ticks<S: Scale, Tick: Scale>() -> Option<i128> {
    let affine = Between::<S, Tick>::AFFINE;
    if affine.is_whole() { Some(affine.times) } else { None }
}

#[inline]
pub(super) fn to_float<K: Ticks, S: Scale>(theirs: K) -> f64 {
    let (ticks, in_unit) = (number::to_i128(theirs.ticks()), float::convert::<K::Tick, S, i128, f64>);
    match const { whole_ticks::<S, K::Tick>() } {
        Some(size) if ticks.unsigned_abs() >> f64::MANTISSA_DIGITS != 0 => {
            (ticks / size) as f64 + in_unit(ticks % size)
        }
        _ => in_unit(ticks),
    }
}

#[inline]
pub(super) fn to_integer<K: Ticks, D: Dimension, S: Scale, T: Number>(
    theirs: K,
) -> Result<Quantity<D, S, T>, QuantityError> {
    let destination = const { TypeUnit::of::<Quantity<D, S, T>>().destination::<T>() };
    exactly::<K::Tick, S, K::Count, T>(theirs.ticks(), destination).map(Quantity::new)
}

#[inline]
pub(super) fn from_quantity<K: Ticks, D: Dimension, S: Scale, T: Number>(
    quantity: Quantity<D, S, T>,
) -> Result<K, QuantityError> {
    let destination = Destination { name: K::NAME, unit: Some(const { TypeUnit::of::<Quantity<D, K::Tick>>().unit }) };
    let ticks = if K::Count::RANGE.min == 0 && quantity.number < T::default() {
        None
    } else if T::IS_FLOAT {
        nearest_ticks::<S, K::Tick>(number::to_f64(quantity.number)).and_then(integer::fit)
    } else {
        Some(exactly::<S, K::Tick, T, K::Count>(quantity.number, destination)?)
    };
    ticks.and_then(K::from_ticks).ok_or(QuantityError(QuantityCause::OutOfRange(destination)))
}

fn nearest_ticks<S: Scale, Tick: Scale>(value: f64) -> Option<i128> {
    let nearest = |value| convert::<S, Tick, f64, i128>(value, Some(Rounding::Nearest));
    let Some(size) = (const { whole_ticks::<S, Tick>() }) else { return nearest(value) };
    let whole: i128 = integer::from_float(value, Some(Rounding::TowardZero))?;
    whole.checked_mul(size)?.checked_add(nearest(value - whole as f64)?)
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
