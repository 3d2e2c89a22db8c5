use units::quantity;

fn main() {
    let _ = quantity!(5 "EUR") + quantity!(1 "USD");
    let _ = quantity!(2 "mSv") + quantity!(1 "mGy");
    let _ = quantity!(2 "t CO2") + quantity!(1 "t{cells}");
}
