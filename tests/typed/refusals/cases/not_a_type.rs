use units::quantity;

fn main() {
    let _: quantity!("dBm");
    let _: quantity!("EUR/kWh");
    let _: quantity!("VAR");
}
