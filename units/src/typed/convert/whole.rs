//! Rounding to a whole number of another unit.

use units_data::number::Rounding;
use units_data::number::rounding::{round, round_converted};

use super::any::convert;
use super::frame::{Between, Frame};
use super::refuse::expect_fit;
use super::{float, integer};
use crate::typed::number::{self, Number};
use crate::typed::scale::{Scale, Si};

/// A float that was worked out from `T`s, in the frame `To`, rounded to a whole number.
#[inline]
pub const fn round_float<From: Frame, To: Frame, T: Number>(value: f64, rounding: Rounding) -> f64 {
    let epsilon = if number::is_single::<T>() { f32::EPSILON as f64 } else { f64::EPSILON };
    let shift = const { Between::<From, To>::SHIFT.to_f64() };
    round_converted(float::convert::<From, To, f64, f64>(value), shift, epsilon, rounding)
}

/// `value` as a whole number in the frame `To`.
#[inline]
#[track_caller]
pub const fn round_in<From: Frame, To: Frame, T: Number, U: Number>(value: T, rounding: Rounding) -> U {
    if const { T::IS_FLOAT } {
        let value = number::to_f64(value);
        let is_converted = const { !Between::<From, To>::IS_IDENTITY };
        let whole = if is_converted { round_float::<From, To, T>(value, rounding) } else { round(value, rounding) };
        if const { U::IS_FLOAT } { number::from_f64(whole) } else { expect_fit(integer::from_float(whole, None)) }
    } else if const { U::IS_FLOAT } {
        number::from_i128(expect_fit(convert::<From, To, T, i128>(value, Some(rounding))))
    } else {
        expect_fit(convert::<From, To, T, U>(value, Some(rounding)))
    }
}

/// A float ratio in the scale `S`, rounded as the bare number that it stands for, and put back in `S`.
#[inline]
pub const fn round_ratio<S: Scale, T: Number>(ratio: T, rounding: Rounding) -> T {
    let whole = round_float::<S, Si, T>(number::to_f64(ratio), rounding);
    let stored: T = float::convert::<Si, S, f64, T>(whole);
    // No double times 1000 is 1009. The one above must stand for it, or a cast to an integer would give 1008.
    let falls_short = number::to_f64(float::convert::<S, Si, T, T>(stored)).abs() < whole.abs();
    if falls_short { number::next_float(stored, whole > 0.0) } else { stored }
}
