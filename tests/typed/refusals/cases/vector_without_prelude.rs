use units::quantity;

fn main() {
    let step = <quantity!("m", [f32; 2])>::new([3.0, 4.0]);
    let _ = step.value_in::<quantity!("ft", [f32; 2])>();
}
