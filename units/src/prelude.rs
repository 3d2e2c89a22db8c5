//! What most programs need, for one `use units::prelude::*;`.
//!
//! It brings [`QuantityExt`] and [`ScalarExt`], without which a quantity that holds a vector or another crate's number
//! has no `convert` or `value_in`.
//!
//! ```
//! use units::prelude::*;
//!
//! let offset = <quantity!("cm", [f64; 2])>::new([150.0, 25.0]);
//! assert_eq!(offset.value_in::<quantity!("m", [f64; 2])>(), [1.5, 0.25]);
//! ```

pub use crate::typed::scalar::ScalarExt;
pub use crate::typed::storage::QuantityExt;
pub use crate::typed::{Point, Quantity};
pub use crate::{measure, point, quantity, unit};
