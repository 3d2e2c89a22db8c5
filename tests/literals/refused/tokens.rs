use units::{measure, unit};

fn main() {
    let _ = unit!(m);
    let _ = unit!(10 "m");
    let _ = measure!(10);
    let _ = measure!(1e999 "m");
    let _ = measure!(1 +/- "m");
    let _ = measure!(1 +/- -2 "m");
}
