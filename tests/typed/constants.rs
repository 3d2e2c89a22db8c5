//! The typed constants.

use units::typed::{Unitless, constants};
use units::{PreciseMeasurement, quantity};

#[test]
fn they_are_those_of_run_time() {
    macro_rules! same {
        ($($($name:ident)::+),*) => {$(
            assert_eq!(PreciseMeasurement::from(constants::$($name)::+), units::constants::$($name)::+);
        )*};
    }
    same!(GRAVITATIONAL, FINE_STRUCTURE, LUMINOUS_EFFICACY, MOLAR_GAS, HUBBLE, JOSEPHSON, STEFAN_BOLTZMANN);
    same!(planck::TEMPERATURE, atomic::ENERGY, planetary_mass::EARTH);
}

#[test]
fn they_land_on_the_types_of_si_units() {
    let light: quantity!("m/s") = (constants::VACUUM_PERMITTIVITY * constants::VACUUM_PERMEABILITY).sqrt().inv();
    assert!(light.approx_eq(quantity!(299_792_458 "m/s"), quantity!(1 "mm/s")));
    let ratio: Unitless = constants::BOLTZMANN * constants::AVOGADRO / constants::MOLAR_GAS;
    assert!((ratio.value() - 1.0).abs() <= f64::EPSILON);
    assert_eq!(constants::LUMINOUS_EFFICACY, quantity!(683 "lm/W"));
}
