use units::quantity;

fn main() {
    let _: quantity!("m") = quantity!(5 "km");
}
