//! The physics: a point mass over flat ground, whose thrust keeps the direction of the launch.
//!
//! The axes point east, north and up from the pad.

use std::f64::consts::PI;

use nalgebra::Vector3;
use units::prelude::*;
use units::typed::constants::{MOLAR_GAS, STANDARD_GRAVITY};
use units::typed::{
    KilogramsPerCubicMeter, Meters, MetersPerSecond, MetersPerSecondSquared, Newtons, Pascals, Seconds,
};

use crate::atmosphere::standard_density;
use crate::config::{Config, Site};
use crate::integrator::runge_kutta;

pub type Position = Meters<Vector3<f64>>;
type Velocity = MetersPerSecond<Vector3<f64>>;
type Acceleration = MetersPerSecondSquared<Vector3<f64>>;
type Force = Newtons<Vector3<f64>>;

const MOLAR_MASS_OF_AIR: quantity!("kg/mol") = quantity!(28.9644 "g/mol").convert();
const MOST_STEPS: usize = 10_000_000;

#[derive(Default)]
pub struct Flight {
    pub burnout: Seconds,
    pub top_speed: MetersPerSecond,
    pub peak_dynamic_pressure: Pascals,
    pub height: Meters,
    pub duration: Seconds,
    pub landing: Position,
}

/// Flies until the rocket is back at the height of the pad.
pub fn fly(config: &Config) -> Result<Flight, String> {
    let Config { time_step, motor, launch, site, .. } = config;
    let burnout: Seconds = motor.propellant * motor.exhaust_speed / motor.thrust;
    let full_thrust: Force = (motor.thrust * Vector3::<f64>::z())
        .rotated_about(Vector3::x(), -launch.tilt)
        .rotated_about(Vector3::z(), -launch.azimuth);

    let mut flight = Flight { burnout, ..Flight::default() };
    let (mut now, mut position, mut velocity) = (Seconds::ZERO, Position::ZERO, Velocity::ZERO);
    for _ in 0..MOST_STEPS {
        // A step ends at burnout, since the method assumes smooth forces.
        let (thrust, step) =
            if now < burnout { (full_thrust, time_step.min(burnout - now)) } else { (Force::ZERO, *time_step) };
        let before = position;
        (position, velocity) = runge_kutta((position, velocity), now, step, |time, (position, velocity)| {
            let mass = config.rocket.dry_mass + motor.propellant * (1.0 - (time / burnout).value()).max(0.0);
            let gravity: Acceleration = -STANDARD_GRAVITY * Vector3::<f64>::z();
            (velocity, gravity + (thrust + drag(config, position, velocity)) / mass)
        });
        if !position.is_finite() {
            return Err("time_step: too long for this much drag".to_owned());
        }
        if position.z() < quantity!(0 "m") {
            let fraction = (before.z() / (before.z() - position.z())).value();
            return Ok(Flight { duration: now + step * fraction, landing: before.lerp(position, fraction), ..flight });
        }

        now += step;
        let dynamic_pressure = 0.5 * density(site, position) * (velocity - site.wind).norm_squared();
        flight.peak_dynamic_pressure = flight.peak_dynamic_pressure.max(dynamic_pressure);
        flight.top_speed = flight.top_speed.max(velocity.norm());
        flight.height = flight.height.max(position.z());
    }
    Err(format!("time_step: the rocket is still flying after {MOST_STEPS} steps"))
}

fn drag(Config { rocket, site, .. }: &Config, position: Position, velocity: Velocity) -> Force {
    let area = PI / 4.0 * rocket.diameter.pow::<2>();
    let airflow = site.wind - velocity;
    0.5 * rocket.drag_coefficient * density(site, position) * area * airflow.norm() * airflow
}

/// The day's density at the pad, thinning with height as the standard atmosphere does.
fn density(site: &Site, position: Position) -> KilogramsPerCubicMeter {
    let at_the_pad = site.pressure * MOLAR_MASS_OF_AIR / (MOLAR_GAS * site.temperature.to_quantity());
    at_the_pad * (standard_density(site.elevation + position.z()) / standard_density(site.elevation))
}
