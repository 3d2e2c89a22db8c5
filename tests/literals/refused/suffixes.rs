use units::{measure, origin, point, quantity, unit};

origin!(SeaLevel: "m");
origin!(Ground = SeaLevel + 12ft "m");

fn main() {
    let _ = measure!(12ft "m");
    let _ = measure!(12 +/- 1cm "m");
    let _ = quantity!(12ft "m");
    let _ = quantity!(1.5k "ohm", i32);
    let _ = point!(2 * (3 + 4F) "degC");
    let _ = unit!("m"s);
    let _ = measure!(300u8 "m");
    let _ = measure!(2 * -1u32 "m");
    let _ = quantity!(1e39f32 "m", f64);
}
