//! What macro expansions and the two programs call. Nothing here is part of the public API.

#[cfg(feature = "cli")]
pub use units_data::decode::{DecodedLine, LONGEST_LINE, LineDecoder};
pub use units_macros::{measure, unit};

pub use crate::infer::{Request, likely_readings, refuse_bare_number};
#[cfg(feature = "sheet")]
pub use crate::sheet::support as sheet;
pub use crate::typed::bridge::fraction::{bare_number, check_bare_number};
pub use crate::typed::macros::support as typed;
use crate::{Commodity, PreciseUnit, UnitData};

/// The double with these bits, which is how an expansion writes one without losing a digit.
#[inline(always)]
pub const fn number(bits: u64) -> f64 {
    f64::from_bits(bits)
}

/// The unit that the grammar read at compile time.
#[inline(always)]
pub const fn unit_from_bits(multiplier: u64, data: u32, mark: u32) -> PreciseUnit {
    PreciseUnit::from_parts(number(multiplier), UnitData::from_valid_bits(data), Commodity::from_code(mark))
}

/// `unit` times the caller's constant to the power `halves / 2`. It only runs at compile time, so it fails by panicking.
pub const fn times_named(unit: PreciseUnit, named: PreciseUnit, halves: i32) -> PreciseUnit {
    let power = if halves % 2 == 0 { named.pow(halves.abs() / 2) } else { named.root(2).pow(halves.abs()) };
    let product = if halves < 0 { unit.per(power) } else { unit.times(power) };
    assert!(product.is_valid(), "no unit can hold this product: check the powers and marks of the named constants");
    product
}

/// `to`, after checking at compile time a conversion that the macro could not check.
pub const fn checked_target(from: PreciseUnit, to: PreciseUnit) -> PreciseUnit {
    assert!(crate::quick_convert(1.0, from, to).is_ok(), "these two units do not convert, or only by a formula");
    to
}
