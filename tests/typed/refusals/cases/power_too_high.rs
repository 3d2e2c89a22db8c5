use units::quantity;

fn main() {
    let _ = quantity!(2 "m^12") * quantity!(2 "m");
}
