use units::typed::BaseUnit;
use units::{dimension, quantity};

dimension!(Pixel = "px");

fn main() {
    let _ = quantity!(2 "m^12") / quantity!(2 "1/m");
    let _ = quantity!(2 "m^2").pow::<7>();
    let _ = quantity!(2 "m^2").root::<4>();
    let _ = BaseUnit::<Pixel>::new(2.0).cbrt();
    let _ = BaseUnit::<Pixel>::new(2.0).pow::<12>() * BaseUnit::<Pixel>::new(2.0);
}
