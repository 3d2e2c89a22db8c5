// @generated from units-data/definitions by units-data/generator. Do not edit.

use crate::typed::dimension::Powers;
use crate::typed::quantity::Quantity;

/// The standard gravity, written `[g0]`: `9.80665 m*s^-2`.
pub const STANDARD_GRAVITY: Quantity<Powers<1, 0, -2>> = Quantity::new(9.80665);
/// The gravitational constant, written `[G]`: `6.6743e-11 m^3*kg^-1*s^-2`.
pub const GRAVITATIONAL: Quantity<Powers<3, -1, -2>> = Quantity::new(6.6743e-11);
/// The speed of light, written `[c]`: `299792458 m*s^-1`.
pub const SPEED_OF_LIGHT: Quantity<Powers<1, 0, -1>> = Quantity::new(299792458.0);
/// The elementary charge, written `[e]`: `1.602176634e-19 s*A`.
pub const ELEMENTARY_CHARGE: Quantity<Powers<0, 0, 1, 1>> = Quantity::new(1.602176634e-19);
/// The caesium frequency, written `[fCs]`: `9192631770 s^-1`.
pub const CESIUM_FREQUENCY: Quantity<Powers<0, 0, -1>> = Quantity::new(9192631770.0);
/// The fine structure constant, written `[alpha]`: `0.0072973525643`.
pub const FINE_STRUCTURE: Quantity<Powers<0>> = Quantity::new(0.0072973525643);
/// The Planck constant, written `[h]`: `6.62607015e-34 m^2*kg*s^-1`.
pub const PLANCK: Quantity<Powers<2, 1, -1>> = Quantity::new(6.62607015e-34);
/// The reduced Planck constant, written `[hbar]`: `1.0545718176461565e-34 m^2*kg*s^-1`.
pub const REDUCED_PLANCK: Quantity<Powers<2, 1, -1>> = Quantity::new(1.0545718176461565e-34);
/// The Boltzmann constant, written `[k]`: `1.380649e-23 m^2*kg*s^-2*K^-1`.
pub const BOLTZMANN: Quantity<Powers<2, 1, -2, 0, -1>> = Quantity::new(1.380649e-23);
/// The Avogadro constant, written `[Na]`: `6.02214076e23 mol^-1`.
pub const AVOGADRO: Quantity<Powers<0, 0, 0, 0, 0, -1>> = Quantity::new(6.02214076e23);
/// The luminous efficacy constant, written `[kcd]`: `683 m^-2*kg^-1*s^3*cd*rad^2`.
pub const LUMINOUS_EFFICACY: Quantity<Powers<-2, -1, 3, 0, 0, 0, 1, 0, 0, 2>> = Quantity::new(683.0);
/// The vacuum permittivity, written `[eps0]`: `8.8541878188e-12 m^-3*kg^-1*s^4*A^2`.
pub const VACUUM_PERMITTIVITY: Quantity<Powers<-3, -1, 4, 2>> = Quantity::new(8.8541878188e-12);
/// The vacuum permeability, written `[mu0]`: `1.25663706127e-6 m*kg*s^-2*A^-2`.
pub const VACUUM_PERMEABILITY: Quantity<Powers<1, 1, -2, -2>> = Quantity::new(1.25663706127e-6);
/// The gas constant, written `[R]`: `8.31446261815324 m^2*kg*s^-2*K^-1*mol^-1`.
pub const MOLAR_GAS: Quantity<Powers<2, 1, -2, 0, -1, -1>> = Quantity::new(8.31446261815324);
/// The Stefan Boltzmann constant, written `[sigma]`: `5.6703744191844294e-8 kg*s^-3*K^-4`.
pub const STEFAN_BOLTZMANN: Quantity<Powers<0, 1, -3, 0, -4>> = Quantity::new(5.6703744191844294e-8);
/// The Hubble constant, written `[H0]`: `2.262063944032167e-18 s^-1`.
pub const HUBBLE: Quantity<Powers<0, 0, -1>> = Quantity::new(2.262063944032167e-18);
/// The electron mass, written `[me]`: `9.1093837139e-31 kg`.
pub const ELECTRON_MASS: Quantity<Powers<0, 1>> = Quantity::new(9.1093837139e-31);
/// The proton mass, written `[mp]`: `1.67262192595e-27 kg`.
pub const PROTON_MASS: Quantity<Powers<0, 1>> = Quantity::new(1.67262192595e-27);
/// The neutron mass, written `[mn]`: `1.67492750056e-27 kg`.
pub const NEUTRON_MASS: Quantity<Powers<0, 1>> = Quantity::new(1.67492750056e-27);
/// The bohr, written `[a0]`: `5.29177210544e-11 m`.
pub const BOHR_RADIUS: Quantity<Powers<1>> = Quantity::new(5.29177210544e-11);
/// The Faraday constant, written `[F]`: `96485.33212331001 s*A*mol^-1`.
pub const FARADAY: Quantity<Powers<0, 0, 1, 1, 0, -1>> = Quantity::new(96485.33212331001);
/// The atomic mass constant, written `[mu]`: `1.66053906892e-27 kg`.
pub const ATOMIC_MASS: Quantity<Powers<0, 1>> = Quantity::new(1.66053906892e-27);
/// The conductance quantum, written `[G0]`: `7.74809172986365e-5 m^-2*kg^-1*s^3*A^2`.
pub const CONDUCTANCE_QUANTUM: Quantity<Powers<-2, -1, 3, 2>> = Quantity::new(7.74809172986365e-5);
/// The Josephson constant, written `[Kj]`: `483597848416983.6 m^-2*kg^-1*s^2*A`.
pub const JOSEPHSON: Quantity<Powers<-2, -1, 2, 1>> = Quantity::new(483597848416983.6);
/// The magnetic flux quantum, written `[phi0]`: `2.0678338484619295e-15 m^2*kg*s^-2*A^-1`.
pub const MAGNETIC_FLUX_QUANTUM: Quantity<Powers<2, 1, -2, -1>> = Quantity::new(2.0678338484619295e-15);
/// The von Klitzing constant, written `[Rk]`: `25812.807459304506 m^2*kg*s^-3*A^-2`.
pub const VON_KLITZING: Quantity<Powers<2, 1, -3, -2>> = Quantity::new(25812.807459304506);
/// The Rydberg constant, written `[Rinf]`: `10973731.568157 m^-1`.
pub const RYDBERG: Quantity<Powers<-1>> = Quantity::new(10973731.568157);

