//! A battery's status frame on a CAN bus, and the answer to it. The signals are declared as the bus's database lists
//! them. It links no table of units and no floating point.

#![no_std]
#![no_main]

use firmware::board::{self, println};
use units::typed::Rounding;
use units::{point, quantity, signal};

type Voltage = signal!("V", u16, scale = 0.05);
type Current = signal!("A", u16, scale = 0.05, offset = -1600);
type Coolant = signal!("degC", u8, offset = -40);
type Charge = signal!("%", u8, scale = 0.4);

struct Status {
    voltage: Voltage,
    current: Current,
    coolant: Coolant,
    charge: Charge,
}

impl Status {
    fn decode(frame: [u8; 8]) -> Self {
        Self {
            voltage: Voltage::from_raw(u16::from_le_bytes([frame[0], frame[1]])),
            current: Current::from_raw(u16::from_le_bytes([frame[2], frame[3]])),
            coolant: Coolant::from_raw(frame[4]),
            charge: Charge::from_raw(frame[5]),
        }
    }

    /// The current to ask for: a third of the present one while the coolant is hot.
    fn request(&self) -> Current {
        if self.coolant <= point!(122 "degF", i16) {
            return self.current;
        }
        let current: quantity!("mA", i32) = self.current.convert();
        Current::saturating_from_rounded(current / 3, Rounding::TowardZero)
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    for frame in board::receive_frames() {
        let status = Status::decode(frame);
        println!("{:.2} {:.2} {} {:.1}", status.voltage, status.current, status.coolant, status.charge);
        board::send_frame(&status.request().raw().to_le_bytes());
    }
    board::exit(true)
}
