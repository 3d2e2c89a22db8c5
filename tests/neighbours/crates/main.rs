//! Typed values beside other crates' quantities, times, numbers and traits.

mod scalars;
