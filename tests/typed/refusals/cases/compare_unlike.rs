use units::quantity;

fn main() {
    let _ = quantity!(1 "kg") < quantity!(10 "N");
}
