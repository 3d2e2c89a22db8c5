//! Numbers that stay exact until they are rounded once.
//!
//! | Module | Job |
//! |---|---|
//! | `double` | the bits of an `f64` |
//! | `gcd` | Euclid's algorithm |
//! | `rounding`, `wide` | integer division that rounds as it is told, in up to 256 bits |
//! | `rational` | the size of a unit, as a fraction |
//! | `recover` | the fraction that a double stands for, and why it is safe to guess it |
//! | `scaling`, `affine` | a conversion, ready to apply to floats and to integers |

mod affine;
pub(crate) mod double;
pub(crate) mod gcd;
pub(crate) mod rational;
pub mod recover;
pub mod rounding;
pub mod scaling;
mod wide;

pub use affine::Affine;
pub use rational::Rational;
pub use rounding::Rounding;
pub use wide::Wide;
