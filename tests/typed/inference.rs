//! A storage that is not named is inferred from the other operand, or from the result.

use std::time::Duration;

use units::prelude::*;
use units::typed::{Hertz, Kilograms, Length, Meters, MetersPerSecond, Number, Scale, Seconds, SquareMeters};

const ELAPSED: Duration = Duration::from_secs(2);

#[test]
fn from_another_quantity() {
    let speed = quantity!(3 "m/s", f32);
    assert_eq!((speed * Seconds::from(ELAPSED)).to_string(), "6 m");
    assert_eq!((Seconds::from(ELAPSED) * speed).to_string(), "6 m");
    assert_eq!((speed / Seconds::new("2".parse().unwrap())).to_string(), "1.5 m/s^2");
    assert_eq!((Meters::ZERO / quantity!(2 "s", i8)).to_string(), "0 m/s");
    assert_eq!((Meters::new(3.0) / Seconds::from(ELAPSED)).abs().to_string(), "1.5 m/s");
    assert_eq!((Seconds::default() + quantity!(2 "s", u8)).to_string(), "2 s");
}

#[test]
fn from_a_bare_number() {
    assert_eq!((Seconds::from(ELAPSED) * 2.0_f32).to_string(), "4 s");
    assert_eq!((Seconds::from(ELAPSED) / 4.0).abs().to_string(), "0.5 s");
    assert_eq!((2.0_f32 * Seconds::from(ELAPSED)).to_string(), "4 s");
    assert_eq!((1.0_f64 / Seconds::from(ELAPSED)), quantity!(0.5 "Hz"));
    assert_eq!((Meters::new(3) * 2).abs().to_string(), "6 m");
    let mut time = Seconds::from(ELAPSED);
    time *= 3.0_f32;
    assert_eq!(time.to_string(), "6 s");
}

#[test]
fn from_the_result() {
    let _: SquareMeters<f32> = Meters::new(2.0) * Meters::new(3.0);
    let _: SquareMeters<u8> = Meters::new(2) * Meters::new(3) * 2;
    let _: Seconds<f32> = Seconds::from(ELAPSED) * 2.0;
    let _: Hertz<f32> = 1.0_f32 / Seconds::new(2.0);
    let speed: MetersPerSecond<f32> = Meters::new("3".parse().unwrap()) / Seconds::from(ELAPSED);
    assert_eq!(speed, quantity!(1.5 "m/s", f32));
}

#[test]
fn in_generic_code() {
    fn moment<S: Scale, T: Number>(mass: Kilograms<T>, arm: &Length<S, T>, factor: T) -> String {
        let mut moment = mass * arm * factor / factor + mass * Length::<S, _>::ZERO;
        moment *= factor;
        moment.to_string()
    }
    assert_eq!(moment(Kilograms::new(2), &Meters::new(3), 2), (Kilograms::new(4) * Meters::new(3)).to_string());
}

#[test]
fn the_prelude_leaves_numbers_their_own_conversions() {
    let millivolts: Vec<i32> =
        [quantity!(2 "V", i8)].iter().map(|volts| volts.value_in::<quantity!("mV", i32)>()).collect();
    assert_eq!(millivolts, [2000]);
}

#[test]
fn a_users_trait_may_have_its_own_scalar() {
    trait Field {
        type Scalar: Default;
    }
    impl Field for f64 {
        type Scalar = u8;
    }
    fn origin<T: units::typed::Number + Field>() -> T::Scalar {
        T::Scalar::default()
    }
    assert_eq!(origin::<f64>(), 0_u8);
}

#[test]
fn the_left_side_of_a_sum_gives_the_right_its_dimension() {
    let length = Meters::new(2.0);
    assert_eq!(length + units::Quantity::<_>::new(1.0), Meters::new(3.0));
}
