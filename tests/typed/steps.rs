//! Types whose unit is a step of a usual one, as registers have.

use units::typed::Scaled;
use units::{point, quantity};

macro_rules! prints {
    ($($value:expr => $text:literal,)*) => {$(
        assert_eq!($value.to_string(), $text);
        assert_eq!($text.parse(), Ok($value));
    )*};
}

#[test]
fn a_point_prints_in_its_whole_unit() {
    prints! {
        point!(215 "0.1 degC", i16) => "21.5 degC",
        point!(-2150 "0.01 degC", i16) => "-21.5 degC",
        point!(9001 "0.03125 degC", u16) => "281.28125 degC",
        point!(141 "0.5 degF", u8) => "70.5 degF",
        point!(25 "0.1 barg", u8) => "2.5 barg",
        point!(215 "0.1 degC", f32) => "21.5 degC",
        point!(605 "0.1 dBA", u16) => "60.5 dBA",
    }
}

#[test]
fn a_quantity_prints_in_the_unit_that_it_is_a_step_of() {
    prints! {
        quantity!(16_001 "0.125 rpm", u16) => "2000.125 rpm",
        quantity!(3 "0.25 rpm", u8) => "0.75 rpm",
        quantity!(3 "10 rpm", u8) => "30 rpm",
        quantity!(3 "0.1 kn", u8) => "0.3 kn",
        quantity!(3 "0.5 dB", u8) => "1.5 dB",
        Scaled::<quantity!("km/h", u16), 1, 256>::new(65_535) => "255.99609375 km/h",
    }
}

#[test]
fn an_integer_that_no_decimal_gives_keeps_its_step() {
    let third = point!(1 "(1/3)*degC", i16);
    assert_eq!(third.to_string().parse(), Ok(third));
    let large = Scaled::<quantity!("rpm", u64), 1, 8>::new(u64::MAX);
    assert!(large.to_string().starts_with("18446744073709551615 "), "{large}");
}
