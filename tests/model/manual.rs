//! The worked examples in the documentation of LLNL/units, by its section numbers.

use units::common::{FOOT, KILOGRAM, METER, SECOND};
use units::*;

use crate::{assert_near, m, u};

#[test]
fn basic_use() {
    fn input_value_as(input: &str, unit: PreciseUnit) -> Result<f64, Box<dyn std::error::Error>> {
        Ok(input.parse::<PreciseMeasurement>()?.value_as(unit)?)
    }
    assert_eq!(input_value_as("36 km/h", u("m/s")).unwrap(), 10.0);
    assert!(input_value_as("36 kg", u("m/s")).is_err());

    let area = (45.0 * METER) * (20.0 * METER);
    assert_eq!(area.to_string(), "900 m^2");
    assert_near(area.convert_to(FOOT.pow(2)).unwrap().value(), 900.0 / 0.09290304);
    assert_eq!((10.0 * METER).as_unit(), Unit::new(10.0, METER));
}

#[test]
fn section_3_1_units() {
    assert_eq!(METER / SECOND * SECOND, METER);
    assert_eq!(METER.pow(2), METER * METER);
    assert_eq!(Unit::default(), Unit::from_parts(1.0, UnitData::ONE));
    assert_eq!(u("defunit"), u("pu") * u("iflag"));
    assert!(u("defunit").is_any() && Unit::from_data(UnitData::ERROR).is_error());
    crate::assert_within(m("1 GB").value_as(u("mol")).unwrap(), 8.0 * 1.6605e-15, 1e-4);
    assert_eq!(PreciseUnit::custom(37), u("CXUN[37]"));
    assert_eq!(PreciseUnit::custom_count(2), u("IU"));
    assert_eq!(u("beaufort").data().equation_number(), Some(23));
}

#[test]
fn section_3_2_measurements() {
    assert_eq!(10.0 * METER, Measurement::new(10.0, METER));
    assert_eq!(5.3 / SECOND, m("5.3 Hz"));
    assert_eq!(PreciseMeasurement::new(10.0, precise::KILOGRAM).to_compact(), Measurement::new(10.0, KILOGRAM));
}

#[test]
fn section_3_3_fixed_measurements() {
    let mut distance = FixedMeasurement::new(10.0, METER);
    assert!(distance > 9.5);
    distance += 3.0;
    assert_eq!(distance, 13.0);
    distance -= 2.0;
    assert_eq!(distance, 11.0);
    distance.set_value(5.0);
    assert_eq!(Measurement::from(distance), 5.0 * METER);
}

#[test]
fn section_3_4_uncertain_measurements() {
    for text in [
        "3.1±0.3 m/s",
        "3.1 +/- 0.3 m/s",
        "3.1 &pm; 0.3 m/s",
        "3.1 m/s ±0.3 m/s",
        "3.1 m/s ±0.3",
        "3.1 meters per second ±0.3 m/s",
        "3.1 m/s +- 0.3*60 meters per minute",
        "3.1(3) m/s",
    ] {
        let speed: UncertainMeasurement = text.parse().unwrap();
        assert_eq!((speed.value(), speed.uncertainty(), speed.unit()), (3.1, 0.3, METER / SECOND), "{text}");
    }
    let length = UncertainMeasurement::from_measurements(3.0 * METER, m("20 cm").to_compact()).unwrap();
    assert_eq!(length.uncertainty_measurement(), 0.2 * METER);
    assert_eq!(length.uncertainty_as(u("mm")), Ok(200.0));
    assert_near(length.fractional_uncertainty(), 0.2 / 3.0);
    assert_eq!(UncertainMeasurement::default().to_plain(), 0.0 * Unit::ONE);
}

#[test]
fn section_3_5_strings() {
    assert_eq!(u("99 feet").multiplier(), 30.1752);
    assert_eq!(u("3 ft + 2 in"), u("38 in"));
    assert_eq!((m("99 feet").value(), m("99 feet").unit()), (99.0, u("ft")));
    assert_eq!(m("three thousand four hundred and twenty-seven miles"), 3427.0 * u("mi"));
    assert_eq!(m("$27.92"), 27.92 * u("$"));
}

#[test]
fn section_3_6_writing() {
    assert_eq!((10.0 * KILOGRAM / METER.pow(3)).to_string(), "10 kg/m^3");
    assert_eq!((2.7 * u("puMW").to_unit()).to_string(), "2.7 puMW");
    assert_eq!(UncertainMeasurement::new(10.0, 0.4, METER).to_string(), "10+/-0.4 m");
}

#[test]
fn section_4_1_strain_as_a_ratio() {
    let strain = (0.00001 * METER) / (1.0 * METER);
    assert_eq!(strain, 1e-5 * Unit::ONE);
    assert_eq!((strain * (10.0 * FOOT)).to_string(), "0.0001 ft");
}

#[test]
fn section_4_1_strain_per_unit() {
    let strain = (0.00001 * METER).divides(1.0 * METER);
    assert_eq!((strain.value(), strain.unit()), (1e-5, METER.with_per_unit()));
    assert_eq!(strain.multiplies(10.0 * FOOT).to_string(), "0.0001 ft");
    assert_eq!((10.0 * FOOT).multiplies(strain), 0.0001 * FOOT);
    assert_eq!((0.0001 * FOOT).divides(strain), 10.0 * FOOT);
    assert_eq!(strain, m("10 microstrain"));
    assert_eq!((1e-5 * default_unit("strain").unwrap()).multiplies(m("10 ft")), m("0.0001 ft"));
    assert_eq!(m("3 in").divides(m("1 ft")).value(), 0.25);
    assert_eq!(m("6 m").divides(m("2 s")), m("3 m/s"));
}

#[test]
fn section_4_1_strain_with_a_flag() {
    let microstrain = PreciseUnit::new(1e-6, u("eflag"));
    assert_near((45.7 * microstrain * m("10 m")).value_as(u("mm")).unwrap(), 0.457);
}
