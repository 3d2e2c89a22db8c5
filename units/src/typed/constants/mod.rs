//! The physical constants of [`crate::constants`], as quantities in coherent SI units.
//!
//! ```
//! use units::quantity;
//! use units::typed::{Joules, constants};
//!
//! const REST_ENERGY: Joules = constants::ELECTRON_MASS.times(constants::SPEED_OF_LIGHT.pow::<2>());
//! assert!(REST_ENERGY.approx_eq(quantity!(511 "keV"), quantity!(2 "eV")));
//!
//! // Each is an `f64`, and `convert` changes the storage as well as the unit.
//! const GRAVITY: quantity!("mm/s^2", f32) = constants::STANDARD_GRAVITY.convert();
//! assert_eq!(GRAVITY, quantity!(9806.65 "mm/s^2", f32));
//! ```

#[rustfmt::skip]
mod generated;

pub use generated::*;
