//! A stand-in for the hardware: fixed samples for an ADC, and the debugger's console for a serial port.

use core::hint::black_box;
use core::panic::PanicInfo;

use cortex_m as _;
use cortex_m_semihosting::debug;
pub use cortex_m_semihosting::hprintln as println;

/// The millivolts at each of the three temperature inputs.
pub fn sample_temperatures() -> [i16; 3] {
    black_box([1650, 1385, 310])
}

/// The millivolts at the thermistor's input.
pub fn sample_thermistor() -> i32 {
    black_box(1800)
}

/// Lines from the serial port, which the optimizer cannot see.
pub fn receive(lines: &'static [&'static str]) -> impl Iterator<Item = &'static str> {
    black_box(lines).iter().copied()
}

/// The data of three frames from the CAN bus.
pub fn receive_frames() -> impl Iterator<Item = [u8; 8]> {
    const FRAMES: &[[u8; 8]] = &[
        [0x40, 0x1f, 0xc9, 0x7d, 90, 200, 0, 0],
        [0xff, 0x1b, 0x78, 0x69, 130, 31, 0, 0],
        [0, 0, 0xff, 0x7c, 0, 0, 0, 0],
    ];
    black_box(FRAMES).iter().copied()
}

/// Puts a frame on the CAN bus.
pub fn send_frame(data: &[u8; 2]) {
    println!("sent [{}, {}]", u32::from(data[0]), u32::from(data[1]));
}

/// The air speed in feet per minute, as the anemometer reports it.
pub fn sample_air_speed() -> f32 {
    black_box(500.0)
}

/// Ends the emulator.
pub fn exit(succeeded: bool) -> ! {
    debug::exit(if succeeded { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE });
    loop {
        cortex_m::asm::wfi();
    }
}

#[panic_handler]
fn panic(_: &PanicInfo<'_>) -> ! {
    println!("panic");
    exit(false)
}
