use units::quantity;

#[derive(Clone)]
struct Sample<T> {
    time: quantity!("s"),
    value: T,
}

fn main() {}
