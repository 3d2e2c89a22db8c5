//! Typed quantities and points.

mod arithmetic;
mod assembly;
mod bridge;
mod constants;
mod floats;
mod half_powers;
mod inference;
mod integers;
mod literals;
mod own;
mod points;
mod refusals;
mod signals;
mod stored;
