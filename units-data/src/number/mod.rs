//! Numbers that stay exact until they are rounded once.
//!
//! | Module | Job |
//! |---|---|
//! | `double` | the bits of an `f64` |
//! | `gcd` | Euclid's algorithm |
//! | `rounding`, `wide` | integer division that rounds as it is told, in up to 256 bits |
//! | `factor` | the size of a unit, as a fraction |
//! | `recover` | the fraction that a double stands for, and why it is safe to guess it |
//! | `ratio`, `affine` | a conversion, ready to apply to floats and to integers |

mod affine;
pub(crate) mod double;
pub(crate) mod factor;
pub(crate) mod gcd;
pub mod ratio;
pub mod recover;
pub mod rounding;
mod wide;

pub use affine::Affine;
pub use factor::Factor;
pub use rounding::Rounding;
pub use wide::Wide;
