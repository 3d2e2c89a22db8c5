//! Holds the guide for users of uom to what we make of each of uom's quantities and abbreviations.

use units::{PreciseMeasurement, PreciseUnit, quantity};

const GUIDE: &str = include_str!("../../../docs/from-uom.md");

/// Many of uom's factors have seven digits.
const TOLERANCE: f64 = 2e-6;

/// The guide lists these once for all their compounds.
const IN_COMPOUNDS: [&str; 3] = ["Btu", "ac ", "ac⁻¹"];

/// An abbreviation, and how many of an SI unit uom takes it for.
type Row = (&'static str, f64, PreciseUnit);

macro_rules! quantities {
    ($($module:ident $Type:ident $si:literal,)*) => {{
        let mut rows: Vec<Row> = Vec::new();
        $(
            let one = uom::si::f64::$Type { value: 1.0, ..Default::default() };
            assert_eq!(<quantity!($si)>::from(one), quantity!(1 $si));
            for unit in uom::si::$module::units() {
                // Some abbreviations stand for two units of one quantity, but their names differ.
                let theirs: uom::si::f64::$Type = format!("1 {}", unit.singular()).parse().unwrap();
                rows.push((unit.abbreviation(), theirs.value, units::unit!($si)));
            }
        )*
        rows
    }};
}

fn every_unit() -> Vec<Row> {
    quantities! {
        absement Absement "m*s",
        acceleration Acceleration "m/s^2",
        action Action "J*s",
        amount_of_substance AmountOfSubstance "mol",
        angle Angle "rad",
        angular_absement AngularAbsement "rad*s",
        angular_acceleration AngularAcceleration "rad/s^2",
        angular_jerk AngularJerk "rad/s^3",
        angular_momentum AngularMomentum "J*s/rad",
        angular_velocity AngularVelocity "rad/s",
        area Area "m^2",
        areal_density_of_states ArealDensityOfStates "1/(J*m^2)",
        areal_heat_capacity ArealHeatCapacity "J/(m^2*K)",
        areal_mass_density ArealMassDensity "kg/m^2",
        areal_number_density ArealNumberDensity "1/m^2",
        areal_number_rate ArealNumberRate "1/(m^2*s)",
        available_energy AvailableEnergy "J/kg",
        capacitance Capacitance "F",
        catalytic_activity CatalyticActivity "mol/s",
        catalytic_activity_concentration CatalyticActivityConcentration "mol/(m^3*s)",
        compressibility_coefficient CompressibilityCoefficient "1/Pa",
        curvature Curvature "rad/m",
        diffusion_coefficient DiffusionCoefficient "m^2/s",
        dynamic_viscosity DynamicViscosity "Pa*s",
        electric_charge ElectricCharge "C",
        electric_charge_areal_density ElectricChargeArealDensity "C/m^2",
        electric_charge_linear_density ElectricChargeLinearDensity "C/m",
        electric_charge_volumetric_density ElectricChargeVolumetricDensity "C/m^3",
        electric_current ElectricCurrent "A",
        electric_current_density ElectricCurrentDensity "A/m^2",
        electric_dipole_moment ElectricDipoleMoment "C*m",
        electric_displacement_field ElectricDisplacementField "C/m^2",
        electric_field ElectricField "V/m",
        electric_flux ElectricFlux "V*m",
        electric_permittivity ElectricPermittivity "F/m",
        electric_potential ElectricPotential "V",
        electric_quadrupole_moment ElectricQuadrupoleMoment "C*m^2",
        electrical_conductance ElectricalConductance "S",
        electrical_conductivity ElectricalConductivity "S/m",
        electrical_mobility ElectricalMobility "m^2/(V*s)",
        electrical_resistance ElectricalResistance "ohm",
        electrical_resistivity ElectricalResistivity "ohm*m",
        energy Energy "J",
        force Force "N",
        frequency Frequency "Hz",
        frequency_drift FrequencyDrift "Hz/s",
        heat_capacity HeatCapacity "J/K",
        heat_flux_density HeatFluxDensity "W/m^2",
        heat_transfer HeatTransfer "W/(m^2*K)",
        illuminance Illuminance "lx",
        inductance Inductance "H",
        information Information "B",
        information_rate InformationRate "B/s",
        inverse_velocity InverseVelocity "s/m",
        jerk Jerk "m/s^3",
        kinematic_viscosity KinematicViscosity "m^2/s",
        length Length "m",
        linear_density_of_states LinearDensityOfStates "1/(J*m)",
        linear_mass_density LinearMassDensity "kg/m",
        linear_number_density LinearNumberDensity "1/m",
        linear_number_rate LinearNumberRate "1/(m*s)",
        linear_power_density LinearPowerDensity "W/m",
        luminance Luminance "cd/m^2",
        luminous_intensity LuminousIntensity "cd",
        magnetic_field_strength MagneticFieldStrength "A/m",
        magnetic_flux MagneticFlux "Wb",
        magnetic_flux_density MagneticFluxDensity "T",
        magnetic_moment MagneticMoment "A*m^2",
        magnetic_permeability MagneticPermeability "H/m",
        mass Mass "kg",
        mass_concentration MassConcentration "kg/m^3",
        mass_density MassDensity "kg/m^3",
        mass_flux MassFlux "kg/(m^2*s)",
        mass_per_energy MassPerEnergy "kg/J",
        mass_rate MassRate "kg/s",
        molality Molality "mol/kg",
        molar_concentration MolarConcentration "mol/m^3",
        molar_energy MolarEnergy "J/mol",
        molar_flux MolarFlux "mol/(m^2*s)",
        molar_heat_capacity MolarHeatCapacity "J/(mol*K)",
        molar_mass MolarMass "kg/mol",
        molar_radioactivity MolarRadioactivity "1/(mol*s)",
        molar_volume MolarVolume "m^3/mol",
        moment_of_inertia MomentOfInertia "kg*m^2",
        momentum Momentum "N*s",
        power Power "W",
        power_rate PowerRate "W/s",
        pressure Pressure "Pa",
        radiant_exposure RadiantExposure "J/m^2",
        radioactivity Radioactivity "1/s",
        ratio Ratio "1",
        reciprocal_length ReciprocalLength "1/m",
        solid_angle SolidAngle "sr",
        specific_area SpecificArea "m^2/kg",
        specific_heat_capacity SpecificHeatCapacity "J/(kg*K)",
        specific_power SpecificPower "W/kg",
        specific_radioactivity SpecificRadioactivity "1/(kg*s)",
        specific_volume SpecificVolume "m^3/kg",
        surface_electric_current_density SurfaceElectricCurrentDensity "A/m",
        surface_tension SurfaceTension "N/m",
        temperature_coefficient TemperatureCoefficient "1/K",
        temperature_gradient TemperatureGradient "K/m",
        temperature_interval TemperatureInterval "K",
        thermal_conductance ThermalConductance "W/K",
        thermal_conductivity ThermalConductivity "W/(m*K)",
        thermal_resistance ThermalResistance "K/W",
        time Time "s",
        torque Torque "N*m/rad",
        velocity Velocity "m/s",
        volume Volume "m^3",
        volume_rate VolumeRate "m^3/s",
        volumetric_density_of_states VolumetricDensityOfStates "1/(J*m^3)",
        volumetric_heat_capacity VolumetricHeatCapacity "J/(m^3*K)",
        volumetric_number_density VolumetricNumberDensity "1/m^3",
        volumetric_number_rate VolumetricNumberRate "1/(m^3*s)",
        volumetric_power_density VolumetricPowerDensity "W/m^3",
    }
}

#[test]
fn an_abbreviation_means_the_same_or_is_refused_or_is_in_the_guide() {
    let (mut same, mut refused, mut others, mut missing) = (0, 0, 0, Vec::new());
    for (abbreviation, size, si) in every_unit() {
        let Ok(unit) = abbreviation.parse::<PreciseUnit>() else {
            refused += 1;
            continue;
        };
        if PreciseMeasurement::new(1.0, unit).value_as(si).is_ok_and(|ours| (ours / size - 1.0).abs() < TOLERANCE) {
            same += 1;
            continue;
        }
        others += 1;
        if !GUIDE.contains(&format!("`{abbreviation}`")) && !IN_COMPOUNDS.iter().any(|it| abbreviation.starts_with(it))
        {
            missing.push(abbreviation);
        }
    }
    println!("{same} the same, {refused} refused, {others} others");
    assert_eq!(missing, [""; 0]);
    assert!(same > 8 * (refused + others), "the guide says that about nine in ten are the same");
}
