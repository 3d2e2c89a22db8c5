//! With a case that passes, trybuild runs `cargo build` and not `cargo check`, which some refusals need.

fn main() {
    assert_eq!(units::quantity!(1 "V", i32), units::quantity!(1000 "mV", i32));
}
