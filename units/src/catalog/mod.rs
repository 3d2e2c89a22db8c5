//! Units and physical constants by name, made from the same definitions as the strings.

pub mod constants;
#[rustfmt::skip]
mod generated;

/// The most common units as [`Unit`](crate::Unit) constants: those of [`precise`] itself and of
/// [`precise::electrical`].
///
/// ```
/// use units::{common, precise};
///
/// assert_eq!(common::NEWTON * common::METER, common::JOULE);
/// assert_eq!(common::KILOVOLT, precise::electrical::KILOVOLT.to_unit());
/// ```
pub mod common {
    pub use super::generated::common::*;
}

/// The catalog of units as [`PreciseUnit`](crate::PreciseUnit) constants, with a module for each system or field.
///
/// Each constant has the very bits that its string reads as, and needs neither the parser nor a macro.
///
/// ```
/// use units::{PreciseUnit, precise};
///
/// const FLOW: PreciseUnit = precise::imp::GALLON.per(precise::MINUTE);
/// assert_eq!(FLOW.multiplier(), 0.00454609 / 60.0);
/// assert_eq!(precise::us::dry::BUSHEL / precise::us::dry::PECK, PreciseUnit::new(4.0, precise::ONE));
/// ```
pub mod precise {
    pub use super::generated::precise::*;
    use crate::{PreciseUnit, UnitData};

    /// The pure number that is larger than any other.
    pub const INFINITE: PreciseUnit = super::generated::unit(f64::INFINITY, 0);
    /// The pure number that is smaller than any other.
    pub const NEGATIVE_INFINITE: PreciseUnit = super::generated::unit(f64::NEG_INFINITY, 0);
    /// A pure number whose multiplier is NaN. It is not [valid](PreciseUnit::is_valid).
    pub const NAN: PreciseUnit = super::generated::unit(f64::NAN, 0);
    /// The result of arithmetic that has none.
    pub const INVALID: PreciseUnit = PreciseUnit::INVALID;
    /// A multiplier of one with the bases of [`UnitData::ERROR`]. It is not [valid](PreciseUnit::is_valid).
    pub const ERROR: PreciseUnit = super::generated::unit(1.0, UnitData::ERROR.to_bits());
}
