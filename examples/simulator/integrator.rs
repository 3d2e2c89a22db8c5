//! The classic Runge–Kutta method, for any state. The compiler checks that each rate is its state per second.

use std::ops::{Add, Div, Mul};

use units::Quantity;
use units::typed::{Quotient, Seconds, Si};

/// Something that changes with time.
pub trait State: Copy {
    /// Its derivative.
    type Rate: Copy;

    fn advanced(self, rate: Self::Rate, time: Seconds) -> Self;
}

/// A scalar or a vector, of any dimension.
impl<D, T> State for Quantity<D, Si, T>
where
    Self: Copy + Add<Output = Self> + Div<Seconds, Output: Copy + Mul<Seconds, Output = Self>>,
{
    type Rate = Quotient<Self, Seconds>;

    fn advanced(self, rate: Self::Rate, time: Seconds) -> Self {
        self + rate * time
    }
}

impl<A: State, B: State> State for (A, B) {
    type Rate = (A::Rate, B::Rate);

    fn advanced(self, rate: Self::Rate, time: Seconds) -> Self {
        (self.0.advanced(rate.0, time), self.1.advanced(rate.1, time))
    }
}

/// The state at `now + step`.
pub fn runge_kutta<X: State>(state: X, now: Seconds, step: Seconds, rate: impl Fn(Seconds, X) -> X::Rate) -> X {
    let half = step / 2.0;
    let start = rate(now, state);
    let middle = rate(now + half, state.advanced(start, half));
    let better_middle = rate(now + half, state.advanced(middle, half));
    let end = rate(now + step, state.advanced(better_middle, step));
    let weighted = [(start, 1.0), (middle, 2.0), (better_middle, 2.0), (end, 1.0)];
    weighted.into_iter().fold(state, |state, (rate, weight)| state.advanced(rate, step * (weight / 6.0)))
}

#[test]
fn the_error_falls_with_the_fourth_power_of_the_step() {
    use units::quantity;

    // A capacitor that discharges for one time constant keeps 1/e of its voltage.
    let time_constant: Seconds = quantity!(1000 "ohm") * quantity!(0.002 "F");
    let error_with = |steps: u32| {
        let step = time_constant / f64::from(steps);
        let discharge = |voltage: quantity!("V"), _| {
            runge_kutta(voltage, Seconds::ZERO, step, |_, voltage| -voltage / time_constant)
        };
        (0..steps).fold(quantity!(5 "V"), discharge) - quantity!(5 "V") * f64::exp(-1.0)
    };
    let gain = (error_with(20) / error_with(40)).value();
    assert!((gain - 16.0).abs() < 0.5, "{gain}");
}
