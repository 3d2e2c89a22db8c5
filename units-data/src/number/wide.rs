//! Integers of 256 bits and a sign, which hold any stored integer times any factor.

use core::cmp::Ordering;

use super::rounding::{CutOff, Rounding};

/// `±(high × 2^128 + low)`. Zero may have either sign.
#[derive(Clone, Copy)]
pub struct Wide {
    negative: bool,
    high: u128,
    low: u128,
}

/// On a 32-bit processor even this is a lot of code, so firmware keeps one copy.
#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline)]
const fn digit_product(a: u64, b: u64) -> u128 {
    a as u128 * b as u128
}

/// The high and the low half of `a × b`, by long multiplication with two digits of 64 bits each.
#[inline(always)]
pub(super) const fn long_product(a: &u128, b: &u128) -> (u128, u128) {
    let lowest = digit_product(*a as u64, *b as u64);
    if (*a | *b) >> 64 == 0 {
        return (0, lowest);
    }
    // No sum overflows: (2⁶⁴ − 1)² leaves room for exactly two more digits.
    let cross = digit_product((*a >> 64) as u64, *b as u64) + (lowest >> 64);
    let middle = digit_product(*a as u64, (*b >> 64) as u64) + cross as u64 as u128;
    let high = digit_product((*a >> 64) as u64, (*b >> 64) as u64) + (cross >> 64) + (middle >> 64);
    (high, middle << 64 | lowest as u64 as u128)
}

/// The quotient and the remainder. Kept out of line, since it is long on a 32-bit processor.
#[inline(never)]
pub(super) const fn divide(dividend: &u128, divisor: &u128) -> (u128, u128) {
    (*dividend / *divisor, *dividend % *divisor)
}

impl Wide {
    /// The integer with this sign and size.
    #[inline]
    pub const fn new(negative: bool, magnitude: u128) -> Self {
        Self { negative, high: 0, low: magnitude }
    }

    /// The same integer.
    #[inline]
    pub const fn from_i128(integer: i128) -> Self {
        Self::new(integer < 0, integer.unsigned_abs())
    }

    /// `±a × b`.
    #[inline]
    pub const fn product(negative: bool, a: u128, b: u128) -> Self {
        let (high, low) = long_product(&a, &b);
        Self { negative, high, low }
    }

    /// Whether this is below zero.
    #[inline]
    pub const fn is_negative(self) -> bool {
        self.negative && self.high | self.low != 0
    }

    /// How this compares with zero.
    #[inline]
    pub const fn sign(self) -> Ordering {
        match (self.high | self.low, self.negative) {
            (0, _) => Ordering::Equal,
            (_, true) => Ordering::Less,
            (_, false) => Ordering::Greater,
        }
    }

    /// The size without its sign.
    #[inline]
    pub const fn abs(self) -> Self {
        Self { negative: false, ..self }
    }

    /// The sum, which must fit.
    #[inline]
    pub const fn plus(self, other: Self) -> Self {
        if self.negative == other.negative {
            let (low, carry) = self.low.overflowing_add(other.low);
            return Self { high: self.high + other.high + carry as u128, low, ..self };
        }
        let is_smaller = self.high < other.high || (self.high == other.high && self.low < other.low);
        let (larger, smaller) = if is_smaller { (other, self) } else { (self, other) };
        let (low, borrow) = larger.low.overflowing_sub(smaller.low);
        Self { high: larger.high - smaller.high - borrow as u128, low, ..larger }
    }

    /// The difference, which must fit.
    #[inline]
    pub const fn minus(self, other: Self) -> Self {
        self.plus(Self { negative: !other.negative, ..other })
    }

    /// The product, if it fits.
    #[inline]
    pub const fn checked_times(self, factor: u128) -> Option<Self> {
        let (carried, low) = long_product(&self.low, &factor);
        let (0, upper) = long_product(&self.high, &factor) else { return None };
        let Some(high) = upper.checked_add(carried) else { return None };
        Some(Self { high, low, ..self })
    }

    /// The quotient, rounded toward zero, and the magnitude of the remainder.
    pub const fn div_rem(self, divisor: u128) -> (Self, u128) {
        if self.high == 0 {
            let (low, rest) = divide(&self.low, &divisor);
            return (Self { low, ..self }, rest);
        }
        // Long division: the high half at once, then the low half brought down one bit at a time.
        let (high, mut rest) = divide(&self.high, &divisor);
        let mut low = 0;
        let mut bit = u128::BITS;
        while bit > 0 {
            bit -= 1;
            // A bit that is shifted out makes the rest larger than any divisor, and the subtraction wraps it back.
            let carry = rest >> 127 != 0;
            rest = rest << 1 | self.low >> bit & 1;
            if carry || rest >= divisor {
                rest = rest.wrapping_sub(divisor);
                low |= 1 << bit;
            }
        }
        (Self { high, low, ..self }, rest)
    }

    /// The rounded quotient; `None` if it is not whole and there is no `rounding`.
    #[inline]
    pub const fn divided_by(self, divisor: u128, rounding: Option<Rounding>) -> Option<Self> {
        let (quotient, rest) = if divisor == 1 { (self, 0) } else { self.div_rem(divisor) };
        let lost =
            CutOff { is_negative: self.is_negative(), is_some: rest != 0, is_half_or_more: rest >= divisor - rest };
        quotient.rounded(lost, rounding)
    }

    /// Like [`divided_by`](Self::divided_by) their product, which may pass 128 bits. `second` is below 2¹²⁷.
    #[inline]
    pub const fn divided_by_both(self, first: u128, second: u128, rounding: Option<Rounding>) -> Option<Self> {
        let (partial, first_rest) = self.div_rem(first);
        let (quotient, second_rest) = partial.div_rem(second);
        // What is lost is `(second_rest + first_rest / first) / second`. Twice its numerator has this whole part.
        let twice = 2 * second_rest + (first_rest >= first - first_rest) as u128;
        let is_some = first_rest | second_rest != 0;
        quotient
            .rounded(CutOff { is_negative: self.is_negative(), is_some, is_half_or_more: twice >= second }, rounding)
    }

    /// `value` rounded; `None` for NaN, beyond 128 bits, or if it is not whole and there is no `rounding`.
    #[inline]
    pub const fn from_f64(value: f64, rounding: Option<Rounding>) -> Option<Self> {
        if value.is_nan() || value.abs() >= u128::MAX as f64 {
            return None;
        }
        Self::new(value < 0.0, value.abs() as u128).rounded(CutOff::split(value).1, rounding)
    }

    /// Finishes the rounding of a result that was cut toward zero.
    #[inline(always)]
    const fn rounded(self, lost: CutOff, rounding: Option<Rounding>) -> Option<Self> {
        let Some(step) = lost.step(rounding) else { return None };
        Some(self.plus(Self::from_i128(step as i128)))
    }

    /// The bits of this integer in two's complement, if it lies from `min`, which is not above zero, to `max`.
    #[inline]
    pub const fn to_bits_within(self, min: i128, max: u128) -> Option<i128> {
        let limit = if self.negative { min.unsigned_abs() } else { max };
        let bits = if self.negative { self.low.wrapping_neg() } else { self.low };
        if self.high == 0 && self.low <= limit { Some(bits as i128) } else { None }
    }
}
