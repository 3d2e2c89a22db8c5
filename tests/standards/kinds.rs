use units::{Kind, NamedUnit, default_unit};
use units_data::tables::kinds::kind_of;

use crate::unit;

#[test]
fn default_units_follow_the_laws_that_define_their_kinds() {
    let of = |kind: &str| default_unit(kind).unwrap_or_else(|| panic!("{kind}"));
    for (quotient, dividend, divisor) in [
        ("speed", "length", "time"),
        ("acceleration", "force", "mass"),
        ("pressure", "force", "area"),
        ("dynamic viscosity", "shear stress", "shear rate"),
        ("kinematic viscosity", "dynamic viscosity", "density"),
        ("thermal conductivity", "heat flux", "temperature gradient"),
        ("thermal diffusivity", "thermal conductivity", "volumetric heat capacity"),
        ("resistance", "voltage", "current"),
        ("resistivity", "electric field", "current density"),
        ("permittivity", "electric displacement", "electric field"),
        ("permeability", "magnetic flux density", "magnetic field strength"),
        ("reluctance", "magnetomotive force", "magnetic flux"),
        ("mobility", "velocity", "electric field"),
        ("polarizability", "dipole moment", "electric field"),
        ("illuminance", "luminous flux", "area"),
        ("radiance", "irradiance", "solid angle"),
        ("acoustic impedance", "sound pressure", "volume flow rate"),
        ("molar conductivity", "conductivity", "molarity"),
        ("absorbed dose rate", "absorbed dose", "time"),
        ("mass attenuation coefficient", "attenuation coefficient", "density"),
    ] {
        assert_eq!(of(quotient), of(dividend) / of(divisor), "{quotient}");
    }
    assert_eq!(of("strain"), unit("pu*m"));
}

#[test]
fn a_name_is_read_however_it_is_spaced() {
    for name in ["mass density", "MassDensity", " mass_density ", "MASS-DENSITY", "[mass density]", "density"] {
        assert_eq!(default_unit(name), Some(unit("kg/m^3")), "{name}");
    }
    for name in ["", "mass densit", "массовая плотность", &"length".repeat(100)] {
        assert_eq!(default_unit(name), None, "{name}");
    }
}

#[test]
fn a_name_may_be_made_from_another() {
    for (name, expected) in [
        ("temp", "K"),
        ("radiation dose", "Sv"),
        ("rate of mass", "kg/s"),
        ("rate of change of pressure", "Pa/s"),
        ("acceleration rate", "m/s^3"),
        ("inverse time", "1/s"),
        ("quantity of heat", "J"),
        ("amount of time", "s"),
        ("masses", "kg"),
        ("[L]", "m"),
        ("Θ", "K"),
    ] {
        assert_eq!(default_unit(name), Some(unit(expected)), "{name}");
    }
    for name in ["rate of", "rate of beauty", "inverse sound pressure level", "l"] {
        assert_eq!(default_unit(name), None, "{name}");
    }
}

#[test]
fn kinds_are_keys() {
    let kinds: std::collections::HashSet<Kind> = Kind::all().collect();
    assert_eq!(kinds.len(), Kind::all().count());
    assert!(kinds.contains(&Kind::from_name("velocity").unwrap()));
}

#[test]
fn every_kind_is_found_by_its_name_and_by_its_unit() {
    assert!(Kind::all().count() > 350);
    for kind in Kind::all() {
        assert_eq!(Kind::from_name(kind.name()), Some(kind));
        assert!(Kind::all_of(kind.default_unit()).any(|other| other == kind), "{kind}");
    }
}

#[test]
fn errors_and_kinds_name_a_unit_alike() {
    for (text, name) in [
        ("ft", "length"),
        ("oz{gold}", "mass"),
        ("degF", "temperature"),
        ("delta_degF", "temperature difference"),
        ("psig", "pressure"),
        ("kVAR", "reactive power"),
        ("mSv", "dose equivalent"),
        ("rpm", "angular speed"),
        ("EUR", "amount of money"),
        ("%", "pure number"),
    ] {
        assert_eq!(kind_of(unit(text).data()), Some(name));
        assert_eq!(Kind::of(unit(text)).map(Kind::name), Some(name));
    }
    assert_eq!(Kind::of(unit("kg^3*cd")), None);
}

#[test]
fn a_menu_holds_the_units_of_its_kind_and_no_constants() {
    let names = |kind| Kind::from_name(kind).unwrap().units().map(NamedUnit::name).collect::<Vec<_>>();
    assert_eq!(names("length")[0], "meter");
    assert!(names("temperature").contains(&"degree Fahrenheit") && !names("temperature").contains(&"meter"));
    assert!(names("temperature difference").contains(&"kelvin"));
    assert!(!names("temperature difference").contains(&"degree Celsius"));
    assert!(names("speed").contains(&"knot") && !names("speed").iter().any(|name| name.starts_with('[')));
}

#[test]
fn all_that_a_menu_shows_reads_back() {
    for named in NamedUnit::all() {
        for text in [named.name(), named.plural()].into_iter().chain(named.symbol()).chain(named.spellings()) {
            assert_eq!(unit(text), named.unit(), "{text}");
        }
    }
}
