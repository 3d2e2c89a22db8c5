//! Numbers that stay exact while a unit is put together, and are rounded once at the end.

mod long_float;
mod round;

use long_float::{LongFloat, add_exponents};
pub(crate) use round::quick_quotient;

use super::double;
use super::gcd::gcd_u128;
use super::wide::divide;

/// `numerator / denominator × 10^ten × 2^two`, exact while both parts fit 128 bits, and good to about 36 digits after.
///
/// A denominator of zero is infinity. Units are defined by short decimals, so most products stay small enough for one
/// floating-point division to round them correctly.
#[derive(Clone, Copy, Debug)]
pub struct Rational {
    numerator: u128,
    denominator: u128,
    ten: i32,
    two: i32,
    negative: bool,
    exact: bool,
}

impl Rational {
    /// Zero.
    pub const ZERO: Self = Self::new(0, 1, 0);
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
        /// The stored exponent of infinity and NaN, which has every bit set.
        const NOT_FINITE: i32 = 2 * double::MAX_EXPONENT + 1;
        let stored_exponent = double::exponent(value.abs()) + double::MAX_EXPONENT;
        let (mantissa, denominator, two) = match stored_exponent {
            // Zero and the subnormal doubles have no leading 1, and the exponent of the smallest normal ones.
            0 => (double::fraction(value), 1, double::LOWEST_BIT),
            // Infinity is 1/0, and NaN is 0/0.
            NOT_FINITE => ((double::fraction(value) == 0) as u64, 0, 0),
            _ => (double::mantissa(value), 1, double::LOWEST_BIT + stored_exponent - 1),
        };
        // Zero has 64 trailing zeros, and is left alone.
        let zeros = mantissa.trailing_zeros() % u64::BITS;
        let numerator = (mantissa >> zeros) as u128;
        Self {
            numerator,
            denominator,
            ten: 0,
            two: two + zeros as i32,
            negative: value.is_sign_negative(),
            exact: true,
        }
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
        let numerator = LongFloat::product(&self.numerator, top);
        let denominator = LongFloat::product(&self.denominator, bottom);
        self.set_parts(&numerator, &denominator);
    }

    const fn set_parts(&mut self, numerator: &LongFloat, denominator: &LongFloat) {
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

    /// Multiplies by `base^exponent`.
    #[inline]
    pub(crate) const fn multiply_by_power(&mut self, base: &Self, exponent: i32) {
        // Most units are a power of ten. Firmware that is built for size goes the long way.
        if !cfg!(target_os = "none") && base.is_exactly_power_of_ten() {
            self.ten = add_exponents(self.ten, base.ten.saturating_mul(exponent));
        } else if !cfg!(target_os = "none") && exponent.unsigned_abs() == 1 {
            self.multiply(base, exponent);
        } else {
            self.multiply_by_squares(base, exponent);
        }
    }

    #[inline(never)]
    const fn multiply_by_squares(&mut self, base: &Self, exponent: i32) {
        let mut square = *base;
        let mut rest = exponent.unsigned_abs();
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
        self.ten = ten;
        self.two = 0;
        self.set_parts(&sum, &LongFloat::product(&self.denominator, &other.denominator));
    }

    /// The numerator over the denominator shared with `other`, with `10^ten` taken out.
    const fn numerator_beside(&self, other: &Self, ten: i32) -> LongFloat {
        let mut numerator = LongFloat::product(&self.numerator, &other.denominator);
        numerator.multiply_by_ten_to((self.ten - ten).unsigned_abs());
        numerator.two = add_exponents(numerator.two, self.two);
        numerator
    }

    /// The `degree`th root, to about 30 digits; `None` for a degree outside 1 to 1,024 or an even root of a negative.
    pub const fn root(&self, degree: i32) -> Option<Self> {
        let mut root = *self;
        if root.take_root(degree) { Some(root) } else { None }
    }

    /// Replaces this by its [root](Self::root), and tells whether there is one.
    #[inline(never)]
    pub(crate) const fn take_root(&mut self, degree: i32) -> bool {
        if degree < 1 || degree > 1024 || (self.negative && degree % 2 == 0) {
            return false;
        }
        let is_one = self.numerator == self.denominator && self.ten == 0 && self.two == 0;
        if degree > 1 && !is_one && self.numerator != 0 && self.denominator != 0 {
            let (mut numerator, mut denominator) = (LongFloat::ONE, LongFloat::ONE);
            self.write_binary_parts(&mut numerator, &mut denominator);
            numerator.take_root(degree);
            denominator.take_root(degree);
            (self.ten, self.two) = (0, 0);
            self.set_parts(&numerator, &denominator);
        }
        true
    }

    /// Gives the numerator and the denominator, normalised, with the powers of ten and two multiplied in.
    const fn write_binary_parts(&self, numerator: &mut LongFloat, denominator: &mut LongFloat) {
        numerator.mantissa = self.numerator;
        numerator.two = self.two;
        denominator.mantissa = self.denominator;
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

    /// Whether the size is a power of ten with no other digits, as the tables keep those of metric units.
    #[inline]
    pub(crate) const fn is_power_of_ten(&self) -> bool {
        self.numerator == self.denominator && self.two == 0
    }

    #[inline]
    const fn is_exactly_power_of_ten(&self) -> bool {
        self.numerator == 1 && self.denominator == 1 && self.two == 0 && self.exact && !self.negative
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
        let common = gcd_u128(self.numerator, self.denominator);
        let mut terms = [divide(&self.numerator, &common).0, divide(&self.denominator, &common).0];
        // Cancelling comes before any growth, so that a term overflows only if it must.
        let twos = cancel(&mut terms, 2, self.two + self.ten);
        let fives = cancel(&mut terms, 5, self.ten);
        if grow(&mut terms, 2, twos) && grow(&mut terms, 5, fives) { Some((terms[0], terms[1])) } else { None }
    }
}

/// Cancels as much of `prime^exponent` as possible against a fraction, and gives the exponent that is left.
const fn cancel(terms: &mut [u128; 2], prime: u8, mut exponent: i32) -> i32 {
    // A positive power cancels against the denominator, and a negative one against the numerator.
    let term = &mut terms[(exponent > 0) as usize];
    while exponent != 0
        && let (quotient, 0) = divide(term, &(prime as u128))
    {
        *term = quotient;
        exponent -= exponent.signum();
    }
    exponent
}

/// Multiplies a fraction by `prime^exponent`, and tells whether it fits.
const fn grow(terms: &mut [u128; 2], prime: u8, exponent: i32) -> bool {
    // A positive power goes into the numerator, and a negative one into the denominator.
    let term = &mut terms[(exponent < 0) as usize];
    let mut rest = exponent.unsigned_abs();
    while rest > 0 {
        let LongFloat { mantissa, two: 0, .. } = LongFloat::product(term, &(prime as u128)) else { return false };
        *term = mantissa;
        rest -= 1;
    }
    true
}
