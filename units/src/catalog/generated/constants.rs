// @generated from units-data/definitions by units-data/generator. Do not edit.

use super::unit;
use crate::{PreciseMeasurement, PreciseUncertainMeasurement};

/// The standard gravity, written `[g0]`: `9.80665 m*s^-2`.
pub const STANDARD_GRAVITY: PreciseMeasurement = PreciseMeasurement::new(9.80665, unit(1.0, 0xe1));
/// The gravitational constant, written `[G]`: `6.6743e-11 m^3*kg^-1*s^-2`.
pub const GRAVITATIONAL: PreciseMeasurement = PreciseMeasurement::new(6.6743e-11, unit(1.0, 0x7e3));
/// The speed of light, written `[c]`: `299792458 m*s^-1`.
pub const SPEED_OF_LIGHT: PreciseMeasurement = PreciseMeasurement::new(299792458.0, unit(1.0, 0xf1));
/// The elementary charge, written `[e]`: `1.602176634e-19 s*A`.
pub const ELEMENTARY_CHARGE: PreciseMeasurement = PreciseMeasurement::new(1.602176634e-19, unit(1.0, 0x810));
/// The caesium frequency, written `[fCs]`: `9192631770 s^-1`.
pub const CESIUM_FREQUENCY: PreciseMeasurement = PreciseMeasurement::new(9192631770.0, unit(1.0, 0xf0));
/// The fine structure constant, written `[alpha]`: `0.0072973525643`.
pub const FINE_STRUCTURE: PreciseMeasurement = PreciseMeasurement::new(0.0072973525643, unit(1.0, 0x0));
/// The Planck constant, written `[h]`: `6.62607015e-34 m^2*kg*s^-1`.
pub const PLANCK: PreciseMeasurement = PreciseMeasurement::new(6.62607015e-34, unit(1.0, 0x1f2));
/// The reduced Planck constant, written `[hbar]`: `1.0545718176461565e-34 m^2*kg*s^-1`.
pub const REDUCED_PLANCK: PreciseMeasurement = PreciseMeasurement::new(1.0545718176461565e-34, unit(1.0, 0x1f2));
/// The Boltzmann constant, written `[k]`: `1.380649e-23 m^2*kg*s^-2*K^-1`.
pub const BOLTZMANN: PreciseMeasurement = PreciseMeasurement::new(1.380649e-23, unit(1.0, 0x701e2));
/// The Avogadro constant, written `[Na]`: `6.02214076e23 mol^-1`.
pub const AVOGADRO: PreciseMeasurement = PreciseMeasurement::new(6.02214076e23, unit(1.0, 0x180000));
/// The luminous efficacy constant, written `[kcd]`: `683 m^-2*kg^-1*s^3*cd*rad^2`.
pub const LUMINOUS_EFFICACY: PreciseMeasurement = PreciseMeasurement::new(683.0, unit(1.0, 0x40473e));
/// The vacuum permittivity, written `[eps0]`: `8.8541878188e-12 m^-3*kg^-1*s^4*A^2`.
pub const VACUUM_PERMITTIVITY: PreciseMeasurement = PreciseMeasurement::new(8.8541878188e-12, unit(1.0, 0x174d));
/// The vacuum permeability, written `[mu0]`: `1.25663706127e-6 m*kg*s^-2*A^-2`.
pub const VACUUM_PERMEABILITY: PreciseMeasurement = PreciseMeasurement::new(1.25663706127e-6, unit(1.0, 0x31e1));
/// The gas constant, written `[R]`: `8.31446261815324 m^2*kg*s^-2*K^-1*mol^-1`.
pub const MOLAR_GAS: PreciseMeasurement = PreciseMeasurement::new(8.31446261815324, unit(1.0, 0x1f01e2));
/// The Stefan Boltzmann constant, written `[sigma]`: `5.6703744191844294e-8 kg*s^-3*K^-4`.
pub const STEFAN_BOLTZMANN: PreciseMeasurement = PreciseMeasurement::new(5.6703744191844294e-8, unit(1.0, 0x401d0));
/// The Hubble constant, written `[H0]`: `2.262063944032167e-18 s^-1`.
pub const HUBBLE: PreciseMeasurement = PreciseMeasurement::new(69.8, unit(3.240779289444365e-20, 0xf0));
/// The electron mass, written `[me]`: `9.1093837139e-31 kg`.
pub const ELECTRON_MASS: PreciseMeasurement = PreciseMeasurement::new(9.1093837139e-31, unit(1.0, 0x100));
/// The proton mass, written `[mp]`: `1.67262192595e-27 kg`.
pub const PROTON_MASS: PreciseMeasurement = PreciseMeasurement::new(1.67262192595e-27, unit(1.0, 0x100));
/// The neutron mass, written `[mn]`: `1.67492750056e-27 kg`.
pub const NEUTRON_MASS: PreciseMeasurement = PreciseMeasurement::new(1.67492750056e-27, unit(1.0, 0x100));
/// The bohr, written `[a0]`: `5.29177210544e-11 m`.
pub const BOHR_RADIUS: PreciseMeasurement = PreciseMeasurement::new(5.29177210544e-11, unit(1.0, 0x1));
/// The Faraday constant, written `[F]`: `96485.33212331001 s*A*mol^-1`.
pub const FARADAY: PreciseMeasurement = PreciseMeasurement::new(96485.33212331001, unit(1.0, 0x180810));
/// The atomic mass constant, written `[mu]`: `1.66053906892e-27 kg`.
pub const ATOMIC_MASS: PreciseMeasurement = PreciseMeasurement::new(1.66053906892e-27, unit(1.0, 0x100));
/// The conductance quantum, written `[G0]`: `7.74809172986365e-5 m^-2*kg^-1*s^3*A^2`.
pub const CONDUCTANCE_QUANTUM: PreciseMeasurement = PreciseMeasurement::new(7.74809172986365e-5, unit(1.0, 0x173e));
/// The Josephson constant, written `[Kj]`: `483597848416983.6 m^-2*kg^-1*s^2*A`.
pub const JOSEPHSON: PreciseMeasurement = PreciseMeasurement::new(483597848416983.6, unit(1.0, 0xf2e));
/// The magnetic flux quantum, written `[phi0]`: `2.0678338484619295e-15 m^2*kg*s^-2*A^-1`.
pub const MAGNETIC_FLUX_QUANTUM: PreciseMeasurement = PreciseMeasurement::new(2.0678338484619295e-15, unit(1.0, 0x39e2));
/// The von Klitzing constant, written `[Rk]`: `25812.807459304506 m^2*kg*s^-3*A^-2`.
pub const VON_KLITZING: PreciseMeasurement = PreciseMeasurement::new(25812.807459304506, unit(1.0, 0x31d2));
/// The Rydberg constant, written `[Rinf]`: `10973731.568157 m^-1`.
pub const RYDBERG: PreciseMeasurement = PreciseMeasurement::new(10973731.568157, unit(1.0, 0xf));

