//! The kinds of argument that several functions take.

pub mod choices;
pub mod numbers;
pub mod route;
pub mod values;
