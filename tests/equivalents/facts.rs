//! `convert_via` and `Converter::via`.

use units::ConvertErrorKind::{FactsDisagree, FactsDoNotFit, OutOfRange, PointArithmetic, UnusableFact};
use units::{ConvertError, ConvertErrorKind, Converter, Measurement, PreciseMeasurement, measure, unit};

use crate::{assert_near, m, u};

// The SI fixes these.
const PLANCK: f64 = 6.626_070_15e-34;
const LIGHT: f64 = 299_792_458.0;
const CHARGE: f64 = 1.602_176_634e-19;
const AVOGADRO: f64 = 6.022_140_76e23;
const BOLTZMANN: f64 = 1.380_649e-23;

fn attempt(measurement: &str, unit: &str, facts: &[&str]) -> Result<f64, ConvertError> {
    let facts: Vec<_> = facts.iter().map(|fact| m(fact)).collect();
    m(measurement).convert_via(u(unit), &facts).map(PreciseMeasurement::value)
}

#[track_caller]
fn via(measurement: &str, unit: &str, facts: &[&str]) -> f64 {
    attempt(measurement, unit, facts).unwrap()
}

#[track_caller]
fn refusal(measurement: &str, unit: &str, facts: &[&str]) -> ConvertErrorKind {
    attempt(measurement, unit, facts).unwrap_err().kind()
}

#[test]
fn one_fact_multiplies_or_divides() {
    assert_eq!(via("90 mg/dL", "mmol/L", &["180 g/mol"]), 5.0);
    assert_eq!(via("5 mmol/L", "mg/dL", &["180 g/mol"]), 90.0);
    assert_eq!(via("2 cup", "g", &["120 g/cup"]), 240.0);
    assert_near(via("100 m^3", "kWh", &["38 MJ/m^3"]), 3800.0 / 3.6);
    assert_near(via("1 GB", "s", &["100 Mbit/s"]), 80.0);
    assert_near(via("18 g", "count", &["18 g/mol"]), AVOGADRO);
    assert_near(via("1000 IU", "ug", &["40 IU/ug"]), 25.0);
    assert_near(via("10 kWh", "EUR", &["-0.05 EUR/kWh"]), -0.5);
}

#[test]
fn several_facts_and_their_powers() {
    assert_near(via("10 ppm", "mg/m^3", &["28 g/mol", "25 L/mol"]), 11.2);
    assert_near(via("11.2 mg/m^3", "ppm", &["28 g/mol", "25 L/mol"]), 10.0);
    assert_near(via("1 g", "J", &["1 [c]"]), 1e-3 * LIGHT * LIGHT);
    let air = ["28 g/mol", "1 atm", "300 K", "8.31446261815324 J/(mol*K)"];
    assert_near(via("10 ppm", "mg/m^3", &air), 10.0 * 0.028 * 101_325.0 / (AVOGADRO * BOLTZMANN * 300.0));
}

#[test]
fn the_reciprocal_is_taken_if_need_be() {
    let light = ["1 [h]", "1 [c]"];
    assert_near(via("500 nm", "eV", &light), PLANCK * LIGHT / 500e-9 / CHARGE);
    assert_near(via("2 eV", "nm", &light), PLANCK * LIGHT / (2.0 * CHARGE) * 1e9);
    assert_near(via("500 nm", "THz", &light), LIGHT / 500e3);
    assert_near(via("500 nm", "1/cm", &light), 20_000.0);
    assert_near(via("20000 1/cm", "THz", &light), LIGHT / 500e3);
    assert_eq!(refusal("0 nm", "eV", &light), OutOfRange);
}

#[test]
fn the_fewest_factors_win_and_two_that_differ_are_an_error() {
    assert_eq!(via("1 ft", "in", &["5 in/s", "2 ft/s"]), 12.0);
    assert_eq!(via("212 degF", "degC", &["1 kg/L"]), 100.0);
    assert_eq!(via("2 L", "kg", &["18 g/mol", "0.5 mol/L", "1 kg/L"]), 2.0);
    assert_eq!(via("2 L", "kg", &["1 g/mL", "1 L/kg", "1000 kg/m^3"]), 2.0);
    assert_eq!(refusal("1 L", "kg", &["1 g/mL", "0.8 kg/L"]), FactsDisagree);
    assert_eq!(refusal("1 m", "s", &["1 m/s", "1 s/mm"]), FactsDisagree);
    assert_eq!(refusal("90 mg/dL", "m", &["180 g/mol"]), FactsDoNotFit);
    assert_eq!(refusal("1 L", "kg", &[]), FactsDoNotFit);
}

#[test]
fn a_fact_that_cannot_be_a_factor_is_refused() {
    for fact in ["90 %", "0.8 kW/kVA", "20 Sv/Gy", "0 kg/L"] {
        assert_eq!(refusal("1 kW", "kVA", &[fact]), UnusableFact, "{fact}");
    }
    for value in [f64::NAN, f64::INFINITY] {
        let error = m("1 L").convert_via(unit!("kg"), &[value * unit!("kg/L")]).unwrap_err();
        assert_eq!(error.kind(), UnusableFact);
    }
    assert_eq!(refusal("1 kg", "kJ", &["4.2 kJ/(kg*K)", "20 degC"]), PointArithmetic);
    assert_eq!(refusal("30 psig", "ft", &["0.433 psi/ft"]), PointArithmetic);
    assert_eq!(refusal("250 mV", "degC", &["10 mV/K"]), PointArithmetic);
    assert_eq!(refusal("3 dBm", "mJ", &["1 s"]), PointArithmetic);
}

