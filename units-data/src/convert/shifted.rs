//! Conversion between scales whose zeros differ.

use crate::model::dimension::{UnitData, ZeroPoint};
use crate::number::ratio::{Terms, fits_f32, whole};

/// The pressure in pascals that a gauge reads as zero, unless the caller gives another.
pub const STANDARD_ATMOSPHERE: f64 = 101_325.0;

/// Where a unit with `data` has its zero, in SI units, given the `ambient` pressure.
#[inline]
pub const fn origin_of(data: UnitData, ambient: f64) -> f64 {
    match ZeroPoint::of(data) {
        ZeroPoint::Absolute | ZeroPoint::Difference => 0.0,
        ZeroPoint::Celsius => 273.15,
        ZeroPoint::Fahrenheit => 45967.0 / 180.0,
        ZeroPoint::Gauge => ambient,
    }
}

/// Five eighths: a factor of five that cannot overflow.
const FIVE: f64 = 0.625;

/// A multiplication and a change of origin, as from °C to °F.
///
/// It works in hundredths of a degree, where every temperature scale's origin is a whole number, so that 300 K is
/// 26.85 °C to the bit. It gets there by way of twentieths, because 273.15 × 20 rounds to a whole number and
/// 273.15 × 100 does not.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shifted {
    first: f64,
    times: f64,
    plus: f64,
    per: f64,
}

impl Shifted {
    /// The conversion between two scales, each given by the size of its unit and the place of its zero in SI units.
    /// Where the origins are the same it gives the bits of a [`Ratio`](crate::number::ratio::Ratio).
    #[inline(always)]
    pub const fn between(from: f64, from_origin: f64, to: f64, to_origin: f64) -> Self {
        let ratio = Terms::between(from, to);
        if from_origin == to_origin {
            return Self { first: 1.0, times: ratio.times, plus: -0.0, per: ratio.per };
        }
        let per = ratio.per * (FIVE * FIVE);
        let (from_steps, to_steps) = (from_origin * (per / to), to_origin * (per / to));
        if let (Some(from_steps), Some(to_steps)) = (whole(from_steps), whole(to_steps)) {
            return Self { first: FIVE, times: ratio.times * FIVE, plus: from_steps - to_steps, per };
        }
        // An atmosphere is 1.01325 bar, which takes three more decimal places.
        const FINER: f64 = 125.0 / 128.0;
        let plus = snapped(from_steps * FINER) - snapped(to_steps * FINER);
        Self { first: FIVE, times: ratio.times * (FIVE * FINER), plus, per: per * FINER }
    }

    /// Converts a place on the scale.
    #[inline]
    pub const fn apply(&self, value: f64) -> f64 {
        (value * self.first * self.times + self.plus) / self.per
    }

    /// Converts a place on the scale, in single precision where that holds the constants exactly.
    #[inline]
    pub const fn apply_f32(&self, value: f32) -> f32 {
        match self.to_f32() {
            Some((first, times, plus, per)) => (value * first * times + plus) / per,
            None => self.apply(value as f64) as f32,
        }
    }

    /// The constants of [`apply`](Self::apply), in the order of their use.
    #[inline]
    pub const fn to_f64(&self) -> (f64, f64, f64, f64) {
        (self.first, self.times, self.plus, self.per)
    }

    /// The same in single precision, if that holds them exactly.
    #[inline]
    pub const fn to_f32(&self) -> Option<(f32, f32, f32, f32)> {
        if fits_f32(self.times) && fits_f32(self.plus) && fits_f32(self.per) {
            Some((self.first as f32, self.times as f32, self.plus as f32, self.per as f32))
        } else {
            None
        }
    }

    /// Converts a distance between two places.
    #[inline]
    pub const fn apply_to_difference(&self, difference: f64) -> f64 {
        difference * (self.first * self.times) / self.per
    }
}

#[inline(always)]
const fn snapped(number: f64) -> f64 {
    match whole(number) {
        Some(whole) => whole,
        None => number,
    }
}
