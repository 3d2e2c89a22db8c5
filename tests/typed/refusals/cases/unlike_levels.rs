use units::point;

fn main() {
    let _ = point!(20 "dBm") - point!(0 "dBV");
}
