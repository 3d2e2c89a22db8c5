//! Whatever is written reads back equal.

use fastrand::Rng;
use units::{PreciseUncertainMeasurement, PreciseUnit, Style, UncertainMeasurement, unit};
use units_data::tables::conventional::Row;
use units_data::tables::labels;

use crate::random::{any_pattern, any_product, any_value, check};

#[track_caller]
fn assert_read_back(units: impl Iterator<Item = PreciseUnit>) {
    let mut random = Rng::with_seed(1);
    let faults: Vec<String> = units.filter_map(|unit| check(unit, any_value(&mut random)).err()).collect();
    assert!(faults.is_empty(), "{} faults: {:#?}", faults.len(), &faults[..faults.len().min(25)]);
}

#[test]
fn any_pattern_of_bits() {
    let mut random = Rng::with_seed(2);
    assert_read_back((0..600).map(|_| any_pattern(&mut random)));
}

#[test]
fn any_product_of_named_units() {
    let mut random = Rng::with_seed(3);
    assert_read_back((0..600).map(|_| any_product(&mut random)));
}

#[test]
fn every_named_unit() {
    assert_read_back(labels::all().iter().map(|label| crate::unit(label.name)));
}

#[test]
fn every_row_of_the_table() {
    assert_read_back(Row::all().map(|row| PreciseUnit::from_parts(row.size(), row.data(), Default::default())));
}

#[test]
fn every_flag_on_the_kinds_that_can_lose_one() {
    let mut texts = Vec::new();
    for flags in ["iflag", "eflag", "pu", "iflag*eflag"] {
        for kind in ["K", "1/K", "K^2", "1/K^2", "K/s", "s/K", "1/(K*s)", "Pa", "1/Pa", "Pa/s", "s/Pa", "1/W"] {
            texts.extend(["1", "1000", "60"].map(|number| format!("{number}*{flags}*({kind})")));
        }
    }
    assert_read_back(texts.iter().map(|text| crate::unit(text)));
}

#[test]
fn every_equation_and_custom_counting_unit() {
    let specials = (0..32).map(PreciseUnit::equation).chain((0..16).map(PreciseUnit::custom_count));
    let units = specials.flat_map(|special| [special, special * unit!("mW"), special / unit!("km"), special.inv()]);
    assert_read_back(units.filter(|unit| unit.is_valid()));
}

#[test]
fn uncertain_values_to_the_digits_shown_or_to_the_bit() {
    let mut random = Rng::with_seed(4);
    for _ in 0..2000 {
        let value = (random.f64() - 0.5) * 10f64.powi(random.i32(-12..25));
        let uncertainty = value.abs() * 10f64.powf(random.f64() * 22.0 - 20.0);
        let original = PreciseUncertainMeasurement::new(value, uncertainty, unit!("m/s"));
        let written = original.display(Style::Ascii).unwrap();
        for text in
            [original.to_string(), format!("{original:#}"), format!("{original:e}"), written.concise().to_string()]
        {
            let read: PreciseUncertainMeasurement = text.parse().unwrap_or_else(|error| panic!("{text}: {error}"));
            assert!((read.value() - value).abs() <= 0.53 * uncertainty, "{original:?} as {text}");
            assert!((read.uncertainty() - uncertainty).abs() <= 0.05 * uncertainty, "{original:?} as {text}");
        }
        let read: PreciseUncertainMeasurement = written.exact().to_string().parse().unwrap();
        assert_eq!((read.value(), read.uncertainty()), (value, uncertainty));

        let narrow = UncertainMeasurement::new(value, uncertainty, unit!("m/s").to_unit());
        let read: UncertainMeasurement = format!("{narrow:?}").parse().unwrap();
        assert_eq!((read.value(), read.uncertainty()), (narrow.value(), narrow.uncertainty()));
    }
}
