//! Linear interpolation in a table: [`Lookup`] for one key, and [`Grid`] for two to four.
//!
//! Both work in the same two steps. `axis` finds each key between two listed ones, and `convert::interpolate` blends
//! the values at the corners of that cell.

mod axis;
mod grid;
mod grid_key;
mod one_key;
#[cfg(feature = "alloc")]
mod owned;

pub use grid::Grid;
pub use grid_key::GridKey;
pub use one_key::Lookup;
#[cfg(feature = "alloc")]
pub use owned::{OwnedGrid, OwnedLookup, RowsError};
