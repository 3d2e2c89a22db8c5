//! The program in `can.rs` on bare numbers, to compare sizes with.

#![no_std]
#![no_main]

use firmware::board::{self, println};

#[cortex_m_rt::entry]
fn main() -> ! {
    for frame in board::receive_frames() {
        let centivolts = u32::from(u16::from_le_bytes([frame[0], frame[1]])) * 5;
        let steps = i32::from(u16::from_le_bytes([frame[2], frame[3]])) - 32_000;
        let celsius = i32::from(frame[4]) - 40;
        let per_mille = u32::from(frame[5]) * 4;

        let (sign, centiamperes) = (if steps < 0 { "-" } else { "" }, steps.unsigned_abs() * 5);
        println!(
            "{}.{:02} V {}{}.{:02} A {} degC {}.{} %",
            centivolts / 100,
            centivolts % 100,
            sign,
            centiamperes / 100,
            centiamperes % 100,
            celsius,
            per_mille / 10,
            per_mille % 10
        );
        let request = if celsius <= 50 { steps } else { steps / 3 };
        board::send_frame(&((request + 32_000) as u16).to_le_bytes());
    }
    board::exit(true)
}
