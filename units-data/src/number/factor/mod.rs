//! Numbers that stay exact while a unit is put together, and are rounded once at the end.

mod round;

use super::wide::{Wide, add_exponents};
pub(crate) use round::quick_quotient;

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
        let mut product = *self;
        product.multiply(other, 1);
        product
    }

    /// The quotient.
    #[inline]
    pub const fn per(&self, other: &Self) -> Self {
        let mut quotient = *self;
        quotient.multiply(other, -1);
        quotient
    }

    /// Multiplies by `other` if `sign` is 1, and divides by it if -1.
    pub const fn multiply(&mut self, other: &Self, sign: i32) {
        let (top, bottom) =
            if sign < 0 { (&other.denominator, &other.numerator) } else { (&other.numerator, &other.denominator) };
        self.shift(other.ten * sign, other.two * sign);
        self.negative ^= other.negative;
        self.exact &= other.exact;
        let numerator = Wide::product(&self.numerator, top);
        let denominator = Wide::product(&self.denominator, bottom);
        self.set_parts(&numerator, &denominator);
    }

    const fn set_parts(&mut self, numerator: &Wide, denominator: &Wide) {
        (self.numerator, self.denominator) = (numerator.mantissa, denominator.mantissa);
        self.shift(0, numerator.two - denominator.two);
        self.exact &= numerator.exact && denominator.exact;
    }

    /// Multiplies by `numerator / denominator`.
    #[inline(never)]
    pub(crate) const fn scale(&mut self, numerator: u64, denominator: u64) {
        self.multiply(&Self::new(numerator as u128, denominator as u128, 0), 1);
    }

    /// Adds `numerator / denominator` to the size, whatever the sign.
    #[inline(never)]
    pub(crate) const fn grow_by(&mut self, numerator: u32, denominator: u32) {
        self.add(&Self { negative: self.negative, ..Self::new(numerator as u128, denominator as u128, 0) });
    }

    /// Multiplies by `10^ten × 2^two`.
    pub(crate) const fn shift(&mut self, ten: i32, two: i32) {
        (self.ten, self.two) = (add_exponents(self.ten, ten), add_exponents(self.two, two));
    }

    pub(crate) const fn negate_if(&mut self, negate: bool) {
        self.negative ^= negate;
    }

    /// The inverse.
    #[inline]
    pub const fn inv(&self) -> Self {
        let (ten, two) = (-self.ten, -self.two);
        Self { numerator: self.denominator, denominator: self.numerator, ten, two, ..*self }
    }

    /// The same size with the other sign.
    #[inline]
    pub const fn negated(&self) -> Self {
        Self { negative: !self.negative, ..*self }
    }

    /// `self × 10^exponent`.
    #[inline]
    pub const fn times_power_of_ten(&self, exponent: i32) -> Self {
        Self { ten: add_exponents(self.ten, exponent), ..*self }
    }

    /// A whole power.
    pub const fn pow(&self, exponent: i32) -> Self {
        let mut power = Self::ONE;
        power.multiply_by_power(self, exponent);
        power
    }

    #[inline(never)]
    pub(crate) const fn raise(&mut self, exponent: i32) {
        *self = self.pow(exponent);
    }

    #[inline(never)]
    pub(crate) const fn multiply_by_power(&mut self, base: &Self, exponent: i32) {
        let (mut square, mut rest) = (*base, exponent.unsigned_abs());
        loop {
            if rest & 1 != 0 {
                self.multiply(&square, exponent.signum());
            }
            rest >>= 1;
            if rest == 0 {
                return;
            }
            let root = square;
            square.multiply(&root, 1);
        }
    }

    /// The sum.
    pub const fn plus(&self, other: &Self) -> Self {
        let mut sum = *self;
        sum.add(other);
        sum
    }

    /// Adds `other`.
    #[inline(never)]
    pub const fn add(&mut self, other: &Self) {
        if other.is_zero() || self.denominator == 0 {
            return;
        }
        if self.is_zero() || other.denominator == 0 {
            return *self = *other;
        }
        let ten = if self.ten < other.ten { self.ten } else { other.ten };
        let mut sum = self.numerator_beside(other, ten);
        self.negative ^= sum.add(&mut other.numerator_beside(self, ten), self.negative != other.negative);
        self.negative &= sum.mantissa != 0;
        self.exact &= other.exact;
        (self.ten, self.two) = (ten, 0);
        self.set_parts(&sum, &Wide::product(&self.denominator, &other.denominator));
    }

    /// The numerator over the denominator shared with `other`, with `10^ten` taken out.
    const fn numerator_beside(&self, other: &Self, ten: i32) -> Wide {
        let mut numerator = Wide::product(&self.numerator, &other.denominator);
        numerator.multiply_by_ten_to((self.ten - ten).unsigned_abs());
        numerator.two = add_exponents(numerator.two, self.two);
        numerator
    }

    /// The `degree`th root, to about 30 digits; `None` for a degree outside 1 to 1,024 or an even root of a negative.
    pub const fn root(&self, degree: i32) -> Option<Self> {
        let mut root = *self;
        if root.take_root(degree) { Some(root) } else { None }
    }

    /// Takes the [root](Self::root) in place, and tells whether there is one.
    #[inline(never)]
    pub(crate) const fn take_root(&mut self, degree: i32) -> bool {
        if degree < 1 || degree > 1024 || (self.negative && degree % 2 == 0) {
            return false;
        }
        let is_one = self.numerator == self.denominator && self.ten == 0 && self.two == 0;
        if degree > 1 && !is_one && self.numerator != 0 && self.denominator != 0 {
            let (mut numerator, mut denominator) = (Wide::ONE, Wide::ONE);
            self.write_binary_parts(&mut numerator, &mut denominator);
            numerator.take_root(degree);
            denominator.take_root(degree);
            (self.ten, self.two) = (0, 0);
            self.set_parts(&numerator, &denominator);
        }
        true
    }

    /// Gives the numerator and the denominator, normalised, with the powers of ten and two multiplied in.
    const fn write_binary_parts(&self, numerator: &mut Wide, denominator: &mut Wide) {
        (numerator.mantissa, numerator.two, denominator.mantissa) = (self.numerator, self.two, self.denominator);
        if self.ten < 0 { &mut *denominator } else { &mut *numerator }.multiply_by_ten_to(self.ten.unsigned_abs());
        numerator.normalize();
        denominator.normalize();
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
        let (mut common, mut rest) = (self.numerator, self.denominator);
        while rest != 0 {
            (common, rest) = (rest, divide(&common, &rest).1);
        }
        let mut terms = [divide(&self.numerator, &common).0, divide(&self.denominator, &common).0];
        // Cancelling comes before any growth, so that a term overflows only if it must.
        let twos = cancel(&mut terms, 2, self.two + self.ten);
        let fives = cancel(&mut terms, 5, self.ten);
        if grow(&mut terms, 2, twos) && grow(&mut terms, 5, fives) { Some((terms[0], terms[1])) } else { None }
    }
}

/// The quotient and the remainder. Kept out of line, since it is long on a 32-bit processor.
#[inline(never)]
const fn divide(dividend: &u128, divisor: &u128) -> (u128, u128) {
    (*dividend / *divisor, *dividend % *divisor)
}

/// Cancels as much of `prime^exponent` as possible against a fraction, and gives the exponent that is left.
const fn cancel(terms: &mut [u128; 2], prime: u8, mut exponent: i32) -> i32 {
    let term = &mut terms[(exponent > 0) as usize];
    while exponent != 0
        && let (quotient, 0) = divide(term, &(prime as u128))
    {
        (*term, exponent) = (quotient, exponent - exponent.signum());
    }
    exponent
}

/// Multiplies a fraction by `prime^exponent`, and tells whether it fits.
const fn grow(terms: &mut [u128; 2], prime: u8, exponent: i32) -> bool {
    let (term, mut rest) = (&mut terms[(exponent < 0) as usize], exponent.unsigned_abs());
    while rest > 0 {
        let Wide { mantissa, two: 0, .. } = Wide::product(term, &(prime as u128)) else { return false };
        (*term, rest) = (mantissa, rest - 1);
    }
    true
}
