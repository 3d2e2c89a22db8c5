use units::quantity;

fn main() {
    let _ = quantity!(1000 "kg/meetr^3");
}
