//! Conversions with known answers.
//!
//! A row has five tab-separated fields: the options of `unit_convert`, a measurement, a target unit, the expected number,
//! and a relative tolerance. `error` expects a refusal, and `NUMBER|error` takes either.

use std::error::Error;

use units::{Converter, DecimalMark, Domain, PerUnitBase, Registry};

fn convert(options: &str, measurement: &str, target: &str) -> Result<f64, Box<dyn Error>> {
    let (mut registry, mut strict, mut words) = (Registry::new(), false, options.split_whitespace());
    let mut bases = Vec::new();
    while let Some(option) = words.next() {
        match option {
            "--strict" => strict = true,
            "--base" => bases.push(words.next().unwrap().parse()?),
            "--domain" => registry = registry.with_domain(words.next().and_then(Domain::from_name).unwrap()),
            "--case-insensitive" => registry = registry.with_case_insensitive(true),
            "--single-slash" => registry = registry.with_single_slash(true),
            "--strict-si" => registry = registry.with_strict_si(true),
            "--decimal" if words.next() == Some("comma") => registry = registry.with_decimal_mark(DecimalMark::Comma),
            "--decimal" => registry = registry.with_decimal_mark(DecimalMark::Point),
            _ => panic!("unknown option {option}"),
        }
    }
    let measurement = registry.parse_measurement(measurement)?;
    if matches!(target, "*" | "<base>") {
        return Ok(measurement.convert_to_base().value());
    }
    let (from, to) = (measurement.unit(), registry.parse_unit(target)?);
    let converter = match bases[..] {
        [power, voltage] => Converter::per_unit(from, to, PerUnitBase::power_system(power, voltage)?),
        _ if strict => Converter::new(from, to),
        _ => Converter::assuming(from, to),
    };
    Ok(converter?.try_apply(measurement.value())?)
}

fn check(cases: &str) {
    for row in cases.lines().filter(|row| !row.starts_with('#')) {
        let [options, measurement, target, expected, tolerance] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        let (answer, tolerance) = (convert(options, measurement, target), tolerance.parse::<f64>().unwrap());
        let right = expected.split('|').any(|expected| match (&answer, expected.parse::<f64>()) {
            (Ok(value), Ok(0.0)) => value.abs() <= tolerance,
            (Ok(value), Ok(number)) => (value - number).abs() <= tolerance * number.abs(),
            (answer, _) => answer.is_err() && expected == "error",
        });
        assert!(right, "{row}: {answer:?}");
    }
}

#[test]
fn first_things_anyone_tries() {
    check(include_str!("first.tsv"));
}

#[test]
fn exact_conversions() {
    check(include_str!("exact.tsv"));
}

#[test]
fn what_people_type() {
    check(include_str!("people.tsv"));
}

#[test]
fn what_is_easily_misread() {
    check(include_str!("misread.tsv"));
}

#[test]
fn examples_of_llnl_units() {
    check(include_str!("spec.tsv"));
}
