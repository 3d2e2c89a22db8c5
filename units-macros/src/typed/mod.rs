//! `quantity!`, `point!` and the declarations that go with them: split the tokens, check the unit, write the type.

mod declare;
mod expand;
mod input;
mod tables;
mod unit;
mod value;

pub(crate) use declare::{datum, dimension_key, origin};
pub(crate) use expand::{point, quantity};
pub(crate) use tables::power_tables;
