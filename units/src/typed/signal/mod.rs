//! [`Signal`]: a raw number from a bus or a register, which stands for `raw × scale + offset` of some unit.

mod calibration;
mod compare;
mod encode;
mod exact;
#[cfg(feature = "serde")]
mod serde;
mod unit;
mod write;

use core::cmp::Ordering;
use core::marker::PhantomData;

pub use calibration::{Calibration, Linear};
use compare::Comparison;
use encode::ToRaw;
use unit::ConvertsTo;
use units_data::number::Affine;

use super::convert::integer::never_overflows;
use super::convert::{Rounding, expect_fit, refuse_if};
use super::number::{self, Number, Primitive};
use super::physical::{FromRaw, Physical};
use super::value::{AnyValue, FrameOf, from_number, to_number};

/// A raw `T` from a bus or a register, whose value is `raw × scale + offset` in the unit of `U`.
///
/// Write the type with [`signal!`](crate::signal). It has the size of its raw number. Only
/// [`from_raw`](Self::from_raw) and [`raw`](Self::raw) speak of that number: conversion, rounding, comparison, text and
/// serde all speak of the value. With an integer storage they are exact, and use floats only if you pass or ask for one.
///
/// ```
/// use units::typed::Rounding;
/// use units::{quantity, signal};
///
/// type Current = signal!("A", u16, scale = 0.05, offset = -1600);
///
/// let current = Current::from_raw(32_201);
/// assert_eq!(current.to_string(), "10.05 A");
/// assert_eq!(current.value_in::<quantity!("mA", i32)>(), 10_050);
/// assert!(current > quantity!(10 "A", i32));
///
/// assert_eq!(Current::from_rounded(quantity!(-20 "mA", i32), Rounding::Floor).raw(), 31_999);
/// assert_eq!("10 A".parse::<Current>()?.raw(), 32_200);
/// # Ok::<(), units::typed::QuantityError>(())
/// ```
///
/// A signal has no arithmetic: convert it to a quantity or a point first. `FromStr` and `TryFrom` take only a value
/// that is on a step, and their errors give the step or the range.
#[repr(transparent)]
#[must_use]
pub struct Signal<U, T, C> {
    raw: T,
    meaning: PhantomData<fn() -> (U, C)>,
}

#[diagnostic::do_not_recommend]
impl<U: AnyValue, T: Number, C: Calibration> Physical for Signal<U, T, C> {
    type Unit = U;
    type Raw = T;
    const CALIBRATION: Affine = {
        let Affine { times, plus, .. } = C::AFFINE;
        let fits = T::IS_FLOAT || never_overflows(i128::RANGE, T::RANGE, times, plus);
        assert!(fits, "this signal needs more than 128 bits: use a narrower storage, or a scale with fewer digits");
        C::AFFINE
    };

    #[inline(always)]
    fn to_raw(self) -> T {
        self.raw
    }
}

impl<U: AnyValue, T: Number, C: Calibration> Signal<U, T, C> {
    /// The lowest value. With a negative scale, that is the value of the highest raw number.
    ///
    /// ```
    /// type Coolant = units::signal!("degC", u8, offset = -40);
    /// assert_eq!(format!("{} to {}", Coolant::MIN, Coolant::MAX), "-40 degC to 215 degC");
    /// ```
    pub const MIN: Self = Self::from_raw(if C::AFFINE.times > 0 { T::LOWEST } else { T::HIGHEST });

    /// The highest value.
    ///
    /// ```
    /// type Loss = units::signal!("V", u8, scale = -0.5);
    /// assert_eq!((Loss::MAX.raw(), Loss::MAX.to_string()), (0, "0 V".into()));
    /// ```
    pub const MAX: Self = Self::from_raw(if C::AFFINE.times > 0 { T::HIGHEST } else { T::LOWEST });

    /// The signal with this raw number, as it came off the bus.
    ///
    /// ```
    /// type Coolant = units::signal!("degC", u8, offset = -40);
    /// assert_eq!(Coolant::from_raw(130), units::point!(90 "degC"));
    /// ```
    #[inline(always)]
    pub const fn from_raw(raw: T) -> Self {
        Self { raw, meaning: PhantomData }
    }

