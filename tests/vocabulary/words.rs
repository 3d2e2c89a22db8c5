//! Words that the rules could turn into units, and the names in other languages.

use units::{PreciseUnit, Registry, unit};

#[test]
fn english_words_do_not_become_units_by_rule() {
    let by_prefix_symbol = "camp damp ramp mare pare dare flux fare cat fat hat mat pat rat dab pin fin kin";
    let by_prefix_name = "decal decaf exam exact picot petal megaphone microbe decimal";
    let by_case_or_plural = "arms bus gas has his was yes dos ass";
    let of_phrases = "long short dry light water force board troy metric mean mass level net";
    let words = [by_prefix_symbol, by_prefix_name, by_case_or_plural, of_phrases].map(str::split_whitespace);
    let read: Vec<&str> = words.into_iter().flatten().filter(|word| word.parse::<PreciseUnit>().is_ok()).collect();
    assert_eq!(read, [""; 0]);
}

#[test]
fn six_languages_have_their_everyday_compounds() {
    for (text, expected) in [
        ("kilomètres par heure", unit!("km/h")),
        ("mètres carrés", unit!("m^2")),
        ("mètres cubes par seconde", unit!("m^3/s")),
        ("degrés Celsius", unit!("degC")),
        ("tr/min", unit!("rpm")),
        ("Kilogramm pro Kubikmeter", unit!("kg/m^3")),
        ("Kilowattstunden", unit!("kWh")),
        ("Pfund", unit!("500 g")),
        ("metros por segundo cuadrado", unit!("m/s^2")),
        ("centímetros cúbicos", unit!("cm^3")),
        ("grados centígrados", unit!("degC")),
        ("километров в час", unit!("km/h")),
        ("квадратных метров", unit!("m^2")),
        ("градусов Цельсия", unit!("degC")),
        ("кВт·ч", unit!("kWh")),
        ("мВт", unit!("mW")),
        ("МВт", unit!("MW")),
        ("мм рт. ст.", unit!("mmHg")),
        ("千米每小时", unit!("km/h")),
        ("平方公里", unit!("km^2")),
        ("毫克/升", unit!("mg/L")),
        ("メートル毎秒", unit!("m/s")),
        ("ヘクトパスカル", unit!("hPa")),
        ("㎎/㎗", unit!("mg/dL")),
    ] {
        assert_eq!(text.parse::<PreciseUnit>().ok(), Some(expected), "{text}");
    }
}

#[test]
fn with_case_ignored_a_symbol_has_its_everyday_meaning_or_none() {
    let registry = Registry::new().with_case_insensitive(true);
    for (text, expected) in [("KN", unit!("kN")), ("MA", unit!("mA")), ("B", unit!("byte")), ("US GAL", unit!("gal"))] {
        assert_eq!(registry.parse_unit(text).ok(), Some(expected), "{text}");
    }
    assert!(registry.parse_unit("KB").is_err());
}
