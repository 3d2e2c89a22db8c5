use units::quantity;

fn main() {
    let _: quantity!("V", i32) = quantity!(1500 "mV", i32).convert();
}
