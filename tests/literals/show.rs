//! `show!`.

use units::{point, quantity, show};

type Millivolts = quantity!("mV", i32);

#[test]
fn the_unit_is_as_spelled() {
    assert_eq!(show!(quantity!(200 "J"), "N*m").to_string(), "200 N*m");
    assert_eq!(show!(quantity!(0.1 "m", f32), "centimetres").to_string(), "10 centimetres");
    assert_eq!(show!(point!(100 "degC"), "°F").to_string(), "212 °F");
    assert_eq!(show!(quantity!(0.125 "rev"), "°").to_string(), "45°");
    assert_eq!(show!(quantity!(500 "km"), "100 km").to_string(), "5 (100 km)");
    assert_eq!(show!(quantity!(120 "1/min", u8), "1/s").to_string(), "2 1/s");
    assert_eq!(show!(quantity!(25 "%", u8), "1").to_string(), "0.25");
    assert_eq!(show!(0.25, "%").to_string(), "25 %");
    assert_eq!(format!("{:?}", show!(quantity!(6 "tsp"), "T", domain = cooking)), "2 T");
}

#[test]
fn an_integer_gets_all_the_decimals_that_end() {
    let volts = |millivolts| show!(Millivolts::new(millivolts), "V").to_string();
    assert_eq!([0, 1000, 1250, -5, i32::MIN].map(volts), ["0 V", "1 V", "1.25 V", "-0.005 V", "-2147483.648 V"]);
    assert_eq!(show!(point!(-17_778 "mdegC", i32), "degF").to_string(), "-0.0004 degF");
    assert_eq!(show!(quantity!(1 "B", u8), "KiB").to_string(), "0.0009765625 KiB");
    assert_eq!(show!(quantity!(u64::MAX "km", u64), "m").to_string(), "18446744073709551615000 m");
    assert_eq!(show!(quantity!(u128::MAX "mm", u128), "m").to_string(), "340282366920938463463374607431768211.455 m");
    assert_eq!(show!(quantity!(1e38 "km", u128), "m").to_string(), "1e41 m");
}

#[test]
fn decimals_that_never_end_stop_where_neighbours_differ() {
    let minutes = |seconds| show!(quantity!(seconds "s", u8), "min").to_string();
    assert_eq!([1, 30, 100, 120].map(minutes), ["0.02 min", "0.5 min", "1.67 min", "2 min"]);
    assert_eq!(show!(quantity!(3142 "mrad", i32), "deg").to_string(), "180.02 deg");
    assert_eq!(show!(quantity!(1 "km", i32), "ft").to_string(), "3281 ft");
}

#[test]
fn a_precision_rounds_a_half_away_from_zero() {
    let volts = |millivolts| format!("{:.2}", show!(Millivolts::new(millivolts), "V"));
    assert_eq!([1005, -1005, 1995, 9999, -4].map(volts), ["1.01 V", "-1.01 V", "2.00 V", "10.00 V", "0.00 V"]);
    assert_eq!(format!("{:.0}", show!(Millivolts::new(-500), "V")), "-1 V");
    assert_eq!(format!("{:.22}", show!(quantity!(40 "s", u8), "min")), "0.6666666666666666666667 min");
}

#[test]
fn any_precision_agrees_with_integer_arithmetic() {
    let mut random = fastrand::Rng::with_seed(16);
    for _ in 0..10_000 {
        let millimeters = random.u32(..) >> random.u32(..32);
        let places = random.usize(1..12);
        let power = 10_u128.pow(places as u32);
        // An inch is 25.4 mm.
        let steps = (u128::from(millimeters) * 10 * power + 127) / 254;
        let expected = format!("{}.{:0places$} in", steps / power, steps % power);
        assert_eq!(format!("{:.places$}", show!(quantity!(millimeters "mm", u32), "in")), expected);
    }
}

#[test]
fn the_width_and_the_sign_apply_to_the_whole() {
    let (up, down) = (show!(point!(1500 "mdegC", i32), "°C"), show!(point!(-1500 "mdegC", i32), "°C"));
    assert_eq!(format!("{up:8}|{up:<8}|{up:*^8}|{up:+}|{down:+}"), "  1.5 °C|1.5 °C  |*1.5 °C*|+1.5 °C|-1.5 °C");
    assert_eq!(format!("{up:+09}|{down:09.2}"), "+001.5 °C|-01.50 °C");
}

#[test]
fn the_value_may_be_any_expression() {
    macro_rules! doubled {
        ($value:expr) => {
            show!($value * 2, "V").to_string()
        };
    }
    assert_eq!(doubled!(Millivolts::new(500) + Millivolts::new(250)), "1.5 V");
}
