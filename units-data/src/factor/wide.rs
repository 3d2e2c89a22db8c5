//! Unsigned floating point with a 128-bit mantissa, for the few products that outgrow an integer.

/// `mantissa × 2^two`. Results are truncated, and remember whether that lost anything.
#[derive(Clone, Copy)]
pub(super) struct Wide {
    pub mantissa: u128,
    pub two: i32,
    pub exact: bool,
}

/// Far outside the range of a double, and small enough that adding two exponents cannot overflow.
const EXPONENT_LIMIT: i32 = 1 << 28;

impl Wide {
    pub const fn new(mantissa: u128) -> Self {
        Self { mantissa, two: 0, exact: true }
    }

    pub const fn shifted(self, two: i32) -> Self {
        let two = match self.two.saturating_add(two) {
            two if two > EXPONENT_LIMIT => EXPONENT_LIMIT,
            two if two < -EXPONENT_LIMIT => -EXPONENT_LIMIT,
            two => two,
        };
        Self { two, ..self }
    }

    /// The same number with the top bit of the mantissa set.
    pub const fn normalized(self) -> Self {
        let zeros = self.mantissa.leading_zeros() % 128;
        Self { mantissa: self.mantissa << zeros, two: self.two - zeros as i32, exact: self.exact }
    }

    #[inline(never)]
    pub const fn product(a: u128, b: u128) -> Self {
        const LOW: u128 = u64::MAX as u128;
        let (lowest, cross_a, cross_b) = ((a & LOW) * (b & LOW), (a >> 64) * (b & LOW), (a & LOW) * (b >> 64));
        let middle = (lowest >> 64) + (cross_a & LOW) + (cross_b & LOW);
        let high = (a >> 64) * (b >> 64) + (cross_a >> 64) + (cross_b >> 64) + (middle >> 64);
        let low = middle << 64 | lowest & LOW;
        if high == 0 {
            return Self::new(low);
        }
        let zeros = high.leading_zeros();
        Self { mantissa: high << zeros | low >> 1 >> (127 - zeros), two: 128 - zeros as i32, exact: low << zeros == 0 }
    }

    pub const fn times(self, other: Self) -> Self {
        let mut product = Self::product(self.mantissa, other.mantissa).shifted(self.two + other.two);
        product.exact &= self.exact && other.exact;
        product
    }

    const fn pow(mut self, mut exponent: u32) -> Self {
        let mut power = Self::new(1);
        while exponent > 0 {
            if exponent & 1 != 0 {
                power = power.times(self);
            }
            exponent >>= 1;
            if exponent > 0 {
                self = self.times(self);
            }
        }
        power
    }

    pub const fn power_of_five(exponent: u32) -> Self {
        // 5^27 is the highest power that fits 64 bits.
        const STEP: u32 = 27;
        let low = Self::new(5u64.pow(exponent % STEP) as u128);
        if exponent < STEP { low } else { Self::new(5u64.pow(STEP) as u128).pow(exponent / STEP).times(low) }
    }

    /// `self + other`, or the size of `self - other` and whether that is negative. Neither may be zero.
    pub const fn plus(self, other: Self, subtract: bool) -> (Self, bool) {
        let (a, b) = (self.normalized(), other.normalized());
        let swapped = b.two > a.two || (b.two == a.two && b.mantissa > a.mantissa);
        let (large, small) = if swapped { (b, a) } else { (a, b) };
        // One bit of headroom for the carry.
        let gap = (large.two - small.two + 1) as u32;
        let (upper, lower) = (large.mantissa >> 1, small.mantissa.unbounded_shr(gap));
        let exact = a.exact && b.exact && large.mantissa & 1 == 0 && small.mantissa.trailing_zeros() >= gap;
        let mantissa = if subtract { upper - lower } else { upper + lower };
        let zeros = mantissa.trailing_zeros() % 128;
        (Self { mantissa: mantissa >> zeros, two: large.two + 1 + zeros as i32, exact }, swapped && subtract)
    }

    /// The root of a number other than zero, found one bit at a time.
    pub const fn root(self, degree: i32) -> Self {
        let target = self.normalized();
        let two = (target.two + 127).div_euclid(degree) - 127;
        let (mut mantissa, mut bit) = (1 << 127, 1u128 << 126);
        while bit >> 16 != 0 {
            let power = Self { mantissa: mantissa | bit, two, exact: true }.pow(degree as u32).normalized();
            if power.two < target.two || (power.two == target.two && power.mantissa <= target.mantissa) {
                mantissa |= bit;
            }
            bit >>= 1;
        }
        Self { mantissa, two, exact: false }
    }
}
