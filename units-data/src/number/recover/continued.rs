//! The small fraction near a double, by continued fractions.

/// Eight roundings, as a share of the number. The [parent module](super) has the reason.
const MOST_ERROR: f64 = 4.0 * f64::EPSILON;
/// The most that the numerator times the denominator may be. An irrational number usually needs about 2⁵⁰ to come
/// within [`MOST_ERROR`], so this tells the two kinds apart.
const LARGEST_PRODUCT: u128 = 1 << 41;

/// The small fraction within rounding error of `size`, which is exactly `numerator / denominator`.
///
/// The degree and the arcminute are both irrational, but their ratio is 60. The quotients of Euclid's algorithm give
/// ever closer fractions, the convergents: each is the quotient times the last one, plus the one before, term by term.
pub const fn small_fraction_near(size: f64, (mut numerator, mut denominator): (u128, u128)) -> Option<(u128, u128)> {
    let mut last = (1, 0);
    let mut before = (0, 1);
    while denominator != 0 && numerator / denominator <= LARGEST_PRODUCT {
        let quotient = numerator / denominator;
        (numerator, denominator) = (denominator, numerator % denominator);
        (last, before) = ((quotient * last.0 + before.0, quotient * last.1 + before.1), last);
        if last.0.saturating_mul(last.1) > LARGEST_PRODUCT {
            break;
        }
        if (last.0 as u64 as f64 / last.1 as u64 as f64 - size).abs() <= MOST_ERROR * size {
            return Some(last);
        }
    }
    None
}
