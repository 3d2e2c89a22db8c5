//! Fixed-point numbers, dual numbers, and a scalar of one's own.

use std::fmt;
use std::ops::{Add, Div, Mul, Sub};

use fixed::types::{I1F15, I16F16, I64F64, U8F8};
use nalgebra::{SVector, Vector2};
use num_dual::{Dual, Dual2_64, Dual64, DualSVec64, gradient};
use units::prelude::*;
use units::typed::scalar::{Real, Scalar};
use units::typed::{Joules, Kilograms, Meters, MetersPerSecond, Radians, Seconds, Volts};

type Millivolts<T> = quantity!("mV", T);

fn q16(value: f64) -> I16F16 {
    I16F16::from_num(value)
}

#[test]
fn fixed_point_numbers_do_arithmetic() {
    let mut volts = Volts::new(q16(1.5)) + Millivolts::new(q16(500.0)) - -Volts::new(q16(1.0));
    assert_eq!(volts, Volts::new(q16(3.0)));
    volts *= q16(2.0);
    assert_eq!(q16(0.5) * volts / q16(3.0), Volts::new(q16(1.0)));
    let power = volts * volts / <quantity!("kohm", I16F16)>::new(q16(2.0));
    assert_eq!(power.value_in::<quantity!("mW", I16F16)>(), 18);
    assert_eq!([volts, Volts::ZERO, volts].iter().sum::<Volts<I16F16>>().to_string(), "12 V");
    assert_eq!(volts * quantity!(0.5 "A"), <quantity!("W", I16F16)>::new(q16(3.0)));
    assert_eq!(volts.pow::<2>().sqrt(), volts);
    assert_eq!(Meters::new(q16(3.0)).hypot(<quantity!("cm", I16F16)>::new(q16(400.0))), Meters::new(q16(5.0)));
    assert_eq!(Seconds::new(q16(4.0)).recip().to_string(), "0.25 Hz");
    assert_eq!(Volts::new(I1F15::from_num(0.5)).pow::<2>().to_string(), "0.25 V^2");
}

#[test]
fn fixed_point_numbers_keep_bits_that_a_double_lacks() {
    let fine = I64F64::from_bits((1 << 100) + 1);
    assert_eq!(Volts::new(fine).value_in::<Millivolts<I64F64>>().to_bits(), ((1 << 100) + 1) * 1000);
    assert_eq!((-(Volts::new(fine) + Volts::new(fine))).value_in::<Volts<I64F64>>(), -fine * 2);
    assert_eq!((Volts::new([fine]) + Volts::new([fine])).value_in::<Millivolts<[I64F64; 1]>>(), [fine * 2000]);
    assert!(Volts::new(fine) > Millivolts::new(I64F64::from_bits(1000 << 100)));
}

#[test]
fn fixed_point_numbers_round_to_the_nearest_step() {
    // 2 mV is 0.512 steps of 1/256 V, and 1 mV is 0.256.
    assert_eq!(Millivolts::new(U8F8::from_num(2)).value_in::<Volts<U8F8>>().to_bits(), 1);
    assert_eq!(Millivolts::new(U8F8::from_num(1)).value_in::<Volts<U8F8>>().to_bits(), 0);
    assert_eq!(<quantity!("deg", I16F16)>::new(q16(180.0)).value_in::<Radians<I16F16>>(), q16(std::f64::consts::PI));
}

#[test]
fn fixed_point_numbers_compare_where_a_conversion_would_overflow() {
    let (large, small) = (Volts::new(q16(30_000.0)), Millivolts::new(q16(30_000.0)));
    assert!(large > small && large != small);
    assert_eq!(small.min(large), small);
    assert_eq!(large.clamp(Millivolts::ZERO, small), Volts::new(q16(30.0)));
}

#[test]
#[should_panic = "does not fit"]
fn a_fixed_point_conversion_never_wraps() {
    let _ = Volts::new(q16(100.0)).value_in::<Millivolts<I16F16>>();
}

#[test]
fn a_fixed_point_number_is_stored_and_printed_without_a_panic() {
    let stored = serde_json::to_string(&Volts::new(q16(100.0))).unwrap();
    assert_eq!(serde_json::from_str::<Volts<I16F16>>(&stored).unwrap(), Volts::new(q16(100.0)));
    assert!(serde_json::from_str::<Millivolts<I16F16>>(&stored).unwrap_err().to_string().contains("range"));

    let leg = <quantity!("km/s", I16F16)>::new(q16(30_000.0)) * <quantity!("fortnight", I16F16)>::new(q16(1.0));
    assert_eq!(leg.to_string().parse(), Ok(quantity!(36_288_000_000 "km")));
}

fn variable(value: f64) -> Dual64 {
    Dual64::from_re(value).derivative()
}

