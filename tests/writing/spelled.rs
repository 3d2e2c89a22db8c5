//! Keeping a spelling.

use serde::{Deserialize, Serialize};
use units::{
    DecimalMark, Domain, Measurement, PreciseMeasurement, PreciseUncertainMeasurement, PreciseUnit, Registry, Spelled,
    measure, point, quantity, unit,
};

use crate::measurement;

fn spelled(text: &str) -> Spelled<PreciseUnit> {
    text.parse().unwrap()
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Motor {
    torque: Spelled<quantity!("J")>,
    limit: Spelled<point!("degC")>,
    link: Spelled<PreciseMeasurement>,
    shown_in: Spelled<PreciseUnit>,
}

#[test]
fn serde_gives_the_text_back_in_every_format() {
    let json = r#"{"torque":"0.20 kN·m","limit":"212 °F","link":"5 megapixel/s","shown_in":"lbf ft"}"#;
    let motor: Motor = serde_json::from_str(json).unwrap();
    assert_eq!((*motor.torque, *motor.shown_in), (quantity!(200 "J"), unit!("ft*lbf")));
    let again: Motor = postcard::from_bytes(&postcard::to_allocvec(&motor).unwrap()).unwrap();
    assert_eq!(serde_json::to_string(&again).unwrap(), json);

    let error = serde_json::from_str::<Spelled<PreciseUnit>>(r#""meetr""#).unwrap_err();
    assert!(error.to_string().contains("did you mean `meter`"), "{error}");
}

#[test]
fn a_text_that_was_read_is_padded_but_never_cut() {
    let torque: Spelled<Measurement> = "200.25 N*m".parse().unwrap();
    assert_eq!(format!("{torque:.1}|{torque:>12}|{torque:?}"), "200.25 N*m|  200.25 N*m|200.25 N*m");
    assert_eq!(torque, "0.20025 kJ".parse().unwrap());
}

#[test]
fn any_measurement_is_written_in_a_spelled_unit() {
    let wanted = spelled(" kN*m ");
    let torque = measure!(1500 "J").spelled_in(&wanted).unwrap();
    assert_eq!(format!("{torque}|{torque:+10.2}"), "1.5 kN*m|+1.50 kN*m");
    assert_eq!((torque.value(), torque.unit()), (1.5, unit!("kJ")));
    assert_eq!(measure!(1500 "J").to_compact().spelled_in(&wanted).unwrap().to_string(), "1.5 kN*m");
    assert_eq!(quantity!(1500 "J").spelled_in(&wanted).unwrap().to_string(), "1.5 kN*m");
    assert_eq!(point!(100 "degC").spelled_in(&spelled("°F")).unwrap().to_string(), "212 °F");
    assert!(measure!(1 "kg").spelled_in(&wanted).is_err());

    let uncertain = PreciseUncertainMeasurement::new(1234.5, 125.0, unit!("J")).spelled_in(&wanted).unwrap();
    assert_eq!(format!("{uncertain:#}"), "1.23±0.13 kN*m");
    assert_eq!(serde_json::to_string(&uncertain).unwrap(), r#""1.2345+/-0.125 kN*m""#);
}

#[test]
fn a_spelling_that_a_number_would_change_goes_in_brackets() {
    for (amount, unit, expected) in [
        ("26 in", "ft+in", "2 (ft+in)"),
        ("1 in", "0.5 in", "2 (0.5 in)"),
        ("300 km", "100 km", "3 (100 km)"),
        ("3 Hz", "1/s", "3 1/s"),
        ("50 %", "1", "0.5"),
    ] {
        let text = measurement(amount).spelled_in(&spelled(unit)).unwrap().to_string();
        assert_eq!((text.as_str(), measurement(&text)), (expected, measurement(amount)));
    }
}

#[test]
fn a_registrys_spelling_is_written_for_it_and_stored_only_if_it_means_the_same_everywhere() {
    let mut kitchen = Registry::new().with_domain(Domain::Cooking).with_decimal_mark(DecimalMark::Comma);
    kitchen.define("scoop", unit!("100 mL")).unwrap();
    let written = |unit| measure!(0.25 "L").spelled_in(&kitchen.parse_spelled_unit(unit).unwrap()).unwrap();
    assert_eq!(written("scoops").to_string(), "2,5 scoops");
    assert_eq!(serde_json::to_string(&written("dl")).unwrap(), r#""2.5 dl""#);
    assert!(serde_json::to_string(&written("C")).unwrap_err().to_string().contains("without its registry"));
}

#[test]
fn the_unit_is_found_in_a_measurements_text() {
    let registry = Registry::new();
    for (text, expected) in [
        ("200 N*m", Some("N*m")),
        ("-1.5e-3kN m ", Some("kN m")),
        ("5eV", Some("eV")),
        ("ten meters per second", Some("meters per second")),
        ("5 ft 3 inches", Some("inches")),
        ("3 ± 1 m", Some("m")),
        ("3.1(1) m", Some("m")),
        ("10 1/s", Some("1/s")),
        ("3 (100 km)", Some("(100 km)")),
        ("$5", None),
        ("5", None),
    ] {
        let unit = registry.parse_uncertain(text).unwrap().unit();
        assert_eq!(registry.spelling_of(unit, text).as_ref().map(Spelled::as_str), expected, "{text}");
    }
}

#[test]
fn the_words_of_a_spelled_unit_name_what_was_typed() {
    let words =
        |text: &str| text.parse::<Spelled<PreciseUnit>>().unwrap().display(units::Style::Words).unwrap().to_string();
    for (typed, expected) in [
        ("mips", "million instructions per second"),
        ("Mbit/s", "megabit per second"),
        ("Mpx/s", "megapixel per second"),
        ("kN*m", "kilonewton meter"),
        ("mGy", "milligray"),
        ("g/L", "gram per liter"),
        ("cm^3", "cubic centimeter"),
        ("1000 m", "kilometer"),
        ("kg{gold}", "kilogram of gold"),
    ] {
        assert_eq!(words(typed), expected);
    }
}
