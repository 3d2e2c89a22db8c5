//! What the macros take.

use std::hint::black_box;

use static_assertions::{assert_eq_size, assert_impl_all, assert_not_impl_any, assert_type_eq_all};
use units::typed::{Length, Meters, Number, Ratio, Si};
use units::{point, quantity};

assert_eq_size!(quantity!("km/h"), f64);
assert_eq_size!(quantity!("mV", i16), i16);
assert_eq_size!(point!("degF", f32), f32);
assert_impl_all!(quantity!("km"): Copy, Send, Sync, Default, PartialOrd, std::fmt::Debug);
assert_impl_all!(point!("degC", i32): Copy, Send, Sync, Ord, std::hash::Hash);
assert_not_impl_any!(quantity!("km"): Eq, From<f64>, Into<f64>);

assert_type_eq_all!(quantity!("N"), quantity!("kg*m/s^2"), quantity!("joules per meter"));
assert_type_eq_all!(quantity!("ft"), quantity!("12 in"), Length<Ratio<381, 1250>>);
assert_type_eq_all!(quantity!("m"), units_macros::quantity!("m"), Length<Si, f64>, Meters);
assert_type_eq_all!(quantity!("K"), quantity!("delta_degC"));
assert_type_eq_all!(quantity!("W/K"), quantity!("W/degC"));
assert_type_eq_all!(quantity!("T", f32, domain = cooking), quantity!("tbsp", f32,));

fn meters(length: Meters) -> f64 {
    length.value_in::<Meters>()
}

#[test]
fn a_literal_needs_no_decimal_point() {
    assert_eq!(meters(quantity!(10 "m")), 10.0);
    assert_eq!(meters(quantity!(-10 "m")), -10.0);
    assert_eq!(meters(quantity!(1_000e-3 "m")), 1.0);
    assert_eq!(meters(quantity!(0x10 "m")), 16.0);
    assert_eq!(meters(quantity!(5_000_000_000 "m")), 5e9);
    assert!(meters(quantity!(-0.0 "m")).is_sign_negative());
    assert_eq!(quantity!(0.1 "m", f32).value_in::<Meters<f32>>(), 0.1_f32);
}

#[test]
fn arithmetic_on_literals_is_done_in_floats() {
    assert_eq!(meters(quantity!(1 / 4 "m")), 0.25);
    assert_eq!(meters(quantity!(-(2 + 0.5) * 100_000 * 100_000 "m")), -2.5e10);
}

#[test]
fn a_value_may_be_any_expression() {
    let (depth, count) = (black_box(6.0), black_box(3_u8));
    assert_eq!(meters(quantity!(depth * 2.0 "m")), 12.0);
    assert_eq!(meters(quantity!(-depth / 4.0 "m")), -1.5);
    assert_eq!(meters(quantity!(count "m")), 3.0);
    assert_eq!(meters(quantity!("2.5".parse::<f64>().unwrap() "m")), 2.5);
    assert_eq!(quantity!(count / 2 "m", u8), Meters::new(1));
}

#[test]
fn integer_literals_keep_every_digit() {
    assert_eq!(quantity!(-128 "m", i8), Meters::new(i8::MIN));
    assert_eq!(quantity!(1.5e3 "m", u16), Meters::new(1500));
    assert_eq!(quantity!(9_007_199_254_740_993 "m", i64), Meters::new((1 << 53) + 1));
    assert_eq!(quantity!(340_282_366_920_938_463_463_374_607_431_768_211_455 "m", u128), Meters::new(u128::MAX));
    assert_eq!(quantity!(7_i16 "m"), Meters::<i16>::new(7));
}

#[test]
fn the_storage_may_be_an_alias_or_a_parameter() {
    type Raw = i16;
    fn two_meters<T: Number>() -> quantity!("m", T) {
        quantity!(2 "m", T)
    }
    assert_eq!(quantity!(-32_768 "m", Raw), Meters::new(i16::MIN));
    assert_eq!(quantity!(3 "m", usize), Meters::new(3));
    assert_eq!(two_meters::<f32>(), Meters::new(2.0));
    assert_eq!(two_meters::<u8>(), Meters::new(2));
}

#[test]
fn another_macro_can_pass_the_parts_on() {
    macro_rules! reading {
        ($value:expr, $unit:literal, $storage:ty) => {
            quantity!($value $unit, $storage)
        };
    }
    assert_eq!(reading!(-5, "km", f32), Meters::new(-5000.0));
    assert_eq!(reading!(2 + 3, "km", i32), Meters::new(5000));
}
