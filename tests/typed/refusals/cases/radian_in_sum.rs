use units::quantity;

fn main() {
    let _ = quantity!(5 "J") + 0.5 * quantity!(2 "kg*m^2") * quantity!(3 "rad/s").pow::<2>();
    let _ = (quantity!(50 "Hz") * quantity!(2 "ms")).sin();
}
