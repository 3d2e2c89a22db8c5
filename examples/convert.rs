//! A const table of units, and conversion of what you type: `cargo run --example convert`.

use std::error::Error;
use std::io::{self, Write};

use units::{PreciseMeasurement, PreciseUnit, measure, unit};

/// An instrument, its limit, and the unit that its dial shows. All of it is worked out at compile time.
const PANEL: [(&str, PreciseMeasurement, PreciseUnit); 4] = [
    ("airspeed", measure!(163 "knot"), unit!("km/h")),
    ("altitude", measure!(14_000 "ft"), unit!("m")),
    ("oil", measure!(245 "degF"), unit!("degC")),
    ("fuel flow", measure!(17 "gal/h"), unit!("L/min")),
];

fn main() -> Result<(), Box<dyn Error>> {
    for (instrument, limit, dial) in PANEL {
        println!("{instrument:<10} {limit:>10} = {:.1}", limit.convert_to(dial)?);
    }
    println!("\nType a conversion, such as `62.4 lb/ft^3 to kg/m^3`. An empty line ends.");
    loop {
        print!("> ");
        io::stdout().flush()?;
        let mut line = String::new();
        io::stdin().read_line(&mut line)?;
        if line.trim().is_empty() {
            return Ok(());
        }
        println!("{}", answer(&line).unwrap_or_else(|error| { format!("error: {error}") }));
    }
}

fn answer(line: &str) -> Result<String, Box<dyn Error>> {
    let (measurement, target) = line.rsplit_once(" to ").ok_or("write a measurement, `to`, and a unit")?;
    let value = measurement.parse::<PreciseMeasurement>()?.value_as(target.parse::<PreciseUnit>()?)?;
    Ok(format!("{value} {}", target.trim()))
}
