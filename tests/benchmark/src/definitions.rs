//! How the time to load a definitions file grows with its length.

use std::time::Instant;

use units::Registry;

/// A load takes long enough that a few rounds find its least time.
const ROUNDS: usize = 9;

/// The nanoseconds that one definition takes in a file of 100,000, and in a file of 10,000.
pub fn loading() -> (f64, f64) {
    let (long, short) = (file(100_000), file(10_000));
    let mut fastest = (f64::INFINITY, f64::INFINITY);
    for _ in 0..ROUNDS {
        fastest = (fastest.0.min(time_each(&long)), fastest.1.min(time_each(&short)));
    }
    fastest
}

/// Names in no order, half of them defined by an earlier one.
fn file(lines: u32) -> String {
    let name = |line: u32| format!("lot_{:08x}_box", line.wrapping_mul(0x9e37_79b9));
    let define = |line| match line % 2 {
        0 => format!("{} = {}.5 kg/m^3\n", name(line), line + 1),
        _ => format!("{} = 2 {}\n", name(line), name(line / 2)),
    };
    (0..lines).map(define).collect()
}

fn time_each(file: &str) -> f64 {
    let (mut registry, start) = (Registry::new(), Instant::now());
    registry.load_definitions(file).unwrap();
    start.elapsed().as_nanos() as f64 / registry.units().len() as f64
}
