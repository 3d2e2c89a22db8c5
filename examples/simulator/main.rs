//! A rocket's flight in three dimensions, from a TOML file in mixed units.
//!
//!     cargo run --example simulator [FILE]

mod atmosphere;
mod config;
mod flight;
mod integrator;
#[cfg(test)]
mod tests;

use std::process::ExitCode;
use std::{env, fs};

use config::Config;
use flight::Flight;
use units::prelude::*;

const SAMPLE: &str = include_str!("rocket.toml");

fn report(config: &Config, flight: &Flight) -> String {
    let Flight { burnout, height, duration, .. } = flight;
    let top_speed: quantity!("km/h") = flight.top_speed.convert();
    let peak_load: quantity!("kPa") = flight.peak_dynamic_pressure.convert();
    let apogee: point!("ft" from atmosphere::SeaLevel) = (config.site.elevation + *height).convert();
    let landing: quantity!("km", nalgebra::Vector2<f64>) = flight.landing.map_linear(|landing| landing.xy()).convert();
    format!(
        "burnout    {burnout:.1}\n\
         top speed  {top_speed:.0}\n\
         max q      {peak_load:.1}\n\
         apogee     {height:.0} above the pad, {apogee:.0} above sea level\n\
         landing    {landing:.2} east and north of the pad, after {duration:.1}"
    )
}

fn run() -> Result<String, String> {
    let text = match env::args().nth(1) {
        Some(path) => fs::read_to_string(&path).map_err(|error| format!("{path}: {error}"))?,
        None => SAMPLE.to_owned(),
    };
    let config = Config::read(&text)?;
    Ok(report(&config, &flight::fly(&config)?))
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
