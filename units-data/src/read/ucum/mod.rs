//! The Unified Code for Units of Measure, version 2.2: a strict dialect with a grammar and values of its own.
//!
//! `docs/standards.md` says what it reads.

mod atom;
mod term;

pub use term::unit;
