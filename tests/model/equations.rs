use std::f64::consts::{E, LN_10};

use units::Assumption::{AmplitudeRatio, PowerRatio};
use units::ConvertErrorKind::{Mismatch, OutOfRange, PointArithmetic};
use units::{Converter, PreciseUnit};

use crate::{assert_near, assert_within, assuming, convert, m, refusal, u};

#[test]
fn every_formula_holds_in_both_directions() {
    for (number, reference, quantity, level) in [
        (0, "1", 1000.0, 3.0),
        (4, "mol/L", 1e-7, 7.0),
        (5, "1", 1e-4, 2.0),
        (6, "1", 1e-6, 2.0),
        (7, "1", 1.0 / 2.5e9, 2.0),
        (8, "1", 256.0, 8.0),
        (9, "V", E * E, 2.0),
        (10, "W", 100.0, 2.0),
        (11, "mW", 100.0, 20.0),
        (12, "V", 100.0, 4.0),
        (13, "V", 100.0, 40.0),
        (14, "1", 243.0, 5.0),
        (15, "W", E * E, 1.0),
        (16, "g/mL", 0.5, 151.5),
        (17, "g/mL", 0.8, 45.0),
        (18, "g/mL", 1.25, 29.0),
        (22, "m/s", 111.0 * 0.44704, 3.0),
        (23, "m/s", 0.836 * 27.0, 9.0),
        (24, "m/s", 6.3 * 8.0, 2.0),
        (29, "dyn*cm", 1e27, 7.3),
        (30, "J", 1e15, 7.1),
    ] {
        let (scale, reference) = (PreciseUnit::equation(number) * u(reference), u(reference));
        assert_within((level * scale).value_as(reference).unwrap(), quantity, 1e-13);
        assert_near((quantity * reference).value_as(scale).unwrap(), level);
    }
    assert_near(convert("45 deg", "prism diopter"), 100.0);
    assert_near(convert("100 prism diopter", "deg"), 45.0);
}

#[test]
fn round_levels_are_exact() {
    for (from, to, expected) in [
        ("0 dBm", "mW", 1.0),
        ("30 dBm", "W", 1.0),
        ("1 kW", "dBm", 60.0),
        ("30 dBm", "dBW", 0.0),
        ("4000 dBm", "dBW", 3970.0),
        ("20 dBV", "V", 10.0),
        ("0 dBV", "dBuV", 120.0),
        ("7 [pH]", "mol/L", 1e-7),
        ("243 count/count", "EQXUN[14]", 5.0),
    ] {
        assert_eq!(convert(from, to), expected, "{from} in {to}");
    }
}

#[test]
fn hurricane_categories_start_at_their_thresholds() {
    for (category, mph) in [(1.0, 74.0), (2.0, 96.0), (3.0, 111.0), (4.0, 130.0), (5.0, 157.0), (1.5, 85.0)] {
        assert_eq!((category * u("sshws")).value_as(u("mph")), Ok(mph));
        for unit in ["mph", "m/s", "km/h", "knot"] {
            let found = (mph * u("mph")).convert_to(u(unit)).unwrap().value_as(u("sshws")).unwrap();
            assert_near(found, category);
            assert_eq!(found.floor(), category.floor());
        }
    }
}

#[test]
fn a_value_off_the_scale_is_an_error() {
    for (from, to) in [
        ("-1 mW", "dBm"),
        ("0 mW", "dBm"),
        ("4000 dBm", "W"),
        ("-1 beaufort", "m/s"),
        ("-1 m/s", "beaufort"),
        ("-3 fujita", "m/s"),
        ("50 mph", "sshws"),
        ("6 sshws", "mph"),
        ("-140 degAPI", "kg/m^3"),
        ("150 degBaumeHeavy", "kg/m^3"),
        ("-1 kg/m^3", "degBaumeLight"),
        ("90 deg", "prism diopter"),
    ] {
        assert_eq!(refusal(from, to), OutOfRange, "{from} in {to}");
    }
    assert!(Converter::new(u("mW"), u("dBm")).unwrap().apply(-1.0).is_nan());
}

#[test]
fn levels_keep_their_kind() {
    for (from, to) in
        [("1 dBm", "dBV"), ("1 dBm", "dB"), ("1 dB/m", "1/m"), ("5 prism diopter", "%"), ("1 EQXUN[19]", "1")]
    {
        assert_eq!(refusal(from, to), Mismatch, "{from} in {to}");
    }
    assert_eq!(convert("2 EQXUN[19]", "EQXUN[19]"), 2.0);
    assert_near(convert("20 dB", "Np"), LN_10);
    assert_eq!(convert("20 dB", "EQXUN[11]"), 20.0);
    assert_eq!(convert("20 dB", "EQXUN[13]"), 20.0);
    assert_eq!(assuming("20 dB", "1", &[PowerRatio]), 100.0);
    assert_near(assuming("1 Np", "1", &[AmplitudeRatio]), E);
}

#[test]
fn a_loss_per_length_times_a_length_is_a_loss() {
    for (rate, length, loss) in [("0.2 dB/km", "5000 m", 1.0), ("0.5 dB/cm", "1 ft", 15.24), ("3 dB/m", "2 m", 6.0)] {
        let product = m(rate) * m(length);
        assert!(product.unit().is_exactly_the_same(u("dB")));
        assert_near(product.value(), loss);
    }
    assert_eq!(m("6 dB") / m("3 dB/km"), m("2 km"));
    assert_near(convert("1 Np/m", "dB/km"), 20_000.0 / LN_10);
}

#[test]
fn a_level_moves_by_a_gain() {
    assert_eq!((m("10 dBm") - m("3 dB")).value(), 7.0);
    assert_eq!(m("3 dB") + m("10 dBm"), m("13 dBm"));
    assert_eq!(m("1 dBW") - m("10 dBm"), m("21 dB"));
    assert_eq!(m("3 dB") + m("3 dB"), m("3 dB") * 2.0);
    assert_eq!(m("3 dBm").checked_add(m("3 dBm")).unwrap_err().kind(), PointArithmetic);
    for invalid in [m("3 dBm") * 2.0, m("3 dBm") + m("1 mW"), m("3 dB") * m("2 mW"), m("3 beaufort") - m("1 beaufort")]
    {
        assert!(!invalid.is_valid());
    }
}

#[test]
fn a_rate_of_a_level_is_not_taken_for_a_reference() {
    assert_eq!(convert("-174 dBm/Hz", "dBm/kHz"), -144.0);
    for (from, to) in
        [("[pH]/min", "[pH]/s"), ("EQXUN[8]/s", "EQXUN[8]/min"), ("beaufort/h", "m/s^2"), ("degAPI/K", "degAPI/degR")]
    {
        assert_eq!(Converter::new(u(from), u(to)).unwrap_err().kind(), Mismatch, "{from} in {to}");
    }
}
