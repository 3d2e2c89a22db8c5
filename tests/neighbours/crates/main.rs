//! Typed values beside other crates' quantities, times, numbers and traits.

mod abbreviations;
mod from_uom;
mod random;
mod scalars;
mod schemas;
mod times;
