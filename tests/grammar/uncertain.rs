use ::units::{ParseErrorKind, PreciseMeasurement, PreciseUncertainMeasurement};

use super::{all_refused, unit};

#[track_caller]
fn all_read(expected: (f64, f64, &str), texts: &[&str]) {
    for text in texts {
        let read: PreciseUncertainMeasurement = text.parse().unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!(
            (read.value(), read.uncertainty(), read.unit()),
            (expected.0, expected.1, unit(expected.2)),
            "{text}"
        );
    }
}

#[test]
fn every_marker_and_placing() {
    all_read(
        (3.1, 0.3, "m/s"),
        &[
            "3.1±0.3 m/s",
            "3.1 +/- 0.3 m/s",
            "3.1+-0.3 m/s",
            "3.1 &pm; 0.3 m/s",
            "3.1&plusmn;0.3 m/s",
            "3.1&#xB1;0.3 m/s",
            "3.1 <u>+</u> 0.3 m/s",
            "3.1 \\pm 0.3 m/s",
            "3.1 $\\pm$ 0.3 m/s",
            "3.1 m/s ±0.3 m/s",
            "3.1 m/s ±0.3",
            "3.1 m/s+/-0.3",
            "3.1 meters per second ±0.3 m/s",
            "3.1 m/s +- 0.3*60 meters per minute",
            "3.1(3) m/s",
            "3.1(0.3) m/s",
            "(3.1 ± 0.3) m/s",
            "(31+/-3)e-1 m/s",
            "(31 ± 3) × 10^-1 m/s",
            "3.1 m/s ± 30 cm/s",
        ],
    );
    all_read((6.6743e-11, 1.5e-15, "N"), &["6.67430(15)e-11 N", "6.674 30(15) x 10^-11 N"]);
    all_read((-3.0, 0.5, "m"), &["-3 ± 0.5 m", "(-3 ± 0.5) m", "-3.0(5) m"]);
    all_read((3.0, 0.0, "m"), &["3 m"]);
}

#[test]
fn percentages() {
    all_read((200.0, 10.0, "ohm"), &["200 ohm ± 5%", "200 ± 5% ohm"]);
    all_read((45.0, 2.0, "%"), &["45 % ± 2 %", "45 ± 2 %"]);
    all_read((100.0, 5.0, "ppm"), &["100 ppm ± 5%", "100 ± 5% ppm", "100 ppm ± 5 ppm", "100 ppm ± 5000 ppb"]);
    all_read((10.0, 0.5, "mg/kg"), &["10 mg/kg ± 5%"]);
    all_read((5.0, 1.0, "g/dL"), &["5 ± 1 % w/v"]);
}

#[test]
fn a_scale_after_the_uncertainty_covers_the_value() {
    all_read((1500.0, 100.0, "m"), &["1.5 ± 0.1 × 10^3 m", "1.5±0.1e3 m", "1.5 ± 0.1 thousand m", "15 ± 1 x 10² m"]);
    all_read((6.674e-11, 1e-14, "m"), &["6.674+/-0.001e-11 m", "6.674 ± 0.001 × 10⁻¹¹ m"]);
    all_refused::<PreciseUncertainMeasurement>(
        ParseErrorKind::AmbiguousNotation,
        &["1500 ± 0.1e3 m", "12.3 ± 1.2 × 10^-5 m", "15 ± 2e3 m"],
    );
}

#[test]
fn a_float_keeps_its_own_exponent() {
    all_read((1.5, 0.002, "m"), &["1.5 +/- 2e-3 m", "1.5 ± 2 × 10^-3 m", "1.5 m ± 0.2e-2 m"]);
    all_read((2.5, 1.5e-9, "m"), &["2.5+/-1.5e-9 m"]);
    all_read((1500.0, 100.0, "m"), &["1500 ± 1e2 m", "1.5e3 ± 0.1e3 m"]);
    all_read((5.0, 1e20, "m"), &["5+/-1e20 m"]);
}

#[test]
fn an_uncertainty_is_a_difference() {
    all_read((20.0, 5.0, "degC"), &["20 degC ± 5 K", "20 degC ± 9 degF", "20 ± 5 °C"]);
    all_read((10.0, 1.0, "dBm"), &["10 dBm ± 1 dB", "10 ± 1 dBm"]);
    all_refused::<PreciseUncertainMeasurement>(
        ParseErrorKind::MixedKinds,
        &["3 m ± 1 kg", "20 degC ± 5 %", "1 dBm ± 1 dBW"],
    );
    all_refused::<PreciseUncertainMeasurement>(ParseErrorKind::BadNumber, &["3 ± -1 m"]);
}

#[test]
fn a_plain_measurement_does_not_drop_it() {
    all_refused::<PreciseMeasurement>(ParseErrorKind::HasUncertainty, &["3.1(3) m", "3 ± 1 m", "3 m +/- 1 cm"]);
}
