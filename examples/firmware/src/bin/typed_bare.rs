//! The program in `typed.rs` on bare numbers, to compare sizes with.

#![no_std]
#![no_main]

use firmware::board::{self, println};

/// The name, the millidegrees at zero volts, and the millidegrees per millivolt.
const SENSORS: [(&str, i32, i32); 3] = [("oil", -50_000, 100), ("coolant", -50_000, 100), ("intake", 0, 80)];

#[cortex_m_rt::entry]
fn main() -> ! {
    for ((name, at_zero_volts, slope), &millivolts) in SENSORS.iter().zip(&board::sample_temperatures()) {
        let temperature = at_zero_volts + i32::from(millivolts) * slope;
        println!("{} {} degC {}", name, temperature / 1000, if temperature > 120_000 { "HOT" } else { "ok" });
    }
    let speed = board::sample_air_speed() * 127.0 / 25_000.0;
    println!("air {} L/s {}", (speed * 0.019_999_96 * 1000.0) as i32, if speed < 2.032 { "LOW" } else { "ok" });
    board::exit(true)
}
