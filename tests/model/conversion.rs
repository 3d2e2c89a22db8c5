use std::f64::consts::{PI, TAU};

use units::Assumption::*;
use units::ConvertErrorKind::*;
use units::{ConvertError, Converter, PreciseUnit, measure, quick_convert, unit};

use crate::{assert_near, assert_within, assuming, convert, m, refusal, u};

#[test]
fn a_mismatch_names_both_kinds() {
    let message = |from, to| m(from).value_as(u(to)).unwrap_err().to_string();
    assert_eq!(message("10 ft", "kg"), "cannot convert ft to kg: ft is a length, kg is a mass");
    assert!(message("1 J", "m^2").ends_with("J is an energy, m^2 is an area"));
    assert!(message("1 kg", "N").ends_with("only by assuming that mass has its weight under standard gravity"));
    assert!(message("1 EUR", "USD").contains("no fixed rate"));
    let error = m("1 ft").value_as(u("s")).unwrap_err();
    assert!(error.with_names(&"feet", &"sec").to_string().ends_with("feet is a length, sec is a time"));
}

#[test]
fn points_and_differences_stay_apart() {
    assert_eq!(convert("5 delta_degC", "delta_degF"), 9.0);
    assert_eq!(convert("5 delta_degC", "K"), 5.0);
    assert_eq!(convert("5 K", "delta_degC"), 5.0);
    assert_eq!(refusal("5 delta_degC", "degF"), PointAndDifference);
    assert_eq!(refusal("5 degC", "delta_degC"), PointAndDifference);
    assert_eq!(convert("1 W/degF", "W/K"), 1.8);
    assert_eq!(convert("80 degRe", "degC"), 100.0);
    assert_eq!(convert("21500 mdegC", "K"), 294.65);
    assert_eq!(m("300 degC").convert_to_base().value(), 573.15);
}

#[test]
fn gauges_read_from_the_ambient_pressure() {
    assert_eq!(convert("0 barg", "Pa"), 101_325.0);
    assert_eq!(convert("2 barg", "bar"), 3.01325);
    assert_near(convert("1 barg", "psig"), 1e5 * 0.0254 * 0.0254 / (0.45359237 * 9.80665));
    let at_altitude = |from, to| Converter::new(u(from), u(to)).unwrap().with_ambient_pressure(m("80 kPa")).unwrap();
    assert_eq!(at_altitude("barg", "kPa").apply(1.0), 180.0);
    assert_eq!(at_altitude("kPa", "barg").apply(80.0), 0.0);
    assert_eq!(at_altitude("degC", "degF").apply(100.0), 212.0);
    let converter = Converter::new(u("barg"), u("Pa")).unwrap();
    assert_eq!(converter.with_ambient_pressure(m("1 m")).unwrap_err().kind(), Mismatch);
    assert_eq!(converter.with_ambient_pressure(m("-1 Pa")).unwrap_err().kind(), InvalidValue);
}

#[test]
fn counts_drop_and_moles_count() {
    assert_eq!(convert("5 count/s", "Hz"), 5.0);
    assert_eq!(convert("1 byte", "1"), 8.0);
    assert_eq!(convert("1 kBq", "1/s"), 1000.0);
    assert_eq!(convert("1 mol", "count"), 6.02214076e23);
    assert_near(convert("6.02214076e23 count/L", "mol/m^3"), 1000.0);
    assert_near(convert("1 J/count", "J/mol"), 6.02214076e23);
    assert_eq!(refusal("1 mol", "1"), Mismatch);
    assert_eq!(refusal("1 kat", "Hz"), Mismatch);
    assert_eq!(refusal("1 bit", "1/bit"), NeedsAssumption(Reciprocal));
}

#[test]
fn one_radian_drops_unless_it_could_be_a_turn() {
    assert_eq!(convert("2 m*rad/s", "m/s"), 2.0);
    assert_eq!(convert("1 N*m/rad", "J"), 1.0);
    assert_eq!(convert("3 rad/s^2", "1/s^2"), 3.0);
    assert_near(convert("180 deg", "1"), PI);
    for (from, to) in [("1 sr", "rad"), ("1 sr", "1"), ("1 lm", "cd")] {
        assert_eq!(refusal(from, to), Mismatch);
    }
    assert_eq!(assuming("60 rpm", "Hz", &[TurnAsCycle]), 1.0);
    assert_eq!(assuming("60 rpm/s", "Hz/s", &[TurnAsCycle]), 1.0);
    assert_eq!(assuming("720 deg", "count", &[TurnAsCycle]), 2.0);
    assert_near(assuming("1 Hz", "rad/s", &[TurnAsCycle]), TAU);
    assert_eq!(assuming("120 rpm", "s", &[Reciprocal, TurnAsCycle]), 0.5);
}

