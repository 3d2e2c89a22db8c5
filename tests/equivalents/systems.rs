//! `in_system`, `best_of` and the table behind them.

use units::System::{Imperial, Metric, UsCustomary};
use units::{Measurement, PreciseMeasurement, System, measure, unit};
use units_data::tables::systems;

use crate::{assert_near, m, u};

#[track_caller]
fn chooses(system: System, pairs: &[(&str, &str)]) {
    for (given, expected) in pairs {
        let chosen = m(given).in_system(system);
        assert_eq!(chosen.unit(), u(expected), "{given} in {system} is {chosen}");
        assert_eq!(chosen, m(given));
    }
}

#[test]
fn the_unit_suits_the_kind_and_the_size() {
    chooses(Metric, &[("2 cup", "mL"), ("1 gal", "L"), ("0.25 in", "mm"), ("6 ft", "m"), ("5000 m", "km")]);
    chooses(Metric, &[("-3 mi", "km"), ("350 degF", "degC"), ("60 mph", "km/h"), ("8 oz", "g"), ("5 acre", "ha")]);
    chooses(Metric, &[("32 psi", "kPa"), ("32 psig", "barg"), ("9 delta_degF", "delta_degC"), ("150 hp", "kW")]);
    chooses(UsCustomary, &[("5 cm", "in"), ("100 m", "ft"), ("8 km", "mi"), ("5 mL", "tsp"), ("250 mL", "cup")]);
    chooses(UsCustomary, &[("50 L", "gal"), ("100 g", "oz"), ("70 kg", "lb"), ("20 t", "ton"), ("80 m^2", "ft^2")]);
    chooses(Imperial, &[("600 mL", "imperial pint"), ("1 bbl", "imperial gallon"), ("20 t", "long ton")]);
}

#[test]
fn the_given_unit_tells_apart_kinds_with_the_same_bases() {
    chooses(UsCustomary, &[("200 N*m", "ft*lbf"), ("5 MJ", "Btu"), ("5 kWh", "kWh"), ("500 kcal", "kcal")]);
    chooses(UsCustomary, &[("8 L/100km", "gal/(100 mi)"), ("10 mm/h", "in/h"), ("1013 hPa", "inHg")]);
    chooses(Metric, &[("1 kg/m^3", "kg/m^3"), ("90 mg/dL", "mg/dL"), ("4 ly", "ly"), ("20 gal/acre", "L/ha")]);
}

#[test]
fn a_kind_that_a_system_lacks_keeps_its_unit() {
    for &system in System::LIST {
        for text in ["12000 V", "90 min", "3 dBm", "2 Gy", "5 mSv", "30 kvar", "50 %", "5 EUR", "1 TB", "0.5 puMW"] {
            assert!(m(text).in_system(system).unit().is_exactly_the_same(m(text).unit()), "{text} in {system}");
        }
        assert!(!(f64::NAN * unit!("ft")).in_system(system).is_valid());
    }
}

#[test]
fn marks_and_uncertainty_are_kept() {
    chooses(Metric, &[("5 lb{flour}", "kg{flour}"), ("3 USD/gal", "USD/L")]);
    assert_near(measure!(10 +/- 1 "in").in_system(Metric).uncertainty(), 2.54);
    let compact: Measurement = "100 ft*lbf".parse().unwrap();
    assert_eq!(compact.in_system(UsCustomary).value(), 100.0);
}

#[test]
fn zero_goes_by_the_unit_that_it_is_given_in() {
    chooses(Metric, &[("0 mi", "km"), ("0 in", "cm"), ("0 degF", "degC")]);
    assert_eq!(Metric.unit_for(unit!("mi"), &[]), unit!("km"));
    assert_eq!(Metric.unit_for(unit!("lb"), &[0.0, 0.0, f64::NAN, 9.0, 0.1, 7.0]), unit!("kg"));
}

#[test]
fn best_of_takes_the_largest_unit_that_is_filled() {
    let best = |text, units: &[_]| m(text).best_of(units).unwrap().to_string();
    for spoons in [["tsp", "tbsp", "cup", "gal"].map(u), ["cup", "gal", "tsp", "tbsp"].map(u)] {
        assert_eq!(best("48 tsp", &spoons), "1 cup");
        assert_eq!(best("-45 tsp", &spoons), "-15 tbsp");
        assert_eq!(best("0.5 tsp", &spoons), "0.5 tsp");
        assert_eq!(best("0 cup", &spoons), "0 cup");
    }
    assert_eq!(best("3 ft", &[]), "3 ft");
    assert!(m("3 ft").best_of(&[unit!("m"), unit!("kg")]).is_err());
}

#[test]
fn every_choice_reads_as_its_unit_and_converts_to_every_system() {
    for choices in systems::all() {
        for choice in choices.systems.iter().copied().flatten() {
            let (read, listed) = (u(choice.spelling), choice.unit());
            assert_eq!(read.data(), listed.data, "{}", choice.spelling);
            assert_near(read.multiplier(), listed.multiplier);
            // Whatever a system chooses is the same measurement.
            let sample = PreciseMeasurement::new(choice.least, read);
            for &system in System::LIST {
                assert!(read.is_convertible(system.unit_for(read, &[choice.least])), "{sample} in {system}");
                assert_eq!(sample.in_system(system), sample);
            }
        }
    }
}
