//! The fast path for products of units with no flag: all ten powers are added in one 32-bit addition.
//!
//! The powers lie side by side in two's complement, so a carry out of one field would run into the next. The sign bit
//! of each field is therefore set aside to catch the carry, and is worked out afterwards.

use super::encoding::{FLAGS, SIGNS, TAGGED};
use super::unit_data::UnitData;

/// Whether `data` is in the standard layout and has no flag.
#[inline]
pub const fn is_unflagged(data: UnitData) -> bool {
    data.bits & (TAGGED | FLAGS) == 0
}

/// The product of two [unflagged](is_unflagged) units; `None` if a field overflows.
#[inline]
pub const fn add_unflagged(a: UnitData, b: UnitData) -> Option<UnitData> {
    let (a, b) = (a.bits, b.bits);
    let unlike_signs = (a ^ b) & SIGNS;
    // Each cleared sign bit takes the carry of its field. The true sign is that carry xor the two signs.
    let sum = ((a & !SIGNS) + (b & !SIGNS)) ^ unlike_signs;
    // A field has overflowed where terms of one sign gave a sum of the other.
    let overflows = !unlike_signs & (a ^ sum) & SIGNS;
    if overflows == 0 { Some(UnitData { bits: sum }) } else { None }
}

/// The quotient of two [unflagged](is_unflagged) units; `None` if a field overflows.
#[inline]
pub const fn subtract_unflagged(a: UnitData, b: UnitData) -> Option<UnitData> {
    let (a, b) = (a.bits, b.bits);
    let like_signs = !(a ^ b) & SIGNS;
    // Each field borrows from its own sign bit, which is set for the purpose and so ends as the inverse of the borrow.
    let difference = ((a | SIGNS) - (b & !SIGNS)) ^ like_signs;
    // A field has overflowed where the signs differed and the result lost that of `a`.
    let overflows = !like_signs & (a ^ difference) & SIGNS;
    if overflows == 0 { Some(UnitData { bits: difference }) } else { None }
}
