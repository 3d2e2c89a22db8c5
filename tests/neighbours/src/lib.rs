//! Runs the examples that need other crates as doctests.
