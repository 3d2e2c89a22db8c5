//! The methods that Python calls, in one file for each class.

pub mod dimension;
pub mod inference;
mod interval;
mod measurement;
mod registry;
mod unit;