#[test]
fn flags_and_marks() {
    assert_eq!(convert("2 Sv", "J/kg"), 2.0);
    assert_eq!(refusal("1 VAR", "W"), Mismatch);
    assert_eq!(convert("1 gal{water}", "L"), 3.785411784);
    assert_eq!(convert("80 EUR/MWh", "EUR/kWh"), 0.08);
    for (from, to) in [("1 L{water}", "L{oil}"), ("1 USD", "EUR"), ("1 EUR", "$"), ("1 x12:BX", "1")] {
        assert_eq!(refusal(from, to), DifferentMarks);
    }
    assert_eq!(refusal("1 CXUN[762]", "CXUN[761]"), Mismatch);
    assert_eq!(convert("1 CXUN[762]/mL", "CXUN[762]/L"), 1000.0);
}

#[test]
fn assumptions_are_asked_for_and_reported() {
    assert_eq!(assuming("1 kg", "N", &[StandardGravity]), 9.80665);
    assert_eq!(assuming("7 lbf", "lb", &[StandardGravity]), 7.0);
    assert_eq!(assuming("1 kg/cm^2", "kPa", &[StandardGravity]), 98.0665);
    assert_eq!(assuming("2 ms", "kHz", &[Reciprocal]), 0.5);
    assert_near(assuming("30 mpg", "L/100km", &[Reciprocal]), 378.5411784 / (30.0 * 1.609344));
    assert_eq!(assuming("5 $/kg", "USD/g", &[DollarAsUsd]), 0.005);
    assert_eq!(assuming("2 mach", "m/s", &[SpeedOfSound]), 682.5);
    assert_near(assuming("1 Mscf", "Btu", &[NaturalGas]), 1.1e6);
    assert_near(assuming("11 $/Mscf", "$/MMBtu", &[NaturalGas]), 10.0);
    assert_within(assuming("1100 Btu/h", "scf/h", &[NaturalGas]), 1.0, 1e-14);

    assert_eq!(Converter::assuming(u("ft"), u("m")).unwrap().assumptions().count(), 0);
    assert_eq!(Converter::assuming(u("ms"), u("Hz")).unwrap().try_apply(0.0).unwrap_err().kind(), OutOfRange);
    for (from, to) in [("m", "kg"), ("mol", "J"), ("degC", "1/K"), ("EUR", "$"), ("J", "W*m/s")] {
        assert!(Converter::assuming(u(from), u(to)).is_err(), "{from} to {to}");
    }
}

#[test]
fn the_default_unit_converts_to_anything() {
    assert_eq!((3.0 * PreciseUnit::ANY).value_as(u("degF")), Ok(3.0));
    assert_eq!(m("3 dBm").value_as(PreciseUnit::ANY), Ok(3.0));
    assert!((3.0 * PreciseUnit::ANY).value_as(PreciseUnit::INVALID).is_err());
}

#[test]
fn bad_units_and_values_are_errors() {
    let kind = |value: f64, from: PreciseUnit, to| (value * from).value_as(to).unwrap_err().kind();
    let meters = |size| PreciseUnit::new(size, u("m"));
    for size in [0.0, f64::INFINITY, f64::NAN] {
        assert_eq!(kind(1.0, u("m"), meters(size)), InvalidUnit);
        assert_eq!(kind(1.0, u("degC"), PreciseUnit::new(size, u("K"))), InvalidUnit);
    }
    assert_eq!(kind(1.0, PreciseUnit::INVALID, PreciseUnit::INVALID), InvalidUnit);
    assert_eq!(kind(f64::NAN, u("m"), u("ft")), InvalidValue);
    assert_eq!(kind(f64::MAX, u("m"), u("ft")), OutOfRange);
    assert_eq!(kind(1e300, meters(1e-200), meters(1e200)), OutOfRange);
    assert_eq!(kind(1e300, meters(1e-160), meters(1e160)), OutOfRange);
    assert_eq!((f64::INFINITY * u("m")).value_as(u("ft")), Ok(f64::INFINITY));
}

#[test]
fn constants_convert() {
    const SPAN: Result<f64, ConvertError> = quick_convert(10.0, unit!("ft"), unit!("m"));
    const LEVEL: Result<f64, ConvertError> = quick_convert(0.0, unit!("dBm"), unit!("W"));
    const WARM: units::PreciseUncertainMeasurement = measure!(20 +/- 5 "degC").quick_convert_to(unit!("degF"));
    assert_eq!(SPAN, Ok(3.048));
    assert_eq!(LEVEL.unwrap_err().kind(), NeedsFormula);
    assert_eq!((WARM.value(), WARM.uncertainty()), (68.0, 9.0));
    assert!(!measure!(1 "m").quick_convert_to(unit!("s")).is_valid());
}

