//! Conversion of floats, by the very code that run-time conversions use, so that both give the same bits.

use units_data::convert::Shifted;
use units_data::number::Affine;
use units_data::number::scaling::Scaling;

use super::frame::{Between, Frame};
use crate::typed::number::{self, Number};
use crate::typed::scale::Scale;

impl<From: Frame, To: Frame> Between<From, To> {
    const SIZES: (f64, f64) = (<From::Scale>::SIZE.to_f64(), <To::Scale>::SIZE.to_f64());
    const ORIGINS: (f64, f64) = (From::ORIGIN.to_f64(), To::ORIGIN.to_f64());
    const SHIFTED: Shifted = Shifted::between(Self::SIZES.0, Self::ORIGINS.0, Self::SIZES.1, Self::ORIGINS.1);
    const SCALING: Scaling = {
        assert!((Self::SIZES.0 / Self::SIZES.1).is_normal(), "the factor between these units is beyond a float");
        Scaling::between(Self::SIZES.0, Self::SIZES.1)
    };
    const IS_SHIFTED: bool = !Self::SHIFT.is_zero();
    /// `(times, plus, over)` between users' origins, which run time does not know. They are subtracted before anything
    /// is rounded, since both may be far from their datum and close to each other.
    const OWN_SHIFT: Option<(f64, f64, f64)> = {
        let Affine { times, plus, over, exact } = Self::AFFINE;
        if !Self::IS_SHIFTED || !(From::IS_OWN || To::IS_OWN) {
            None
        } else if exact && (times | over | plus.abs()) >> f64::MANTISSA_DIGITS == 0 {
            // Doubles hold all three exactly. Scaled down by a power of two, the product overflows only if the result does.
            let down = (over as u64).next_power_of_two() as f64;
            Some((times as f64 / down, plus as f64 / down, over as f64 / down))
        } else {
            Some((Self::SCALING.times(), Self::SHIFT.to_f64() * Self::SCALING.per(), Self::SCALING.per()))
        }
    };

    /// Picks one direction of every pair of frames: that to the finer scale, or else to the lower origin.
    pub const IS_TO_FINER: bool = Self::SIZES.0 > Self::SIZES.1
        || (Self::SIZES.0 == Self::SIZES.1 && (!Self::IS_SHIFTED || !Self::SHIFT.is_negative()));
}

/// `value` in the frame `To`, as the float `U`.
#[inline(always)]
pub const fn convert<From: Frame, To: Frame, T: Number, U: Number>(value: T) -> U {
    if let Some((times, plus, over)) = Between::<From, To>::OWN_SHIFT {
        number::from_f64((number::to_f64(value) * times + plus) / over)
    } else if const { number::is_single::<U>() && (number::is_single::<T>() || !T::IS_FLOAT) } {
        // An integer stays out of double precision too, which a small processor has only in software.
        let value = number::to_f32(value);
        number::from_f32(if const { Between::<From, To>::IS_SHIFTED } {
            Between::<From, To>::SHIFTED.apply_f32(value)
        } else if let Some((times, per)) = const { Between::<From, To>::SCALING.to_f32() } {
            value * times / per
        } else {
            Between::<From, To>::SCALING.apply_f32(value)
        })
    } else if const { Between::<From, To>::IS_SHIFTED } {
        number::from_f64(Between::<From, To>::SHIFTED.apply(number::to_f64(value)))
    } else {
        number::from_f64(Between::<From, To>::SCALING.apply(number::to_f64(value)))
    }
}
