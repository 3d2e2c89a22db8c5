//! Numbers that stay exact while a unit is put together, and are rounded once at the end.

mod round;
mod wide;

pub(crate) use round::quick_quotient;
use wide::Wide;

/// `numerator / denominator × 10^ten × 2^two`, exact while both parts fit 128 bits, and good to about 36 digits after.
///
/// A denominator of zero is infinity. Units are defined by short decimals, so most products stay small enough for one
/// floating-point division to round them correctly.
#[derive(Clone, Copy, Debug)]
pub struct Factor {
    numerator: u128,
    denominator: u128,
    ten: i32,
    two: i32,
    negative: bool,
    exact: bool,
}

impl Factor {
    /// One.
    pub const ONE: Self = Self::new(1, 1, 0);
    /// Positive infinity.
    pub const INFINITY: Self = Self::new(1, 0, 0);

    /// Exactly `numerator / denominator × 10^ten`.
    #[inline]
    pub const fn new(numerator: u128, denominator: u128, ten: i32) -> Self {
        Self { numerator, denominator, ten, two: 0, negative: false, exact: true }
    }

    /// Exactly `2^exponent`.
    #[inline]
    pub const fn power_of_two(exponent: i32) -> Self {
        Self { two: exponent, ..Self::ONE }
    }

    /// Exactly the value of `value`.
    pub const fn from_f64(value: f64) -> Self {
        let bits = value.to_bits();
        let (fraction, exponent) = (bits & ((1 << 52) - 1), (bits >> 52) as i32 & 0x7ff);
        let (mantissa, denominator, two) = match exponent {
            0 => (fraction, 1, -1074),
            0x7ff => ((fraction == 0) as u64, 0, 0),
            _ => (fraction | 1 << 52, 1, exponent - 1075),
        };
        let zeros = mantissa.trailing_zeros() % 64;
        let numerator = (mantissa >> zeros) as u128;
        Self { numerator, denominator, ten: 0, two: two + zeros as i32, negative: bits >> 63 != 0, exact: true }
    }

    /// The same number, marked as standing for one that no fraction gives, such as π.
    #[inline]
    pub const fn inexact_if(mut self, inexact: bool) -> Self {
        self.exact &= !inexact;
        self
    }

    /// The product.
    #[inline]
    pub const fn times(&self, other: &Self) -> Self {
        let mut product = Self {
            numerator: (self.numerator as u64 as u128) * (other.numerator as u64 as u128),
            denominator: (self.denominator as u64 as u128) * (other.denominator as u64 as u128),
            ten: self.ten.saturating_add(other.ten),
            two: self.two.saturating_add(other.two),
            negative: self.negative != other.negative,
            exact: self.exact && other.exact,
        };
        if (self.numerator | self.denominator | other.numerator | other.denominator) >> 64 != 0 {
            product.set_parts(
                Wide::product(self.numerator, other.numerator),
                Wide::product(self.denominator, other.denominator),
            );
        }
        product
    }

    #[inline]
    const fn set_parts(&mut self, numerator: Wide, denominator: Wide) {
        (self.numerator, self.denominator) = (numerator.mantissa, denominator.mantissa);
        self.two = self.two.saturating_add(numerator.two - denominator.two);
        self.exact &= numerator.exact && denominator.exact;
    }

    /// The quotient.
    #[inline]
    pub const fn per(&self, other: &Self) -> Self {
        self.times(&other.inv())
    }

    /// The inverse.
    #[inline]
    pub const fn inv(&self) -> Self {
        let (ten, two) = (self.ten.saturating_neg(), self.two.saturating_neg());
        Self { numerator: self.denominator, denominator: self.numerator, ten, two, ..*self }
    }

    /// The same size with the other sign.
    #[inline]
    pub const fn negated(&self) -> Self {
        Self { negative: !self.negative, ..*self }
    }

    /// The size with no sign.
    pub const fn abs(&self) -> Self {
        Self { negative: false, ..*self }
    }

    /// `self × 10^exponent`.
    #[inline]
    pub const fn times_power_of_ten(&self, exponent: i32) -> Self {
        Self { ten: self.ten.saturating_add(exponent), ..*self }
    }

    /// A whole power.
    pub const fn pow(&self, exponent: i32) -> Self {
        let mut square = if exponent < 0 { self.inv() } else { *self };
        let (mut power, mut rest) = (Self::ONE, exponent.unsigned_abs());
        loop {
            if rest & 1 != 0 {
                power = power.times(&square);
            }
            rest >>= 1;
            if rest == 0 {
                return power;
            }
            square = square.times(&square);
        }
    }

