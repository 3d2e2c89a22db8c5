use units::quantity;

fn main() {
    let step = <quantity!("m", [f32; 2])>::new([3.0, 4.0]);
    let _ = step * step;
    let _ = step / quantity!(2 "s");
}
