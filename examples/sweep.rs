//! Writes random units in every style that is read, and checks that each reads back equal.
//!
//! `cargo run --release --example sweep -- [COUNT] [SEED]` tries a million unless told otherwise.

#[path = "../tests/writing/random.rs"]
mod random;

use std::error::Error;

use fastrand::Rng;

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args().skip(1);
    let count: u64 = arguments.next().as_deref().unwrap_or("1000000").parse()?;
    let mut random = Rng::with_seed(arguments.next().as_deref().unwrap_or("0").parse()?);
    let mut faults = 0;
    for round in 0..count {
        let unit = if round % 4 == 0 { random::any_product(&mut random) } else { random::any_pattern(&mut random) };
        if let Err(fault) = random::check(unit, random::any_value(&mut random)) {
            eprintln!("{fault}");
            faults += 1;
        }
    }
    println!("{} of {count} units read back", count - faults);
    if faults == 0 { Ok(()) } else { Err("some units did not read back".into()) }
}
