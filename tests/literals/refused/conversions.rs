use units::{measure};

fn main() {
    let _ = measure!(10 "ft" as "kg");
    let _ = measure!(60 "rpm" as "Hz");
    let _ = measure!(-1 "mW" as "dBm");
    let _ = measure!(2.0 * 3.0 "mW" as "dBm");
    let _ = measure!(10 "ft" as m);
}
