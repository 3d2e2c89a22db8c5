//! What floats do beyond arithmetic.

use std::cmp::Ordering;

use units::typed::Meters;
use units::{point, quantity};

#[test]
fn functions_of_a_ratio_take_the_number_that_it_is() {
    let ratio = quantity!(1 "km") / quantity!(250 "m");
    assert_eq!([ratio.ln(), ratio.log2(), ratio.exp(), ratio.powf(1.5)], [4_f64.ln(), 2.0, 4_f64.exp(), 8.0]);
    assert_eq!([ratio.sinh(), ratio.cosh(), ratio.tanh()], [4_f64.sinh(), 4_f64.cosh(), 4_f64.tanh()]);
    assert_eq!(quantity!(1 "%", f32).log10(), -2.0);
}

#[test]
fn signs_follow_those_of_floats() {
    assert_eq!([-3.0, -0.0, 0.0, 2.0].map(|length| Meters::new(length).signum()), [-1.0, -1.0, 1.0, 1.0]);
    assert!(Meters::<f32>::NAN.signum().is_nan());
    assert_eq!(quantity!(2 "N", f32).copysign(quantity!(-0.0 "ft/s", f32)), quantity!(-2 "N", f32));
}

#[test]
fn a_euclidean_remainder_is_not_negative() {
    assert_eq!(quantity!(-370 "deg").rem_euclid(quantity!(1 "rev")), quantity!(350 "deg"));
    assert_eq!(quantity!(-720 "deg").rem_euclid(quantity!(-1 "rev")), quantity!(0 "deg"));
    assert_eq!(quantity!(-1.25 "h").rem_euclid(quantity!(-30 "min")), quantity!(15 "min"));
    assert_eq!(quantity!(25 "h").rem_euclid(quantity!(1 "day")), quantity!(1 "h"));
}

#[test]
fn mul_add_rounds_once() {
    // (1 + ε)(1 − ε) − 1 is −ε², which a rounded product loses.
    let (above, below) = (Meters::new(1.0 + f64::EPSILON), Meters::new(1.0 - f64::EPSILON));
    assert_eq!(above.mul_add(below, quantity!(-1 "m^2")), quantity!(-f64::EPSILON.powi(2) "m^2"));
    assert_eq!(quantity!(60 "km/h").mul_add(quantity!(2 "h"), quantity!(500 "m")), quantity!(120.5 "km"));
}

#[test]
fn sin_cos_takes_any_angle() {
    assert_eq!(quantity!(0.5 "rev").sin_cos(), std::f64::consts::PI.sin_cos());
}

#[test]
fn the_total_order_crosses_units_and_has_room_for_nan() {
    assert_eq!(quantity!(1 "km").total_cmp(&quantity!(999 "m")), Ordering::Greater);
    assert_eq!(point!(0 "degC").total_cmp(&point!(32 "degF")), Ordering::Equal);
    let mut lengths = [Meters::NAN, Meters::INFINITY, Meters::new(1_f32), Meters::NEG_INFINITY];
    lengths.sort_by(Meters::total_cmp);
    assert_eq!(lengths[..3], [Meters::NEG_INFINITY, Meters::new(1.0), Meters::INFINITY]);
}

#[test]
fn lerp_is_exact_at_its_ends() {
    let mut random = fastrand::Rng::with_seed(8);
    for _ in 0..1000 {
        let (start, end) = (Meters::new(random.f64() * 1e6), Meters::new(random.f64()));
        assert_eq!([start.lerp(end, 0.0), start.lerp(end, 1.0), start.lerp(start, random.f64())], [start, end, start]);
    }
    assert_eq!(quantity!(1 "ft").lerp(quantity!(1 "yd"), 2.0), quantity!(5 "ft"));
}

#[test]
fn signs_and_infinities_are_those_of_the_number() {
    for number in [0.0, -0.0, 1.5, -1.5, f32::INFINITY, f32::NEG_INFINITY, f32::NAN, -f32::NAN] {
        let (length, point) = (quantity!(number "ft", f32), units::point!(number "degC", f32));
        assert_eq!(
            (length.is_infinite(), length.is_sign_negative()),
            (number.is_infinite(), number.is_sign_negative())
        );
        assert_eq!((point.is_infinite(), point.is_sign_negative()), (number.is_infinite(), number.is_sign_negative()));
    }
}