/// The Planck units.
pub mod planck {
    use super::*;

    /// The Planck length, written `[planck::length]`: `1.616255e-35 m`.
    pub const LENGTH: Quantity<Powers<1>> = Quantity::new(1.616255e-35);
    /// The Planck mass, written `[planck::mass]`: `2.176434e-8 kg`.
    pub const MASS: Quantity<Powers<0, 1>> = Quantity::new(2.176434e-8);
    /// The Planck time, written `[planck::time]`: `5.391247e-44 s`.
    pub const TIME: Quantity<Powers<0, 0, 1>> = Quantity::new(5.391247e-44);
    /// The Planck charge, written `[planck::charge]`: `1.8755460384193904e-18 s*A`.
    pub const CHARGE: Quantity<Powers<0, 0, 1, 1>> = Quantity::new(1.8755460384193904e-18);
    /// The Planck temperature, written `[planck::temperature]`: `1.416784e32 K`.
    pub const TEMPERATURE: Quantity<Powers<0, 0, 0, 0, 1>> = Quantity::new(1.416784e32);
}

/// Hartree's atomic units.
pub mod atomic {
    use super::*;

    /// The bohr, written `[atomic::length]`: `5.29177210544e-11 m`.
    pub const LENGTH: Quantity<Powers<1>> = Quantity::new(5.29177210544e-11);
    /// The atomic unit of mass, written `[atomic::mass]`: `9.1093837139e-31 kg`.
    pub const MASS: Quantity<Powers<0, 1>> = Quantity::new(9.1093837139e-31);
    /// The atomic unit of time, written `[atomic::time]`: `2.4188843265863293e-17 s`.
    pub const TIME: Quantity<Powers<0, 0, 1>> = Quantity::new(2.4188843265863293e-17);
    /// The atomic unit of charge, written `[atomic::charge]`: `1.602176634e-19 s*A`.
    pub const CHARGE: Quantity<Powers<0, 0, 1, 1>> = Quantity::new(1.602176634e-19);
    /// The hartree, written `[atomic::energy]`: `4.359744722206e-18 m^2*kg*s^-2`.
    pub const ENERGY: Quantity<Powers<2, 1, -2>> = Quantity::new(4.359744722206e-18);
    /// The atomic unit of action, written `[atomic::action]`: `1.0545718176461565e-34 m^2*kg*s^-1`.
    pub const ACTION: Quantity<Powers<2, 1, -1>> = Quantity::new(1.0545718176461565e-34);
}

/// The masses of bodies of the solar system, from their measured products with the gravitational constant.
pub mod planetary_mass {
    use super::*;

    /// The solar mass, written `solar_mass`: `1.9884098706980507e30 kg`.
    pub const SUN: Quantity<Powers<0, 1>> = Quantity::new(1.9884098706980507e30);
    /// The earth mass, written `earth_mass`: `5.972167867791379e24 kg`.
    pub const EARTH: Quantity<Powers<0, 1>> = Quantity::new(5.972167867791379e24);
    /// The lunar mass, written `lunar_mass`: `7.345789248310684e22 kg`.
    pub const MOON: Quantity<Powers<0, 1>> = Quantity::new(7.345789248310684e22);
    /// The Jupiter mass, written `Jupiter_mass`: `1.8981245973360502e27 kg`.
    pub const JUPITER: Quantity<Powers<0, 1>> = Quantity::new(1.8981245973360502e27);
    /// The Mars mass, written `Mars_mass`: `6.416909011581738e23 kg`.
    pub const MARS: Quantity<Powers<0, 1>> = Quantity::new(6.416909011581738e23);
}
