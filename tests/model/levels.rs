//! Levels whose reference has no SI value, and antenna gains.

use units::ConvertErrorKind::{Mismatch, PointArithmetic};
use units::PerUnitBase;

use crate::{assert_near, convert, m, refusal, u};

const LEVELS: [&str; 7] = ["dBA", "dBC", "dBc", "dBFS", "LUFS", "phon", "dBc/Hz"];

#[test]
fn a_level_moves_by_decibels() {
    for unit in LEVELS.map(u) {
        let level = 60.0 * unit;
        assert_eq!((level + m("3 dB")).value_as(unit), Ok(63.0));
        assert_eq!((m("3 dB") + level).value_as(unit), Ok(63.0));
        assert_eq!((level - m("1 bel")).value_as(unit), Ok(50.0));
        assert_eq!((level - 54.0 * unit).value_as(u("dB")), Ok(6.0));
        assert_eq!((level.to_compact() + m("3 dB").to_compact()).value_as(unit), Ok(63.0));
        assert_eq!((level.to_fixed() + 3.0).value_as(unit), Ok(63.0));
        assert!(level > 59.0 * unit);
    }
}

#[test]
fn levels_do_not_add_or_scale() {
    for unit in LEVELS.map(u) {
        let level = 60.0 * unit;
        for refused in [level.checked_add(level), level.checked_mul(m("1000 Hz")), level.checked_pow(2)] {
            assert_eq!(refused.unwrap_err().kind(), PointArithmetic);
        }
        assert!([level * 2.0, -level, level.abs(), level.hypot(level), level % level].iter().all(|it| !it.is_valid()));
        assert!(!level.as_unit().is_valid() && PerUnitBase::new(level).is_err());
    }
    assert_eq!(m("60 dBA").checked_sub(m("60 dBC")).unwrap_err().kind(), Mismatch);
    assert_eq!(refusal("60 dBA", "dB"), Mismatch);
}

#[test]
fn the_uncertainty_of_a_level_is_in_decibels() {
    let noise = m("60 dBA").with_uncertainty(3.0);
    assert_eq!((noise.uncertainty_as(u("dB")), noise.uncertainty_as(u("dBA"))), (Ok(3.0), Ok(3.0)));
    assert_eq!(noise.uncertainty_measurement(), m("3 dB"));
    assert!(noise.fractional_uncertainty().is_nan());
}

#[test]
fn text_keeps_the_same_rules() {
    let read = |text: &str| text.parse::<units::PreciseUncertainMeasurement>();
    for unit in LEVELS {
        assert!(read(&format!("60 {unit} + 60 {unit}")).is_err(), "{unit}");
        assert!(read(&format!("60 {unit} ± 5%")).is_err(), "{unit}");
        assert_eq!(read(&format!("60 {unit} ± 3 dB")).unwrap().uncertainty(), 3.0, "{unit}");
    }
}

#[test]
fn a_bandwidth_is_part_of_the_reference_and_a_distance_is_not() {
    assert_near(convert("-100 dBc/Hz", "dBc/kHz"), -70.0);
    assert_eq!(convert("-100 dBc/Hz", "dBc/Hz"), -100.0);
    assert_eq!(convert("5 dBA/m", "dBA/km"), 5000.0);
}

#[test]
fn gains_add_up_to_a_link_budget() {
    let received = m("20 dBm") + m("6 dBi") - m("100 dB") + m("3 dBi");
    assert_eq!(received.value_as(u("dBm")), Ok(-71.0));
    assert_eq!((m("6 dBi") + m("3 dBi")).value_as(u("dBi")), Ok(9.0));
    assert_eq!((m("6 dBi") - m("1 dB")).value_as(u("dBi")), Ok(5.0));
    assert_eq!((m("1 bel") + m("6 dBd")).value_as(u("dBd")), Ok(16.0));
    assert!(!(m("6 dBi") + m("3 dBd")).is_valid());
}