/// The Planck units.
pub mod planck {
    use super::*;

    /// The Planck length, written `[planck::length]`: `1.616255e-35 m`.
    pub const LENGTH: PreciseMeasurement = PreciseMeasurement::new(1.616255e-35, unit(1.0, 0x1));
    /// The Planck mass, written `[planck::mass]`: `2.176434e-8 kg`.
    pub const MASS: PreciseMeasurement = PreciseMeasurement::new(2.176434e-8, unit(1.0, 0x100));
    /// The Planck time, written `[planck::time]`: `5.391247e-44 s`.
    pub const TIME: PreciseMeasurement = PreciseMeasurement::new(5.391247e-44, unit(1.0, 0x10));
    /// The Planck charge, written `[planck::charge]`: `1.8755460384193904e-18 s*A`.
    pub const CHARGE: PreciseMeasurement = PreciseMeasurement::new(1.8755460384193904e-18, unit(1.0, 0x810));
    /// The Planck temperature, written `[planck::temperature]`: `1.416784e32 K`.
    pub const TEMPERATURE: PreciseMeasurement = PreciseMeasurement::new(1.416784e32, unit(1.0, 0x10000));
}

/// Hartree's atomic units.
pub mod atomic {
    use super::*;

    /// The bohr, written `[atomic::length]`: `5.29177210544e-11 m`.
    pub const LENGTH: PreciseMeasurement = PreciseMeasurement::new(5.29177210544e-11, unit(1.0, 0x1));
    /// The atomic unit of mass, written `[atomic::mass]`: `9.1093837139e-31 kg`.
    pub const MASS: PreciseMeasurement = PreciseMeasurement::new(9.1093837139e-31, unit(1.0, 0x100));
    /// The atomic unit of time, written `[atomic::time]`: `2.4188843265863293e-17 s`.
    pub const TIME: PreciseMeasurement = PreciseMeasurement::new(2.4188843265863293e-17, unit(1.0, 0x10));
    /// The atomic unit of charge, written `[atomic::charge]`: `1.602176634e-19 s*A`.
    pub const CHARGE: PreciseMeasurement = PreciseMeasurement::new(1.602176634e-19, unit(1.0, 0x810));
    /// The hartree, written `[atomic::energy]`: `4.359744722206e-18 m^2*kg*s^-2`.
    pub const ENERGY: PreciseMeasurement = PreciseMeasurement::new(4.359744722206e-18, unit(1.0, 0x1e2));
    /// The atomic unit of action, written `[atomic::action]`: `1.0545718176461565e-34 m^2*kg*s^-1`.
    pub const ACTION: PreciseMeasurement = PreciseMeasurement::new(1.0545718176461565e-34, unit(1.0, 0x1f2));
}

