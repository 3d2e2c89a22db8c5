//! Each function here must compile to the same instructions as its namesake in `bare.rs`.

use renamed::typed::{Joules, Kilograms, Meters, MetersPerSecond, Rounding, Seconds};
use renamed::{point, quantity, signal};

type Current = signal!("A", u16, scale = 0.05, offset = -1600);
type Coolant = signal!("degC", u8, offset = -40);

#[inline(never)]
pub fn si_energy(mass: Kilograms, speed: MetersPerSecond, height: Meters) -> Joules {
    0.5 * mass * speed.pow::<2>() + mass * quantity!(9.81 "m/s^2") * height
}

#[inline(never)]
pub fn si_root(height: Meters) -> Seconds {
    (2.0 * height.abs() / quantity!(9.81 "m/s^2")).sqrt()
}

#[inline(never)]
pub fn cgs_work(
    mass: quantity!("g"),
    length: quantity!("cm"),
    time: Seconds,
    start: quantity!("erg"),
) -> quantity!("erg") {
    start + mass * length * length / (time * time)
}

#[inline(never)]
pub fn cgs_force(mass: quantity!("g"), acceleration: quantity!("cm/s^2")) -> quantity!("dyn") {
    (mass * acceleration).convert()
}

#[inline(never)]
pub fn cgs_to_si(force: quantity!("dyn")) -> quantity!("N") {
    force.convert()
}

#[inline(never)]
pub fn mixed_sum(near: Meters, far: quantity!("km")) -> Meters {
    near + far
}

#[inline(never)]
pub fn mixed_comparison(far: quantity!("km"), near: Meters) -> bool {
    far < near
}

#[inline(never)]
pub fn point_difference(inside: point!("degC"), outside: point!("degC"), loss: quantity!("W/K")) -> quantity!("W") {
    (inside - outside) * loss
}

#[inline(never)]
pub fn single_power(voltage: quantity!("V", f32), resistance: quantity!("ohm", f32)) -> quantity!("mW", f32) {
    (voltage * voltage / resistance).convert()
}

#[inline(never)]
pub fn integer_power(
    voltage: quantity!("mV", i32),
    current: quantity!("mA", i32),
    idle: quantity!("uW", i32),
) -> quantity!("uW", i32) {
    idle + voltage * current
}

#[inline(never)]
pub fn integer_finer(voltage: quantity!("mV", i16)) -> quantity!("uV", i32) {
    voltage.convert()
}

#[inline(never)]
pub fn integer_checked(voltage: quantity!("mV", i32)) -> Option<quantity!("uV", i32)> {
    voltage.checked_convert()
}

#[inline(never)]
pub fn integer_coarser(time: quantity!("ms", u64)) -> quantity!("s", u64) {
    time.convert_rounded(Rounding::Floor)
}

#[inline(never)]
pub fn kinds_bill(
    used: quantity!("kWh"),
    tariff: quantity!("EUR/kWh"),
    emitted: quantity!("t CO2"),
    tax: quantity!("EUR/t CO2"),
    rate: quantity!("USD/EUR"),
) -> quantity!("USD") {
    ((used * tariff + emitted * tax) * rate).convert()
}

#[inline(never)]
pub fn kinds_changed(dose: quantity!("mSv", f32), weighting: f32) -> quantity!("uSv", f32) {
    (dose.without_kind() * weighting).with_kind()
}

#[inline(never)]
pub fn level_budget(
    sent: point!("dBm"),
    antenna: quantity!("dBi"),
    loss: quantity!("dB/km"),
    length: quantity!("km"),
) -> point!("dBW") {
    (sent + antenna - loss * length).convert()
}

#[inline(never)]
pub fn level_integer(sent: point!("dBW", i8)) -> point!("dBm", i16) {
    sent.convert()
}

#[inline(never)]
pub fn level_margin(received: point!("dBu", i16), floor: point!("dBu", i16)) -> quantity!("dB", i16) {
    received - floor
}

#[inline(never)]
pub fn vector_step(
    position: &Meters<[f64; 3]>,
    velocity: &MetersPerSecond<[f64; 3]>,
    time: Seconds,
) -> Meters<[f64; 3]> {
    position + velocity * time
}

#[inline(never)]
pub fn vector_distance(near: &Meters<[f32; 3]>, far: &quantity!("km", [f32; 3])) -> Meters<f32> {
    (near - far).norm_squared().sqrt()
}

#[inline(never)]
pub fn vector_moment(arm: &Meters<[f64; 3]>, force: &quantity!("N", [f64; 3])) -> Joules<[f64; 3]> {
    arm.cross(force)
}

#[inline(never)]
pub fn signal_to_integer(current: Current) -> quantity!("mA", i32) {
    current.convert()
}

#[inline(never)]
pub fn signal_to_single(current: Current) -> quantity!("A", f32) {
    current.convert()
}

#[inline(never)]
pub fn signal_comparison(coolant: Coolant) -> bool {
    coolant > point!(221 "degF", i16)
}

#[inline(never)]
pub fn signal_order(first: Current, second: Current) -> bool {
    first < second
}

#[inline(never)]
pub fn signal_from_integer(current: quantity!("A", u8)) -> Current {
    Current::from_rounded(current, Rounding::Nearest)
}
