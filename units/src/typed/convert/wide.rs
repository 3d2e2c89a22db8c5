//! Integers of 256 bits and a sign, which hold any stored integer times any factor.

use core::cmp::Ordering;

use crate::typed::number::{self, Number};

#[derive(Clone, Copy)]
pub struct Wide {
    negative: bool,
    high: u128,
    low: u128,
}

impl Wide {
    #[inline]
    pub const fn new(negative: bool, magnitude: u128) -> Self {
        Self { negative, high: 0, low: magnitude }
    }

    #[inline]
    pub const fn of<T: Number>(integer: T) -> Self {
        let bits = number::to_i128(integer);
        if T::RANGE.min < 0 { Self::new(bits < 0, bits.unsigned_abs()) } else { Self::new(false, bits as u128) }
    }

    /// `integer × factor`, for a factor that is not negative.
    #[inline]
    pub const fn product<T: Number>(integer: T, factor: i128) -> Self {
        const HALF: u128 = u64::MAX as u128;
        let Self { negative, low: a, .. } = Self::of(integer);
        let b = factor as u128;
        let lowest = (a & HALF) * (b & HALF);
        let middle = (a >> 64) * (b & HALF) + (lowest >> 64);
        let other_middle = (a & HALF) * (b >> 64) + (middle & HALF);
        let high = (a >> 64) * (b >> 64) + (middle >> 64) + (other_middle >> 64);
        Self { negative, high, low: other_middle << 64 | lowest & HALF }
    }

    #[inline]
    pub const fn is_negative(self) -> bool {
        self.negative && self.high | self.low != 0
    }

    #[inline]
    pub const fn with_sign(self, negative: bool) -> Self {
        Self { negative, ..self }
    }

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

    #[inline]
    pub const fn minus(self, other: Self) -> Self {
        self.plus(other.with_sign(!other.negative))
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

    /// The quotient, rounded toward zero, and the magnitude of the remainder.
    pub const fn divided_by(self, divisor: u128) -> (Self, u128) {
        if self.high == 0 {
            return (Self { low: self.low / divisor, ..self }, self.low % divisor);
        }
        let (mut low, mut rest, mut bit) = (0, self.high % divisor, u128::BITS);
        while bit > 0 {
            bit -= 1;
            let carry = rest >> 127 != 0;
            rest = rest << 1 | self.low >> bit & 1;
            if carry || rest >= divisor {
                rest = rest.wrapping_sub(divisor);
                low |= 1 << bit;
            }
        }
        (Self { high: self.high / divisor, low, ..self }, rest)
    }

    /// The same integer as a `T`, if it fits.
    #[inline]
    pub const fn narrow<T: Number>(self) -> Option<T> {
        let limit = if self.negative { T::RANGE.min.unsigned_abs() } else { T::RANGE.max };
        let bits = if self.negative { self.low.wrapping_neg() } else { self.low };
        if self.high == 0 && self.low <= limit { Some(number::from_i128(bits as i128)) } else { None }
    }
}