#[test]
fn turns_that_are_counted_need_the_assumption() {
    for (from, to, turns) in [
        ("100 A*turns", "A", 100.0),
        ("20 turns/in", "1/in", 20.0),
        ("25.4 turns/in", "1/cm", 10.0),
        ("120 rpm/V", "Hz/V", 2.0),
        ("10 cc/rev", "cc", 10.0),
        ("0.01 in/rev", "mm", 0.254),
        ("1 lb/rev", "kg", 0.453_592_37),
        ("2 V/turn", "V", 2.0),
        ("3 Wb*turn", "Wb", 3.0),
        ("600 rev/kWh", "1/kWh", 600.0),
        ("1024 count/rev", "count", 1024.0),
        ("3 rev", "1", 3.0),
        ("3000 L*rpm", "L/min", 3000.0),
        ("2 1/m", "turns/m", 2.0),
    ] {
        assert_near(assuming(from, to, &[TurnAsCycle]), turns);
    }
    assert!(m("20 turns/in").to_compact().value_as(u("1/in")).is_err());
}

#[test]
fn a_turn_is_counted_beside_any_size_or_else_refused() {
    for (from, to, turns) in [
        ("3 rev/yd", "1/ft", 1.0),
        ("1 floz/rev", "mL", 29.5735295625),
        ("1 in^3/rev", "mL", 16.387064),
        ("1 rev/oz", "1/kg", 16.0 / 0.45359237),
        ("800 rev/mi", "1/km", 800.0 / 1.609344),
        ("2 rpm*h", "1", 120.0),
    ] {
        assert_near(assuming(from, to, &[TurnAsCycle]), turns);
    }
    let families = [
        "m mm km in ft yd mi nmi fathom furlong",
        "m^2 ha in^2 ft^2 yd^2 acre",
        "L mL in^3 ft^3 gal floz bbl cup",
        "kg g lb oz ton grain",
        "J kJ MJ Wh kWh Btu cal",
        "C Ah mAh",
        "Pa bar psi atm",
    ];
    for units in families.map(|family| family.split(' ').map(u).collect::<Vec<_>>()) {
        for (&from, &to) in units.iter().flat_map(|from| units.iter().map(move |to| (from, to))) {
            let ratio = (1.0 * to).value_as(from).unwrap();
            for per_from in [u("rev") / from, (u("rev") / from).to_unit().into()] {
                assert!(Converter::new(per_from, to.inv()).is_err(), "rev/{from} to 1/{to}");
                if let Ok(converter) = Converter::assuming(per_from, to.inv()) {
                    assert_within(converter.apply(1.0), ratio, 1e-6);
                }
            }
            assert_near((1.0 * (u("rad") / from)).value_as(from.inv()).unwrap(), 1.0);
            assert_near((180.0 * (u("deg") / from)).value_as(from.inv()).unwrap(), PI);
        }
    }
    // These are also `0.1 deg/kJ` and `0.1 deg/C`.
    for (from, to) in [("1 rev/kWh", "1/J"), ("1 rev/Ah", "1/C")] {
        assert!(Converter::assuming(m(from).unit(), u(to)).unwrap_err().to_string().contains("as 1 or as 2π"));
    }
}

#[test]
fn an_angle_in_a_law_of_motion_is_in_radians() {
    for (from, to, expected) in [
        ("6 rpm*m", "m/s", TAU / 10.0),
        ("60 N*m*rpm", "W", TAU),
        ("1 kW/rps", "N*m", 1000.0 / TAU),
        ("1 V/krpm", "N*m/A", 0.06 / TAU),
        ("60 kg*m^2*rpm/s", "N*m", TAU),
        ("1 MPa*cc/rev", "N*m", 1.0 / TAU),
        ("60 H*rpm", "ohm", TAU),
        ("180 deg/m", "1/m", PI),
        ("180 deg/ft", "1/ft", PI),
        ("180 deg/ft", "1/m", PI / 0.3048),
        ("180 deg/cm", "1/in", PI * 2.54),
        ("180 deg/(100 ft)", "1/m", PI / 30.48),
        ("1 rad/mi", "1/km", 1.0 / 1.609344),
        ("1 ft^3/rad", "m^3", 0.028316846592),
        ("200 gon", "1", PI),
        ("2 rad/in", "1/in", 2.0),
    ] {
        assert_near(convert(from, to), expected);
    }
}

#[test]
fn a_pound_stands_for_its_weight_in_compounds() {
    assert_near(assuming("550 ft*lb/s", "hp", &[StandardGravity]), 1.0);
    assert_near(assuming("16 oz*in/A", "lbf*in/A", &[StandardGravity]), 1.0);
    assert_near(assuming("2 in/lb", "in/lbf", &[StandardGravity]), 2.0);
    assert!(Converter::assuming(u("kg*m/s"), u("W")).is_err());
}