#[test]
fn a_fact_of_one_commodity_serves_no_other() {
    assert_eq!(via("2 L{water}", "kg", &["1 kg/L{water}"]), 2.0);
    assert_eq!(via("2 L{milk}", "g", &["1 kg/L{water}", "1030 g/L{milk}"]), 2060.0);
    assert_eq!(refusal("2 L{milk}", "kg", &["1 kg/L{water}"]), FactsDoNotFit);
    assert_eq!(via("2 kg", "kg{CO2}", &["3 kg{CO2}/kg"]), 6.0);
    assert_eq!(via("6 kg{CO2}", "kg", &["3 kg{CO2}/kg"]), 2.0);
}

#[test]
fn uncertainties_of_the_value_and_the_facts_are_carried() {
    let density = [measure!(2 +/- 0.08 "kg/L")];
    assert_near(measure!(100 "L").convert_via(unit!("kg"), &density).unwrap().uncertainty(), 8.0);
    assert_near(measure!(100 +/- 3 "L").convert_via(unit!("kg"), &density).unwrap().uncertainty(), 10.0);
    // A square doubles the share, and a reciprocal keeps it.
    assert_near(measure!(1 "kg").convert_via(unit!("J"), &[measure!(10 +/- 0.1 "m/s")]).unwrap().uncertainty(), 2.0);
    let pitch = measure!(2 +/- 0.06 "m").convert_via(unit!("Hz"), &[measure!(340 +/- 13.6 "m/s")]).unwrap();
    assert_near(pitch.uncertainty(), 170.0 * 0.05);
}

#[test]
fn a_converter_says_how_it_combined_the_facts() {
    let facts = [m("3 kg/L"), m("10 m/s")];
    let formula = |from, to| Converter::via(u(from), u(to), &facts).unwrap().formula("x", &["d", "v"]).to_string();
    assert_eq!(formula("J", "L"), "(x) / (d) / (v)^2");
    assert_eq!(formula("m", "Hz"), "(v) / (x)");
    assert_eq!(formula("s", "Hz"), "1 / (x)");
    assert_eq!(formula("m", "ft"), "(x)");

    let mut pitches = [2.0, 5.0];
    Converter::via(unit!("m"), unit!("Hz"), &facts).unwrap().apply_slice(&mut pitches);
    assert_eq!(pitches, [5.0, 2.0]);
}

#[test]
fn compact_measurements_convert_too() {
    let (tank, density): (Measurement, Measurement) = ("4 L".parse().unwrap(), "0.5 kg/L".parse().unwrap());
    let mass: Measurement = tank.convert_via(unit!("g"), &[density]).unwrap();
    assert_eq!(mass.value(), 2000.0);
}

#[test]
fn an_error_names_the_fact_that_is_missing() {
    let message = |measurement, unit| m(measurement).value_as(u(unit)).unwrap_err().to_string();
    assert_eq!(message("1 L", "kg"), "cannot convert L to kg without a density: L is a volume, kg is a mass");
    assert!(message("1 kg/h", "L/min").contains("without a density"));
    assert!(message("1 mol", "g").contains("without a molar mass"));
    assert!(!message("1 m", "kg").contains("without"));
    assert!(attempt("1 mol", "g", &["1 m/s"]).unwrap_err().to_string().contains("without a molar mass"));
}

#[test]
fn exchange_rates_chain_in_any_order() {
    assert_eq!(via("250 USD", "EUR", &["1.25 USD/EUR"]), 200.0);
    assert_eq!(via("200 EUR", "USD", &["1.25 USD/EUR"]), 250.0);
    assert_near(via("5 USD/gal", "EUR/L", &["1.25 USD/EUR"]), 4.0 / 3.785_411_784);
    assert_near(via("250 USD", "JPY", &["160 JPY/EUR", "1.25 USD/EUR"]), 32_000.0);
    assert_near(via("2 t CO2", "USD", &["1.25 USD/EUR", "80 EUR/t CO2"]), 200.0);
    assert_eq!(refusal("250 USD", "GBP", &["1.25 USD/EUR"]), FactsDoNotFit);
    assert_eq!(refusal("250 USD", "EUR", &["1.25 USD/EUR", "0.9 EUR/USD"]), FactsDisagree);

    let codes = "USD JPY GBP CHF CAD AUD NZD SEK NOK DKK PLN CZK HUF CNY INR BRL MXN ZAR KRW SGD".split(' ');
    let table: Vec<_> = codes.zip(2..).map(|(code, rate)| m(&format!("{rate} {code}/EUR"))).collect();
    assert_near(m("10 USD").convert_via(unit!("SGD"), &table).unwrap().value(), 105.0);
    assert!(m("10 USD").convert_via(unit!("TRY"), &table).is_err());
}
