//! Numbers that look like arithmetic and are not, beside those that are.

use ::units::{ParseErrorKind, PreciseMeasurement, PreciseUnit, Registry, Syntax};

use super::{all_mean, all_measure, all_refused, unit};

#[track_caller]
fn all_are_notation(texts: &[&str]) {
    all_refused::<PreciseMeasurement>(ParseErrorKind::AmbiguousNotation, texts);
}

#[test]
fn a_raised_dot_may_be_a_decimal_point() {
    all_are_notation(&["23·4 kg", "0·5 mg", "2 · 3 m", "(0·5 ± 0·1) m", "1 mg/0·5 mL"]);
    all_measure(&[("2·10^3 m", 2000.0, "m"), ("1.5·2.5 m", 3.75, "m"), ("(2+3)·4 m", 20.0, "m")]);
}

#[test]
fn an_x_may_give_the_sides_of_something() {
    all_are_notation(&["2x4 in", "1.2 × 2.4 m", "1/2 x 3/4 in", "2x4x8 ft", "1920x1080", "3 x 2.5 mm²", "3x230 V"]);
    all_measure(&[
        ("4 x 25g", 100.0, "g"),
        ("4X2,5L", 10.0, "L"),
        ("2 x 8 GB", 16.0, "GB"),
        ("2*4 in", 8.0, "in"),
        ("(2x4) in", 8.0, "in"),
    ]);
}

#[test]
fn a_slash_may_part_a_pair() {
    all_are_notation(&["50/60 Hz", "3.3/5 V", "4/20 mA", "120/80 mm Hg", "5/10 mg", "80/60 °C", "10/100/1000 Mbit/s"]);
    all_are_notation(&["1/4-1/2 cup", "1.1/2 in", "2.3/4 cups", "10/20/30 kg"]);
    all_measure(&[
        ("1/4 W", 0.25, "W"),
        ("3/4 hp", 0.75, "hp"),
        ("45/60 h", 0.75, "h"),
        ("1.5/8 m", 0.1875, "m"),
        ("101325/760 Pa", 101325.0 / 760.0, "Pa"),
        ("(120/80) mmHg", 1.5, "mmHg"),
        ("250/5 mg/mL", 50.0, "mg/mL"),
    ]);
}

#[test]
fn a_bracket_after_a_value_may_be_a_statistic() {
    all_are_notation(&["72 (12) kg", "72 [1.5] kg", "72 (12%)"]);
    all_measure(&[("2 (14 oz)", 2.0, "14 oz"), ("5 (10^3) m", 5.0, "km"), ("72 (0.001)", 72.0, "0.001")]);
}

#[test]
fn superscripts_that_are_lost_or_are_degrees() {
    all_are_notation(&["1.5 × 103 kg", "5.97 x 1024 kg", "4.5 x 109/L", "3.10^8 m/s", "45⁰"]);
    all_measure(&[("2 x 100 g", 200.0, "g"), ("1.5*103 kg", 154.5, "kg"), ("3×10⁰ m", 3.0, "m")]);
}

#[test]
fn the_half_of_a_dozen_and_a_half_is_six() {
    all_measure(&[
        ("a dozen and a half kg", 18.0, "kg"),
        ("a million and a half t", 1.5e6, "t"),
        ("two hundred and one half m", 200.5, "m"),
    ]);
}

#[test]
fn a_k_after_the_digits_is_a_thousand() {
    all_measure(&[("4.7k ohm", 4700.0, "ohm"), ("$5k", 5000.0, "$")]);
}

#[test]
fn powers_of_ten_as_laboratories_write_them() {
    all_mean("10^9/L", &["10*9/L", "10E9/L", "10*9 per L", "x10E9/L", "×10⁹/L", "*10^9/L", "10*3/uL", "10e3/mm3"]);
    all_mean("10^6 CFU/mL", &["10*6 CFU/mL"]);
    all_mean("10^3{cells}/uL", &["10*3{cells}/uL"]);
    all_measure(&[
        ("5 x 10E9/L", 5e9, "1/L"),
        ("4.5x10*9/L", 4.5e9, "1/L"),
        ("5*10E9/L", 5e9, "1/L"),
        ("4.5 10*9/L", 4.5, "1e9/L"),
        ("4.5 10E9/L", 4.5, "1e9/L"),
        ("10*3/uL", 1000.0, "1/uL"),
    ]);
    all_are_notation(&["1 U/10*12"]);
}

