//! What another macro passes in means what it would in plain Rust, in every macro alike.

use std::hint::black_box;

use units::{PreciseUnit, measure, origin, point, quantity, unit};

/// Checks that every macro that takes a value makes `$expected` of the tokens.
macro_rules! assert_value {
    ($expected:expr, $($value:tt)*) => {
        assert_eq!(measure!($($value)* "m").value(), $expected);
        assert_eq!(measure!($($value)* "km" as "m").value(), $expected * 1000.0);
        assert_eq!(measure!($($value)* +/- 1 "m").value(), $expected);
        assert_eq!(measure!(1 +/- $($value)* "m").uncertainty(), f64::abs($expected));
        assert_eq!(quantity!($($value)* "m"), <quantity!("m")>::new($expected));
        assert_eq!(point!($($value)* "degC"), <point!("degC")>::new($expected));
    };
}

#[test]
fn an_expression_keeps_its_precedence() {
    macro_rules! three {
        ($value:expr) => {
            assert_value!(6.0, $value * 2.0);
            assert_value!(7.0, 10.0 - $value);
            assert_value!(2.0, 6.0 / $value);
            assert_value!(-3.0, -$value);
            assert_value!(8.0, 2.0 + ($value * 2.0));
            assert_value!(6.0, { $value * 2.0 });
            assert_value!(6.0, black_box($value * 2.0));
        };
    }
    macro_rules! one_more {
        ($value:expr) => {
            three!(1.0 + $value * 0.5);
        };
    }
    let (one, four) = black_box((1.0_f64, 4.0_f64));
    three!(1.0 + 2.0);
    three!(four - one);
    three!(12.0 / four);
    one_more!(1.0 + 3.0);
    one_more!(one + 3.0);
}

#[test]
fn a_method_applies_to_the_whole_expression() {
    macro_rules! magnitude {
        ($value:expr) => {
            assert_value!(3.0, $value.abs());
        };
    }
    let three = black_box(3.0_f64);
    magnitude!(-three);
    magnitude!(-3.0_f64);
    magnitude!(three - 6.0);
    magnitude!(black_box(-3_i8) as f64);
}

#[test]
fn integers_keep_their_precedence_too() {
    macro_rules! doubled {
        ($value:expr, $storage:ty) => {
            quantity!($value * 2 "mV", $storage)
        };
    }
    assert_eq!(doubled!(1 + 2, i32), quantity!(6 "mV", i32));
    assert_eq!(doubled!(1 << 2 | 1, u8), quantity!(10 "mV", u8));
    assert_eq!(doubled!(1 + 2, f64), quantity!(6 "mV"));
}

#[test]
fn types_and_paths_are_passed_on_as_they_are() {
    macro_rules! through {
        ($number:ty, $function:path, $generic:path) => {
            assert_value!(255.0, <$number>::MAX as $number);
            assert_value!(3.0, $function(9.0));
            assert_value!(4.0, $generic());
        };
    }
    through!(u8, f64::sqrt, size_of::<u32>);
}

#[test]
fn a_named_constant_keeps_its_precedence() {
    macro_rules! squared {
        ($constant:expr) => {
            unit!("tile", tile = $constant.pow(2))
        };
    }
    const SIDE: &PreciseUnit = &unit!("2 m");
    assert_eq!(squared!(*SIDE), unit!("4 m^2"));
}

#[test]
fn an_origin_takes_the_sign_of_its_distance() {
    macro_rules! below_sea_level {
        ($name:ident, $depth:expr) => {
            origin!($name = SeaLevel - $depth "m");
        };
    }
    origin!(SeaLevel: "m");
    below_sea_level!(Hill, -20);
    assert_eq!(point!(0 "m" from Hill), point!(20 "m" from SeaLevel));
}

#[test]
fn arithmetic_on_literals_is_the_same_in_every_macro() {
    assert_value!(0.25, 1 / 4);
    assert_value!(1e10, 100_000 * 100_000);
    assert_value!(2.5, 2 + 0.5);
    assert_value!(1.0, 9_007_199_254_740_993_i64 - 9_007_199_254_740_992);
}

#[test]
fn a_value_may_hold_strings() {
    assert_value!(1.0, if black_box("a") == "a" { 1.0 } else { 2.0 });
}

#[test]
fn a_fragment_stays_whole_inside_a_type_or_a_call() {
    macro_rules! through {
        ($length:expr, $list:path) => {
            assert_eq!(size_of::<quantity!("m", [f64; $length * 2])>(), 48);
            assert_value!(0.0, black_box($list(vec![]).0.len()));
        };
    }
    struct List<T>(Vec<T>);
    through!(1 + 2, List<u8>);
}
