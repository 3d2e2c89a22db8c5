use units::{point, quantity};

fn main() {
    let _: quantity!("Beaufort number");
    let _: quantity!("sqrt(EUR)");
    let _: point!("0.1 dBm");
}
