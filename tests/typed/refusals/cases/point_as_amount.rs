use units::point;

fn main() {
    let _ = point!(20 "degC").to_quantity();
}
