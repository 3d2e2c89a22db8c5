//! The physics. Every field is in SI units, so the formulas convert nothing and the compiler checks them all.

use std::f64::consts::PI;

use serde::Deserialize;
use units::typed::{Kilograms, Meters, MetersPerSecond, Newtons, Pascals, Seconds};
use units::{origin, point, quantity};

origin!(pub SeaLevel: "m");

const GRAVITY: quantity!("m/s^2") = quantity!(9.806_65 "m/s^2");
const GAS_CONSTANT_OF_AIR: quantity!("J/(kg*K)") = quantity!(287.05 "J/(kg*K)");
const MOST_STEPS: usize = 10_000_000;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Config {
    time_step: Seconds,
    rocket: Rocket,
    motor: Motor,
    site: Site,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Rocket {
    dry_mass: Kilograms,
    diameter: Meters,
    drag_coefficient: f64,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Motor {
    thrust: Newtons,
    exhaust_speed: MetersPerSecond,
    propellant: Kilograms,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Site {
    elevation: point!("m" from SeaLevel),
    temperature: point!("K"),
    pressure: Pascals,
    lapse_rate: quantity!("K/m"),
}

#[derive(Default)]
pub struct Flight {
    pub burnout: Seconds,
    pub duration: Seconds,
    pub height: Meters,
    pub apogee: point!("m" from SeaLevel),
    pub top_speed: MetersPerSecond,
    pub peak_dynamic_pressure: Pascals,
}

/// Climbs until the rocket starts to fall.
pub fn fly(config: &Config) -> Result<Flight, String> {
    check(config)?;
    let Config { time_step, rocket, motor, site } = config;
    let area = PI / 4.0 * rocket.diameter.pow::<2>();
    let mut flight = Flight { burnout: motor.propellant * motor.exhaust_speed / motor.thrust, ..Flight::default() };
    let (mut speed, mut propellant, mut pressure) = (MetersPerSecond::ZERO, motor.propellant, site.pressure);
    for _ in 0..MOST_STEPS {
        let air = (site.temperature - site.lapse_rate * flight.height).max(point!(-56.5 "degC"));
        let density = pressure / (GAS_CONSTANT_OF_AIR * air.to_quantity());
        let dynamic_pressure: Pascals = 0.5 * density * speed.pow::<2>();
        let drag: Newtons = rocket.drag_coefficient * dynamic_pressure * area;

        let burnt = propellant.min(motor.thrust / motor.exhaust_speed * *time_step);
        let mass = rocket.dry_mass + propellant - burnt / 2.0;
        speed += (burnt * motor.exhaust_speed - drag * *time_step) / mass - GRAVITY * *time_step;
        propellant -= burnt;
        if speed < MetersPerSecond::<f64>::ZERO {
            return Ok(Flight { apogee: site.elevation + flight.height, ..flight });
        }

        pressure -= density * GRAVITY * speed * *time_step;
        flight.height += speed * *time_step;
        flight.duration += *time_step;
        flight.top_speed = flight.top_speed.max(speed);
        flight.peak_dynamic_pressure = flight.peak_dynamic_pressure.max(dynamic_pressure);
    }
    Err(format!("time_step: the rocket is still climbing after {MOST_STEPS} steps"))
}

/// The types have checked the dimensions; this checks the values.
fn check(Config { time_step, rocket, motor, site }: &Config) -> Result<(), String> {
    let weight: Newtons = (rocket.dry_mass + motor.propellant) * GRAVITY;
    let rules = [
        (*time_step > quantity!(0 "s") && *time_step <= quantity!(1 "s"), "time_step: must be above 0 and at most 1 s"),
        (rocket.dry_mass > quantity!(0 "kg"), "rocket.dry_mass: must be above zero"),
        (rocket.drag_coefficient >= 0.0, "rocket.drag_coefficient: must not be negative"),
        (motor.propellant > quantity!(0 "kg"), "motor.propellant: must be above zero"),
        (motor.exhaust_speed > quantity!(0 "m/s"), "motor.exhaust_speed: must be above zero"),
        (motor.thrust > weight, "motor.thrust: does not lift the rocket"),
        (site.pressure >= quantity!(0 "Pa"), "site.pressure: must not be negative"),
    ];
    rules.into_iter().try_for_each(|(holds, rule)| if holds { Ok(()) } else { Err(rule.to_owned()) })
}
