//! Rounding to an integer: cut toward zero, then see from what was cut off whether to step away from zero.

/// What to do with a result that lies between two integers.
///
/// | Result | `Nearest` | `Floor` | `Ceil` | `TowardZero` |
/// |--:|--:|--:|--:|--:|
/// | 2.5 | 3 | 2 | 3 | 2 |
/// | −2.5 | −3 | −3 | −2 | −2 |
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rounding {
    /// To the nearer one, and a half away from zero, like `f64::round`.
    Nearest,
    /// Toward negative infinity.
    Floor,
    /// Toward positive infinity.
    Ceil,
    /// Toward zero, like integer division.
    TowardZero,
}

/// The fraction that was lost when a result was cut toward zero.
#[derive(Clone, Copy)]
pub struct CutOff {
    /// Whether the result was below zero.
    pub is_negative: bool,
    /// Whether anything was lost.
    pub is_some: bool,
    /// Whether at least a half was lost.
    pub is_half_or_more: bool,
}

impl CutOff {
    /// The integer nearer zero than `value`, or at it, and what lies beyond that.
    #[inline]
    pub const fn split(value: f64) -> (f64, Self) {
        let size = value.abs();
        let whole = if size < super::double::WHOLE_LIMIT { size as u64 as f64 } else { size };
        let rest = size - whole;
        (whole.copysign(value), Self { is_negative: value < 0.0, is_some: rest > 0.0, is_half_or_more: rest >= 0.5 })
    }

    /// What to add to the result that was cut: −1, 0 or 1. It is `None` if something was lost and there is no `rounding`.
    #[inline(always)]
    pub const fn step(self, rounding: Option<Rounding>) -> Option<i8> {
        let is_away_from_zero = match rounding {
            None if self.is_some => return None,
            None | Some(Rounding::TowardZero) => false,
            Some(Rounding::Nearest) => self.is_half_or_more,
            Some(Rounding::Floor) => self.is_some && self.is_negative,
            Some(Rounding::Ceil) => self.is_some && !self.is_negative,
        };
        Some(if self.is_negative { -(is_away_from_zero as i8) } else { is_away_from_zero as i8 })
    }
}

/// `value` rounded to a whole number, where `std` may be missing and in a `const fn`.
#[inline]
pub const fn round(value: f64, rounding: Rounding) -> f64 {
    let (whole, lost) = CutOff::split(value);
    match lost.step(Some(rounding)) {
        None | Some(0) => whole,
        Some(step) => whole + step as f64,
    }
}

/// The result of a conversion, rounded to a whole number. `shift` is what the conversion makes of zero, and `epsilon`
/// is that of the float that was converted, or zero if the conversion changed nothing.
///
/// 0.29 m converts to 28.999999999999996 cm, whose floor is a whole centimeter short. So a result that cannot be told
/// from a whole number or a half, where rounding changes its mind, is taken to be that.
#[inline]
pub const fn round_converted(converted: f64, shift: f64, epsilon: f64, rounding: Rounding) -> f64 {
    /// Past this much doubt a true fraction might be taken for an error.
    const MOST_DOUBT: f64 = 0.01;
    // Four roundings of half an epsilon each: two operands, their quotient and its conversion.
    let doubt = 2.0 * epsilon * (converted.abs() + shift.abs());
    let nearest_half = round(2.0 * converted, Rounding::Nearest) / 2.0;
    let is_that_half = doubt < MOST_DOUBT && (converted - nearest_half).abs() <= doubt;
    round(if is_that_half { nearest_half } else { converted }, rounding)
}
