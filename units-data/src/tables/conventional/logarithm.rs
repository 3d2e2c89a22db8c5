//! A decimal logarithm that gives the same bits on every machine, which the generated table relies on. `core` has none.

use core::f64::consts::{LOG10_2, LOG10_E, SQRT_2};

/// A double holds its power of two above this many bits of fraction.
const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
/// What a double adds to its power of two, so that it need not store a sign.
const EXPONENT_BIAS: i64 = f64::MAX_EXP as i64 - 1;

/// The decimal logarithm of a positive normal number, to nine decimal places.
#[inline]
pub const fn log10(number: f64) -> f64 {
    // Split `number` into `2^twos × near_one`. The exponent's bits round down, so the factor √2 makes that the nearest
    // power of two, and `near_one` lies between 1/√2 and √2. Subtracting from those bits divides by `2^twos` exactly.
    let twos = ((number * SQRT_2).to_bits() >> FRACTION_BITS) as i64 - EXPONENT_BIAS;
    let near_one = f64::from_bits(number.to_bits().wrapping_sub((twos << FRACTION_BITS) as u64));

    // ln x = 2 (z + z³/3 + z⁵/5 + …) for z = (x − 1)/(x + 1). Here |z| < 0.172, so the first term left out, 2 z¹¹/11, is
    // below 7e-10.
    let z = (near_one - 1.0) / (near_one + 1.0);
    let square = z * z;
    let series = 1.0 + square * (1.0 / 3.0 + square * (1.0 / 5.0 + square * (1.0 / 7.0 + square * (1.0 / 9.0))));
    twos as f64 * LOG10_2 + 2.0 * LOG10_E * z * series
}

#[cfg(test)]
mod tests {
    extern crate std;

    use super::*;

    #[test]
    fn the_logarithm_is_good_to_nine_places() {
        let mut random = fastrand::Rng::with_seed(5);
        for _ in 0..10_000 {
            let number = 10f64.powf(random.f64() * 600.0 - 300.0);
            assert!((log10(number) - number.log10()).abs() < 1e-9, "{number}");
        }
    }
}
