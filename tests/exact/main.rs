//! Typed and run-time arithmetic, held to exact fractions.

mod fraction;
mod limits;
mod lookup;
mod overflow;
mod products;
mod rounding;
