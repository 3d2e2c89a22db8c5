//! Arithmetic on floats.

use std::cmp::Ordering;

use units::typed::{
    Dimension, Divide, Inverse, Joules, Length, Meters, Newtons, Product, Radians, Raised, Scale, Seconds, Speed, Time,
};
use units::{Converter, Quantity, quantity};

#[test]
fn sums_are_in_the_left_unit() {
    let sum: quantity!("km") = quantity!(1.5 "km") + quantity!(500 "m") - quantity!(25_000 "cm");
    assert_eq!(sum.value_in::<quantity!("km")>(), 1.75);
    let mut length = quantity!(1 "ft");
    length += quantity!(6 "in");
    length -= quantity!(1 "yd");
    length *= -2.0;
    length /= 4.0;
    length *= quantity!(200 "%");
    length %= quantity!(12 "in");
    assert_eq!(length, quantity!(6 "in"));
}

#[test]
fn products_land_on_the_named_si_type() {
    let (mass, length, time) = (quantity!(2 "kg"), quantity!(6 "m"), quantity!(2 "s"));
    let force: Newtons = mass * length / (time * time);
    let energy: Joules = 0.5 * mass * (length / time).pow::<2>();
    let rate: quantity!("Hz") = 1.0 / time;
    assert_eq!((force, energy, rate), (quantity!(3 "N"), quantity!(9 "J"), quantity!(0.5 "Hz")));
    let _: (Inverse<Seconds>, Product<Newtons, Meters>, Raised<Meters, -12>) =
        (time.inv(), energy, length.pow::<-12>());
    assert_eq!(-length * 2.0, quantity!(-12 "m"));
}

#[test]
fn other_systems_are_scaled_once() {
    let work = quantity!(500 "g") * quantity!(20 "cm").pow::<2>() / quantity!(10 "s").pow::<2>();
    assert_eq!(work.value_in::<quantity!("erg")>(), 2000.0);
    assert_eq!((quantity!(60 "mph") * quantity!(30 "min")).value_in::<quantity!("mi")>(), 30.0);
    assert_eq!(quantity!(2 "ms").pow::<-1>(), quantity!(500 "Hz"));
}

#[test]
fn a_ratio_is_a_number() {
    let ratio = quantity!(1 "km") / quantity!(250 "m");
    assert_eq!(ratio.value(), 4.0);
    assert_eq!(f64::from(ratio), 4.0);
    assert_eq!(ratio, 4.0);
    assert!(ratio > 3.9);
    assert_eq!(1.0 - quantity!(25 "%"), 0.75);
    assert_eq!(quantity!(25 "%") + 1.0, quantity!(125 "%"));
    assert_eq!(quantity!(2 "m") * ratio, quantity!(8 "m"));
}

#[test]
fn roots_take_the_scale_along() {
    assert_eq!(quantity!(9 "km^2").sqrt(), quantity!(3000 "m"));
    assert_eq!(quantity!(1 "ha").sqrt().value_in::<Meters>(), 100.0);
    assert_eq!(quantity!(8 "L").cbrt(), quantity!(20 "cm"));
    assert_eq!(quantity!(4 "ms^2").root::<-2>(), quantity!(500 "Hz"));
    assert_eq!(quantity!(81 "K^4").root::<4>(), quantity!(3 "K"));
    assert!(quantity!(-32 "m^5").root::<5>().approx_eq(quantity!(-2 "m"), quantity!(1 "pm")));
    assert_eq!(quantity!(3 "ft").hypot(quantity!(48 "in")), quantity!(5 "ft"));
}

#[test]
fn angles_are_a_dimension() {
    assert!((quantity!(30 "deg").sin() - 0.5).abs() < 1e-15);
    assert_eq!(quantity!(0.5 "turn").cos(), -1.0);
    assert!((quantity!(45 "deg", f32).tan() - 1.0).abs() < 1e-6);
    let slope: Radians = quantity!(100 "cm").atan2(quantity!(1 "m"));
    assert!(slope.approx_eq(quantity!(45 "deg"), quantity!(1 "prad")));
    assert!((quantity!(50 "cm") / quantity!(1 "m")).acos().approx_eq(quantity!(60 "deg"), quantity!(1 "prad")));
    let energy: Joules = quantity!(200 "N*m/rad").without_radians();
    assert_eq!(energy.with_radians::<-1>(), quantity!(200 "J/rad"));
}

