//! Conversion from any storage to any other.

use units_data::number::Rounding;

use super::frame::{Between, Frame};
use super::{float, integer};
use crate::typed::number::{self, Number};

/// `value` in the frame `To`; `None` if that is an integer that `U` cannot hold, or not whole with no rounding.
#[inline]
pub const fn convert<From: Frame, To: Frame, T: Number, U: Number>(value: T, rounding: Option<Rounding>) -> Option<U> {
    const {
        if !U::IS_FLOAT {
            Between::<From, To>::affine_for::<T>();
        }
    }
    if const { U::IS_FLOAT } {
        Some(float::convert::<From, To, T, U>(value))
    } else if const { T::IS_FLOAT } {
        integer::from_float(float::convert::<From, To, f64, f64>(number::to_f64(value)), rounding)
    } else {
        integer::convert::<From, To, T, U>(value, rounding)
    }
}
