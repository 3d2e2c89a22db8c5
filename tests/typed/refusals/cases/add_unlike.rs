use units::quantity;

fn main() {
    let _ = quantity!(100 "m") + quantity!(10 "s");
}
