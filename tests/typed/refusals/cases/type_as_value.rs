use units::quantity;

fn main() {
    let _ = quantity!("10 m");
}
