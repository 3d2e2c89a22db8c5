//! Values, uncertainties and the formatter's flags.

use units::{
    FixedMeasurement, FixedPreciseMeasurement, Measurement, PreciseMeasurement, PreciseUncertainMeasurement,
    PreciseUnit, Style, UncertainMeasurement, measure, unit,
};

fn meters(value: f64, uncertainty: f64) -> PreciseUncertainMeasurement {
    PreciseUncertainMeasurement::new(value, uncertainty, unit!("m"))
}

#[test]
fn every_type_is_displayed_alike() {
    let (precise, compact) = (unit!("kg/m^3"), unit!("kg/m^3").to_unit());
    assert_eq!(Measurement::new(10.0, compact).to_string(), "10 kg/m^3");
    assert_eq!(PreciseMeasurement::new(10.0, precise).to_string(), "10 kg/m^3");
    assert_eq!(FixedMeasurement::new(10.0, compact).to_string(), "10 kg/m^3");
    assert_eq!(FixedPreciseMeasurement::new(10.0, precise).to_string(), "10 kg/m^3");
    assert_eq!(UncertainMeasurement::new(10.0, 0.4, compact).to_string(), "10+/-0.4 kg/m^3");
    assert_eq!(UncertainMeasurement::new(0.1, 0.0, compact).to_string(), "0.1+/-0 kg/m^3");
}

#[test]
fn large_and_small_values_get_an_exponent() {
    let written = |value| PreciseMeasurement::new(value, unit!("ft")).to_string();
    assert_eq!([1e-4, 1e-5, -2.5e-300, 0.0].map(written), ["0.0001 ft", "1e-5 ft", "-2.5e-300 ft", "0 ft"]);
    assert_eq!(
        [1e6, 6.02214076e23, f64::INFINITY, f64::NAN].map(written),
        ["1000000 ft", "6.02214076e23 ft", "inf ft", "NaN ft"]
    );
    assert_eq!(format!("{:.2}", measure!(6.02214076e23 "ft")), "6.02e23 ft");
    assert_eq!(format!("{:.1e}", measure!(1234 "ft")), "1.2e3 ft");
}

#[test]
fn a_ratio_has_no_unit_and_a_number_in_a_unit_has_brackets() {
    assert_eq!((measure!(0.00001 "m") / measure!(1 "m")).to_string(), "1e-5");
    assert_eq!(format!("{0} {0:?}", 10.0 * unit!("0.25 m")), "2.5 m 10 (0.25*m)");
    assert_eq!(measure!(10 "1/m").to_string(), "10 1/m");
    assert_eq!((10.0 * PreciseUnit::INVALID).to_string().split(' ').nth(1), Some("invalid"));
}

#[test]
fn width_is_for_the_whole_and_precision_for_the_number() {
    let third = measure!(1.0 / 3.0 "lb");
    assert_eq!(
        format!("{third:10.2}|{third:<10.2}|{third:*^10.2}|{third:2.2}"),
        "   0.33 lb|0.33 lb   |*0.33 lb**|0.33 lb"
    );
    assert_eq!(format!("{third:+.1}|{:09.1}", measure!(-2.5 "lb")), "+0.3 lb|-002.5 lb");
    assert_eq!(format!("{0:8.1}|{0:>#8}|", unit!("uW/cm^2")), "uW/cm^2 |  µW/cm²|");
    assert_eq!(format!("{:>12.1}", third.display(Style::Words).unwrap()), "  0.3 pounds");
}

#[test]
fn the_uncertainty_decides_the_digits() {
    for (value, uncertainty, usual, concise) in [
        (10.0, 0.4, "10+/-0.4", "10.0(4)"),
        (1.23456789, 0.0123, "1.235+/-0.012", "1.235(12)"),
        (-12345.6, 678.0, "-12350+/-680", "-12350(680)"),
        (12.34, 1.2, "12.3+/-1.2", "12.3(12)"),
        (9.996, 0.0996, "10+/-0.1", "10.0(1)"),
        (-0.001, 0.5, "0+/-0.5", "0.0(5)"),
        (6.6743e-11, 1.5e-15, "(6.6743+/-0.00015)e-11", "6.67430(15)e-11"),
        (1.5e9, 2e8, "(1.5+/-0.2)e9", "1.5(2)e9"),
        (1e20, 1e-5, "1e20+/-1e-5", "1e20+/-1e-5"),
        (2.5, 0.0, "2.5+/-0", "2.5+/-0"),
    ] {
        let it = meters(value, uncertainty);
        assert_eq!(it.to_string(), format!("{usual} m"));
        assert_eq!(format!("{it:#}"), format!("{} m", usual.replace("+/-", "±")));
        assert_eq!(it.display(Style::Ascii).unwrap().concise().to_string(), format!("{concise} m"));
    }
    assert_eq!(format!("{:.3}", meters(10.0, 0.4)), "10.000+/-0.400 m");
}

#[test]
fn debug_is_ascii_with_every_digit() {
    assert_eq!(format!("{:#?}", meters(1.23456789, 0.0123)), "1.23456789+/-0.0123 m");
    assert_eq!(format!("{:?}", [unit!("uW/cm^2"), unit!("degC")]), "[uW/cm^2, degC]");
}
