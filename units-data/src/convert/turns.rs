//! Telling when an angle counts turns, so that dropping its radian would slip a factor of 2π into the result.
//!
//! 60 rpm times a radius of 0.1 m is 0.63 m/s, but 20 turns/in is 20 to the inch, not 126. A unit keeps no spelling, so
//! the turn is recognised by its size, and the radius by its bases.

use core::f64::consts::TAU;

use crate::model::dimension::{Base, Unpacked};

/// The sizes other than powers of ten that turns are commonly counted against: the minute, inch, foot, mile, cubic inch,
/// gallon, cubic foot, pound and ounce. The hour and the yard are left out, since they hold the 36 of 360°: a turn an
/// hour has the size of a tenth of a degree a second.
const EVERYDAY_SIZES: [f64; 10] =
    [1.0, 60.0, INCH, FOOT, 5280.0 * FOOT, CUBIC_INCH, 231.0 * CUBIC_INCH, 1728.0 * CUBIC_INCH, POUND, POUND / 16.0];

const INCH: f64 = 0.0254;
const FOOT: f64 = 12.0 * INCH;
const CUBIC_INCH: f64 = INCH * INCH * INCH;
const POUND: f64 = 0.453_592_37;

/// Whether `size`, of a unit with the radian to the power `sign`, is that of a turn with an everyday unit.
pub const fn holds_turn(size: f64, sign: i16) -> bool {
    let turns = if sign > 0 { size / TAU } else { 1.0 / (size * TAU) };
    let mut sizes = EVERYDAY_SIZES.as_slice();
    while let [everyday, rest @ ..] = sizes {
        if is_power_of_ten(turns * *everyday) {
            return true;
        }
        sizes = rest;
    }
    false
}

/// Whether the angle in `unit` enters a law that takes it in radians, whatever unit it was given in.
pub const fn is_in_radian_law(unit: &Unpacked) -> bool {
    let [meter, kilogram, second, ampere, 0, 0, 0, 0, 0, _] = unit.halves else { return false };
    // The patterns are in halves, so 2 is a first power.
    match (unit.halves[Base::Radian as usize], meter, kilogram, second, ampere) {
        // An angle, or a rate of one, times a radius.
        (2, 2, 0, _, 0) => true,
        // The same times a mass, a force, a torque or a moment of inertia.
        (2, 2.., 2, _, 0) => true,
        // A torque, which is work per angle, or a stiffness or a damping.
        (-2, 4.., 2, _, 0) => true,
        // A motor's constant, in V·s/rad or N·m/A, and the voltage that it gives at some speed.
        (-2, 4, 2, -4, -2) | (2, 4, 2, -6, -2) => true,
        // A reactance ωL, or a susceptance ωC.
        (2, 4, 2, -6, -4) | (2, -4, -2, 6, 4) => true,
        _ => false,
    }
}

/// Whether the size of `number` is a power of ten, but for rounding.
pub const fn is_power_of_ten(number: f64) -> bool {
    let mut digits = number.abs();
    if !digits.is_normal() {
        return false;
    }
    while digits > 5.0 {
        digits /= 10.0;
    }
    while digits < 0.5 {
        digits *= 10.0;
    }
    // The size of a compact unit is good to seven digits.
    (digits - 1.0).abs() < 1e-6
}
