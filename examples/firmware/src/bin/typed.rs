//! One report with literals and typed quantities alone. It links no table and no parser.

#![no_std]
#![no_main]

use firmware::board;
use firmware::sensors::{Limits, report};

#[cortex_m_rt::entry]
fn main() -> ! {
    report(&Limits::DEFAULT);
    board::exit(true)
}
