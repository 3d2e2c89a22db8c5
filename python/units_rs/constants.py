"""Physical constants in SI units: the defining ones of the SI, and the measured ones from CODATA 2022.

The names are those of `units::constants` in Rust.
"""

from ._native import Measurement, _uncertain_constant


def _constant(unit: str) -> Measurement:
    return Measurement(1, unit).convert_to_base()


STANDARD_GRAVITY = _constant("[g0]")
GRAVITATIONAL = _constant("[G]")
SPEED_OF_LIGHT = _constant("[c]")
ELEMENTARY_CHARGE = _constant("[e]")
CESIUM_FREQUENCY = _constant("[fCs]")
FINE_STRUCTURE = _constant("[alpha]")
PLANCK = _constant("[h]")
REDUCED_PLANCK = _constant("[hbar]")
BOLTZMANN = _constant("[k]")
AVOGADRO = _constant("[Na]")
LUMINOUS_EFFICACY = _constant("[kcd]")
VACUUM_PERMITTIVITY = _constant("[eps0]")
VACUUM_PERMEABILITY = _constant("[mu0]")
MOLAR_GAS = _constant("[R]")
STEFAN_BOLTZMANN = _constant("[sigma]")
HUBBLE = _constant("[H0]")
ELECTRON_MASS = _constant("[me]")
PROTON_MASS = _constant("[mp]")
NEUTRON_MASS = _constant("[mn]")
BOHR_RADIUS = _constant("[a0]")
FARADAY = _constant("[F]")
ATOMIC_MASS = _constant("[mu]")
CONDUCTANCE_QUANTUM = _constant("[G0]")
JOSEPHSON = _constant("[Kj]")
MAGNETIC_FLUX_QUANTUM = _constant("[phi0]")
VON_KLITZING = _constant("[Rk]")
RYDBERG = _constant("[Rinf]")


class planck:
    """The Planck units."""

    LENGTH = _constant("[planck::length]")
    MASS = _constant("[planck::mass]")
    TIME = _constant("[planck::time]")
    CHARGE = _constant("[planck::charge]")
    TEMPERATURE = _constant("[planck::temperature]")


class atomic:
    """Hartree's atomic units."""

    LENGTH = _constant("[atomic::length]")
    MASS = _constant("[atomic::mass]")
    TIME = _constant("[atomic::time]")
    CHARGE = _constant("[atomic::charge]")
    ENERGY = _constant("[atomic::energy]")
    ACTION = _constant("[atomic::action]")


class planetary_mass:
    """The masses of bodies of the solar system, from their measured products with the gravitational constant."""

    SUN = _constant("solar_mass")
    EARTH = _constant("earth_mass")
    MOON = _constant("lunar_mass")
    JUPITER = _constant("Jupiter_mass")
    MARS = _constant("Mars_mass")


class uncertain:
    """The measured constants with their standard uncertainties."""

    GRAVITATIONAL = _uncertain_constant("GRAVITATIONAL")
    VACUUM_PERMITTIVITY = _uncertain_constant("VACUUM_PERMITTIVITY")
    VACUUM_PERMEABILITY = _uncertain_constant("VACUUM_PERMEABILITY")
    HUBBLE = _uncertain_constant("HUBBLE")
    ELECTRON_MASS = _uncertain_constant("ELECTRON_MASS")
    PROTON_MASS = _uncertain_constant("PROTON_MASS")
    NEUTRON_MASS = _uncertain_constant("NEUTRON_MASS")
    ATOMIC_MASS = _uncertain_constant("ATOMIC_MASS")
    RYDBERG = _uncertain_constant("RYDBERG")
    FINE_STRUCTURE = _uncertain_constant("FINE_STRUCTURE")
    BOHR_RADIUS = _uncertain_constant("BOHR_RADIUS")
