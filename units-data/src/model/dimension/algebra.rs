//! Products, powers and roots of [`UnitData`].

use super::unflagged::{add_unflagged, is_unflagged, subtract_unflagged};
use super::unit_data::UnitData;
use super::unpacked::Unpacked;

impl UnitData {
    /// The product: powers add, the per-unit flags are or-ed and the i and e flags xor-ed.
    ///
    /// A temperature or gauge pressure keeps its origin only when multiplied by a pure number, and a bare level takes
    /// a power or an amplitude as its reference. A product that has no encoding is [`UnitData::ERROR`].
    #[inline]
    pub const fn times(self, other: Self) -> Self {
        if is_unflagged(self)
            && is_unflagged(other)
            && let Some(product) = add_unflagged(self, other)
        {
            return product;
        }
        self.times_power(other, 1)
    }

    /// The quotient, by the rules of [`times`](Self::times).
    #[inline]
    pub const fn per(self, other: Self) -> Self {
        if is_unflagged(self)
            && is_unflagged(other)
            && let Some(quotient) = subtract_unflagged(self, other)
        {
            return quotient;
        }
        self.times_power(other, -1)
    }

    /// The inverse.
    #[inline]
    pub const fn inv(self) -> Self {
        Self::ONE.per(self)
    }

    /// A whole power. An even one clears the i and e flags.
    pub const fn pow(self, exponent: i32) -> Self {
        Self::ONE.times_power(self, exponent)
    }

    /// The `degree`th root, or [`UnitData::ERROR`] where a power would be neither whole nor a half.
    pub const fn root(self, degree: i32) -> Self {
        if degree == 1 {
            return self;
        }
        match Unpacked::of(self.without_origin()) {
            Some(unit) => Self::pack_or_error(unit.root(degree)),
            None => Self::ERROR,
        }
    }

    const fn times_power(self, other: Self, exponent: i32) -> Self {
        let only_scaled = other.is_number() || (self.is_number() && exponent == 1);
        let (left, right) = if only_scaled { (self, other) } else { (self.without_origin(), other.without_origin()) };
        let (Some(left), Some(right)) = (Unpacked::of(left), Unpacked::of(right)) else { return Self::ERROR };
        let product = Self::pack_or_error(left.times_power(&right, exponent));
        // Flags that came from other units (Sv, VAR) must not be taken for an origin.
        if only_scaled { product } else { product.without_origin() }
    }

    const fn pack_or_error(unit: Option<Unpacked>) -> Self {
        match unit {
            Some(unit) => unit.pack(),
            None => Self::ERROR,
        }
    }
}

impl core::ops::Mul for UnitData {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        self.times(other)
    }
}

impl core::ops::Div for UnitData {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        self.per(other)
    }
}
