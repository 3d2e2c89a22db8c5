use units::point;

fn main() {
    let _ = point!(20 "degC") + point!(5 "degC");
}
