//! Rounding a [`Rational`] to the nearest double.

use super::Rational;
use super::long_float::LongFloat;
use crate::number::double::{FRACTION_BITS, LOWEST_BIT, MAX_EXPONENT, WHOLE_LIMIT};
use crate::number::wide::divide;

/// The powers of ten that a double holds exactly: 5²² is the last power of five that fits its 53 bits.
const POWERS_OF_TEN: [f64; 23] = {
    let mut powers = [1.0; 23];
    let mut exponent = 1;
    while exponent < powers.len() {
        powers[exponent] = powers[exponent - 1] * 10.0;
        exponent += 1;
    }
    powers
};

/// The double nearest to `numerator / denominator × 10^ten`, where one operation on exact operands gives it. The
/// processor rounds that correctly.
#[inline(always)]
pub(crate) const fn quick_quotient(numerator: u64, denominator: u64, ten: i32) -> Option<f64> {
    let tens = ten.unsigned_abs() as usize;
    if (numerator | denominator) >> f64::MANTISSA_DIGITS != 0 || tens >= POWERS_OF_TEN.len() {
        return None;
    }
    // Processors turn a signed integer into a double in one instruction, and an unsigned one in several.
    let (top, bottom) = (numerator as i64 as f64, denominator as i64 as f64);
    if ten < 0 {
        let divisor = bottom * POWERS_OF_TEN[tens];
        if denominator == 1 || divisor < WHOLE_LIMIT { Some(top / divisor) } else { None }
    } else {
        match top * POWERS_OF_TEN[tens] {
            dividend if denominator == 1 => Some(dividend),
            dividend if dividend < WHOLE_LIMIT => Some(dividend / bottom),
            _ => None,
        }
    }
}

impl Rational {
    /// The nearest double, with ties to even.
    pub const fn to_f64(&self) -> f64 {
        let is_small = (self.numerator | self.denominator) >> 64 == 0 && self.two == 0;
        let size = match quick_quotient(self.numerator as u64, self.denominator as u64, self.ten) {
            Some(size) if is_small => size,
            _ => self.by_long_division(),
        };
        if self.negative { -size } else { size }
    }

    #[inline(never)]
    const fn by_long_division(&self) -> f64 {
        match (self.numerator, self.denominator) {
            (0, 0) => return f64::NAN,
            (0, _) => return 0.0,
            (_, 0) => return f64::INFINITY,
            _ => {}
        }
        let (mut numerator, mut denominator) = (LongFloat::ONE, LongFloat::ONE);
        self.write_binary_parts(&mut numerator, &mut denominator);
        let (quotient, remains) = leading_quotient(&numerator.mantissa, &denominator.mantissa);
        assemble(quotient, numerator.two - denominator.two - QUOTIENT_SHIFT, remains)
    }
}

/// Leaves a quotient of 60 or 61 bits: a mantissa, and enough more to round it.
const QUOTIENT_SHIFT: i32 = 60;

/// `a × 2^60 / b` for normalised operands, and whether it leaves a remainder.
const fn leading_quotient(a: &u128, b: &u128) -> (u64, bool) {
    // Dividing by the top half of `b` gives an estimate that is at most one too high.
    let estimate = divide(&(*a >> (64 - QUOTIENT_SHIFT)), &(*b >> 64)).0;
    let product = LongFloat::product(&estimate, b);
    let dividend = LongFloat { mantissa: *a, two: QUOTIENT_SHIFT, exact: true };
    let too_low = dividend.exceeds(&product);
    // A product that agrees with the dividend in its top 128 bits is equal to it, or just above.
    let too_high = !too_low && (product.exceeds(&dividend) || !product.exact);
    (estimate as u64 - too_high as u64, too_low || too_high)
}

/// The double nearest to `mantissa × 2^two`, plus a little if `more`.
const fn assemble(mantissa: u64, two: i32, more: bool) -> f64 {
    // `top` and `last` are the powers of two that the double's first and last bits are worth.
    let top = two + u64::BITS as i32 - 1 - mantissa.leading_zeros() as i32;
    if top > MAX_EXPONENT {
        return f64::INFINITY;
    }
    let last = if top - (FRACTION_BITS as i32) < LOWEST_BIT { LOWEST_BIT } else { top - FRACTION_BITS as i32 };
    let dropped = (last - two) as u32;
    if dropped >= u64::BITS {
        return 0.0;
    }
    let kept = mantissa >> dropped;
    let rest = mantissa & ((1 << dropped) - 1);
    let half = 1 << (dropped - 1);
    let up = rest > half || (rest == half && (more || kept & 1 != 0));
    // The leading bit of `kept` adds the last one to the exponent field, and a carry from rounding another.
    f64::from_bits((((last - LOWEST_BIT) as u64) << FRACTION_BITS) + kept + up as u64)
}
