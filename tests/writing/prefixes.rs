//! `with_best_prefix`.

use units::{Measurement, Style, measure, unit};

use crate::measurement;

#[track_caller]
fn assert_prefixed(cases: &[(&str, &str)]) {
    for (typed, expected) in cases {
        let prefixed = measurement(typed).with_best_prefix();
        assert_eq!(prefixed.to_string(), *expected);
        assert_eq!((prefixed.value(), prefixed.unit()), (measurement(expected).value(), measurement(expected).unit()));
    }
}

#[test]
fn the_value_lands_between_one_and_a_thousand() {
    assert_prefixed(&[("0.0047 F", "4.7 mF"), ("1500 m", "1.5 km"), ("2400 kW", "2.4 MW"), ("-0.25 mA", "-250 uA")]);
    assert_prefixed(&[
        ("1000 V", "1 kV"),
        ("999 V", "999 V"),
        ("250 cm", "2.5 m"),
        ("5000 us", "5 ms"),
        ("3e6 Wh", "3 MWh"),
    ]);
    assert_prefixed(&[("1e40 m", "10000000000 Qm"), ("1e-32 m", "0.01 qm")]);
}

#[test]
fn a_mass_takes_its_prefix_on_the_gram() {
    assert_prefixed(&[("0.5 kg", "500 g"), ("2e-6 kg", "2 mg"), ("1500 g", "1.5 kg"), ("1500 kg", "1.5 Mg")]);
    assert_prefixed(&[("0.5 t", "500 kg"), ("3e6 t", "3 Mt"), ("5000 t", "5000 t")]);
}

#[test]
fn a_prefix_is_raised_with_its_unit_and_goes_first_in_a_compound() {
    assert_prefixed(&[("2.5e6 m^2", "2.5 km^2"), ("50000 m^2", "50000 m^2"), ("2e-9 m^3", "2 mm^3")]);
    assert_prefixed(&[
        ("1360 W/m^2", "1.36 kW/m^2"),
        ("4e-9 V/sqrt(Hz)", "4 nV/sqrt(Hz)"),
        ("0.002 kg{gold}", "2 g{gold}"),
    ]);
    assert_prefixed(&[("5000 Bq", "5 kBq"), ("5000 J/kg", "5 kJ/kg")]);
}

#[test]
fn what_takes_no_prefix_is_left_alone() {
    for text in [
        "0 km",
        "inf m",
        "5000 ft",
        "0.001 in",
        "5000 h",
        "5000 degC",
        "5000 psig",
        "0.01 dBm",
        "5000 %",
        "5000",
        "2000 mmHg",
        "5000 1/m",
        "5000 $/t",
        "0.5 B",
    ] {
        assert_prefixed(&[(text, text)]);
    }
}

#[test]
fn a_value_that_would_round_to_a_thousand_takes_the_next_prefix() {
    let almost = measure!(999.96 "V").with_best_prefix();
    assert_eq!(format!("{almost}|{almost:.2}|{almost:.1}|{almost:.0}"), "999.96 V|999.96 V|1.0 kV|1 kV");
}

#[test]
fn data_can_take_binary_prefixes() {
    let binary = |text| measurement(text).with_best_binary_prefix().to_string();
    assert_eq!(["1536 B", "1023 B", "2048 MiB/s", "1500 m"].map(binary), ["1.5 KiB", "1023 B", "2 GiB/s", "1.5 km"]);
    assert_eq!(["2048 bit", "512 bit", "3145728 bit/s"].map(binary), ["2 Kibit", "512 bit", "3 Mibit/s"]);
    assert_prefixed(&[("1536 B", "1.536 kB"), ("1 MiB", "1.048576 MB")]);
}

#[test]
fn every_kind_of_measurement_has_it() {
    assert_eq!(measure!(1500 +/- 20 "m").with_best_prefix().to_string(), "1.5+/-0.02 km");
    let compact = Measurement::new(0.0047, unit!("F").to_unit());
    assert_eq!(compact.with_best_prefix(), compact);
    assert_eq!(compact.with_best_prefix().display(Style::Words).unwrap().to_string(), "4.7 millifarads");
}

#[test]
fn the_number_of_a_level_takes_no_factor() {
    let noise = units::measure!(-1000 "dBc/kHz");
    assert_eq!(noise.with_best_prefix().value(), -1000.0);
    assert_eq!(units::measure!(-100 "dBc/ZHz").simplified().value(), -100.0);
}
