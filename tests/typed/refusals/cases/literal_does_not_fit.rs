use units::quantity;

fn main() {
    let _ = quantity!(40_000 "mV", i16);
    let _ = quantity!(1.5 "V", i32);
    let _ = quantity!(1e39 "m", f32);
}
