//! What a cautious registry refuses, and what it suggests.

use units::__private::likely_readings;
use units::{Domain, InferErrorKind, ParseErrorKind, Registry, measure, unit};

static CAREFUL: Registry = Registry::new().with_caution(true);

#[track_caller]
fn assert_in_doubt(texts: &str) {
    for text in texts.split(" | ") {
        assert!(Registry::new().parse_uncertain(text).is_ok(), "{text} does not read at all");
        assert_eq!(CAREFUL.parse_uncertain(text).map_err(|error| error.kind()), Err(ParseErrorKind::InDoubt), "{text}");
        for reading in likely_readings(&CAREFUL, text).filter(|reading| reading.guesses().count() > 0) {
            let spelling = reading.respell(text).to_string();
            assert_eq!(CAREFUL.parse_uncertain(&spelling), Ok(reading.uncertain_measurement()), "{text} as {spelling}");
        }
    }
}

#[track_caller]
fn assert_clear(texts: &str) {
    for text in texts.split(" | ") {
        assert_eq!(CAREFUL.parse_uncertain(text), Ok(text.parse().expect(text)), "{text}");
    }
}

fn suggestions(text: &str) -> Vec<String> {
    CAREFUL.parse_measurement(text).unwrap_err().suggestions().map(|spelling| spelling.to_string()).collect()
}

#[test]
fn a_common_second_meaning_of_a_known_kind_is_a_doubt() {
    assert_in_doubt(
        "20 C | 20 ± 1 C | 350 F | 5' | 5'11\" | 8-1/2\" | 2 a | 12 pt | 3 kt | 1500 b | 32K | 4G | 2M | 7 pH",
    );
    assert_in_doubt("6.5 C/km | 3000 U/min | 5 ms-1 | 1 Gal | 500 MG | 2 ML | 30 fps | 100 gr");
}

#[test]
fn so_is_one_that_gives_the_only_known_kind() {
    assert_in_doubt("30 mg/24 H | 5 U/24 H | 2 T/ha | 5 m/S | 1 Btu/lb-F | 7.2K RPM | 7 K/uL | 120 kg N/ha | 5 C/H");
}

#[test]
fn neighbours_settle_a_word() {
    assert_clear(
        "3 mH | 5 C/kg | 5 C/mol | 5 H/m | 5 S/m | 8 pF/m | 2 F/m | 5 J/T | 300 K | 5 K/min | 20 deg C | 20 °F | 3 t/a",
    );
    assert_clear("5 m2*a | 2 per mil | 5 m | 5 ms | 5 uS | 40 U/L | 1 K m s-1 | 20 coulombs | 9.81 m/s^2 | 9.8 m/s/s");
}

#[test]
fn sizes_of_one_kind_are_left_to_the_domain() {
    assert_clear("1 gal | 2 ton | 3 cups | 12 oz | 100 cal | 1 bbl");
}

#[test]
fn a_rare_symbol_is_a_doubt() {
    assert_in_doubt("1Rs | 1 eV/kT | 22 PF | 5 Ms | 10 am | 2 TV | 5 Ba | 6 pk | 3rd | 5 MET/kg | 2 v*km");
    assert_clear("5 PJ | 3 fF | 2 hPa | 1 dam | 2 GΩ | 5 EHz | 3 amol | 2 petafarads | 8 MET | 5 v | 3 KM | 5 mm/GPa");
}

#[test]
fn so_are_units_that_do_not_belong_side_by_side() {
    assert_in_doubt("5 ft-in | 5 lb oz | 2 mol ppm | 5 kg bars | 1 y/m/d | 1 d/h/m/s | 160GB/230GB");
    assert_clear(
        "5 ft 3 in | 5 ft*in | 3 m x 4 cm | 5 g/kg | 5 g/100 g | 2 acre ft | 5 km/h/s | 5 m3/(d.m) | 3 kg year | 8 h/d",
    );
}

#[test]
fn each_reading_gets_a_spelling_and_the_ordinary_one_is_last() {
    assert_eq!(suggestions("20 C"), ["degC", "coulomb"]);
    assert_eq!(suggestions("5'"), ["ft", "min", "arcminute"]);
    assert_eq!(suggestions("22 PF"), ["pF", "petafarad"]);
    assert_eq!(CAREFUL.parse_unit("mg/24 H").unwrap_err().span(), 6..7);
    let heights: Vec<_> = likely_readings(&CAREFUL, "5'11\"").map(|reading| reading.measurement()).collect();
    assert_eq!(heights, [measure!(71 "in"), measure!(311 "s"), measure!(311 "arcsec")]);
}

#[test]
fn a_long_text_is_in_as_much_doubt() {
    assert_in_doubt(&format!("{:>900}", "20 C"));
    assert_eq!(CAREFUL.parse_unit(&["C/C"; 30].join("*")).unwrap_err().kind(), ParseErrorKind::InDoubt);
}

#[test]
fn a_domain_or_a_user_settles_a_word() {
    let careful = |domain| Registry::new().with_caution(true).with_domain(domain);
    assert_eq!(careful(Domain::Cooking).parse_measurement("2 C"), Ok(measure!(2 "cup")));
    assert_eq!(careful(Domain::Surveying).parse_measurement("5'11\""), Ok(measure!(71 "in")));
    assert_eq!(careful(Domain::Astronomy).parse_measurement("2 pc"), Ok(measure!(2 "parsec")));
    assert_eq!(careful(Domain::Ucum).parse_unit("C"), Ok(unit!("coulomb")));
    assert!(careful(Domain::Cooking).parse_measurement("350 F").is_err());

    let mut plant = Registry::new().with_caution(true);
    plant.load_definitions("C = 24 kg\nplate = 2 F").unwrap();
    assert_eq!(plant.parse_measurement("2 C"), Ok(measure!(48 "kg")));
}

#[test]
fn a_bare_number_converts_to_no_unit_but_one() {
    for target in [unit!("deg"), unit!("ppm"), unit!("B")] {
        assert_eq!(CAREFUL.infer("90", target).unwrap_err().kind(), InferErrorKind::Unreadable);
        assert!(Registry::new().infer("90", target).is_ok());
    }
    assert!(CAREFUL.infer("90", unit!("1")).is_ok() && CAREFUL.infer("0.5 m/m", unit!("%")).is_ok());
}

#[test]
fn the_manual_shows_what_is_in_doubt() {
    let manual = include_str!("../../docs/user-input.md");
    let rows = manual.lines().skip_while(|line| !line.starts_with("| A text is in doubt")).skip(2);
    let rows: Vec<_> = rows.take_while(|line| !line.is_empty()).collect();
    assert!(rows.len() >= 5);
    for row in rows {
        let texts = |column| row.split('|').nth(column).unwrap().split('`').skip(1).step_by(2);
        texts(2).for_each(assert_in_doubt);
        texts(3).for_each(assert_clear);
    }
}

#[test]
fn serde_reads_through_the_registry_with_caution() {
    use serde::de::DeserializeSeed;

    let read = |json| CAREFUL.seed::<units::PreciseUnit>().deserialize(&mut serde_json::Deserializer::from_str(json));
    assert!(read("\"C\"").unwrap_err().to_string().contains("`degC` or `coulomb`"));
    assert_eq!(read("\"mH\"").unwrap(), unit!("mH"));
}
