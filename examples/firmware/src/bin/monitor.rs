//! A temperature monitor for a small part: a thermistor's table, a command line and a report. It links no table of
//! units and no floating point.

#![no_std]
#![no_main]

use firmware::board::{self, println};
use units::typed::{Lookup, Spellings, SpellingsError};
use units::{point, quantity, show, spellings, table};

type Millivolts = quantity!("mV", i32);
type Temperature = point!("mdegC", i32);

/// A 10 kΩ thermistor with a B of 3950 K, between 3.3 V and a 10 kΩ resistor to ground.
const THERMISTOR: Lookup<Millivolts, Temperature> = Lookup::new(&table![
    "V", "degC";
    0.286, -20;
    0.757, 0;
    1.464, 20;
    2.157, 40;
    2.643, 60;
    2.928, 80;
    3.085, 100;
    3.171, 120;
]);

const TEMPERATURE: Spellings<Temperature> = spellings!["degC", "°C", "degF", "°F", "K"];
const VOLTAGE: Spellings<Millivolts> = spellings!["V", "mV"];

/// What an operator might type.
const COMMANDS: [&str; 11] = [
    "report",
    "limit 77 degF",
    "report",
    "offset -0.25 V",
    "report",
    "offset 1600mV",
    "report",
    "limit 3 kg",
    "limit 1,5 K",
    "limit 1e7 K",
    "offset 0.5 mV",
];

struct Monitor {
    limit: Temperature,
    offset: Millivolts,
}

impl Monitor {
    fn run(&mut self, command: &str) -> Result<(), SpellingsError> {
        if let Some(limit) = command.strip_prefix("limit ") {
            self.limit = TEMPERATURE.parse(limit)?;
        } else if let Some(offset) = command.strip_prefix("offset ") {
            self.offset = VOLTAGE.parse(offset)?;
        } else {
            self.report();
        }
        Ok(())
    }

    fn report(&self) {
        let reading = Millivolts::new(board::sample_thermistor()).saturating_add(self.offset);
        let Some(temperature) = THERMISTOR.at(reading) else {
            return println!("{} is off the scale", show!(reading, "V"));
        };
        let state = if temperature > self.limit { "HOT" } else { "ok" };
        println!("{:.1} {:.0} {}", show!(temperature, "°C"), show!(temperature, "°F"), state);
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut monitor = Monitor { limit: const { point!(85 "degC", i32).convert() }, offset: Millivolts::new(0) };
    for command in board::receive(&COMMANDS) {
        println!("> {}", command);
        if let Err(error) = monitor.run(command) {
            println!("error: {}", error);
        }
    }
    board::exit(true)
}
