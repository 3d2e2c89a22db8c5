//! `clamp`, `min` and `max` across units never compare as outside their limits.

use fastrand::Rng;
use units::{point, quantity};

/// Holds a value in the first unit between random limits in the second.
macro_rules! stays_within_its_limits {
    ($($name:ident: $make:ident $own:literal $other:literal $float:ident;)*) => {$(
        #[test]
        fn $name() {
            let mut random = Rng::with_seed(12);
            let (lowest, highest) = ($make!(-1e9 $own, $float), $make!(1e9 $own, $float));
            for _ in 0..5000 {
                let number = random.i32(-5000..5000) as $float / 10.0;
                let (min, max) = ($make!(number $other, $float), $make!(number + 1.0 $other, $float));
                for held in [lowest.clamp(min, max), highest.clamp(min, max), lowest.max(min), highest.min(max)] {
                    assert!(min <= held && held <= max, "{held} for {min}");
                }
                let slack = quantity!(0.001 $other, $float);
                assert!(lowest.clamp(min, max).approx_eq(min, slack) && highest.clamp(min, max).approx_eq(max, slack));
            }
        }
    )*};
}

stays_within_its_limits! {
    in_a_coarser_unit: quantity "m" "in" f64;
    in_a_finer_unit: quantity "mm" "ft" f64;
    in_single_precision: quantity "km/h" "ft/min" f32;
    in_an_irrational_unit: quantity "rad" "deg" f64;
    from_another_origin: point "degC" "degR" f64;
    from_another_origin_in_single_precision: point "degC" "K" f32;
}

#[test]
fn nan_is_treated_as_by_floats() {
    let unknown = quantity!(f64::NAN "m");
    assert!(unknown.clamp(quantity!(1 "mm"), quantity!(2 "mm")).is_nan());
    assert_eq!(unknown.min(quantity!(500 "mm")), quantity!(0.5 "m"));
    assert_eq!(quantity!(1 "m").max(quantity!(f64::NAN "mm")), quantity!(1 "m"));
    assert!(unknown.max(quantity!(f64::NAN "mm")).is_nan());
}

#[test]
fn a_limit_that_is_not_reached_need_not_fit() {
    let (min, max) = (quantity!(-40 "V", i16), quantity!(40 "V", i16));
    assert_eq!(quantity!(5 "mV", i16).clamp(min, max), quantity!(5 "mV", i16));
}
