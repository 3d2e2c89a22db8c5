//! Conversion between units whose origins differ.
//!
//! The usual formula, `value * ratio + shift`, makes 300 K 26.850000000000023 °C, because no double is 273.15. But every
//! temperature's origin is a whole number of hundredths of a degree, and whole numbers add exactly. So the sum is done
//! in hundredths and divided once at the end: `(300 × 100 − 27315) / 100`.
//!
//! Multiplying by a power of two changes no digit of a double, so only the fives in a power of ten matter. Each factor
//! is paired with the power of two that brings it just under 1, so that no step overflows before the result does.
//! “Whole”, here as in [`whole`], means a whole number times a power of two.
//!
//! For kelvins to °C, each constant of the formula above is thus divided by 256:
//!
//! | Field | Holds | Which is |
//! |---|---|---|
//! | `first` × `times` | 5/8 × 5/8 | 100 / 256 |
//! | `plus` | −273.15 × 25/64, freed of its rounding error | −27315 / 256 |
//! | `per` | 25/64 | 100 / 256 |

use crate::number::double::fits_f32;
use crate::number::recover::whole_near;
use crate::number::scaling::ScalingTerms;

/// One decimal place: the five in 10, over 8.
const ONE_PLACE: f64 = 5.0 / 8.0;
/// Three decimal places: the fives in 1,000, over 128.
const THREE_PLACES: f64 = 125.0 / 128.0;

/// A multiplication and a change of origin, as from °C to °F: `(value * first * times + plus) / per`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shifted {
    /// The first of the two decimal places has a multiplication of its own, because 273.15 × 5 rounds to a whole number
    /// of quarters, while 273.15 × 25 keeps the error of the double.
    first: f64,
    /// The numerator of the ratio of the units, with the other decimal places.
    times: f64,
    /// The distance between the origins, in the same small steps.
    plus: f64,
    /// The steps in one of the target unit.
    per: f64,
}

impl Shifted {
    /// The conversion between two units, each given by its size and its origin in SI units.
    /// Where the origins are the same it gives the bits of a [`Scaling`](crate::number::scaling::Scaling).
    #[inline(always)]
    pub const fn between(from: f64, from_origin: f64, to: f64, to_origin: f64) -> Self {
        let ratio = ScalingTerms::between(from, to);
        if from_origin == to_origin {
            // Adding -0.0 changes nothing, not even the sign of a zero.
            return Self { first: 1.0, times: ratio.times, plus: -0.0, per: ratio.per };
        }
        let per = ratio.per * (ONE_PLACE * ONE_PLACE);
        let (from_steps, to_steps) = (from_origin * (per / to), to_origin * (per / to));
        if let (Some(from_steps), Some(to_steps)) = (whole_near(from_steps), whole_near(to_steps)) {
            return Self { first: ONE_PLACE, times: ratio.times * ONE_PLACE, plus: from_steps - to_steps, per };
        }
        // An atmosphere is 1.01325 bar, which takes three more decimal places.
        let plus = snapped(from_steps * THREE_PLACES) - snapped(to_steps * THREE_PLACES);
        Self { first: ONE_PLACE, times: ratio.times * (ONE_PLACE * THREE_PLACES), plus, per: per * THREE_PLACES }
    }

    /// Converts a point.
    #[inline]
    pub const fn apply(&self, value: f64) -> f64 {
        (value * self.first * self.times + self.plus) / self.per
    }

    /// Converts a point, in single precision where that holds the constants exactly.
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

    /// Converts a distance between two points.
    #[inline]
    pub const fn apply_to_difference(&self, difference: f64) -> f64 {
        difference * (self.first * self.times) / self.per
    }
}

/// The whole number that `number` is within rounding error of, or else `number`.
#[inline(always)]
const fn snapped(number: f64) -> f64 {
    match whole_near(number) {
        Some(whole) => whole,
        None => number,
    }
}
