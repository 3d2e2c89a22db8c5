//! Typed quantities and points.

mod arithmetic;
mod assembly;
mod bridge;
mod integers;
mod literals;
mod own;
mod points;
mod refusals;
mod stored;