/// The masses of bodies of the solar system, from their measured products with the gravitational constant.
pub mod planetary_mass {
    use super::*;

    /// The solar mass, written `solar_mass`: `1.9884098706980507e30 kg`.
    pub const SUN: PreciseMeasurement = PreciseMeasurement::new(1.9884098706980507e30, unit(1.0, 0x100));
    /// The earth mass, written `earth_mass`: `5.972167867791379e24 kg`.
    pub const EARTH: PreciseMeasurement = PreciseMeasurement::new(5.972167867791379e24, unit(1.0, 0x100));
    /// The lunar mass, written `lunar_mass`: `7.345789248310684e22 kg`.
    pub const MOON: PreciseMeasurement = PreciseMeasurement::new(7.345789248310684e22, unit(1.0, 0x100));
    /// The Jupiter mass, written `Jupiter_mass`: `1.8981245973360502e27 kg`.
    pub const JUPITER: PreciseMeasurement = PreciseMeasurement::new(1.8981245973360502e27, unit(1.0, 0x100));
    /// The Mars mass, written `Mars_mass`: `6.416909011581738e23 kg`.
    pub const MARS: PreciseMeasurement = PreciseMeasurement::new(6.416909011581738e23, unit(1.0, 0x100));
}

/// The measured constants with their standard uncertainties.
pub mod uncertain {
    use super::*;

    /// The gravitational constant, written `[G]`: `6.6743e-11 m^3*kg^-1*s^-2`.
    pub const GRAVITATIONAL: PreciseUncertainMeasurement = PreciseUncertainMeasurement::new(6.6743e-11, 1.5e-15, unit(1.0, 0x7e3));
    /// The vacuum permittivity, written `[eps0]`: `8.8541878188e-12 m^-3*kg^-1*s^4*A^2`.
    pub const VACUUM_PERMITTIVITY: PreciseUncertainMeasurement = PreciseUncertainMeasurement::new(8.8541878188e-12, 1.4e-21, unit(1.0, 0x174d));
    /// The vacuum permeability, written `[mu0]`: `1.25663706127e-6 m*kg*s^-2*A^-2`.
    pub const VACUUM_PERMEABILITY: PreciseUncertainMeasurement = PreciseUncertainMeasurement::new(1.25663706127e-6, 2.0e-16, unit(1.0, 0x31e1));
    /// The Hubble constant, written `[H0]`: `2.262063944032167e-18 s^-1`.
    pub const HUBBLE: PreciseUncertainMeasurement = PreciseUncertainMeasurement::new(69.8, 1.9, unit(3.240779289444365e-20, 0xf0));
    /// The electron mass, written `[me]`: `9.1093837139e-31 kg`.
    pub const ELECTRON_MASS: PreciseUncertainMeasurement = PreciseUncertainMeasurement::new(9.1093837139e-31, 2.8e-40, unit(1.0, 0x100));
    /// The proton mass, written `[mp]`: `1.67262192595e-27 kg`.
    pub const PROTON_MASS: PreciseUncertainMeasurement = PreciseUncertainMeasurement::new(1.67262192595e-27, 5.2e-37, unit(1.0, 0x100));
    /// The neutron mass, written `[mn]`: `1.67492750056e-27 kg`.
    pub const NEUTRON_MASS: PreciseUncertainMeasurement = PreciseUncertainMeasurement::new(1.67492750056e-27, 8.5e-37, unit(1.0, 0x100));
    /// The atomic mass constant, written `[mu]`: `1.66053906892e-27 kg`.
    pub const ATOMIC_MASS: PreciseUncertainMeasurement = PreciseUncertainMeasurement::new(1.66053906892e-27, 5.2e-37, unit(1.0, 0x100));
    /// The Rydberg constant, written `[Rinf]`: `10973731.568157 m^-1`.
    pub const RYDBERG: PreciseUncertainMeasurement = PreciseUncertainMeasurement::new(10973731.568157, 1.2e-5, unit(1.0, 0xf));
    /// The fine structure constant, written `[alpha]`: `0.0072973525643`.
    pub const FINE_STRUCTURE: PreciseUncertainMeasurement = PreciseUncertainMeasurement::new(0.0072973525643, 1.1e-12, unit(1.0, 0x0));
    /// The bohr, written `[a0]`: `5.29177210544e-11 m`.
    pub const BOHR_RADIUS: PreciseUncertainMeasurement = PreciseUncertainMeasurement::new(5.29177210544e-11, 8.2e-21, unit(1.0, 0x1));
}
