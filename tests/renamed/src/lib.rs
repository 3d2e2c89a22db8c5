//! The macros without `std`, without a prelude, and with `units` under another name.

#![no_std]
#![no_implicit_prelude]

use ::metrology::{PreciseUnit, measure, unit};

const BAG: PreciseUnit = unit!("25 kg");
pub static FLOW: PreciseUnit = unit!("bag/s", bag = BAG);

pub const fn in_meters(feet: f64) -> f64 {
    measure!(feet "ft" as "m").value()
}

#[test]
fn the_literals_have_their_values() {
    ::core::assert_eq!((FLOW.multiplier(), in_meters(10.0), measure!(1 +/- 2 "m").uncertainty()), (25.0, 3.048, 2.0));
}
