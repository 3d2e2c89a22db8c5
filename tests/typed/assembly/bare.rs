//! The functions of `typed.rs` on bare numbers.

#[inline(never)]
pub fn si_energy(mass: f64, speed: f64, height: f64) -> f64 {
    0.5 * mass * (speed * speed) + mass * 9.81 * height
}

#[inline(never)]
pub fn si_root(height: f64) -> f64 {
    (2.0 * height.abs() / 9.81).sqrt()
}

#[inline(never)]
pub fn cgs_work(mass: f64, length: f64, time: f64, start: f64) -> f64 {
    start + mass * length * length / (time * time)
}

#[inline(never)]
pub fn cgs_force(mass: f64, acceleration: f64) -> f64 {
    mass * acceleration
}

#[inline(never)]
pub fn cgs_to_si(force: f64) -> f64 {
    force / 100_000.0
}

#[inline(never)]
pub fn mixed_sum(near: f64, far: f64) -> f64 {
    near + far * 1000.0
}

#[inline(never)]
pub fn mixed_comparison(far: f64, near: f64) -> bool {
    far * 1000.0 < near
}

#[inline(never)]
pub fn point_difference(inside: f64, outside: f64, loss: f64) -> f64 {
    (inside - outside) * loss
}

#[inline(never)]
pub fn single_power(voltage: f32, resistance: f32) -> f32 {
    voltage * voltage / resistance * 1000.0
}

#[inline(never)]
pub fn integer_power(voltage: i32, current: i32, idle: i32) -> i32 {
    idle + voltage * current
}

#[inline(never)]
pub fn integer_finer(voltage: i16) -> i32 {
    i32::from(voltage) * 1000
}

#[inline(never)]
pub fn integer_checked(voltage: i32) -> Option<i32> {
    voltage.checked_mul(1000)
}

#[inline(never)]
pub fn integer_coarser(time: u64) -> u64 {
    time / 1000
}

#[inline(never)]
pub fn kinds_bill(used: f64, tariff: f64, emitted: f64, tax: f64, rate: f64) -> f64 {
    (used * tariff + emitted * tax) * rate
}

#[inline(never)]
pub fn kinds_changed(dose: f32, weighting: f32) -> f32 {
    dose * weighting * 1000.0
}

#[inline(never)]
pub fn level_budget(sent: f64, antenna: f64, loss: f64, length: f64) -> f64 {
    sent + antenna - loss * length - 30.0
}

#[inline(never)]
pub fn level_integer(sent: i8) -> i16 {
    i16::from(sent) + 30
}

#[inline(never)]
pub fn level_margin(received: i16, floor: i16) -> i16 {
    received - floor
}

#[inline(never)]
pub fn vector_step(position: &[f64; 3], velocity: &[f64; 3], time: f64) -> [f64; 3] {
    let [x, y, z] = [velocity[0] * time, velocity[1] * time, velocity[2] * time];
    [position[0] + x, position[1] + y, position[2] + z]
}

#[inline(never)]
pub fn vector_distance(near: &[f32; 3], far: &[f32; 3]) -> f32 {
    let [x, y, z] = [near[0] - far[0] * 1000.0, near[1] - far[1] * 1000.0, near[2] - far[2] * 1000.0];
    (x * x + y * y + z * z).sqrt()
}

#[inline(never)]
pub fn vector_moment(&[x, y, z]: &[f64; 3], &[east, north, up]: &[f64; 3]) -> [f64; 3] {
    [y * up - z * north, z * east - x * up, x * north - y * east]
}

#[inline(never)]
pub fn signal_to_integer(current: u16) -> i32 {
    i32::from(current) * 50 - 1_600_000
}

#[inline(never)]
pub fn signal_to_single(current: u16) -> f32 {
    (f32::from(current) - 32_000.0) / 20.0
}

#[inline(never)]
pub fn signal_comparison(coolant: u8) -> bool {
    coolant > 145
}

#[inline(never)]
pub fn signal_order(first: u16, second: u16) -> bool {
    first < second
}

#[inline(never)]
pub fn signal_from_integer(current: u8) -> u16 {
    u16::from(current) * 20 + 32_000
}
