use units::quantity;

fn main() {
    let _ = quantity!(1 "V", i32) + quantity!(500 "mV", i32);
}
