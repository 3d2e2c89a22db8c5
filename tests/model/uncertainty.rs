use std::f64::consts::LN_10;

use units::{PreciseUncertainMeasurement, UncertainMeasurement, measure};

use crate::{assert_near, m, u};

#[track_caller]
fn assert_is(actual: PreciseUncertainMeasurement, value: f64, uncertainty: f64) {
    assert_near(actual.value(), value);
    assert_near(actual.uncertainty(), uncertainty);
}

#[test]
fn independent_errors_add_in_squares_and_simple_ones_add() {
    let (a, b) = (measure!(10 +/- 0.3 "m"), measure!(500 +/- 40 "cm"));
    assert_is(a + b, 15.0, 0.5);
    assert_is(a - b, 5.0, 0.5);
    assert_is(a.simple_add(b), 15.0, 0.7);
    assert_is(a.simple_subtract(b), 5.0, 0.7);

    let (a, b) = (measure!(10 +/- 0.3 "m"), measure!(5 +/- 0.2 "s"));
    assert_is(a * b, 50.0, 2.5);
    assert_is(a / b, 2.0, 0.1);
    assert_is(a.simple_product(b), 50.0, 3.5);
    assert_is(a.simple_divide(b), 2.0, 0.14);
    assert_is(a * -2.0, -20.0, 0.6);
    assert_is(1.0 / b, 0.2, 0.008);
    assert_is(a * m("2 kg"), 20.0, 0.6);
}

#[test]
fn powers_roots_and_the_rest_follow_the_slope() {
    let side = measure!(4 +/- 0.1 "m");
    assert_is(side.pow(3), 64.0, 4.8);
    assert_is(side.pow(2).sqrt(), 4.0, 0.1);
    assert_is(side.hypot(measure!(3 +/- 0.1 "m")), 5.0, 0.1);
    assert_is(measure!(9 +/- 0.3 "m") % measure!(2 +/- 0.1 "m"), 1.0, 0.5);
    assert_is(measure!(4.4 +/- 0.1 "m").round(), 4.0, 0.1);
}

#[test]
fn a_value_of_zero_keeps_its_uncertainty() {
    let (zero, five) = (measure!(0 +/- 0.2 "m"), measure!(5 +/- 0.1 "s"));
    assert_is(zero * five, 0.0, 1.0);
    assert_is(zero / five, 0.0, 0.04);
    assert_is(zero.simple_product(five), 0.0, 1.0);
    assert_is(zero.pow(1), 0.0, 0.2);
    assert_is(zero.hypot(zero), 0.0, 0.2);
    assert_is(measure!(0 +/- 0 "m^2").sqrt(), 0.0, 0.0);
    assert_eq!(zero.fractional_uncertainty(), f64::INFINITY);
}

#[test]
fn squares_neither_overflow_nor_underflow() {
    let mut rng = fastrand::Rng::with_seed(4);
    for _ in 0..10_000 {
        let scale = 10f64.powi(rng.i32(-300..300));
        let (a, b) = (rng.f64() * scale, rng.f64() * scale * 10f64.powi(rng.i32(-9..1)));
        let sum = m("1 m").with_uncertainty(a) + m("1 m").with_uncertainty(b);
        crate::assert_within(sum.uncertainty(), a.hypot(b), 5e-16);
    }
}

#[test]
fn no_origin_is_added_to_an_uncertainty() {
    let warm = measure!(20 +/- 0.5 "degC");
    assert_is(warm.convert_to(u("degF")).unwrap(), 68.0, 0.9);
    assert_is(warm.convert_to_base(), 293.15, 0.5);
    assert_eq!([warm.uncertainty_as(u("degF")), warm.uncertainty_as(u("delta_degF"))], [Ok(0.9), Ok(0.9)]);
    assert_eq!(warm.uncertainty_measurement(), m("0.9 delta_degF"));
    assert_near(warm.fractional_uncertainty(), 0.5 / 293.15);
    assert_is(warm - measure!(50 +/- 2.16 "degF"), 10.0, 1.3);
    assert_is(PreciseUncertainMeasurement::from_measurements(m("20 degC"), m("1.8 degF")).unwrap(), 20.0, 1.0);
    assert!(PreciseUncertainMeasurement::from_measurements(m("20 degC"), m("1 m")).is_err());
}

#[test]
fn an_uncertainty_passes_through_a_formula() {
    let level = measure!(20 +/- 0.1 "dBm");
    assert_is(level.convert_to(u("mW")).unwrap(), 100.0, LN_10);
    assert_is(level.convert_to(u("dBW")).unwrap(), -10.0, 0.1);
    assert_eq!(level.uncertainty_measurement(), m("0.1 dB"));
    for (level, scale, unit) in [
        (30.0, "degAPI", "kg/m^3"),
        (4.0, "beaufort", "knot"),
        (2.5, "sshws", "km/h"),
        (20.0, "prism diopter", "deg"),
        (7.0, "[pH]", "umol/L"),
    ] {
        let at = |level: f64| (level * u(scale)).value_as(u(unit)).unwrap();
        let quantity = (level * u(scale)).with_uncertainty(1e-5).convert_to(u(unit)).unwrap();
        crate::assert_within(quantity.uncertainty(), (at(level + 1e-5) - at(level - 1e-5)).abs() / 2.0, 1e-7);
        crate::assert_within(quantity.uncertainty_as(u(scale)).unwrap(), 1e-5, 1e-9);
    }
}

#[test]
fn ranges_overlap_where_values_differ() {
    let (a, b) = (measure!(10 +/- 0.3 "m"), measure!(1050 +/- 30 "cm"));
    assert!(a != b && a.overlaps(b) && b.overlaps(a));
    assert!(!a.overlaps(b.with_uncertainty(10.0)) && !a.overlaps(measure!(10 +/- 1 "s")));
}

#[test]
fn an_uncertainty_is_always_a_difference() {
    let level = m("10 dBm").with_uncertainty(2.0);
    assert_eq!((level.uncertainty_as(u("dB")), level.uncertainty_as(u("bel"))), (Ok(2.0), Ok(0.2)));

    let spread = m("300 K").with_uncertainty(1.0).uncertainty_measurement();
    assert_eq!(spread, m("1 K"));
    assert!(spread.value_as(u("degC")).is_err());
}

#[test]
fn a_compact_value_keeps_the_digits_that_its_uncertainty_claims() {
    let error = "299792458 +/- 1 m/s".parse::<UncertainMeasurement>().unwrap_err();
    assert_eq!(error.kind(), units::ParseErrorKind::NeedsPrecise);
    let light = m("299792458 m/s");
    // The nearest `f32` is 10 less.
    for compact in [light.with_uncertainty(1.0).to_compact(), light.to_compact().with_uncertainty(1.0)] {
        assert_eq!((compact.value(), compact.uncertainty()), (299_792_448.0, 20.0));
    }
    assert_eq!(light.with_uncertainty(100.0).to_compact().uncertainty(), 100.0);
    assert_eq!(light.with_uncertainty(0.0).to_compact().uncertainty(), 0.0);

    let fine: UncertainMeasurement = "0.001234 +/- 0.000001 degC".parse().unwrap();
    let absolute = fine.convert_to(u("K")).unwrap();
    assert!((absolute.value() - 273.151234).abs() <= absolute.uncertainty());
}
