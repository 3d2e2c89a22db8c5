use units::quantity;

fn main() {
    let _ = quantity!(2 "m").sin();
}
