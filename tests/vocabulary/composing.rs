//! Qualifiers, prefixes and names as people put them together.

use units::{PreciseUnit, unit};

use crate::trades::{CUBIC_FOOT, FOOT, GRAVITY, POUND, assert_all};

fn read(text: &str) -> PreciseUnit {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

#[test]
fn us_and_international_choose_between_the_two_feet() {
    for (name, feet) in [
        ("inch", 1.0 / 12.0),
        ("ft", 1.0),
        ("yd", 3.0),
        ("fathom", 6.0),
        ("rod", 16.5),
        ("chain", 66.0),
        ("mi", 5280.0),
    ] {
        for form in ["US {}", "{} (US)", "{}[US]", "{}_us", "U.S. {}", "{}US"] {
            assert_all(&[(&format!("1 {}", form.replace("{}", name)), "m", feet * 1200.0 / 3937.0)]);
        }
        assert_all(&[(&format!("1 international {name}"), "m", feet * FOOT)]);
    }
}

#[test]
fn a_qualifier_may_be_run_on_or_cut_short() {
    assert_all(&[
        ("1 BtuIT", "J", 1055.05585262),
        ("1 kcalIT", "J", 4186.8),
        ("1 kcalth", "J", 4184.0),
        ("1 gal_br", "L", 4.54609),
        ("1 galUK/min", "L/min", 4.54609),
        ("1 mpg-us", "mi/gal", 1.0),
        ("1 tonf[US]", "N", 2000.0 * POUND * GRAVITY),
        ("1 inH2O[60degF]", "Pa", 248.84),
        ("1 a_g", "day", 365.2425),
        ("9 deltaR", "delta_degC", 5.0),
        ("5 deltaK", "delta_degF", 9.0),
    ]);
}

#[test]
fn camel_case_parts_names_but_never_symbols() {
    for (text, expected) in [
        ("ampereSquareMeters", unit!("A*m^2")),
        ("centimetersOfMercury", unit!("cmHg")),
        ("poundsMassPerHour", unit!("lb/h")),
        ("kilovoltAmpereHoursReactive", unit!("kvarh")),
        ("voltSquareHours", unit!("V^2*h")),
        ("perMinute", unit!("1/min")),
        ("J/kg°K", unit!("J/(kg*K)")),
    ] {
        assert_eq!(read(text), expected, "{text}");
    }
    for text in ["MPixelsX", "kgK", "mVs", "iPhone"] {
        assert!(text.parse::<PreciseUnit>().is_err(), "{text}");
    }
}

#[test]
fn a_prefix_goes_before_any_name() {
    assert_all(&[
        ("1 kilolight year", "ly", 1000.0),
        ("1 milli inch of water", "inH2O", 0.001),
        ("1 kilocubic feet", "m^3", 1000.0 * CUBIC_FOOT),
        ("1 kft³", "m^3", 1000.0 * CUBIC_FOOT),
        ("1 megafurlong", "mi", 125_000.0),
        ("1 mgauss", "T", 1e-7),
        ("1 kwatt", "W", 1000.0),
        ("1 quartic centimeter", "m^4", 1e-8),
    ]);
}

#[test]
fn a_phrase_never_takes_a_quotient() {
    for (text, expected) in [("W h-1", unit!("W/h")), ("K deg-1", unit!("K/deg")), ("V A-1", unit!("ohm"))] {
        assert_eq!(read(text), expected, "{text}");
    }
}

#[test]
fn an_accent_may_be_a_character_of_its_own() {
    for (decomposed, composed) in [
        ("A\u{30a}", "Å"),
        ("a\u{30a}ngstro\u{308}m", "ångström"),
        ("kilome\u{300}tres", "kilomètres"),
        ("an\u{303}os", "años"),
        ("ホ\u{309a}ント\u{3099}", "ポンド"),
    ] {
        assert_eq!(read(decomposed), read(composed), "{composed}");
    }
}
