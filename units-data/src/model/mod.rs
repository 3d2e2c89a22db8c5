//! What a unit is made of: a size, a dimension and a mark.

pub mod commodity;
pub mod dimension;
mod domain;
mod raw_unit;

pub use domain::{Domain, ParseDomainError};
pub use raw_unit::{ExactUnit, RawUnit};
