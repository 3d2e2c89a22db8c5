use units::{dimension, quantity, typed::BaseUnit};

dimension!(Pixel = "px");

fn main() {
    let _ = BaseUnit::<Pixel>::new(3.0) + quantity!(1 "mm");
}
