//! Limits that are typed in any unit at all, and read on the device by the whole grammar.

#![no_std]
#![no_main]

use core::hint::black_box;

use firmware::board::{self, println};
use firmware::sensors::{Limits, report};
use units::typed::{QuantityError, QuantityErrorKind};

/// What an operator might type.
const COMMANDS: &str = "\
report
set limit 230 degF
set airflow 6 miles per hour
report
set limit 3 kg
set limit 230 degrF
set limit 100.0001 °C
set limit 1e4 K*deg/rad
set limit 1e7 K
set airflow 9 ((((((((((((((((((((((((((((((((km))))))))))))))))))))))))))))))))/h
set limit 388.15 kelvins
report
";

#[inline(never)]
fn run(command: &str, limits: &mut Limits) -> Result<(), QuantityError> {
    if let Some(temperature) = command.strip_prefix("set limit ") {
        limits.temperature = temperature.parse()?;
    } else if let Some(speed) = command.strip_prefix("set airflow ") {
        limits.air_speed = speed.parse()?;
    } else if command == "report" {
        report(limits);
    } else {
        println!("error: the commands are `report`, `set limit` and `set airflow`");
    }
    Ok(())
}

/// The error's own `Display` says more, but links the tables that write units and suggest names.
fn complain(error: &QuantityError) {
    match (error.parse_error(), error.kind()) {
        (Some(fault), _) => println!("error: cannot read the value from byte {}", fault.span().start),
        (None, QuantityErrorKind::Inexact) => println!("error: too fine"),
        (None, QuantityErrorKind::OutOfRange) => println!("error: out of range"),
        (None, _) => println!("error: wrong kind of unit"),
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut limits = Limits::DEFAULT;
    for command in black_box(COMMANDS).lines() {
        println!("> {}", command);
        if let Err(error) = run(command, &mut limits) {
            complain(&error);
        }
    }
    board::exit(true)
}
