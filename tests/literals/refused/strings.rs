use units::{measure, unit};

fn main() {
    let _ = unit!("kg/meetr^3");
    let _ = unit!("kg/(m^3");
    let _ = unit!("m/");
    let _ = unit!("");
    let _ = unit!("m^4000");
    let _ = unit!("g{a}/L{b}");
    let _ = measure!("4,500 kg");
    let _ = measure!("ft");
    let _ = measure!(10 "°C/mintue");
}
