//! Physical constants: the defining ones of the SI, and the measured ones from CODATA 2022.
//!
//! Each can also be written in a unit string, as its documentation shows.
//!
//! ```
//! use units::{constants, precise};
//!
//! let rest_energy = constants::ELECTRON_MASS * constants::SPEED_OF_LIGHT.pow(2);
//! assert_eq!(rest_energy.unit(), precise::JOULE);
//! assert!((rest_energy.value() - 8.187105788e-14).abs() < 1e-23);
//! assert_eq!(constants::uncertain::GRAVITATIONAL.uncertainty(), 1.5e-15);
//! ```

pub use super::generated::constants::*;

/// Bare numbers.
pub mod numbers {
    pub use core::f64::consts::{PI, TAU};

    /// Positive infinity.
    pub const INFINITY: f64 = f64::INFINITY;
    /// The value of a measurement that is not valid: NaN.
    pub const INVALID: f64 = f64::NAN;
    /// Standard gravity in m/s².
    pub const STANDARD_GRAVITY: f64 = super::STANDARD_GRAVITY.value();
    /// The speed of light in m/s.
    pub const SPEED_OF_LIGHT: f64 = super::SPEED_OF_LIGHT.value();
}
