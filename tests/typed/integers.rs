//! Integer storage: exact, or rounded by name, and never wrapped.

use std::hint::black_box;

use units::quantity;
use units::typed::{Meters, Rounding, Scaled};

const ROUNDINGS: [Rounding; 4] = [Rounding::Nearest, Rounding::Floor, Rounding::Ceil, Rounding::TowardZero];

fn rounded(dividend: i128, divisor: i128, rounding: Rounding) -> i128 {
    match rounding {
        Rounding::Floor => dividend.div_euclid(divisor),
        Rounding::Ceil => -(-dividend).div_euclid(divisor),
        Rounding::Nearest => dividend.signum() * ((2 * dividend.abs() + divisor) / (2 * divisor)),
        _ => dividend / divisor,
    }
}

/// Compares every way of converting with plain `i128` arithmetic, on values of every size.
macro_rules! agrees_with_wide_arithmetic {
    ($($name:ident: $source:ident => $target:ident;)*) => {$(
        #[test]
        fn $name() {
            let mut random = fastrand::Rng::with_seed(8);
            let values = (0..500).map(|_| random.$source(..) >> random.u32(..$source::BITS));
            for value in values.chain([$source::MIN, $source::MAX, 0, 125]) {
                agrees_with_wide_arithmetic!(@ratios value, $source, $target, 1 1, 1000 1, 1 1000, 381 1250, 1250 381, 1 2, 5000000000 7);
            }
        }
    )*};
    (@ratios $value:ident, $source:ident, $target:ident, $($times:literal $over:literal),*) => {$({
        let (length, product) = (Scaled::<Meters<$source>, $times, $over>::new($value), $value as i128 * $times);
        let over: i128 = $over;
        let fit = |whole: i128| $target::try_from(whole).ok().map(Meters::new);
        assert_eq!(length.checked_convert(), fit(product / over).filter(|_| product % over == 0), "{product}/{over}");
        for rounding in ROUNDINGS {
            assert_eq!(length.checked_convert_rounded(rounding), fit(rounded(product, over, rounding)), "{product}/{over}");
        }
        let other = Meters::new((product / over) as $source);
        let order = product.cmp(&((product / over) as $source as i128 * over));
        assert_eq!((length.compare(other), other.compare(length)), (Some(order), Some(order.reverse())));
    })*};
}

agrees_with_wide_arithmetic! {
    bytes: i8 => u8;
    shorts: i16 => i16;
    words: i32 => i32;
    unsigned_words: u32 => u32;
    widening: i32 => i64;
    narrowing: i64 => i16;
    longs: i64 => i64;
    unsigned_longs: u64 => u64;
}

#[test]
fn the_widest_integers_do_not_overflow_on_the_way() {
    let feet = u128::MAX / 1250 * 1250;
    assert_eq!(quantity!(feet "ft", u128).checked_convert(), Some(Meters::new(feet / 1250 * 381)));
    assert_eq!(
        quantity!(i128::MIN "ft", i128).convert_rounded::<quantity!("yd", i128)>(Rounding::TowardZero),
        quantity!(i128::MIN / 3 "yd", i128)
    );
    assert_eq!(Meters::new(i128::MAX).checked_convert_rounded::<quantity!("ft", i128)>(Rounding::Floor), None);
    assert!(quantity!(u128::MAX "km", u128) > Meters::new(u128::MAX));
}

#[test]
fn nothing_passes_through_a_double() {
    assert_eq!(
        quantity!(9_007_199_254_740_993 "us", i64).value_in::<quantity!("ns", i64)>(),
        9_007_199_254_740_993_000
    );
    assert_eq!(quantity!(3 "Ym", u128).value_in::<Meters<u128>>(), 3 * 10_u128.pow(24));
}

#[test]
fn irrational_scales_can_have_a_whole_ratio() {
    assert_eq!(quantity!(2 "deg", i32).value_in::<quantity!("arcsec", i32)>(), 7200);
    assert_eq!(quantity!(1 "turn", i64).value_in::<quantity!("udeg", i64)>(), 360_000_000);
    assert_eq!(quantity!(3 "km^2").sqrt().pow::<2>().round().checked_convert(), Some(quantity!(3_000_000 "m^2", i32)));
    assert_eq!(quantity!(180 "deg", i32).checked_convert::<quantity!("urad", i32)>(), None);
    assert_eq!(
        quantity!(180 "deg", i32).convert_rounded::<quantity!("urad", i32)>(Rounding::Nearest),
        quantity!(3_141_593 "urad", i32)
    );
}

#[test]
fn floats_round_by_name() {
    let rounded = ROUNDINGS.map(|rounding| quantity!(-2.5 "mm").convert_rounded::<quantity!("mm", i8)>(rounding));
    assert_eq!(rounded, [-3, -3, -2, -2].map(<quantity!("mm", i8)>::new));
    for value in [f64::NAN, f64::INFINITY, 255.5, -0.5] {
        assert_eq!(Meters::new(value).checked_convert_rounded::<Meters<u8>>(Rounding::Nearest), None);
    }
    assert_eq!(quantity!(1500 "mV", i16).value_in::<quantity!("V")>(), 1.5);
}

#[test]
fn a_sum_fits_even_if_one_term_does_not() {
    assert_eq!(quantity!(-32_000 "mV", i16) + quantity!(40 "V", i16), quantity!(8 "V", i16));
    assert_eq!(quantity!(i64::MAX "mV", i64) - quantity!(i64::MAX / 1000 + 1 "V", i64), quantity!(-193 "mV", i64));
    assert_eq!(quantity!(1 "mV", i16).checked_add(quantity!(33 "V", i16)), None);
    assert_eq!(quantity!(1 "mV", u64).checked_sub(quantity!(2 "mV", u64)), None);
    assert_eq!(quantity!(200 "V", i16).checked_mul(quantity!(200 "A", i16)), None);
    assert_eq!(quantity!(200 "V", i16).checked_div(quantity!(0 "A", i16)), None);
    assert_eq!(quantity!(5 "mV", i16).min(quantity!(40 "V", i16)), quantity!(5 "mV", i16));
}

#[test]
fn division_leaves_a_remainder() {
    assert_eq!(quantity!(-100 "in", i32).div_rem(quantity!(1 "yd", i32)), (-2, quantity!(-28 "in", i32)));
    assert_eq!(quantity!(100 "mm", i8).div_rem(quantity!(1 "m", i8)), (0, quantity!(100 "mm", i8)));
    assert_eq!(quantity!(-128 "bit", i8).div_rem(quantity!(16 "byte", i8)), (-1, quantity!(0 "bit", i8)));
}

#[test]
fn a_tolerance_is_exact() {
    let (inch, metric) = (quantity!(1 "in", u32), quantity!(25 "mm", u32));
    assert!(inch.approx_eq(metric, quantity!(400 "um", u32)) && metric.approx_eq(inch, quantity!(400 "um", u32)));
    assert!(!inch.approx_eq(metric, quantity!(399 "um", u32)) && !metric.approx_eq(inch, quantity!(399 "um", u32)));
}

#[test]
#[should_panic = "does not fit"]
fn a_conversion_panics_rather_than_wrap() {
    let _ = black_box(quantity!(33 "V", i16)).convert::<quantity!("mV", i16)>();
}
