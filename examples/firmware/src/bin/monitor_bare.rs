//! The program in `monitor.rs` on bare numbers, to compare sizes with. It takes and prints only millivolts and
//! millidegrees.

#![no_std]
#![no_main]

use core::num::ParseIntError;

use firmware::board::{self, println};

const THERMISTOR: [(i32, i32); 8] = [
    (286, -20_000),
    (757, 0),
    (1464, 20_000),
    (2157, 40_000),
    (2643, 60_000),
    (2928, 80_000),
    (3085, 100_000),
    (3171, 120_000),
];

const COMMANDS: [&str; 11] = [
    "report",
    "limit 25000",
    "report",
    "offset -250",
    "report",
    "offset 1600",
    "report",
    "limit 3 kg",
    "limit 1,5",
    "limit 10000000000",
    "offset 0.5",
];

struct Monitor {
    limit: i32,
    offset: i32,
}

impl Monitor {
    fn run(&mut self, command: &str) -> Result<(), ParseIntError> {
        if let Some(limit) = command.strip_prefix("limit ") {
            self.limit = limit.parse()?;
        } else if let Some(offset) = command.strip_prefix("offset ") {
            self.offset = offset.parse()?;
        } else {
            self.report();
        }
        Ok(())
    }

    fn report(&self) {
        let reading = board::sample_thermistor().saturating_add(self.offset);
        let Some([below, above]) = THERMISTOR.windows(2).find(|pair| (pair[0].0..=pair[1].0).contains(&reading)) else {
            return println!("{} is off the scale", reading);
        };
        let temperature = below.1 + (reading - below.0) * (above.1 - below.1) / (above.0 - below.0);
        println!("{} {}", temperature, if temperature > self.limit { "HOT" } else { "ok" });
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut monitor = Monitor { limit: 85_000, offset: 0 };
    for command in board::receive(&COMMANDS) {
        println!("> {}", command);
        if let Err(error) = monitor.run(command) {
            println!("error: {}", error);
        }
    }
    board::exit(true)
}
