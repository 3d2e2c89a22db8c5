//! Values and multipliers are the doubles nearest to their true values. The standard library's parser is the reference.

use ::units::PreciseMeasurement;

use super::unit;

#[track_caller]
fn assert_reads_like_std(number: &str) {
    let read: PreciseMeasurement = format!("{number} m").parse().unwrap_or_else(|error| panic!("{number}: {error}"));
    assert_eq!(read.value().to_bits(), number.parse::<f64>().unwrap().to_bits(), "{number}");
}

#[test]
fn any_double_reads_back() {
    let mut random = fastrand::Rng::with_seed(3);
    for value in
        std::iter::repeat_with(|| f64::from_bits(random.u64(..))).filter(|value| value.is_finite()).take(30_000)
    {
        assert_reads_like_std(&format!("{value:e}"));
        assert_reads_like_std(&format!("{value:.*e}", 16 + value.to_bits() as usize % 34));
    }
}

#[test]
fn edges_and_ties() {
    let edges = "0 -0 5e-324 3e-324 2.2250738585072011e-308 1.7976931348623157e308 9007199254740993 9007199254740995 \
                 9007199254740993.00000000000000000000000000000001 1e23 8.41e21 0.1 123456789012345678901234567890 \
                 0.000000000000000000000000000000000000000000000000012345";
    edges.split_whitespace().for_each(assert_reads_like_std);
}

#[test]
fn a_long_product_is_rounded_once() {
    // 0.3048^n and 0.45359237^n are finite decimals, worked out here in whole numbers.
    for power in 1..=11 {
        let exact = format!("{}e-{}", 3048u128.pow(power), 4 * power);
        assert_eq!(unit(&format!("ft^{power}")).multiplier(), exact.parse::<f64>().unwrap());
    }
    let exact = format!("{}e-32", 45_359_237u128.pow(4));
    assert_eq!(unit("lb^4").multiplier(), exact.parse::<f64>().unwrap());
    assert_eq!(unit("lb^40*ft^30/ft^30/lb^39").multiplier(), 0.45359237);
    assert_eq!(unit("deg").multiplier(), 0.017453292519943295);
    assert_eq!(unit("sqrt(2 m)").multiplier(), std::f64::consts::SQRT_2);
}
