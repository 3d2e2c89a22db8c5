use units::{unit};

fn main() {
    let _ = unit!("m", domain = baking);
    let _ = unit!("m", cooking);
    let _ = unit!("bga/h", bag = unit!("25 kg"));
    let _ = unit!("bag + 2", bag = unit!("25"));
}
