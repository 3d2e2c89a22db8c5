//! The Unified Code for Units of Measure, version 2.2: a strict dialect with a grammar and values of its own.
//!
//! `docs/standards.md` says what it reads.

mod atom;
mod term;

pub use atom::{Algebra, Atom, atom, atoms};
pub use term::unit;
