//! The flight against formulas on bare numbers, and files that are at fault.

use approx::assert_relative_eq;
use nalgebra::Vector3;
use units::quantity;

use crate::SAMPLE;
use crate::config::Config;
use crate::flight::{Flight, Position, fly};

fn fly_with(changes: &[(&str, &str)]) -> Result<Flight, String> {
    let text = changes.iter().fold(SAMPLE.to_owned(), |text, (from, to)| {
        assert!(text.contains(from), "the sample has no `{from}`");
        text.replace(from, to)
    });
    fly(&Config::read(&text)?)
}

#[test]
fn without_drag_the_flight_is_the_rocket_equation_and_then_a_parabola() {
    let (gravity, exhaust_speed, burn_time) = (9.806_65, 2000.0, 9.5 * 2000.0 / 2400.0);
    let dry_mass = 42.0 * 0.453_592_37;
    let (tilt, azimuth) = (5_f64.to_radians(), 60_f64.to_radians());
    let aim = Vector3::new(tilt.sin() * azimuth.sin(), tilt.sin() * azimuth.cos(), tilt.cos());

    // Tsiolkovsky's equation and its integral, less what gravity takes.
    let logarithm = f64::ln((dry_mass + 9.5) / dry_mass);
    let velocity = aim * exhaust_speed * logarithm - Vector3::z() * gravity * burn_time;
    let distance = exhaust_speed * burn_time * (1.0 - dry_mass / 9.5 * logarithm);
    let position = aim * distance - Vector3::z() * gravity * burn_time.powi(2) / 2.0;

    let height = position.z + velocity.z.powi(2) / (2.0 * gravity);
    let coast = velocity.z / gravity + (2.0 * height / gravity).sqrt();
    let landing = position + velocity * coast - Vector3::z() * gravity * coast.powi(2) / 2.0;

    let flight = fly_with(&[("0.45", "0.0")]).unwrap();
    assert_relative_eq!(flight.height, quantity!(height "m"), epsilon = 1e-3);
    assert_relative_eq!(flight.landing, Position::new(landing), epsilon = 1e-3);
    assert_relative_eq!(flight.duration, quantity!(burn_time + coast "s"), epsilon = 1e-6);
}

#[test]
fn a_rocket_launched_upright_lands_downwind() {
    let flight = fly_with(&[("\"5°\"", "\"0°\"")]).unwrap();
    let wind = Vector3::new(-8.0, 3.0, 0.0);
    assert_relative_eq!(flight.landing.direction(), Position::new(wind).direction(), epsilon = 1e-9);
    // It cannot outrun the air that carries it.
    assert!(flight.landing.norm() < quantity!(wind.norm() "knot") * flight.duration);
}

#[test]
fn a_wrong_unit_is_reported_by_its_key() {
    let message = fly_with(&[("2.4 kN", "2.4 kg")]).err().unwrap();
    assert!(message.starts_with("motor.thrust: ") && message.contains("kg is a mass"), "{message}");
    let message = fly_with(&[("knots", "miles")]).err().unwrap();
    assert!(message.starts_with("site.wind: ") && message.contains("is a length"), "{message}");
}

#[test]
fn a_rocket_that_cannot_fly_is_an_error() {
    for (from, to, key) in
        [("2.4 kN", "20 lbf", "motor.thrust"), ("10 ms", "0 s", "time_step"), ("5°", "0.3 rev", "launch")]
    {
        let message = fly_with(&[(from, to)]).err().unwrap();
        assert!(message.starts_with(key), "{message}");
    }
}
