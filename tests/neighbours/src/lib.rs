//! Runs the examples in those pages of `docs/` that need other crates, as doctests.

#![cfg(all(doctest, feature = "crates"))]

#[doc = include_str!("../../../docs/from-uom.md")]
mod from_uom {}

#[doc = include_str!("../../../docs/simulators.md")]
mod simulators {}
