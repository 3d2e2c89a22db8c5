//! Conversion between two units that the compiler knows, so that only the arithmetic itself is left for run time.
//!
//! Each module uses only those before it: `frame`, `refuse`, `float`, `integer`, `any`, `whole`, and last `mixed`,
//! `product` and `interpolate`.

mod any;
pub mod float;
pub mod frame;
pub mod integer;
pub mod interpolate;
pub mod mixed;
pub mod product;
mod refuse;
pub mod whole;

pub use any::convert;
pub use frame::{Between, Placed};
pub(super) use refuse::refuse_rounding;
pub use refuse::{expect_fit, refuse_if};
pub use units_data::number::Rounding;
