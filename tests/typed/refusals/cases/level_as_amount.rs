use units::quantity;

fn main() {
    let _ = quantity!(20 "dBm");
}
