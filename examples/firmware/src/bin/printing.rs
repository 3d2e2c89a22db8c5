//! Typed integers through `{}` and `{:?}`. The compiler works their labels out, so no table of units is linked.

#![no_std]
#![no_main]

use firmware::board::{self, println};
use units::{point, quantity};

#[cortex_m_rt::entry]
fn main() -> ! {
    let [first, second, third] = board::sample_temperatures().map(i32::from);
    println!("{} {:?}", quantity!(first "mV", i32), point!(second "mdegC", i32));
    println!("{:>5} {:?}", quantity!(third "mm/s^2", i32), quantity!(first "rpm", i32));
    board::exit(true)
}
