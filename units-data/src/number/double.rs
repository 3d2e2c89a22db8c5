//! The bits of an `f64`: a sign, 11 of exponent and 52 of fraction, which stand for `±1.fraction × 2^exponent`.
//!
//! Doubles of one sign are in the order of their bits, so adding 1 to the bits steps to the next double. Such a step is
//! an *ulp*.

/// The width of the fraction. A 1 that is not stored stands before it, and the two make the mantissa.
pub const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
const FRACTION_MASK: u64 = (1 << FRACTION_BITS) - 1;
/// The exponent of the largest doubles, which is also what is added to an exponent to store it.
pub const MAX_EXPONENT: i32 = f64::MAX_EXP - 1;
/// The smallest double is 2 to this power.
pub const LOWEST_BIT: i32 = f64::MIN_EXP - f64::MANTISSA_DIGITS as i32;
/// A double holds every whole number below this, and none from here on has a fraction.
pub const WHOLE_LIMIT: f64 = (1u64 << f64::MANTISSA_DIGITS) as f64;

/// The power of two at or just below `number`, which is normal and positive.
#[inline(always)]
pub const fn exponent(number: f64) -> i32 {
    (number.to_bits() >> FRACTION_BITS) as i32 - MAX_EXPONENT
}

/// The stored bits of the fraction.
#[inline(always)]
pub const fn fraction(number: f64) -> u64 {
    number.to_bits() & FRACTION_MASK
}

/// The 53 significant bits of a normal `number`, as an integer.
#[inline(always)]
pub const fn mantissa(number: f64) -> u64 {
    fraction(number) | 1 << FRACTION_BITS
}

/// The odd integer that `number` is a power of two times.
#[inline]
pub const fn odd_part(number: f64) -> u64 {
    mantissa(number) >> mantissa(number).trailing_zeros()
}

/// The size of `number`, scaled by a power of two to lie in [½, 1): its fraction under the exponent of ½.
#[inline(always)]
pub const fn below_one(number: f64) -> f64 {
    f64::from_bits(fraction(number) | 0.5f64.to_bits())
}

/// Whether `low < number < high`, for positive bounds, in one comparison of integers. The subtraction wraps anything
/// below the range round to far above it, where negative numbers and NaN already are.
#[inline(always)]
pub const fn is_between(number: f64, low: f64, high: f64) -> bool {
    let first = low.to_bits() + 1;
    number.to_bits().wrapping_sub(first) < high.to_bits() - first
}

/// Whether an `f32` holds `number` exactly.
#[inline]
pub const fn fits_f32(number: f64) -> bool {
    number as f32 as f64 == number
}
