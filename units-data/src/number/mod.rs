//! Numbers that stay exact until they are rounded once.

pub(crate) mod factor;
pub mod ratio;
mod wide;

pub use factor::Factor;