    /// The sum.
    pub const fn plus(&self, other: &Self) -> Self {
        if other.is_zero() || self.denominator == 0 {
            return *self;
        }
        if self.is_zero() || other.denominator == 0 {
            return *other;
        }
        let ten = if self.ten < other.ten { self.ten } else { other.ten };
        let (left, right) = (self.numerator_beside(other, ten), other.numerator_beside(self, ten));
        let (sum, flipped) = left.plus(right, self.negative != other.negative);
        let negative = self.negative != flipped && sum.mantissa != 0;
        let mut total = Self { ten, negative, exact: self.exact && other.exact, ..Self::ONE };
        total.set_parts(sum, Wide::product(self.denominator, other.denominator));
        total
    }

    /// The numerator over the denominator shared with `other`, with `10^ten` taken out.
    const fn numerator_beside(&self, other: &Self, ten: i32) -> Wide {
        let tens = self.ten.saturating_sub(ten);
        let scaled = Wide::product(self.numerator, other.denominator).times(Wide::power_of_five(tens.unsigned_abs()));
        scaled.shifted(self.two.saturating_add(tens))
    }

    /// The `degree`th root, to about 30 digits; `None` for a degree outside 1 to 1,024 or an even root of a negative.
    pub const fn root(&self, degree: i32) -> Option<Self> {
        if degree < 1 || degree > 1024 || (self.negative && degree % 2 == 0) {
            return None;
        }
        if degree == 1 || self.numerator == 0 || self.denominator == 0 {
            return Some(*self);
        }
        let (numerator, denominator) = self.binary_parts();
        let mut root = Self { negative: self.negative, exact: false, ..Self::ONE };
        root.set_parts(numerator.root(degree), denominator.root(degree));
        Some(root)
    }

    /// The numerator and the denominator, with the powers of ten and two multiplied in.
    const fn binary_parts(&self) -> (Wide, Wide) {
        let fives = Wide::power_of_five(self.ten.unsigned_abs());
        let numerator = Wide::new(self.numerator).shifted(self.two.saturating_add(self.ten));
        let denominator = Wide::new(self.denominator);
        if self.ten < 0 { (numerator, denominator.times(fives)) } else { (numerator.times(fives), denominator) }
    }

    /// Whether this is zero.
    #[inline]
    pub const fn is_zero(&self) -> bool {
        self.numerator == 0 && self.denominator != 0
    }

    /// Whether this is a true infinity, not just too large for a double.
    #[inline]
    pub const fn is_infinite(&self) -> bool {
        self.denominator == 0 && self.numerator != 0
    }

    /// Whether the sign is minus.
    #[inline]
    pub const fn is_negative(&self) -> bool {
        self.negative
    }

    /// The magnitude as a fraction in lowest terms, if it is exact and both terms fit.
    pub const fn to_ratio(&self) -> Option<(u128, u128)> {
        if !self.exact || self.denominator == 0 {
            return None;
        }
        if self.numerator == 0 {
            return Some((0, 1));
        }
        let common = gcd(self.numerator, self.denominator);
        let ratio = (self.numerator / common, self.denominator / common);
        match scale_ratio(ratio, 2, self.two.saturating_add(self.ten)) {
            Some(ratio) => scale_ratio(ratio, 5, self.ten),
            None => match scale_ratio(ratio, 5, self.ten) {
                Some(ratio) => scale_ratio(ratio, 2, self.two.saturating_add(self.ten)),
                None => None,
            },
        }
    }
}

const fn gcd(mut a: u128, mut b: u128) -> u128 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}

/// `ratio × prime^exponent`, still in lowest terms.
const fn scale_ratio(ratio: (u128, u128), prime: u128, exponent: i32) -> Option<(u128, u128)> {
    let (mut growing, mut shrinking) = if exponent < 0 { (ratio.1, ratio.0) } else { ratio };
    let mut rest = exponent.unsigned_abs();
    while rest > 0 && shrinking % prime == 0 {
        (shrinking, rest) = (shrinking / prime, rest - 1);
    }
    let Some(scale) = prime.checked_pow(rest) else { return None };
    let Some(grown) = growing.checked_mul(scale) else { return None };
    growing = grown;
    Some(if exponent < 0 { (shrinking, growing) } else { (growing, shrinking) })
}