#[test]
fn limits_and_remainders_cross_units() {
    assert_eq!(quantity!(1 "km").min(quantity!(500 "m")), quantity!(0.5 "km"));
    assert_eq!(Meters::new(f64::NAN).max(quantity!(1 "km")), quantity!(1 "km"));
    assert_eq!(quantity!(-3 "m").abs().clamp(quantity!(1 "cm"), quantity!(1 "yd")), quantity!(1 "yd"));
    assert_eq!(quantity!(1 "m").div_rem(quantity!(10 "cm")), (10.0, Meters::ZERO));
    assert_eq!(quantity!(-1 "m").div_rem(quantity!(30 "cm")), (-3.0, quantity!(-0.1 "m")));
    assert_eq!(quantity!(2.5 "ft").round(), quantity!(1 "yd"));
    assert!(!quantity!(1 "mi").approx_eq(quantity!(1.609 "km"), quantity!(30 "cm")));
    assert!(!Meters::new(f64::NAN).approx_eq(Meters::new(f64::NAN), quantity!(1 "km")));
}

#[test]
fn iterators_sum() {
    let legs = [quantity!(1 "km"), quantity!(2.5 "km")];
    assert_eq!(legs.iter().sum::<Meters>(), quantity!(3500 "m"));
    assert_eq!(legs.iter().map(|leg| leg * 2.0).sum::<quantity!("km")>(), quantity!(7 "km"));
}

#[test]
fn everything_has_a_const_form() {
    const SIDE: quantity!("ft") = quantity!(1 "ft").plus(quantity!(2 "yd")).minus(quantity!(12 "in")).negated().abs();
    const FLOW: quantity!("ft^3/min") =
        SIDE.pow::<2>().times(SIDE.times_number(3.0)).per_number(2.0).per(quantity!(30 "s")).convert();
    const ORDER: Option<Ordering> = SIDE.compare(quantity!(2 "m"));
    const PERIOD: f32 = quantity!(4 "kHz", f32).inv().value_in::<quantity!("us", f32)>();
    assert_eq!((FLOW.value_in::<quantity!("ft^3/min")>(), ORDER, PERIOD), (648.0, Some(Ordering::Less), 250.0));
}

#[test]
fn functions_can_be_generic() {
    fn speed<A: Scale, B: Scale>(distance: Length<A>, time: Time<B>) -> Speed {
        (distance / time).convert()
    }
    fn slope<Y: Divide<X>, X: Dimension>(rise: Quantity<Y>, run: Quantity<X>) -> Quantity<Y::Output> {
        rise / run
    }
    assert_eq!(speed(quantity!(36 "km"), quantity!(1 "h")), quantity!(10 "m/s"));
    assert_eq!(slope(quantity!(6 "V"), quantity!(2 "A")), quantity!(3 "ohm"));
}

macro_rules! pairs {
    ($($from:literal $to:literal,)*) => {
        #[test]
        fn conversions_give_the_bits_of_run_time() {
            let mut random = fastrand::Rng::with_seed(6);
            $(
                let converter = Converter::new($from.parse().unwrap(), $to.parse().unwrap()).unwrap();
                for _ in 0..2000 {
                    let (double, single) = (f64::from_bits(random.u64(..0x7ff << 52)), f32::from_bits(random.u32(..0xff << 23)));
                    assert_eq!(quantity!(double $from).value_in::<quantity!($to)>(), converter.apply(double), $from);
                    assert_eq!(quantity!(single $from, f32).value_in::<quantity!($to, f32)>(), converter.apply_f32(single), $from);
                }
            )*
        }

        #[test]
        fn comparison_is_symmetric() {
            let mut random = fastrand::Rng::with_seed(7);
            $(for _ in 0..2000 {
                let left = quantity!(random.f64() $from);
                let near = left.value_in::<quantity!($to)>().to_bits() + random.u64(0..3) - 1;
                let right = quantity!(f64::from_bits(near) $to);
                assert_eq!(left.partial_cmp(&right), right.partial_cmp(&left).map(Ordering::reverse), $from);
                assert_eq!((left == right, left < right), (right == left, right > left), $from);
            })*
        }
    };
}

pairs! {
    "in" "ft",
    "mV" "V",
    "km/h" "mph",
    "lb/ft^3" "kg/m^3",
    "deg" "rad",
    "rpm" "deg/s",
    "eV" "J",
    "Qm" "qm",
    "psi" "bar",
}

#[test]
fn the_items_of_an_iterator_need_no_dereference() {
    let (legs, times) = ([quantity!(3 "km"), quantity!(6 "km")], [quantity!(1 "h"), quantity!(3 "h")]);
    let speeds: Vec<_> = legs.iter().zip(&times).map(|(leg, time)| leg / time).collect();
    assert_eq!(speeds, [quantity!(3 "km/h"), quantity!(2 "km/h")]);
    let mut total = quantity!(0 "m");
    for leg in &legs {
        total += leg;
        total -= -leg;
        total = total + 2.0 * leg - leg;
    }
    assert_eq!(total, quantity!(27 "km"));
    let readings = [units::point!(20 "degC"), units::point!(25 "degC")];
    let rises: Vec<_> = readings.iter().skip(1).zip(&readings).map(|(after, before)| after - before).collect();
    assert_eq!(rises, [quantity!(5 "K")]);
}
