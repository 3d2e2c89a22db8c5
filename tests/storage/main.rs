//! Quantities that hold vectors, matrices, complex numbers and arrays.

mod arrays;
mod crates;
mod stored;
mod traits;
