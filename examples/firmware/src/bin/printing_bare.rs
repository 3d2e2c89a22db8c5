//! The program in `printing.rs` on bare numbers, to compare sizes with.

#![no_std]
#![no_main]

use firmware::board::{self, println};

#[cortex_m_rt::entry]
fn main() -> ! {
    let [first, second, third] = board::sample_temperatures().map(i32::from);
    println!("{} mV {} mdegC", first, second);
    println!("{:>3} mm/s^2 {} rpm", third, first);
    board::exit(true)
}
