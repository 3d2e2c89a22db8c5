//! The small fraction near a double, by continued fractions.

use crate::number::wide::divide;

/// Eight roundings, as a share of the number. The [parent module](super) has the reason.
const MOST_ERROR: f64 = 4.0 * f64::EPSILON;
/// The most that the numerator times the denominator may be. An irrational number usually needs about 2⁵⁰ to come
/// within [`MOST_ERROR`], so this tells the two kinds apart.
const LARGEST_PRODUCT: u64 = 1 << 41;

/// The small fraction within rounding error of `size`, which is exactly `numerator / denominator`.
///
/// The degree and the arcminute are both irrational, but their ratio is 60. The quotients of Euclid's algorithm give
/// ever closer fractions, the convergents: each is the quotient times the last one, plus the one before, term by term.
pub const fn small_fraction_near(size: f64, (mut numerator, mut denominator): (u128, u128)) -> Option<(u128, u128)> {
    let mut last = (1, 0);
    let mut before = (0, 1);
    while denominator != 0 {
        let (quotient, rest) = divide(&numerator, &denominator);
        if quotient > LARGEST_PRODUCT as u128 {
            break;
        }
        (numerator, denominator) = (denominator, rest);
        let next = (times_plus(quotient as u64, last.0, before.0), times_plus(quotient as u64, last.1, before.1));
        (last, before) = (next, last);
        if times_plus(last.0, last.1, 0) > LARGEST_PRODUCT {
            break;
        }
        if (last.0 as f64 / last.1 as f64 - size).abs() <= MOST_ERROR * size {
            return Some((last.0 as u128, last.1 as u128));
        }
    }
    None
}

/// `a × b + c`, or the largest `u64`. On a 32-bit processor it is too long to be repeated.
#[inline(never)]
const fn times_plus(a: u64, b: u64, c: u64) -> u64 {
    a.saturating_mul(b).saturating_add(c)
}
