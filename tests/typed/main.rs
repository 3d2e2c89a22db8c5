//! Typed quantities and points.

mod arithmetic;
mod assembly;
mod bridge;
mod constants;
mod floats;
mod half_powers;
mod inference;
mod integers;
mod kinds;
mod levels;
mod literals;
mod own;
mod points;
mod refusals;
mod rotation;
mod signals;
mod steps;
mod stored;
