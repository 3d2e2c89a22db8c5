use units::quantity;

fn main() {
    let _: quantity!("J") = quantity!(2 "kN") * quantity!(3 "ft");
}
