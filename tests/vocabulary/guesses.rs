//! Letter case, plurals and neighbours lead to the common unit, or to an error.

use units::{Domain, PreciseUnit, Registry, unit};

fn assert_read(registry: &Registry, cases: &[(&str, PreciseUnit)]) {
    for (text, expected) in cases {
        assert_eq!(registry.parse_unit(text).ok(), Some(*expected), "{text}");
    }
}

fn assert_refused(registry: &Registry, texts: &[&str]) {
    let read: Vec<_> = texts.iter().filter(|text| registry.parse_unit(text).is_ok()).collect();
    assert!(read.is_empty(), "{read:?}");
}

#[test]
fn the_case_of_a_prefix_is_kept_where_it_was_chosen() {
    let registry = Registry::new();
    assert_read(&registry, &[("mvar", unit!("0.001 var")), ("MWs", unit!("MJ")), ("kGs", unit!("0.1 T"))]);
    assert_read(&registry, &[("mhz", unit!("MHz")), ("KGS", unit!("kg")), ("degS", unit!("-1 deg"))]);
    assert_refused(&registry, &["mHZ", "Mv", "Msv", "MPas", "MWS", "mton"]);
}

#[test]
fn a_text_in_capitals_is_read_as_one() {
    let cases = [
        ("MG/DL", unit!("mg/dL")),
        ("MG/ML", unit!("mg/mL")),
        ("G/CM3", unit!("g/cm^3")),
        ("KM/H", unit!("km/h")),
        ("FT/S", unit!("ft/s")),
        ("RAD/SEC", unit!("rad/s")),
        ("T/M3", unit!("t/m^3")),
        ("PSI G", unit!("psig")),
        ("S/CM", unit!("siemens/cm")),
        // These are as their symbols are defined, so nothing shows that case was lost.
        ("V/H", unit!("volt/henry")),
        ("G/A", unit!("gauss/ampere")),
    ];
    assert_read(&Registry::new(), &cases);
    assert_refused(&Registry::new(), &["MS/CM", "MG/DAY"]);
}

#[test]
fn neighbours_choose_the_everyday_meaning() {
    let cases = [
        ("t/a", unit!("t/(365.25 day)")),
        ("kWh m-2 a-1", unit!("kWh/m^2/(365.25 day)")),
        ("a", unit!("100 m^2")),
        ("b/s", unit!("bit/s")),
        ("kb/d", unit!("1000 bbl/day")),
        ("c/kWh", unit!("cent/kWh")),
        ("GeV/c", unit!("GeV/[c]")),
        ("per mil", unit!("permille")),
        ("V per mil", unit!("kV/in")),
        ("W/m°C", unit!("W/(m*K)")),
        ("Nm²", unit!("N*m^2")),
    ];
    assert_read(&Registry::new(), &cases);
    assert_refused(&Registry::new(), &["kms-1", "kgs^-1", "Nm-2", "W/mK", "std m3"]);
    assert_read(&Registry::new().with_domain(Domain::Cooking), &[("gr", unit!("g"))]);
}

#[test]
fn russian_symbols_keep_a_case_that_matters() {
    let cases = [
        ("мГц", unit!("mHz")),
        ("МГц", unit!("MHz")),
        ("МА", unit!("MA")),
        ("Нм", unit!("N*m")),
        ("нм", unit!("nm")),
        ("мкСм/см", unit!("uS/cm")),
        ("кв. м", unit!("m^2")),
        ("кВ", unit!("kV")),
        ("КГ", unit!("kg")),
    ];
    assert_read(&Registry::new(), &cases);
    assert_refused(&Registry::new(), &["Мм", "С", "к"]);
}

#[test]
fn with_case_ignored_mixed_case_is_taken_as_typed() {
    let registry = Registry::new().with_case_insensitive(true);
    assert_read(&registry, &[("Mohm", unit!("1e6 ohm")), ("mHz", unit!("0.001 Hz")), ("Mm", unit!("1000 km"))]);
    assert_read(&registry, &[("MHZ", unit!("MHz")), ("MVAR", unit!("1e6 var")), ("MM", unit!("mm"))]);
    assert_refused(&registry, &["MOHM"]);
}
