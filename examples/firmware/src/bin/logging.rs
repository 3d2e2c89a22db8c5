//! Typed values in a `defmt` log. The device formats no number and links no table, even for a float.

#![no_std]
#![no_main]

#[cfg(target_os = "none")]
use defmt_semihosting as _;
use firmware::board;
use units::{point, quantity};

#[cortex_m_rt::entry]
fn main() -> ! {
    let [first, second, _] = board::sample_temperatures();
    defmt::println!("{} {}", quantity!(first "mV", i16), point!(second "mdegC", i16));
    defmt::println!("{}", quantity!(board::sample_air_speed() "ft/min", f32));
    board::exit(true)
}
