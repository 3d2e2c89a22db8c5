//! Text that was copied from a paper, a form or another standard, and text that only looks like a unit.

use ::units::{ParseErrorKind, PreciseMeasurement, PreciseUnit, Registry};

use super::{all_mean, all_measure, all_refused, unit};

#[test]
fn a_power_may_stand_apart() {
    all_mean("km/s", &["km s −1", "km s -1"]);
    all_mean("mm^3", &["mm 3"]);
    all_mean("mJ/(mol*K^2)", &["mJ/mol K 2"]);
    all_mean("cm^2/(V*s)", &["cm 2 V −1 s −1"]);
    all_mean("lb/in^2", &["lb/in.2", "lb/in 2"]);
    all_measure(&[("2.5 days −1", 2.5, "1/d"), ("40 ml kg −1 · min −1", 40.0, "mL/(kg*min)")]);
}

#[test]
fn a_digit_that_could_be_an_amount_is_no_power() {
    all_measure(&[("1 m 2 cm", 102.0, "cm"), ("5 ft 3 in", 63.0, "in")]);
    for text in ["5 ft 3", "6 lb 2", "1 m 80", "10 m -2 m", "5 km 2 h", "2.5 m2/3 s-1", "1 Hz1/2"] {
        assert!(text.parse::<PreciseMeasurement>().is_err(), "{text}");
    }
    all_mean("m^3/(2 h)", &["m3/2 h"]);
}

#[test]
fn a_power_of_ten_may_have_lost_its_raised_type() {
    all_measure(&[("2.48×10−5 m", 2.48e-5, "m"), ("5.5x10-3 kg", 5.5e-3, "kg"), ("2 × 10 −12 F", 2e-12, "F")]);
    all_refused::<PreciseMeasurement>(ParseErrorKind::NotOneValue, &["3 x 10-12 kg"]);
}

#[test]
fn a_raised_zero_before_a_scale_is_a_degree_sign() {
    all_measure(&[("20 ⁰C", 20.0, "degC"), ("10⁰C", 10.0, "degC"), ("68 ⁰ F", 68.0, "degF")]);
}

#[test]
fn qualifiers_come_in_any_order_and_case() {
    all_mean("cal", &["Thermochemical Calorie", "Calorie (Thermochemical)"]);
    all_mean("gal", &["gal (US fl)", "US fluid gallon", "Gallon (US Liquid)"]);
    all_mean("Btu", &["British thermal unit (international definition)"]);
    all_mean("count", &["Item(s)"]);
    all_mean("in", &["inch(es)"]);
    all_mean("kcal", &["Calorie"]);
    all_refused::<PreciseUnit>(ParseErrorKind::UnknownQualifier, &["m(s)"]);
}

#[test]
fn the_habits_of_ucum() {
    all_mean("mIU/L", &["m[IU]/L", "m[iU]/L"]);
    all_mean("1e6 IU", &["10*6.[IU]"]);
    all_mean("1e3/uL", &["10*3.uL-1"]);
}

#[test]
fn a_rule_holds_for_every_spelling() {
    all_measure(&[("5 feet-3 inches", 63.0, "in"), ("5 Foot-3 in", 63.0, "in"), ("120centimeters4", 120.0, "cm^4")]);
    all_mean("Nm3", &["Nm**3", "Nm<sup>3</sup>"]);
    all_mean("%/a", &["% a-1", "percent a-1"]);
    all_mean("% w/v", &["percent w/v"]);
    assert_eq!(Registry::new().with_case_insensitive(true).parse_unit("MΩ"), Ok(unit("Mohm")));
}

#[test]
fn what_only_looks_like_a_product_or_a_quotient_is_refused() {
    let questions = ["10 km in miles", "20 °C in °F", "1 acre in square feet", "10 in in cm", "100 USD in EUR"];
    all_refused::<PreciseMeasurement>(ParseErrorKind::AsksForConversion, &questions);
    all_measure(&[("10 lbf in", 10.0, "lbf*in"), ("2 lb in s^2", 2.0, "lb*in*s^2"), ("1 Btu in h-1", 1.0, "Btu*in/h")]);
    all_refused::<PreciseMeasurement>(ParseErrorKind::Unexpected, &["six weeks'", "12 in\""]);
    all_refused::<PreciseMeasurement>(ParseErrorKind::AmbiguousNotation, &["40/80GB", "1861/1884 lb"]);
    all_measure(&[("1/2 GB", 0.5, "GB"), ("(40/80) GB", 0.5, "GB")]);
}