    /// The raw number, to put on the bus.
    ///
    /// ```
    /// type Coolant = units::signal!("degC", u8, offset = -40);
    /// assert_eq!("90 degC".parse::<Coolant>()?.raw(), 130);
    /// # Ok::<(), units::typed::QuantityError>(())
    /// ```
    #[inline(always)]
    #[must_use]
    pub const fn raw(self) -> T {
        self.raw
    }

    /// The value, as a number in the unit and the storage of `V`.
    ///
    /// ```
    /// use units::{quantity, signal};
    ///
    /// let speed = <signal!("km/h", u16, scale = 1 / 256)>::from_raw(9216);
    /// assert_eq!(speed.value_in::<quantity!("m/s", f32)>(), 10.0);
    /// ```
    ///
    /// # Panics
    ///
    /// It is refused, or panics, where [`convert`](Self::convert) does.
    #[inline]
    #[track_caller]
    #[must_use]
    pub const fn value_in<V: AnyValue>(self) -> V::Number
    where
        U: ConvertsTo<V>,
    {
        const { refuse_if(FromRaw::<Self, FrameOf<V>, V::Number>::COULD_ROUND, COULD_ROUND) };
        expect_fit(FromRaw::<Self, FrameOf<V>, V::Number>::convert(self.raw, None))
    }

    /// The value, as a quantity or a point.
    ///
    /// A conversion to an integer that could round is refused by `cargo build` (though not by `cargo check`).
    ///
    /// ```
    /// use units::{point, signal};
    ///
    /// let oil = <signal!("degC", u16, scale = 0.03125, offset = -273)>::from_raw(11_936);
    /// assert_eq!(oil.convert::<point!("degF")>(), point!(212 "degF"));
    /// ```
    ///
    /// ```compile_fail,E0080
    /// # use units::{point, signal};
    /// let _: point!("degC", i32) = <signal!("degC", u16, scale = 0.03125, offset = -273)>::from_raw(11_936).convert();
    /// ```
    ///
    /// # Panics
    ///
    /// If an integer cannot hold the result.
    #[inline]
    #[track_caller]
    #[must_use]
    pub const fn convert<V: AnyValue>(self) -> V
    where
        U: ConvertsTo<V>,
    {
        const { refuse_if(FromRaw::<Self, FrameOf<V>, V::Number>::COULD_ROUND, COULD_ROUND) };
        expect_fit(self.converted(None))
    }

    /// Converts to an integer that may need rounding. A conversion to a float ignores `rounding`.
    ///
    /// ```
    /// use units::typed::Rounding;
    /// use units::{quantity, signal};
    ///
    /// let engine = <signal!("rpm", u16, scale = 0.125)>::from_raw(6405);
    /// assert_eq!(engine.convert_rounded::<quantity!("rpm", u16)>(Rounding::Nearest), quantity!(801 "rpm", u16));
    /// ```
    ///
    /// # Panics
    ///
    /// If an integer cannot hold the result.
    #[inline]
    #[track_caller]
    #[must_use]
    pub const fn convert_rounded<V: AnyValue>(self, rounding: Rounding) -> V
    where
        U: ConvertsTo<V>,
    {
        expect_fit(self.converted(Some(rounding)))
    }

    /// Converts, or gives `None` where an integer cannot hold the result exactly: it is too large or not whole.
    ///
    /// ```
    /// use units::{point, signal};
    ///
    /// let frost = <signal!("degC", u8, offset = -40)>::from_raw(35);
    /// assert_eq!(frost.checked_convert(), Some(point!(-5 "degC", i8)));
    /// assert_eq!(frost.checked_convert::<point!("degC", u8)>(), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_convert<V: AnyValue>(self) -> Option<V>
    where
        U: ConvertsTo<V>,
    {
        self.converted(None)
    }

