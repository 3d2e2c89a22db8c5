//! A signal from a value that must be on one of its steps: `FromStr` and `TryFrom`.

use core::str::FromStr;

use units_data::number::{Affine, Rational, Rounding, Wide};

use super::encode::ToRaw;
use super::unit::{ConvertsTo, InUnit};
use super::{Calibration, Signal};
use crate::measurement::PreciseMeasurement;
use crate::typed::bridge::{QuantityError, QuantityErrorKind, Steps, TypeUnit};
use crate::typed::convert::integer;
use crate::typed::dimension::{Dimension, IsBuiltIn};
use crate::typed::number::Number;
use crate::typed::physical::{Physical, value_of};
use crate::typed::point::Point;
use crate::typed::point::origin::Origin;
use crate::typed::quantity::Quantity;
use crate::typed::scale::Scale;
use crate::typed::value::{AnyValue, to_number};
use crate::typed::write::places::{default_places, ending_places};

impl<U: AnyValue, T: Number, C: Calibration> Signal<U, T, C> {
    pub(super) const TYPE_UNIT: &'static TypeUnit = &TypeUnit::of::<U>();

    /// What an error says of this signal.
    const STEPS: &'static Steps = &Steps {
        lowest: value_of::<Self>(Self::MIN.raw),
        highest: value_of::<Self>(Self::MAX.raw),
        step: C::AFFINE.times.abs() as f64 / C::AFFINE.over as f64,
        unit: Self::TYPE_UNIT.destination::<T>().unit,
    };

    /// The signal for `value`, if rounding it either way gives one step.
    fn from_typed<V: AnyValue>(value: V) -> Result<Self, QuantityError> {
        let rounded = |rounding| ToRaw::<V, Self>::convert(to_number(value), rounding);
        match (rounded(Rounding::Floor), rounded(Rounding::Ceil)) {
            (Some(below), Some(above)) if T::IS_FLOAT || below == above => Ok(Self::from_raw(below)),
            (Some(_), Some(_)) => Err(Self::STEPS.error(QuantityErrorKind::Inexact)),
            _ => Err(Self::STEPS.error(QuantityErrorKind::OutOfRange)),
        }
    }

    /// The signal for `value`, which is in its unit, give or take the rounding of doubles.
    pub(super) fn from_double(value: f64) -> Result<Self, QuantityError> {
        Self::from_typed(InUnit::<U, f64>::new(value))
    }

    /// The signal for `value`, which is in its unit.
    pub(super) fn from_exact(value: &Rational) -> Result<Self, QuantityError> {
        if T::IS_FLOAT || (value.to_ratio().is_none() && !value.is_zero()) {
            return Self::from_double(value.to_f64());
        }
        let (raw, is_on_step) = nearest_raw(value, &Self::CALIBRATION);
        let is_in_range = (Self::STEPS.lowest..=Self::STEPS.highest).contains(&value.to_f64());
        match integer::narrow_if_some(raw) {
            Some(raw) if is_on_step => Ok(Self::from_raw(raw)),
            Some(_) if is_in_range => Err(Self::STEPS.error(QuantityErrorKind::Inexact)),
            _ => Err(Self::STEPS.error(QuantityErrorKind::OutOfRange)),
        }
    }
}

/// The raw number that is nearest `value`, and whether `value` counts as being on that step.
///
/// With a scale of 1/3, no decimal is exactly on the first step. Such a step is taken in the places that it is printed
/// with, or in more: as 0.3, 0.33 or 0.333, but not as 0.34.
fn nearest_raw(value: &Rational, calibration: &Affine) -> (Option<Wide>, bool) {
    let whole = |integer: i128| {
        let size = Rational::new(integer.unsigned_abs(), 1, 0);
        if integer < 0 { size.negated() } else { size }
    };
    let Affine { times, plus, over, .. } = *calibration;
    let numerator = if value.is_zero() { whole(-plus) } else { value.times(&whole(over)).plus(&whole(-plus)) };
    let raw = numerator.per(&whole(times));
    let Some((size, divisor)) = (if raw.is_zero() { Some((0, 1)) } else { raw.to_ratio() }) else {
        return (Wide::from_f64(raw.to_f64(), Some(Rounding::Nearest)), false);
    };
    let nearest = Wide::new(raw.is_negative(), size).divided_by(divisor, Some(Rounding::Nearest));
    let places_given = value.to_ratio().map_or(Some(0), |(_, divisor)| ending_places(divisor));
    let (None, Some(places_given)) = (ending_places(over.unsigned_abs()), places_given) else {
        return (nearest, divisor == 1);
    };
    let steps_away = Rational::new((size % divisor).min(divisor - size % divisor), divisor, 0);
    let places = places_given.max(default_places(*calibration));
    let last_places_away = steps_away.times(&whole(times.abs())).per(&whole(over)).times_power_of_ten(places as i32);
    (nearest, last_places_away.to_f64() <= 0.5)
}

/// Reads a measurement in any unit with the same bases. The value must be in range, and on a step.
impl<U: AnyValue, T: Number, C: Calibration> FromStr for Signal<U, T, C> {
    type Err = QuantityError;

    fn from_str(text: &str) -> Result<Self, QuantityError> {
        if T::IS_FLOAT {
            Self::from_double(Self::TYPE_UNIT.read(text)?)
        } else {
            Self::from_exact(&Self::TYPE_UNIT.read(text)?)
        }
    }
}

/// The value must be in range, and on a step, give or take the rounding of doubles.
impl<U: AnyValue<Dimension: IsBuiltIn>, T: Number, C: Calibration> TryFrom<PreciseMeasurement> for Signal<U, T, C> {
    type Error = QuantityError;

    fn try_from(measurement: PreciseMeasurement) -> Result<Self, QuantityError> {
        Self::from_double(Self::TYPE_UNIT.store(measurement.value(), measurement.unit())?)
    }
}

impl<U: AnyValue<Dimension: IsBuiltIn>, T: Number, C: Calibration> From<Signal<U, T, C>> for PreciseMeasurement {
    fn from(signal: Signal<U, T, C>) -> Self {
        Self::new(value_of::<Signal<U, T, C>>(signal.raw), Signal::<U, T, C>::TYPE_UNIT.unit)
    }
}

macro_rules! from_typed {
    ($(impl[$($generics:tt)*] $Typed:ty;)*) => {$(
        /// The value must be in range, and on a step. A float may miss that by its own rounding.
        impl<$($generics)*, U: AnyValue + ConvertsTo<$Typed>, T: Number, C: Calibration> TryFrom<$Typed>
            for Signal<U, T, C>
        {
            type Error = QuantityError;

            fn try_from(value: $Typed) -> Result<Self, QuantityError> {
                Self::from_typed(value)
            }
        }
    )*};
}

from_typed! {
    impl[D: Dimension, S: Scale, N: Number] Quantity<D, S, N>;
    impl[D: Dimension, S: Scale, O: Origin<D>, N: Number] Point<D, S, O, N>;
}
