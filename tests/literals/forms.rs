use std::hint::black_box;

use units::{PreciseMeasurement, PreciseUnit, measure, unit};

const fn in_meters(feet: f64) -> f64 {
    measure!(feet "ft" as "m").value()
}

#[test]
fn values_are_literals_or_expressions() {
    let (count, single, double) = black_box((3u8, 0.5f32, 6.0));
    let values = [
        (measure!(10 "ft"), 10.0),
        (measure!(-2.5e3 "ft"), -2500.0),
        (measure!(1_000 "ft"), 1000.0),
        (measure!(0x10 "ft"), 16.0),
        (measure!(10_000_000_000 "ft"), 1e10),
        (measure!(count "ft"), 3.0),
        (measure!(-single "ft"), -0.5),
        (measure!(double / 4.0 + 1.0 "ft"), 2.5),
        (measure!("7".parse::<f64>().unwrap() "ft"), 7.0),
        (measure!(f64::max(1.0, 2.0) r"ft",), 2.0),
    ];
    for (measurement, value) in values {
        assert_eq!((measurement.value(), measurement.unit()), (value, unit!("ft")));
    }
}

#[test]
fn conversion_is_constant() {
    const VALUES: [f64; 5] = [
        measure!(10 "ft" as "m").value(),
        in_meters(10.0),
        measure!("100 °C" as "degF").value(),
        measure!(30 "dBm" as "W").value(),
        measure!(1 +/- 0.5 "ft" as "in").uncertainty(),
    ];
    assert_eq!(VALUES, [3.048, 3.048, 212.0, 1.0, 6.0]);
    assert_eq!(measure!(black_box(20.0) +/- 5 "degC" as "degF").uncertainty(), 9.0);
}

#[test]
fn one_string_can_be_uncertain() {
    assert_eq!(measure!("9.81(2) m/s^2").uncertainty(), 0.02);
}

#[test]
fn literals_are_static() {
    let (unit, measurement): (&'static PreciseUnit, &'static PreciseMeasurement) = (&unit!("m"), &measure!(2 "m"));
    assert_eq!(measurement.unit(), *unit);
}

#[test]
fn domains() {
    assert_eq!(unit!("T", domain = cooking), unit!("tbsp"));
    assert_eq!(unit!("c", domain = us_customary), unit!("c", domain = "us-customary"));
    assert_eq!(measure!(2 "'" as "\"", domain = surveying).value(), 24.0);
    assert_eq!(measure!("10 mg/dL" as "g/L", domain = ucum).value(), 0.1);
}

#[test]
fn named_constants() {
    const BAG: PreciseUnit = unit!("25 kg");
    const SHIFT: PreciseUnit = unit!("8 h");
    assert_eq!(unit!("bags per shift", bag = BAG, shift = SHIFT), unit!("3.125 kg/h"));
    assert_eq!(unit!("m/sqrt(big bag)^3", "big bag" = BAG.times(unit!("4"))), unit!("0.001 m/kg^1.5"));
    assert_eq!(measure!("4 bags" as "t", bag = BAG).value(), 0.1);
    assert_eq!(unit!("W/warm", warm = unit!("degC")), unit!("W/K"));
}

#[test]
fn another_macro_can_pass_the_parts_on() {
    macro_rules! reading {
        ($value:expr, $unit:literal) => {
            measure!($value $unit)
        };
    }
    assert_eq!(reading!(1.0 + 2.0, "m"), reading!(300, "cm"));
    assert_eq!(reading!(-3, "m").value(), -3.0);
}

#[test]
fn an_option_or_a_value_may_be_any_expression() {
    const fn kilograms<const A: u8, const B: u8>() -> PreciseUnit {
        unit!("kg")
    }
    const fn sum<const A: u8, const B: u8>() -> u8 {
        A + B
    }
    assert_eq!(unit!("bag/s", bag = kilograms::<1, 2>(), domain = us - customary), unit!("kg/s"));
    assert_eq!(measure!(sum::<1, 2>() +/- sum::<0, 1>() "m").uncertainty(), 1.0);
    assert_eq!(measure!(-128i8 "m").value(), -128.0);

    let (samples, texts) = ([1, 2, 3], ["1", "2.5"]);
    assert_eq!(measure!(samples[samples.len() / 2] "m").value(), 2.0);
    assert_eq!(measure!(-samples[samples.len() / 2] * 2 "m").value(), -4.0);
    assert_eq!(measure!(texts[texts.len() / 2].parse().unwrap() "m").value(), 2.5);
    assert_eq!(units::quantity!(samples[0], "m", i32,,), units::quantity!(1 "m", i32));
}
