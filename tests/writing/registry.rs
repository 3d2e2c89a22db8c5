//! Writing for a registry.

use fastrand::Rng;
use units::{DecimalMark, Domain, PreciseUnit, Registry, Style, measure, unit};

use crate::random::any_product;

const IDGIT: PreciseUnit = unit!("4.754 mol/m^2");

fn with(units: &[(&str, PreciseUnit)]) -> Registry {
    let mut registry = Registry::new();
    for (name, unit) in units {
        registry.define(name, *unit).unwrap();
    }
    registry
}

#[track_caller]
fn assert_kept(registry: &Registry, cases: &str) {
    for typed in cases.split(' ') {
        assert_eq!(registry.display(registry.parse_unit(typed).unwrap()).to_string(), typed);
    }
}

#[test]
fn users_units_come_first_alone_in_powers_and_in_compounds() {
    assert_kept(&with(&[("idgit", IDGIT)]), "idgit idgit/min min/idgit 1/idgit idgit^2 idgit/(kg*K) $/idgit");
    assert_kept(&with(&[("aa", unit!("1e-10 m"))]), "aa us/aa us/aa^2 aa^3");
    assert_kept(&with(&[("truck", unit!("17 t")), ("shift", unit!("7.5 h"))]), "truck/shift shift/truck gal/shift");
    assert_kept(&with(&[("ingot", unit!("12.4 kg{gold}"))]), "ingot $/ingot kg");
}

#[test]
fn an_early_definition_is_still_found_among_many() {
    let mut registry = with(&[("idgit", IDGIT)]);
    for number in 0..200 {
        registry.define(&format!("sack{number}"), PreciseUnit::new(f64::from(number) + 0.37, unit!("kg"))).unwrap();
    }
    assert_kept(&registry, "idgit min/idgit idgit^2 sack7/h km/h");
}

#[test]
fn a_users_unit_is_not_forced_into_other_units() {
    assert_kept(&with(&[("klick", unit!("km"))]), "klick klick/h m m/s cm^2 kg/m^3 N Hz mm/s^2 W/m^2");
}

#[test]
fn an_output_unit_can_settle_which_of_two_equal_forms_is_written() {
    let mut registry = Registry::new();
    registry.define_output("N*m", unit!("J")).unwrap();
    registry.define_input("idgit", IDGIT).unwrap();
    let written = [unit!("J"), unit!("1/J"), IDGIT].map(|unit| registry.display(unit).to_string());
    assert_eq!(written, ["N*m", "1/J", "4.754*mol/m^2"]);
}

#[test]
fn a_users_commodity_has_its_name() {
    let mut registry = Registry::new();
    registry.define_commodity("unobtainium", units::Commodity::from_name("unobtainium")).unwrap();
    assert_kept(&registry, "kg{unobtainium} $/kg{unobtainium}");
}

#[test]
fn a_flag_can_have_a_users_name() {
    let registry = with(&[("ustrain", unit!("1e-6*eflag"))]);
    assert_eq!(registry.display(45.7 * unit!("1e-6*eflag")).to_string(), "45.7 ustrain");
}

#[test]
fn a_symbol_that_means_something_else_gives_way() {
    assert_eq!(Registry::new().with_domain(Domain::Cooking).display(unit!("C/kg")).to_string(), "coulomb/kg");
    assert_eq!(with(&[("h", unit!("4 in"))]).display(unit!("km/h")).to_string(), "km/hour");
}

#[test]
fn a_registry_and_a_style_go_together() {
    let registry = with(&[("idgit", IDGIT)]);
    let written = registry.display(2.0 * (IDGIT / unit!("us")));
    assert_eq!(format!("{written:#}"), "2 idgit/µs");
    assert_eq!(written.style(Style::Words).unwrap().to_string(), "2 idgits per microsecond");
    assert_eq!(written.style(Style::Udunits).unwrap().to_string(), "2 (4754000 mol m-2 s-1)");
    assert_eq!(Registry::new().with_domain(Domain::Ucum).display(measure!(5 "ft")).to_string(), "5 [ft_i]");
}

#[test]
fn a_users_name_is_not_taken_for_latex() {
    let registry = with(&[("a_b", IDGIT)]);
    assert_eq!(registry.display(IDGIT).style(Style::Latex).unwrap().to_string(), r"\unit{a\_b}");
}

#[test]
fn every_registry_reads_back_what_it_writes() {
    let mut registries = vec![with(&[("idgit", IDGIT), ("h", unit!("4 in")), ("pallet", unit!("576"))])];
    registries
        .extend([Registry::new().with_domain(Domain::All), Registry::new().with_decimal_mark(DecimalMark::Comma)]);
    registries.extend([Registry::new().with_case_insensitive(true), Registry::new().with_single_slash(true)]);
    let mut random = Rng::with_seed(6);
    for registry in &registries {
        for _ in 0..150 {
            let original = 4.125 * any_product(&mut random);
            let text = registry.display(original).exact().to_string();
            let read = registry.parse_measurement(&text).unwrap_or_else(|error| panic!("{text}: {error}"));
            assert_eq!((read.value(), read.unit()), (4.125, original.unit()), "{text}");
            assert_eq!(registry.parse_measurement(&registry.display(original).to_string()), Ok(original));
        }
    }
}
