//! Typed and run-time arithmetic, held to exact fractions.

mod expressions;
mod fraction;
mod grid;
mod limits;
mod lookup;
mod overflow;
mod products;
mod rounding;
mod signals;