#[test]
fn dual_numbers_carry_a_derivative_through_real_functions() {
    let near =
        |dual: Dual64, re: f64, eps: f64| assert!((dual.re - re).abs() + (dual.eps - eps).abs() < 1e-12, "{dual}");
    let (x, y) = (Meters::new(variable(3.0)), <quantity!("cm", Dual64)>::new(Dual64::from_re(400.0)));
    near((x * x + y * y).sqrt().value_in::<quantity!("cm", Dual64)>(), 500.0, 60.0);
    near(x.hypot(y).value_in::<Meters<Dual64>>(), 5.0, 0.6);
    near(y.atan2(x).value_in::<Radians<Dual64>>(), f64::atan2(4.0, 3.0), -4.0 / 25.0);
    near(<quantity!("deg", Dual64)>::new(variable(60.0)).cos(), 0.5, -(0.75_f64.sqrt()).to_radians());
    near((x / y).ln(), 0.75_f64.ln(), 1.0 / 3.0);
    near((-x / y).powf(Dual64::from_re(2.0)), 9.0 / 16.0, 6.0 / 16.0);
    near((-x).pow::<5>().root::<5>().abs().value_in::<Meters<Dual64>>(), 3.0, 1.0);
    assert!(y > x && x / y < Dual64::from_re(1.0));
    assert_eq!(x.to_string(), "(3 + 1ε) m");
}

#[test]
fn dual_numbers_mix_with_floats() {
    let speed = MetersPerSecond::new(Dual2_64::from_re(10.0).derivative());
    let energy = (0.5 * quantity!(2 "kg") * speed * speed).value_in::<quantity!("mJ", Dual2_64)>();
    assert_eq!((energy.re, energy.v1, energy.v2), (100_000.0, 20_000.0, 2000.0));

    let nested = Meters::new(Dual::new(variable(2.0), Dual64::from_re(1.0)));
    assert_eq!(nested.pow::<3>().value_in::<quantity!("L", Dual<Dual64>)>().eps.eps, 12_000.0);
}

/// One formula, for floats and for derivatives.
fn energy<T: Real>(speed: MetersPerSecond<T>, height: quantity!("km", T)) -> Joules<T> {
    let mass = Kilograms::new(T::from_constant(2.0));
    let gravity = <quantity!("m/s^2", T)>::new(T::from_constant(10.0));
    mass * (speed.pow::<2>() * T::from_constant(0.5) + gravity * height)
}

#[test]
fn generic_code_serves_floats_and_gradients() {
    assert_eq!(energy(quantity!(3 "m/s", f32), quantity!(1 "km", f32)), quantity!(20_009 "J", f32));
    let of_state = |state: SVector<DualSVec64<2>, 2>| {
        (energy(Quantity::new(state[0]), Quantity::new(state[1])) * 2.0).value_in::<Joules<DualSVec64<2>>>()
    };
    assert_eq!(gradient(of_state, &Vector2::new(3.0, 1.0)), (40_018.0, Vector2::new(12.0, 40_000.0)));
}

/// A value with an independent error, whose sums are not those of its parts.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
struct Noisy(f64, f64);

macro_rules! operators {
    ($($Trait:ident $method:ident |$a:ident, $b:ident| $error:expr;)*) => {$(
        impl $Trait for Noisy {
            type Output = Self;

            fn $method(self, $b: Self) -> Self {
                let $a = self;
                Self($a.0.$method($b.0), $error)
            }
        }
    )*};
}

operators! {
    Add add |a, b| a.1.hypot(b.1);
    Sub sub |a, b| a.1.hypot(b.1);
    Mul mul |a, b| (a.1 * b.0).hypot(a.0 * b.1);
    Div div |a, b| (a.1 / b.0).hypot(a.0 * b.1 / b.0 / b.0);
}

impl fmt::Display for Noisy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}±{}", self.0, self.1)
    }
}

impl Scalar for Noisy {
    type Float = f64;
    const ZERO: Self = Self(0.0, 0.0);

    fn from_float(float: f64) -> Self {
        Self(float, 0.0)
    }

    fn zip_floats(&mut self, other: &Self, mut zip: impl FnMut(f64, f64) -> f64) {
        *self = Self(zip(self.0, other.0), zip(self.1, other.1).abs());
    }
}

#[test]
fn a_scalar_of_one_s_own_keeps_its_own_arithmetic() {
    let (long, short) = (Noisy(10.0, 3.0), Noisy(200.0, 400.0));
    assert_eq!((Meters::new(long) - <quantity!("cm", Noisy)>::new(short)).to_string(), "8±5 m");
    assert_eq!((Meters::new([long]) - <quantity!("cm", [Noisy; 1])>::new([short])).to_string(), "[8±5] m");
}
