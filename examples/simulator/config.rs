//! What the file holds. Every field is in SI units, so the formulas convert nothing and the compiler checks them all.

use nalgebra::Vector3;
use serde::Deserialize;
use units::typed::constants::STANDARD_GRAVITY;
use units::typed::{Kilograms, Meters, MetersPerSecond, Newtons, Pascals, Radians, Seconds};
use units::{point, quantity};

use crate::atmosphere::Altitude;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Config {
    pub time_step: Seconds,
    pub rocket: Rocket,
    pub motor: Motor,
    pub launch: Launch,
    pub site: Site,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Rocket {
    pub dry_mass: Kilograms,
    pub diameter: Meters,
    pub drag_coefficient: f64,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Motor {
    pub thrust: Newtons,
    pub exhaust_speed: MetersPerSecond,
    pub propellant: Kilograms,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Launch {
    pub tilt: Radians,
    pub azimuth: Radians,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Site {
    pub elevation: Altitude,
    pub temperature: point!("K"),
    pub pressure: Pascals,
    pub wind: MetersPerSecond<Vector3<f64>>,
}

impl Config {
    /// Each field checks its own dimension as it is read, so an error only needs its key put in front.
    pub fn read(text: &str) -> Result<Self, String> {
        let document = toml::Deserializer::parse(text).map_err(|error| error.to_string())?;
        let config: Self = serde_path_to_error::deserialize(document)
            .map_err(|error| format!("{}: {}", error.path(), error.inner().message()))?;
        config.check()?;
        Ok(config)
    }

    /// The types have checked the dimensions; this checks the values.
    fn check(&self) -> Result<(), &'static str> {
        let Self { time_step, rocket, motor, launch, site } = self;
        let weight: Newtons = (rocket.dry_mass + motor.propellant) * STANDARD_GRAVITY;
        let rules = [
            (*time_step > quantity!(0 "s"), "time_step: must be above zero"),
            (*time_step <= quantity!(1 "s"), "time_step: must be at most 1 s"),
            (rocket.dry_mass > quantity!(0 "kg"), "rocket.dry_mass: must be above zero"),
            (rocket.drag_coefficient >= 0.0, "rocket.drag_coefficient: must not be negative"),
            (motor.propellant > quantity!(0 "kg"), "motor.propellant: must be above zero"),
            (motor.exhaust_speed > quantity!(0 "m/s"), "motor.exhaust_speed: must be above zero"),
            (launch.tilt.abs() < quantity!(90 "deg"), "launch.tilt: must be less than 90°"),
            (motor.thrust * launch.tilt.cos() > weight, "motor.thrust: does not lift the rocket"),
            (site.temperature > point!(0 "K"), "site.temperature: must be above absolute zero"),
            (site.pressure >= quantity!(0 "Pa"), "site.pressure: must not be negative"),
        ];
        rules.into_iter().try_for_each(|(holds, rule)| if holds { Ok(()) } else { Err(rule) })
    }
}