#[test]
fn elsewhere_they_are_floats_and_products() {
    all_mean("10 km", &["10e3 m"]);
    all_mean("30 m", &["10*3 m"]);
    all_measure(&[("5*10e3 m", 5e4, "m"), ("10*3/2 m", 15.0, "m"), ("10*3/h", 30.0, "1/h"), ("10E3/s", 1e4, "1/s")]);
}

#[test]
fn an_amount_said_twice_is_the_first() {
    all_measure(&[
        ("1 cup (240ml)", 1.0, "cup"),
        ("1/2 cup (118 mL)", 0.5, "cup"),
        ("450g/1lb", 450.0, "g"),
        ("5 m2/54 ft2", 5.0, "m^2"),
        ("1kg/2lb 4oz", 1.0, "kg"),
        ("180 °C (350 °F)", 180.0, "degC"),
        ("100 km/h (62 mph)", 100.0, "km/h"),
    ]);
    let disagree = ["1 cup (500 mL)", "1 ton (1000 kg)", "1 pint (568 mL)", "20 °C (100 °F)"];
    all_refused::<PreciseMeasurement>(ParseErrorKind::UnknownQualifier, &disagree);
    let no_sums = ["1 lb 454 g", "6 ft, 183 cm", "1 L 1000 mL", "1.5 h 90 min", "1 litre/1¾ pints"];
    all_refused::<PreciseMeasurement>(ParseErrorKind::RepeatedAmount, &no_sums);
    all_are_notation(&["300g/10½g"]);
}

#[test]
fn sums_and_ratios_stay() {
    all_measure(&[
        ("1 h 90 min", 150.0, "min"),
        ("1 year 1 week", 372.0 / 7.0, "week"),
        ("1 mi 1759 yd", 3519.0, "yd"),
        ("1 kg 999.9 g", 1999.9, "g"),
        ("5 ft + 30 cm", 182.4, "cm"),
        ("5 ft-3 in", 63.0, "in"),
        ("5ft3 in", 63.0, "in"),
        ("80 g/100 g", 80.0, "%"),
        ("10 g/1 lb", 10.0, "g/lb"),
    ]);
    all_refused::<PreciseMeasurement>(ParseErrorKind::NotOneValue, &["5 m-6 m", "1 h-2 h"]);
}

#[test]
fn a_digit_is_a_power_only_where_people_use_that_power() {
    let others = ["3V3", "2R7", "1M1 ohms", "1m5", "1h5m", "2m3s", "5ft9", "1.5d-3", "1 degE7", "1 NH3"];
    all_refused::<PreciseMeasurement>(ParseErrorKind::BadPower, &others);
    all_measure(&[
        ("5m2", 5.0, "m^2"),
        ("5m3/h", 5.0, "m^3/h"),
        ("12cm4", 12.0, "cm^4"),
        ("1 W/m2K4", 1.0, "W/(m^2*K^4)"),
        ("1 V2/Hz", 1.0, "V^2/Hz"),
        ("1 s-1 d-1", 1.0, "1/(s*day)"),
    ]);
}

#[test]
fn a_rate_of_degrees_for_a_time_is_a_difference() {
    let rise: PreciseMeasurement = "2 degC/min * 10 min".parse().unwrap();
    assert_eq!(rise.value_as(unit("K")), Ok(20.0));
    assert!(rise.value_as(unit("degC")).is_err());
}

#[test]
fn a_star_alone_is_any_unit() {
    assert!(unit("*").is_any() && unit(" * ").is_any());
    assert!("**".parse::<PreciseUnit>().is_err() && "5 *".parse::<PreciseMeasurement>().is_err());
}

#[test]
fn a_form_takes_one_number() {
    let form = Registry::new().without(Syntax::Arithmetic);
    for text in ["2 1/2 in", "45/60 h", "1.5 × 10³ kg", "5 ft 3 in", "6 L/100 km", "10 (0.25*m)", "4.5 10^9/L"] {
        assert_eq!(form.parse_measurement(text), text.parse(), "{text}");
    }
    for text in ["45.7*22.2 m", "3 m x 4 m", "4 x 25 g", "(2+3) m", "2^3 m", "1/2/3 m", "10 m/2", "3 ft + 2 in"] {
        assert_eq!(form.parse_measurement(text).map_err(|error| error.kind()), Err(ParseErrorKind::Disabled), "{text}");
    }
}
