//! The procedural macros of the `units` crate.
