//! Rounding to a whole number of another unit.

use units_data::number::Rounding;
use units_data::number::rounding::CutOff;

use super::any::convert;
use super::frame::{Between, Frame};
use super::refuse::expect_fit;
use super::{float, integer};
use crate::typed::number::{self, Number};
use crate::typed::scale::{Scale, Si};

/// How far a float that was worked out from `T`s may be from the true result, as a share of it: four roundings, as
/// of two operands, their quotient and its conversion.
pub const fn doubt_of<T: Number>() -> f64 {
    2.0 * if number::is_single::<T>() { f32::EPSILON as f64 } else { f64::EPSILON }
}

/// `value` in the frame `To`, rounded to a whole number, where it may be wrong by the share `doubt` of itself.
///
/// 0.29 m converts to 28.999999999999996 cm, whose floor is a whole centimeter short. So a result that cannot be told
/// from a whole number or a half, where rounding changes its mind, is taken to be that.
#[inline]
pub const fn round_float<From: Frame, To: Frame>(value: f64, doubt: f64, rounding: Rounding) -> f64 {
    /// Past this much doubt a true fraction might be taken for an error.
    const MOST_DOUBT: f64 = 0.01;
    let converted = float::convert::<From, To, f64, f64>(value);
    let doubt = doubt * (converted.abs() + const { Between::<From, To>::SHIFT.to_f64().abs() });
    let nearest_half = CutOff::round(2.0 * converted, Rounding::Nearest) / 2.0;
    let is_that_half = doubt < MOST_DOUBT && (converted - nearest_half).abs() <= doubt;
    CutOff::round(if is_that_half { nearest_half } else { converted }, rounding)
}

/// `value` as a whole number in the frame `To`.
#[inline]
#[track_caller]
pub const fn round_in<From: Frame, To: Frame, T: Number, U: Number>(value: T, rounding: Rounding) -> U {
    if const { T::IS_FLOAT } {
        let doubt = const { if Between::<From, To>::IS_IDENTITY { 0.0 } else { doubt_of::<T>() } };
        let whole = round_float::<From, To>(number::to_f64(value), doubt, rounding);
        if const { U::IS_FLOAT } { number::from_f64(whole) } else { expect_fit(integer::from_float(whole, None)) }
    } else if const { U::IS_FLOAT } {
        number::from_i128(expect_fit(convert::<From, To, T, i128>(value, Some(rounding))))
    } else {
        expect_fit(convert::<From, To, T, U>(value, Some(rounding)))
    }
}

/// A float ratio in the scale `S`, rounded as the plain number that it stands for, and put back in `S`.
#[inline]
pub const fn round_ratio<S: Scale, T: Number>(ratio: T, rounding: Rounding) -> T {
    let whole = round_float::<S, Si>(number::to_f64(ratio), doubt_of::<T>(), rounding);
    let stored: T = float::convert::<Si, S, f64, T>(whole);
    // No double times 1000 is 1009. The one above must stand for it, or a cast to an integer would give 1008.
    let falls_short = number::to_f64(float::convert::<S, Si, T, T>(stored)).abs() < whole.abs();
    if falls_short { number::next_float(stored, whole > 0.0) } else { stored }
}
