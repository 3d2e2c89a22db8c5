use units::quantity;

fn main() {
    let _ = quantity!(10 "ft").value_in::<quantity!("kg")>();
}
