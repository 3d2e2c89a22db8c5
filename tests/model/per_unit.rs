use units::Assumption::{BaseFrequency, BasePower, NominalVoltage};
use units::ConvertErrorKind::{InvalidValue, Mismatch, NeedsBase, PointArithmetic};
use units::{ConvertError, Converter, PerUnitBase};

use crate::{assert_near, assuming, convert, m, refusal, u};

fn on(base: PerUnitBase, from: &str, to: &str) -> Result<f64, ConvertError> {
    Converter::per_unit(m(from).unit(), u(to), base)?.try_apply(m(from).value())
}

fn grid(power: &str, voltage: &str) -> PerUnitBase {
    PerUnitBase::power_system(m(power), m(voltage)).unwrap()
}

#[test]
fn one_base() {
    let base = PerUnitBase::new(m("250 kW")).unwrap();
    assert_eq!(on(base, "2 puMW", "MW"), Ok(0.5));
    assert_eq!(on(base, "2 pu", "kW"), Ok(500.0));
    assert_eq!(on(base, "125 kW", "pu"), Ok(0.5));
    assert_eq!(on(base, "1 puV", "V").unwrap_err().kind(), NeedsBase);
    assert_eq!(on(base, "1 pu", "V").unwrap_err().kind(), Mismatch);
    assert_eq!(on(PerUnitBase::new(m("10 m")).unwrap(), "50 (1e-6*pu*m)", "mm"), Ok(0.5));
}

#[test]
fn a_power_system() {
    let base = grid("100 MVA", "80 kV");
    for (from, to, expected) in [
        ("24 ohm", "puOhm", 0.375),
        ("0.22 puA", "A", 275.0),
        ("1.05 puV", "kV", 84.0),
        ("0.5 pu", "MW", 50.0),
        ("0.5 pu", "MVAR", 50.0),
        ("30 MVAR", "puMVAR", 0.3),
        ("1 S", "pu", 64.0),
        ("2000 $/puMW/hr", "$/MWh", 20.0),
        ("2 puMW*h", "MWh", 200.0),
        ("3 ft", "in", 36.0),
    ] {
        assert_near(on(base, from, to).unwrap(), expected);
    }
    assert_eq!(on(base, "1 puHz", "Hz").unwrap_err().kind(), NeedsBase);
    assert_eq!(on(base, "1 $/pukW/hr", "$/MWh").unwrap_err().kind(), NeedsBase);
    assert_eq!(on(base, "1 puMW", "MVAR").unwrap_err().kind(), Mismatch);
}

#[test]
fn from_one_base_to_another() {
    let (machine, system) = (grid("50 MVA", "20 kV"), grid("100 MVA", "10 kV"));
    let rebase =
        |unit| Converter::between_bases(u(unit), machine, u(unit), system).map(|converter| converter.apply(1.0));
    assert_eq!([rebase("puMW"), rebase("puV"), rebase("puA"), rebase("puOhm")], [0.5, 2.0, 0.25, 8.0].map(Ok));
    assert_eq!(rebase("pu").unwrap_err().kind(), NeedsBase);
}

#[test]
fn with_no_base() {
    assert_eq!(convert("2.7 puMW", "pu"), 2.7);
    assert_eq!(convert("2.7 puMW", "pukW"), 2.7);
    assert_eq!(convert("2.7 pu", "puMVAR"), 2.7);
    assert_eq!(convert("0.5 pu", "%"), 50.0);
    assert_eq!(convert("60 $/puMW/hr", "$/puMW/min"), 1.0);
    assert_eq!(refusal("1 puA", "A"), NeedsBase);
    assert_eq!(refusal("1 puV", "puA"), Mismatch);
    assert_eq!(assuming("0.5 puHz", "Hz", &[BaseFrequency]), 30.0);
    assert_eq!(assuming("50 MW", "puMW", &[BasePower]), 0.5);
    assert_eq!(assuming("0.8 puA", "puMW", &[NominalVoltage]), 0.8);
    assert_eq!(assuming("4 puOhm", "puA", &[NominalVoltage]), 0.25);
}

#[test]
fn a_base_must_be_an_amount() {
    for (base, kind) in [("0 MW", InvalidValue), ("1 puMW", InvalidValue), ("20 degC", PointArithmetic)] {
        assert_eq!(PerUnitBase::new(m(base)).unwrap_err().kind(), kind);
    }
    assert_eq!(PerUnitBase::power_system(m("80 kV"), m("100 MVA")).unwrap_err().kind(), Mismatch);
}

#[test]
fn a_product_never_passes_for_another_fraction() {
    let in_unit = |result: units::PreciseMeasurement, unit| result.value_as(u(unit)).unwrap();
    assert_eq!(in_unit(m("0.5 pu") * m("100 MW"), "MW"), 50.0);
    assert_eq!(in_unit(m("100 MW") / m("0.5 pu"), "MW"), 200.0);
    assert_eq!(in_unit(m("0.5 puMW") * m("50 %"), "pu"), 0.25);
    assert_eq!(in_unit(m("0.5 puMW") / m("2 pukW"), "pu"), 0.25);
    assert_eq!(in_unit(m("2 puV") * m("0.5 puA"), "puMW"), 1.0);
    assert_eq!(in_unit(m("0.5 puMW") * m("2 h") / m("4 h"), "puMW"), 0.25);
    for (left, right) in [("0.5 puA", "10 kV"), ("1 h", "2 mach"), ("1 puMW/min", "2 h")] {
        assert_eq!(m(left).checked_mul(m(right)).unwrap_err().kind(), NeedsBase, "{left} * {right}");
    }
    assert_eq!(m("50 MW").checked_div(m("0.5 puMW")).unwrap_err().kind(), NeedsBase);
}

#[test]
fn a_load_converts_to_any_other_at_the_base_voltage() {
    // Half of 100 MVA at 80 kV is 625 A, through 128 ohm.
    let base = grid("100 MVA", "80 kV");
    for (from, to, expected) in [
        ("0.5 puMW", "A", 625.0),
        ("0.5 puMW", "puA", 0.5),
        ("0.5 puMW", "ohm", 128.0),
        ("0.5 puMW", "mS", 7.8125),
        ("50 MW", "puA", 0.5),
        ("128 ohm", "puMW", 0.5),
        ("2 puOhm", "kA", 0.625),
    ] {
        let converter = Converter::per_unit(m(from).unit(), u(to), base).unwrap();
        assert_near(converter.apply(m(from).value()), expected);
        assert!(converter.assumptions().eq([NominalVoltage]));
    }
    let larger = grid("200 MVA", "80 kV");
    assert_near(Converter::between_bases(u("puMW"), base, u("puA"), larger).unwrap().apply(0.5), 0.25);
    for (from, to) in [("50 MW", "A"), ("1 puV", "A"), ("1 puMVAR", "A")] {
        assert_eq!(on(base, from, to).unwrap_err().kind(), Mismatch);
    }
}
