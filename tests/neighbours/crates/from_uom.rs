//! uom's quantities, and the files that it wrote.

use serde::{Deserialize, Serialize};
use units::typed::{Joules, Meters, NewtonMetersPerRadian, RadiansPerSecond};
use units::{point, quantity};
use uom::si::{self, f64 as theirs};

/// Each row is one amount, as uom's type and unit and as ours.
macro_rules! same {
    ($($Type:ident $module:ident::$unit:ident $number:literal = $ours:expr;)*) => {$({
        let (old, new) = (theirs::$Type::new::<si::$module::$unit>($number), $ours);
        let back = theirs::$Type::from(new);
        assert!((back.value / old.value - 1.0).abs() < 1e-12, "{new} is {back:?}, not {old:?}");
        let there = [new, old.into()];
        assert_eq!(format!("{:.6}", there[1]), format!("{new:.6}"));
    })*};
}

#[test]
fn quantities_convert_both_ways() {
    same! {
        Length length::kilometer 2.0 = quantity!(2000 "m");
        Velocity velocity::meter_per_second 10.0 = quantity!(36 "km/h");
        Capacitance capacitance::microfarad 4.7 = quantity!(4700 "nF");
        MolarHeatCapacity molar_heat_capacity::joule_per_kelvin_mole 8.0 = quantity!(8 "J/(mol*K)");
        Luminance luminance::candela_per_square_meter 300.0 = quantity!(300 "cd/m^2");
        Ratio ratio::ratio 0.8 = quantity!(80 "%");
        MassConcentration mass_concentration::gram_per_liter 2.0 = quantity!(200 "mg/dL");
        KinematicViscosity kinematic_viscosity::square_meter_per_second 1e-6 = quantity!(1 "cSt");
        SurfaceTension surface_tension::newton_per_meter 0.07 = quantity!(70 "mN/m");
        Radioactivity radioactivity::becquerel 5.0 = quantity!(5 "1/s");
        TemperatureInterval temperature_interval::degree_fahrenheit 9.0 = quantity!(5 "K");
    }
    let activity = <quantity!("1/s")>::from(theirs::Radioactivity::new::<si::radioactivity::kilobecquerel>(2.0));
    let activity: quantity!("Bq") = (activity * quantity!(1 "count")).with_kind();
    assert_eq!(activity, quantity!(2000 "Bq"));
    let single = si::f32::Length::new::<si::length::meter>(0.5);
    assert_eq!(<quantity!("cm", f32)>::from(single), quantity!(50 "cm", f32));
    assert_eq!(si::f32::Length::from(quantity!(50 "cm", f32)), single);
}

#[test]
fn temperatures_become_points() {
    same! {
        ThermodynamicTemperature thermodynamic_temperature::degree_celsius 100.0 = point!(212 "degF");
        ThermodynamicTemperature thermodynamic_temperature::kelvin 300.0 = point!(300 "K");
    }
}

#[test]
fn kinds_become_radians_and_bits() {
    same! {
        Angle angle::revolution 0.25 = quantity!(90 "deg");
        AngularVelocity angular_velocity::revolution_per_minute 60.0 = quantity!(1 "rev/s");
        AngularJerk angular_jerk::radian_per_second_cubed 2.0 = quantity!(2 "rad/s^3");
        Curvature curvature::radian_per_meter 2.0 = quantity!(2 "rad/m");
        Torque torque::newton_meter 200.0 = quantity!(200 "N*m/rad");
        AngularMomentum angular_momentum::newton_meter_second 3.0 = quantity!(3 "J*s/rad");
        MomentOfInertia moment_of_inertia::kilogram_square_meter 2.0 = quantity!(2 "kg*m^2/rad^2");
        MomentOfInertia moment_of_inertia::kilogram_square_meter 2.0 = quantity!(2 "kg*m^2");
        SolidAngle solid_angle::steradian 2.0 = quantity!(2 "sr");
        Illuminance illuminance::lux 500.0 = quantity!(500 "lx");
        Information information::kibibyte 1.0 = quantity!(8192 "bit");
        InformationRate information_rate::megabit_per_second 8.0 = quantity!(1 "MB/s");
    }
}

#[test]
fn what_differs_in_kind_does_not_convert() {
    use static_assertions::assert_not_impl_any;

    assert_not_impl_any!(Joules: From<theirs::Torque>, Into<theirs::Torque>);
    assert_not_impl_any!(NewtonMetersPerRadian: From<theirs::Energy>);
    assert_not_impl_any!(RadiansPerSecond: From<theirs::Frequency>);
    assert_not_impl_any!(quantity!("Hz"): From<theirs::AngularVelocity>, From<theirs::InformationRate>);
    assert_not_impl_any!(quantity!("K"): From<theirs::ThermodynamicTemperature>);
    assert_not_impl_any!(point!("K"): From<theirs::TemperatureInterval>);
    assert_not_impl_any!(Meters: From<theirs::Time>, From<si::f32::Length>);
}

#[test]
fn bare_fields_open_what_uom_wrote() {
    #[derive(Serialize)]
    struct Old {
        span: theirs::Length,
        air: theirs::ThermodynamicTemperature,
        spins: Vec<si::f32::AngularVelocity>,
    }
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct New {
        #[serde(with = "units::bare")]
        span: Meters,
        #[serde(with = "units::bare")]
        air: point!("K"),
        #[serde(with = "units::bare")]
        spins: Vec<RadiansPerSecond<f32>>,
    }
    let new = New { span: quantity!(2000 "m"), air: point!(300 "K"), spins: vec![RadiansPerSecond::new(0.1)] };
    let old = Old {
        span: theirs::Length::new::<si::length::kilometer>(2.0),
        air: theirs::ThermodynamicTemperature::new::<si::thermodynamic_temperature::kelvin>(300.0),
        spins: vec![si::f32::AngularVelocity::new::<si::angular_velocity::radian_per_second>(0.1)],
    };
    let (json, bytes) = (serde_json::to_string(&old).unwrap(), postcard::to_allocvec(&old).unwrap());
    assert_eq!(serde_json::from_str::<New>(&json).unwrap(), new);
    assert_eq!(postcard::from_bytes::<New>(&bytes).unwrap(), new);
    assert_eq!((serde_json::to_string(&new).unwrap(), postcard::to_allocvec(&new).unwrap()), (json, bytes));
}

#[test]
fn its_abbreviation_of_the_troy_pound_reads() {
    assert_eq!("1 lb t".parse(), Ok(quantity!(5760 "grain")));
}