    /// Converts and rounds, or gives `None` where an integer cannot hold the rounded result.
    ///
    /// ```
    /// use units::typed::Rounding;
    /// use units::{quantity, signal};
    ///
    /// let engine = <signal!("rpm", u16, scale = 0.125)>::from_raw(6405);
    /// assert_eq!(engine.checked_convert_rounded::<quantity!("rpm", u8)>(Rounding::Floor), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_convert_rounded<V: AnyValue>(self, rounding: Rounding) -> Option<V>
    where
        U: ConvertsTo<V>,
    {
        self.converted(Some(rounding))
    }

    /// The signal for a quantity or a point, on the step that `rounding` picks. A float storage ignores `rounding`.
    ///
    /// It is the value that is rounded, not the raw number: `Floor` never gives a higher value, whatever the signs of
    /// the scale and the offset. A float that misses a step only by its own rounding counts as that step.
    ///
    /// ```
    /// use units::typed::Rounding;
    /// use units::{point, signal};
    ///
    /// type Coolant = signal!("degC", u8, offset = -40);
    /// const LIMIT: Coolant = Coolant::from_rounded(point!(222 "degF", i32), Rounding::Floor);
    /// assert_eq!((LIMIT.raw(), LIMIT.to_string()), (145, "105 degC".into()));
    /// ```
    ///
    /// # Panics
    ///
    /// If the rounded value is out of the signal's range, or is NaN and the storage is an integer.
    #[inline]
    #[track_caller]
    pub const fn from_rounded<V: AnyValue>(value: V, rounding: Rounding) -> Self
    where
        U: ConvertsTo<V>,
    {
        Self::checked_from_rounded(value, rounding).expect("the value is out of the range of the signal")
    }

    /// The same, or `None` where [`from_rounded`](Self::from_rounded) would panic.
    ///
    /// ```
    /// use units::typed::Rounding;
    /// use units::{point, signal};
    ///
    /// type Coolant = signal!("degC", u8, offset = -40);
    /// assert!(Coolant::checked_from_rounded(point!(300 "degC"), Rounding::Nearest).is_none());
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_from_rounded<V: AnyValue>(value: V, rounding: Rounding) -> Option<Self>
    where
        U: ConvertsTo<V>,
    {
        let Some(raw) = ToRaw::<V, Self>::convert(to_number(value), rounding) else { return None };
        Some(Self::from_raw(raw))
    }

    /// The same, but a value out of range gives [`MIN`](Self::MIN) or [`MAX`](Self::MAX).
    ///
    /// ```
    /// use units::typed::Rounding;
    /// use units::{point, signal};
    ///
    /// type Coolant = signal!("degC", u8, offset = -40);
    /// assert_eq!(Coolant::saturating_from_rounded(point!(300 "degC"), Rounding::Nearest).raw(), 255);
    /// ```
    ///
    /// # Panics
    ///
    /// If the value is NaN and the storage is an integer, since no raw number would be right.
    #[inline]
    #[track_caller]
    pub const fn saturating_from_rounded<V: AnyValue>(value: V, rounding: Rounding) -> Self
    where
        U: ConvertsTo<V>,
    {
        if let Some(signal) = Self::checked_from_rounded(value, rounding) {
            return signal;
        }
        // Any raw number tells which end was passed. That of the middle is never close to the value.
        match Comparison::<Self, V>::order(const { number::midpoint(T::LOWEST, T::HIGHEST) }, to_number(value)) {
            Some(Ordering::Less) => Self::MAX,
            Some(_) => Self::MIN,
            None => panic!("a signal of integers has no value for NaN"),
        }
    }

    #[inline(always)]
    const fn converted<V: AnyValue>(self, rounding: Option<Rounding>) -> Option<V> {
        let Some(number) = FromRaw::<Self, FrameOf<V>, V::Number>::convert(self.raw, rounding) else { return None };
        Some(from_number(number))
    }
}

const COULD_ROUND: &str = "this conversion could round: name a rounding with `convert_rounded`";

impl<U, T: Copy, C> Copy for Signal<U, T, C> {}

impl<U, T: Copy, C> Clone for Signal<U, T, C> {
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
}
