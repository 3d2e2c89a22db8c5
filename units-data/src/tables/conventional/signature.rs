//! A hash of a unit that adds when units multiply.
//!
//! It is the sum of two parts, and each has that property by itself. All sums wrap at 2³².
//!
//! - **The size** gives the fraction of its decimal logarithm, in steps of 2⁻³². A foot and a thousand feet have the
//!   logarithms −0.516 and 2.484, so both give 0.484 × 2³².
//! - **The bases** give one integer, the sum of each power times a weight for its base, which is then multiplied by a
//!   constant to spread it over 32 bits.
//!
//! Both parts round, so the signature of a product is the sum of its factors' only to within a few steps.

use core::ops::{Add, Neg, Sub};

use super::logarithm::log10;
use crate::model::dimension::{Base, Special, UnitData, Unpacked};

/// 2⁶⁴ over the golden ratio. The top bits of its multiples are spread evenly (Fibonacci hashing).
pub(super) const SPREAD: u64 = 0x9e37_79b9_7f4a_7c15;
/// The steps of a signature in one power of ten: all that there are, so that whole powers of ten wrap to nothing.
const STEPS_PER_DECADE: f64 = (1u64 << u32::BITS) as f64;

/// The bits of the standard layout that hold powers, each power in two's complement.
const POWER_BITS: u32 = {
    let mut bits = 0;
    let mut index = 0;
    while index < Base::LIST.len() {
        bits |= field_of(Base::LIST[index]);
        index += 1;
    }
    bits
};

/// The top bit of each power, which is set where that is negative.
const SIGN_BITS: u32 = {
    let mut bits = 0;
    let mut index = 0;
    while index < Base::LIST.len() {
        bits |= 1 << field_of(Base::LIST[index]).ilog2();
        index += 1;
    }
    bits
};

/// Flags are left out of a signature: they do not add, since two of one flag cancel.
const FLAG_BITS: u32 = UnitData::ONE.with_per_unit().with_i_flag().with_e_flag().to_bits();

/// The bits that hold the power of `base`. The power −1 sets them all.
const fn field_of(base: Base) -> u32 {
    UnitData::from_base(base).inv().to_bits()
}

/// A hash of a unit's bases and of the digits of its size. That of a product is the sum of those of its factors.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Signature(pub u32);

impl Signature {
    /// How far apart the signatures of two equal units can be. In single precision their sizes may differ by 5e-7,
    /// which is 5e-7 × log₁₀ e × 2³² = 933 steps.
    pub const SLACK: u32 = 1024;
    /// How many of a key's top bits pick its bit in the filter. With 65,536 bits for some 1,500 rows, about one
    /// signature in fifty passes the filter by chance.
    pub const FILTER_BITS: u32 = 16;
    /// How many of them pick the row to start looking at. With 2,048 starts, the right row is nearly always the first.
    pub const INDEX_BITS: u32 = 11;

    /// The signature of `size` times `data`. `size` must be positive and normal.
    #[inline]
    pub const fn of(size: f64, data: UnitData) -> Self {
        // The cast to 32 bits drops the whole part of the logarithm.
        let of_size = (log10(size) * STEPS_PER_DECADE) as i64 as u32;
        Self(Self::of_bases(data).0.wrapping_add(of_size))
    }

    /// The signature of any power of ten times `data`.
    #[inline]
    pub const fn of_bases(data: UnitData) -> Self {
        Self(((weighted_powers(data) as u64).wrapping_mul(SPREAD) >> u32::BITS) as u32)
    }

    /// Whether the two could be those of one unit.
    #[inline]
    pub fn is_near(self, other: Self) -> bool {
        ((self - other).0 as i32).unsigned_abs() <= Self::SLACK
    }

    /// What the table is sorted by: the signature plus 2³¹. A power of ten has the signature zero, and the rows
    /// within [`SLACK`](Self::SLACK) of it would otherwise lie at both ends of the table.
    #[inline]
    pub const fn key(self) -> u32 {
        self.0.wrapping_add(1 << (u32::BITS - 1))
    }
}

/// The sum of each base's power, in halves, times its weight. A base's weight is the lowest bit of its field.
#[inline]
pub(super) const fn weighted_powers(data: UnitData) -> i64 {
    let bits = data.to_bits();
    if bits & !(POWER_BITS | FLAG_BITS) != 0 {
        return weighted_powers_of_any_layout(data);
    }
    // The standard layout is nearly that sum as it stands, but it holds a negative power as a large positive one.
    // Flipping a field's sign bit and then subtracting that bit undoes this, for all fields at once: in four bits, −1
    // is 1111, flipped it is 0111, and 7 − 8 = −1.
    let whole_powers = ((bits & POWER_BITS) ^ SIGN_BITS) as i64 - SIGN_BITS as i64;
    2 * whole_powers
}

/// The same, base by base. An equation or a custom unit counts as one more base, with a weight above all others.
#[cold]
const fn weighted_powers_of_any_layout(data: UnitData) -> i64 {
    let Some(unit) = Unpacked::of(data) else { return 0 };
    let special = match unit.special {
        Special::None => 0,
        Special::Equation(_) => 1,
        // Custom units are numbered from zero, and 0 and 1 are taken above.
        Special::Custom { number, inverted: false, .. } => number as i64 + 2,
        Special::Custom { number, inverted: true, .. } => -(number as i64 + 2),
    };
    let mut sum = special << u32::BITS;
    let mut index = 0;
    while index < Base::LIST.len() {
        let base = Base::LIST[index];
        sum += unit.halves_of(base) as i64 * UnitData::from_base(base).to_bits() as i64;
        index += 1;
    }
    sum
}

impl Add for Signature {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0.wrapping_add(other.0))
    }
}

impl Sub for Signature {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0.wrapping_sub(other.0))
    }
}

impl Neg for Signature {
    type Output = Self;

    fn neg(self) -> Self {
        Self(self.0.wrapping_neg())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn signatures_add_across_layouts() {
        let (kelvin, custom) = (UnitData::from_base(Base::Kelvin), UnitData::custom(7));
        let speed = UnitData::from_powers(&[(Base::Meter, 1), (Base::Second, -1)]);
        for (a, b) in [(speed, kelvin.inv()), (kelvin.pow(3), kelvin), (speed.root(2), speed.root(2)), (custom, speed)]
        {
            let difference = Signature::of(0.3048, a) + Signature::of(60.0, b) - Signature::of(18288.0, a.times(b));
            assert!((difference.0 as i32).abs() < 16, "{a} times {b}");
        }
    }
}
