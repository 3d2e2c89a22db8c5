//! The sensors and their limits. Every unit here is worked out by the compiler.

use units::typed::Rounding;
use units::{measure, point, quantity};

use crate::board::{self, println};

pub type Temperature = point!("mdegC", i32);
pub type AirSpeed = quantity!("m/s", f32);
type Reading = quantity!("mV", i16);

struct Sensor {
    name: &'static str,
    at_zero_volts: Temperature,
    slope: quantity!("mK/mV", i32),
}

/// Each row is written in the units of its data sheet.
const SENSORS: [Sensor; 3] = [
    Sensor {
        name: "oil",
        at_zero_volts: point!(-50 "degC", i32).convert(),
        slope: quantity!(100 "K/V", i32).convert(),
    },
    Sensor {
        name: "coolant",
        at_zero_volts: point!(-58 "degF").convert_rounded(Rounding::Nearest),
        slope: quantity!(100 "mK/mV", i32),
    },
    Sensor { name: "intake", at_zero_volts: point!(0 "degC", i32).convert(), slope: quantity!(80 "mK/mV", i32) },
];

const DUCT: quantity!("m^2", f32) = quantity!(measure!(31 "in^2" as "m^2").value() "m^2", f32);

pub struct Limits {
    pub temperature: Temperature,
    pub air_speed: AirSpeed,
}

impl Limits {
    pub const DEFAULT: Self =
        Self { temperature: point!(120 "degC", i32).convert(), air_speed: quantity!(400 "ft/min", f32).convert() };
}

/// Samples every sensor and prints a line for each. Out of line, it takes no stack while a command is read.
#[inline(never)]
pub fn report(limits: &Limits) {
    for (sensor, &millivolts) in SENSORS.iter().zip(&board::sample_temperatures()) {
        let reading: quantity!("mV", i32) = Reading::new(millivolts).convert();
        let temperature = sensor.at_zero_volts + reading * sensor.slope;
        let shown: point!("degC", i32) = temperature.convert_rounded(Rounding::TowardZero);
        let state = if temperature > limits.temperature { "HOT" } else { "ok" };
        println!("{} {} degC {}", sensor.name, shown.value_in::<point!("degC", i32)>(), state);
    }
    let speed: AirSpeed = quantity!(board::sample_air_speed() "ft/min", f32).convert();
    let state = if speed < limits.air_speed { "LOW" } else { "ok" };
    println!("air {} L/s {}", (speed * DUCT).value_in::<quantity!("L/s", f32)>() as i32, state);
}
