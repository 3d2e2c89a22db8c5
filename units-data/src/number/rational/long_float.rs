//! Unsigned floating point with a 128-bit mantissa, for the few products that outgrow an integer.
//!
//! Everything works in place and out of line: on a 32-bit processor each copy or shift of a `u128` is a lot of code.

use crate::number::wide::long_product;

/// `mantissa × 2^two`. Results are truncated, and remember whether that lost anything.
#[derive(Clone, Copy)]
pub(super) struct LongFloat {
    pub mantissa: u128,
    pub two: i32,
    pub exact: bool,
}

/// The sum of two exponents, held far outside the range of a double but where sums of a few cannot overflow.
pub(super) const fn add_exponents(a: i32, b: i32) -> i32 {
    const LIMIT: i32 = 1 << 28;
    match a.saturating_add(b) {
        sum if sum > LIMIT => LIMIT,
        sum if sum < -LIMIT => -LIMIT,
        sum => sum,
    }
}

/// Shifts `bits` right by `count`, or left if that is negative.
#[cfg_attr(target_os = "none", inline(never))]
const fn shifted(bits: &u128, count: i32) -> u128 {
    if count < 0 { bits.unbounded_shl(count.unsigned_abs()) } else { bits.unbounded_shr(count as u32) }
}

#[cfg_attr(target_os = "none", inline(never))]
const fn leading_zeros(bits: &u128) -> i32 {
    bits.leading_zeros() as i32
}

impl LongFloat {
    pub const ONE: Self = Self { mantissa: 1, two: 0, exact: true };

    /// Sets the top bit of a mantissa other than zero, and keeps the value.
    pub const fn normalize(&mut self) {
        let zeros = leading_zeros(&self.mantissa);
        self.mantissa = shifted(&self.mantissa, -zeros);
        self.two -= zeros;
    }

    /// Whether this is above `other`, where both are normalised.
    pub const fn exceeds(&self, other: &Self) -> bool {
        self.two > other.two || (self.two == other.two && self.mantissa > other.mantissa)
    }

    /// The product, whose `two` is zero if it fits 128 bits.
    pub const fn product(a: &u128, b: &u128) -> Self {
        let (high, low) = long_product(a, b);
        if (*a | *b) >> 64 == 0 {
            return Self { mantissa: low, ..Self::ONE };
        }
        // The top 128 bits are kept, from the first one that is set.
        let zeros = leading_zeros(&high);
        Self {
            mantissa: shifted(&high, -zeros) | shifted(&low, 128 - zeros),
            two: 128 - zeros,
            exact: shifted(&low, -zeros) == 0,
        }
    }

    const fn multiply(&mut self, other: &Self) {
        let product = Self::product(&self.mantissa, &other.mantissa);
        self.mantissa = product.mantissa;
        self.two = add_exponents(self.two, other.two + product.two);
        self.exact &= other.exact && product.exact;
    }

    /// Multiplies by `base^exponent`, by repeated squaring, which spoils `base`.
    const fn multiply_by_power(&mut self, base: &mut Self, mut exponent: u32) {
        while exponent > 0 {
            if exponent & 1 != 0 {
                self.multiply(base);
            }
            exponent >>= 1;
            if exponent > 0 {
                let root = *base;
                base.multiply(&root);
            }
        }
    }

    /// Ten is taken as 5 × 2, so that only the fives fill the mantissa.
    pub const fn multiply_by_ten_to(&mut self, exponent: u32) {
        self.multiply_by_power(&mut Self { mantissa: 5, two: 1, exact: true }, exponent);
    }

    /// Adds `other` or takes it away, and tells whether it was the larger in a difference. Neither may be zero.
    pub const fn add(&mut self, other: &mut Self, subtract: bool) -> bool {
        self.normalize();
        other.normalize();
        let swapped = other.exceeds(self);
        if swapped {
            core::mem::swap(self, other);
        }
        // The smaller is lined up under the larger, and both move down one bit to make room for a carry.
        let gap = self.two - other.two + 1;
        let lower = shifted(&other.mantissa, gap);
        self.exact &= other.exact && self.mantissa & 1 == 0 && shifted(&lower, -gap) == other.mantissa;
        self.mantissa = if subtract { (self.mantissa >> 1) - lower } else { (self.mantissa >> 1) + lower };
        self.two += 1;
        // A short mantissa keeps later products exact, so its empty low bytes go to the exponent.
        while self.mantissa as u8 == 0 && self.mantissa != 0 {
            self.mantissa >>= 8;
            self.two += 8;
        }
        swapped && subtract
    }

    /// Takes the root of a normalised number, one bit at a time: each is kept if the power stays at or below it.
    pub const fn take_root(&mut self, degree: i32) {
        // The top bit, number 127, is worth 2^(two + 127). The root's top bit is worth the root of that, rounded down.
        let two = (self.two + 127).div_euclid(degree) - 127;
        let mut mantissa = 1 << 127;
        let mut bit = 1u128 << 126;
        // The last 16 bits are left out, since the truncated powers could not tell them.
        while bit >> 16 != 0 {
            let mut power = Self::ONE;
            power.multiply_by_power(&mut Self { mantissa: mantissa | bit, two, exact: true }, degree as u32);
            power.normalize();
            if !power.exceeds(self) {
                mantissa |= bit;
            }
            bit >>= 1;
        }
        *self = Self { mantissa, two, exact: false };
    }
}
