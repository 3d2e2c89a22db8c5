//! A rocket's vertical ascent, from a TOML file in mixed units.
//!
//!     cargo run --example simulator [FILE]

mod flight;

use std::process::ExitCode;
use std::{env, fs};

use flight::{Config, Flight};
use units::{point, quantity};

const SAMPLE: &str = include_str!("rocket.toml");

/// Each field checks its own dimension as it is read, so an error only needs its key put in front.
fn read(text: &str) -> Result<Config, String> {
    let document = toml::Deserializer::parse(text).map_err(|error| error.to_string())?;
    serde_path_to_error::deserialize(document).map_err(|error| format!("{}: {}", error.path(), error.inner().message()))
}

fn report(flight: &Flight) -> String {
    let apogee: point!("ft" from flight::SeaLevel) = flight.apogee.convert();
    let top_speed: quantity!("km/h") = flight.top_speed.convert();
    let peak_load: quantity!("kPa") = flight.peak_dynamic_pressure.convert();
    format!(
        "burnout    {:.1}\ntop speed  {top_speed:.0}\nmax q      {peak_load:.1}\napogee     {:.0} above the pad, \
         {apogee:.0} above sea level, after {:.1}",
        flight.burnout, flight.height, flight.duration
    )
}

fn run() -> Result<String, String> {
    let text = match env::args().nth(1) {
        Some(path) => fs::read_to_string(&path).map_err(|error| format!("{path}: {error}"))?,
        None => SAMPLE.to_owned(),
    };
    Ok(report(&flight::fly(&read(&text)?)?))
}

fn main() -> ExitCode {
    match run() {
        Ok(report) => {
            println!("{report}");
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

#[test]
fn a_wrong_unit_is_reported_by_its_key() {
    let message = read(&SAMPLE.replace("2.4 kN", "2.4 kg")).err().unwrap();
    assert!(message.starts_with("motor.thrust: ") && message.contains("kg is a mass"), "{message}");
}

#[test]
fn without_drag_the_rocket_equation_holds() {
    let flight = flight::fly(&read(&SAMPLE.replace("0.45", "0.0")).unwrap()).unwrap();
    let (dry_mass, burn_time) = (42.0 * 0.453_592_37, 9.5 * 2000.0 / 2400.0);
    let top_speed = 2000.0 * f64::ln((dry_mass + 9.5) / dry_mass) - 9.806_65 * burn_time;
    assert!(flight.top_speed.approx_eq(quantity!(top_speed "m/s"), quantity!(0.5 "m/s")), "{}", flight.top_speed);
}

#[test]
fn a_rocket_that_cannot_fly_is_an_error() {
    for (from, to, key) in [("2.4 kN", "20 lbf", "motor.thrust"), ("10 ms", "0 s", "time_step")] {
        assert!(flight::fly(&read(&SAMPLE.replace(from, to)).unwrap()).err().unwrap().starts_with(key));
    }
}
