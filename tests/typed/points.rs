//! Temperatures, gauge pressures and users' origins.

use units::typed::{Absolute, Rounding};
use units::{Converter, origin, point, quantity};

origin!(SeaLevel = Absolute + 6371 "km");
origin!(Ground = SeaLevel + 1650.5 "m");
origin!(Mine = Ground - 300 "ft");
origin!(Unix: "s");
origin!(Gps = Unix + 315_964_800 "s");

#[test]
fn temperatures_convert_exactly() {
    const BOILING: point!("degC") = point!(212 "degF").convert();
    assert_eq!(BOILING.value_in::<point!("degC")>(), 100.0);
    assert_eq!(BOILING.value_in::<point!("K")>(), 373.15);
    assert_eq!(point!(0 "degF").value_in::<point!("degR")>(), 459.67);
    assert_eq!(point!(1 "barg").value_in::<point!("kPa")>(), 201.325);
}

#[test]
fn conversions_give_the_bits_of_run_time() {
    let mut random = fastrand::Rng::with_seed(9);
    macro_rules! check {
        ($($from:literal $to:literal),*) => {$(
            let converter = Converter::new($from.parse().unwrap(), $to.parse().unwrap()).unwrap();
            for value in (0..2000).map(|_| random.f64() * 2000.0 - 1000.0) {
                assert_eq!(point!(value $from).value_in::<point!($to)>(), converter.apply(value), $from);
                assert_eq!(point!(value $from, f32).value_in::<point!($to, f32)>(), converter.apply_f32(value as f32), $from);
            }
        )*};
    }
    check!("degF" "degC", "degC" "degF", "K" "degF", "mdegC" "degC", "psig" "kPa", "barg" "psig", "degR" "K");
}

#[test]
fn points_and_differences_combine() {
    let mut oil = point!(20 "degC") + quantity!(9 "delta_degF");
    oil += quantity!(10 "K");
    oil -= quantity!(5000 "mK");
    assert_eq!(oil, point!(86 "degF"));
    assert_eq!(quantity!(1 "K") + oil - quantity!(2 "K"), point!(29 "degC"));
    assert_eq!(oil - point!(32 "degF"), quantity!(30 "K"));
    assert_eq!(oil.midpoint(point!(32 "degF")), point!(15 "degC"));
    assert_eq!(oil.max(point!(212 "degF")).min(point!(200 "degC")), point!(100 "degC"));
    assert_eq!(oil.clamp(point!(32 "degF"), point!(50 "degF")), point!(10 "degC"));
    assert_eq!(oil.clamp(point!(0 "degC"), point!(50 "degF")), point!(10 "degC"));
    assert!(oil.is_finite() && !oil.is_nan() && point!(f32::NAN "K", f32).is_nan());
    assert!(oil.approx_eq(point!(303 "K"), quantity!(0.2 "K")) && !oil.approx_eq(point!(303 "K"), quantity!(0.1 "K")));
    assert_eq!(point!(300 "K").to_quantity().pow::<4>(), quantity!(8.1e9 "K^4"));
    assert_eq!(quantity!(273.15 "K").to_point(), point!(0 "degC"));
}

#[test]
fn integer_points_are_exact() {
    assert_eq!(point!(20 "degC", i32).value_in::<point!("mK", i32)>(), 293_150);
    assert_eq!(point!(100 "degC", u8).checked_convert(), Some(point!(212 "degF", u8)));
    assert_eq!(point!(20 "degC", i32).checked_convert::<point!("K", i32)>(), None);
    assert_eq!(point!(0 "degF", i8).convert_rounded::<point!("degC", i8)>(Rounding::Nearest), point!(-18 "degC", i8));
    assert!(point!(273 "K", i16) < point!(0 "degC", i16) && point!(32 "degF", i16) > point!(273 "K", i16));
    assert_eq!(point!(300_000 "mK", i32) - point!(20 "degC", i32), quantity!(6850 "mK", i32));
    assert_eq!(point!(250 "degC", u8).midpoint(point!(254 "degC", u8)), point!(252 "degC", u8));
}

#[test]
fn origins_chain() {
    assert_eq!(point!(300 "ft" from Mine), point!(0 "m" from Ground));
    assert_eq!(point!(100 "m" from Ground).value_in::<point!("m" from SeaLevel)>(), 1750.5);
    assert_eq!(point!(9 "km" from SeaLevel).convert::<point!("km")>().to_quantity(), quantity!(6380 "km"));
    assert_eq!(point!(1 "s" from Gps, u64).value_in::<point!("ns" from Unix, u64)>(), 315_964_801_000_000_000);
}

#[test]
fn integer_points_have_checked_forms() {
    let hot = point!(250 "degC", u8);
    assert_eq!(hot.checked_add(quantity!(5 "K", u8)), Some(point!(255 "degC", u8)));
    assert_eq!(hot.checked_add(quantity!(6 "K", u8)), None);
    assert_eq!(hot.checked_sub(quantity!(2 "hK", u8)), Some(point!(50 "degC", u8)));
    assert_eq!(hot.checked_sub(quantity!(1 "kK", u8)), None);
    assert_eq!(hot.checked_since(point!(200 "degC", u8)), Some(quantity!(50 "K", u8)));
    assert_eq!(point!(200 "degC", u8).checked_since(hot), None);
}
