//! Timing two pieces of work against each other.

use std::time::{Duration, Instant};

const ROUNDS: usize = 200;
const ROUND: Duration = Duration::from_micros(500);

/// The nanoseconds that one call of each takes: the fastest of many short rounds, taken in turns so that whatever else
/// the machine does falls on both.
pub fn compare(mut first: impl FnMut(), mut second: impl FnMut()) -> (f64, f64) {
    let calls = (calls_in_a_round(&mut first), calls_in_a_round(&mut second));
    let mut fastest = (f64::INFINITY, f64::INFINITY);
    for _ in 0..ROUNDS {
        fastest.0 = fastest.0.min(time(&mut first, calls.0));
        fastest.1 = fastest.1.min(time(&mut second, calls.1));
    }
    fastest
}

fn calls_in_a_round(work: &mut impl FnMut()) -> usize {
    work();
    (ROUND.as_nanos() as f64 / time(work, 10)).ceil() as usize
}

#[inline(never)]
fn time(work: &mut impl FnMut(), calls: usize) -> f64 {
    let start = Instant::now();
    for _ in 0..calls {
        work();
    }
    start.elapsed().as_nanos() as f64 / calls as f64
}
