//! Telling when an angle counts turns, so that dropping its radian would slip a factor of 2π into the result.
//!
//! 60 rpm times a radius of 0.1 m is 0.63 m/s, but 20 turns/in is 20 to the inch, not 126. The bases decide where they
//! can. Elsewhere it matters whether the unit was written with a turn or with another angle, and a unit keeps no
//! spelling. Its size may show that, but not always: `rev/kWh` and `0.1 deg/kJ` are one unit. We then refuse.

use core::f64::consts::TAU;

use crate::model::dimension::{Base, Unpacked};

/// What becomes of an angle when it drops out of a unit.
#[derive(Clone, Copy)]
pub enum Dropped {
    /// A radian becomes one.
    Radian,
    /// A turn becomes one, which is an assumption.
    Turn,
    /// The unit does not tell which.
    Unclear,
}

/// How many degrees, minutes of arc, seconds of arc and gons make a turn.
const PARTS_OF_TURN: [f64; 4] = [360.0, 21_600.0, 1_296_000.0, 400.0];
const INCH: f64 = 0.0254;
const POUND: f64 = 0.453_592_37;

/// What becomes of the angle in `unit`, which has the radian to the power ±1, beside `other`, which has no radian.
pub const fn dropped_angle((size, unit): (f64, &Unpacked), (other_size, other): (f64, &Unpacked)) -> Dropped {
    let [meter, kilogram, second, ampere, kelvin, mole, candela, money, count, radian] = unit.halves;
    let is_rate = matches!([meter, kilogram, ampere, kelvin, mole, candela, money], [0, 0, 0, 0, 0, 0, 0]);
    let is_frequency = is_rate && second == -radian;
    // `rpm/s` is far likelier to be set against `Hz/s` than against radians.
    let is_ramp = is_rate && second == -2 * radian && size != 1.0;
    let becomes_count = count == 0 && other.halves[Base::Count as usize] == radian;
    if is_frequency || is_ramp || becomes_count {
        return Dropped::Turn;
    } else if is_in_radian_law(unit) {
        return Dropped::Radian;
    }
    // The size against the other side, and in the SI, inch-pound and foot-pound systems. Whichever of them the rest of
    // the unit is in, that rest cancels there and leaves the angle.
    let pounds = size / power(POUND, kilogram);
    let mut angles = [size / other_size, size, pounds / power(INCH, meter), pounds / power(12.0 * INCH, meter)];
    let mut system = 0;
    while system < angles.len() {
        angles[system] = power(angles[system].abs(), radian);
        system += 1;
    }
    if is_rate && second == 0 { lone_angle(angles[0], angles[1]) } else { angle_in_compound(angles, second != 0) }
}

/// Whether the angle in `unit` enters a law that takes it in radians, whatever unit it was given in.
const fn is_in_radian_law(unit: &Unpacked) -> bool {
    let [meter, kilogram, second, ampere, 0, 0, 0, 0, 0, radian] = unit.halves else { return false };
    // The patterns are in halves, so 2 is a first power.
    match (radian, meter, kilogram, second, ampere) {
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

/// An angle by itself is what its size says. It counts turns if it is `rev`, or what `rpm*s` or `rpm*h` leaves.
const fn lone_angle(against_other: f64, radians: f64) -> Dropped {
    let turns = radians / TAU;
    let is_rate_times_time = is_power_of_ten(turns * 60.0) || is_power_of_ten(turns / 60.0);
    if is_power_of_ten(turns) || is_power_of_ten(against_other / TAU) || is_rate_times_time {
        Dropped::Turn
    } else {
        Dropped::Radian
    }
}

/// Tells the angle of a compound from its size in radians in each system, by the surest sign first.
const fn angle_in_compound(angles: [f64; 4], has_time: bool) -> Dropped {
    let [against_other, si, inch_pound, foot_pound] = angles;
    let mut system = 0;
    while system < angles.len() {
        let turns = angles[system] / TAU;
        // `rev/kWh` against `1/kWh` leaves one turn, and `rev/yd` against `1/ft` a third of one.
        if is_power_of_ten(turns) || is_small_whole(turns) || is_small_whole(1.0 / turns) {
            return Dropped::Turn;
        }
        let mut parts = PARTS_OF_TURN.as_slice();
        while let [part, rest @ ..] = parts {
            // A power of ten may be left, as in `deg/cm` and `deg/(100 ft)`. That proves nothing where an hour or a yard
            // can hide the 36 of 360°, as with 3600 seconds or 36 inches.
            let is_decimal = is_power_of_ten(si / TAU * *part) || is_power_of_ten(foot_pound / TAU * *part);
            if is_near(turns * *part, 1.0) || (is_decimal && !has_time) {
                return Dropped::Radian;
            }
            parts = rest;
        }
        system += 1;
    }
    // A size with no π in it is in radians. The size of a compact `Unit` is a decimal of seven digits in the SI, whatever
    // it stands for, so only a shorter one tells.
    if is_fraction(against_other, 4) || is_fraction(si, 4) || is_fraction(inch_pound, 8) {
        Dropped::Radian
    } else if is_no_degree(si / TAU) || is_no_degree(inch_pound / TAU) || is_no_degree(foot_pound / TAU) {
        Dropped::Turn
    } else {
        Dropped::Unclear
    }
}

/// Whether so many `turns` are a fraction that no degree can be part of, as that would put a 9 in its denominator.
const fn is_no_degree(turns: f64) -> bool {
    decimal_digits(turns, 8).is_some() || matches!(decimal_digits(1.0 / turns, 8), Some(digits) if digits % 9 != 0)
}

/// Whether `number` or its inverse is a decimal of at most so many digits.
const fn is_fraction(number: f64, most_digits: u32) -> bool {
    decimal_digits(number, most_digits).is_some() || decimal_digits(1.0 / number, most_digits).is_some()
}

/// The digits of `number` as a whole number, if it has at most so many: 2540 for 0.0254 and four digits.
const fn decimal_digits(number: f64, most_digits: u32) -> Option<u64> {
    let digits = without_power_of_ten(number, 10u64.pow(most_digits) as f64);
    let whole = (digits + 0.5) as u64;
    if whole != 0 && (digits - whole as f64).abs() < 1e-14 * digits { Some(whole) } else { None }
}

/// Whether `number` is a whole number up to 16, as the ratio of two neighbouring customary units is.
const fn is_small_whole(number: f64) -> bool {
    number < 16.5 && is_near(number, (number + 0.5) as u8 as f64)
}

/// Whether the size of `number` is a power of ten, but for rounding.
pub const fn is_power_of_ten(number: f64) -> bool {
    is_near(without_power_of_ten(number, 5.0), 1.0)
}

/// The size of a compact `Unit` is good to seven digits, so this allows for that.
const fn is_near(number: f64, wanted: f64) -> bool {
    (number - wanted).abs() < 1e-6 * wanted
}

/// The size of `number` times the power of ten that brings it just under `limit`; zero if none does.
const fn without_power_of_ten(number: f64, limit: f64) -> f64 {
    if !number.is_normal() {
        return 0.0;
    }
    let mut digits = number.abs();
    while digits > limit {
        digits /= 10.0;
    }
    while digits * 10.0 <= limit {
        digits *= 10.0;
    }
    digits
}

/// `base` to the whole part of the power `halves / 2`.
const fn power(base: f64, halves: i16) -> f64 {
    let (mut product, mut factors) = (1.0, halves.unsigned_abs() / 2);
    while factors > 0 {
        product *= base;
        factors -= 1;
    }
    if halves < 0 { 1.0 / product } else { product }
}
