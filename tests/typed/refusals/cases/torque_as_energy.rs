use units::quantity;

fn main() {
    let _: quantity!("J") = quantity!(200 "N*m/rad");
}
