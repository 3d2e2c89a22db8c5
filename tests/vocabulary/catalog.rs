//! The constants in `precise`, `common` and `constants`.

use units::{PreciseMeasurement, PreciseUnit, common, constants, precise, unit};

const CATALOG: &[(PreciseUnit, &str)] = &include!("catalog_list.rs");

#[test]
fn every_constant_has_the_bits_of_its_string() {
    let differs = |(constant, text): &&(PreciseUnit, &str)| {
        !text.parse().is_ok_and(|read: PreciseUnit| read.is_exactly_the_same(*constant))
    };
    assert_eq!(CATALOG.iter().filter(differs).map(|(_, text)| text).collect::<Vec<_>>(), [&""; 0]);
}

#[test]
fn sizes_are_the_legal_ones() {
    for (constant, size) in [
        (precise::POUND, 0.45359237),
        (precise::ACRE, 4046.8564224),
        (precise::us::FOOT, 1200.0 / 3937.0),
        (precise::us::dry::PECK, 0.00880976754172),
        (precise::imp::FOOT, 0.3048),
        (precise::imp::FLUID_OUNCE, 28.4130625e-6),
        (precise::troy::OUNCE, 0.0311034768),
        (precise::chinese::LIANG, 0.05),
        (precise::japan::SHAKU, 10.0 / 33.0),
        (precise::energy::IT_BTU, 1055.05585262),
        (precise::pressure::MILLIMETER_OF_MERCURY, 133.322387415),
        (precise::pressure::TORR, 101325.0 / 760.0),
        (precise::distance::LIGHT_YEAR, 9460730472580800.0),
        (precise::DEGREE, std::f64::consts::PI / 180.0),
    ] {
        assert_eq!(constant.multiplier(), size, "{constant:?}");
    }
}

#[test]
fn common_units_are_the_precise_ones_narrowed() {
    assert!(common::FOOT.is_exactly_the_same(unit!("ft").to_unit()));
    assert!(common::MEGAVAR.is_exactly_the_same(unit!("MVAR").to_unit()));
}

#[test]
fn only_the_special_constants_are_invalid() {
    assert!(CATALOG.iter().all(|(constant, _)| constant.is_valid()));
    assert!(![precise::NAN, precise::INVALID, precise::ERROR].into_iter().any(PreciseUnit::is_valid));
    assert!(precise::INFINITE.is_infinite() && precise::NEGATIVE_INFINITE.multiplier() < 0.0);
}

/// The library works these out from the defining constants; the figures are CODATA's.
#[test]
fn derived_constants_agree_with_codata() {
    for (constant, value, unit) in [
        (constants::STEFAN_BOLTZMANN, 5.670374419e-8, unit!("W/(m^2*K^4)")),
        (constants::REDUCED_PLANCK, 1.054571817e-34, unit!("J*s")),
        (constants::MOLAR_GAS, 8.314462618, unit!("J/(mol*K)")),
        (constants::FARADAY, 96485.33212, unit!("C/mol")),
        (constants::CONDUCTANCE_QUANTUM, 7.748091729e-5, unit!("S")),
        (constants::JOSEPHSON, 483597.8484e9, unit!("Hz/V")),
        (constants::MAGNETIC_FLUX_QUANTUM, 2.067833848e-15, unit!("Wb")),
        (constants::VON_KLITZING, 25812.80745, unit!("ohm")),
        (constants::atomic::TIME, 2.4188843265864e-17, unit!("s")),
    ] {
        assert_eq!(constant.unit(), unit);
        assert!((constant.value() / value - 1.0).abs() < 1e-9, "{constant:?}");
    }
}

/// A mistyped digit in a measured constant would break one of the laws that tie it to the others.
#[test]
fn measured_constants_obey_the_laws_between_them() {
    use constants::{
        BOHR_RADIUS, BOLTZMANN, ELECTRON_MASS, FINE_STRUCTURE, GRAVITATIONAL, PLANCK, REDUCED_PLANCK, RYDBERG,
        SPEED_OF_LIGHT as C, VACUUM_PERMEABILITY, VACUUM_PERMITTIVITY, atomic, planck,
    };
    let assert_one = |ratio: PreciseMeasurement, tolerance: f64| {
        assert_eq!(ratio.unit(), precise::ONE);
        assert!((ratio.value() - 1.0).abs() < tolerance, "{ratio:?}");
    };
    assert_one(VACUUM_PERMITTIVITY * VACUUM_PERMEABILITY * C.pow(2), 3e-11);
    assert_one(BOHR_RADIUS * ELECTRON_MASS * C * FINE_STRUCTURE / REDUCED_PLANCK, 3e-11);
    assert_one(RYDBERG * PLANCK * C * 2.0 / atomic::ENERGY, 3e-11);
    assert_one(planck::MASS.pow(2) * GRAVITATIONAL / (REDUCED_PLANCK * C), 1e-6);
    assert_one(planck::LENGTH * planck::MASS * C / REDUCED_PLANCK, 1e-6);
    assert_one(planck::TIME * C / planck::LENGTH, 1e-6);
    assert_one(planck::TEMPERATURE * BOLTZMANN / (planck::MASS * C.pow(2)), 1e-6);
}

#[test]
fn an_uncertain_constant_has_the_value_of_the_plain_one() {
    let hubble = constants::uncertain::HUBBLE;
    assert_eq!((hubble.value(), hubble.uncertainty(), hubble.unit()), (69.8, 1.9, unit!("km/s/Mpc")));
    assert_eq!(constants::uncertain::ELECTRON_MASS.value(), constants::ELECTRON_MASS.value());
    assert_eq!(constants::numbers::SPEED_OF_LIGHT, 299_792_458.0);
}
