//! The mark of a product, a power or a root of units.
//!
//! A commodity says what a whole unit is of, so it has a side of the fraction and no power: `m^3{water}` is water once.
//! A currency or a package is a factor, and must be counted, or `EUR*EUR/EUR` would come out as `$`.
//!
//! A mark has no room for a power, so the power is read from its base, which is money or the count. That is right for
//! `EUR^2` and `1/EUR`, and where the base has no power on the mark's side, as in `EUR/$`, the power is one. A spare bit
//! tells the next likeliest case from these: one for `EUR*$`, and two for `(EUR/$)^2`. Any other has no encoding.

use super::layout::{TRADE_PACKAGE, UNUSUAL_CURRENCY, UNUSUAL_PACKAGE};
use super::mark::{self, Commodity};
use crate::model::dimension::{Base, UnitData};

/// A first power. Powers are counted in halves here, as those of bases are.
pub(crate) const ONCE: i32 = 2;

/// A mark and its power.
#[derive(Clone, Copy)]
pub struct MarkPower {
    /// In the numerator, and without the spare bit.
    pub(crate) mark: Commodity,
    pub(crate) halves: i32,
    /// The bases of the unit that holds it.
    data: UnitData,
}

impl MarkPower {
    /// `mark`, which is upright, to the power `halves`.
    pub(crate) const fn new(mark: Commodity, halves: i32) -> Self {
        Self { mark, halves, data: UnitData::ONE }
    }

    /// The power to which a unit with `data` holds `mark`.
    pub const fn of(mark: Commodity, data: UnitData) -> Self {
        let sign = if mark.is_inverse() { -1 } else { 1 };
        let upright = mark.upright();
        let spare = spare_bit(upright);
        let usual = usual_halves(upright, sign, data);
        let size = if upright.0 & spare == 0 { usual } else { unusual_halves(usual) };
        Self { mark: Commodity(upright.0 & !spare), halves: if mark.is_none() { 0 } else { sign * size }, data }
    }

    /// The product; `None` for two different marks.
    pub const fn times(self, other: Self) -> Option<Self> {
        if self.halves == 0 {
            Some(other)
        } else if other.halves == 0 {
            Some(self)
        } else if self.mark.0 != other.mark.0 {
            None
        } else if self.outlasts(other) {
            Some(self)
        } else if other.outlasts(self) {
            Some(other)
        } else {
            Some(Self { halves: self.halves.saturating_add(other.halves), ..self })
        }
    }

    /// Whether this is the square of a commodity's unit, which `other` divides out once, as in a weighted mean.
    const fn outlasts(self, other: Self) -> bool {
        base_of(self.mark).is_none()
            && self.halves == other.halves.saturating_neg()
            && !self.data.is_number()
            && self.data.to_bits() == other.data.pow(-2).to_bits()
    }

    /// A whole power.
    pub const fn pow(self, exponent: i32) -> Self {
        Self { halves: self.halves.saturating_mul(exponent), data: self.data.pow(exponent), ..self }
    }

    /// The `degree`th root; `None` where a currency or a package would have a power that is neither whole nor a half.
    pub const fn root(self, degree: i32) -> Option<Self> {
        if base_of(self.mark).is_none() {
            Some(Self { halves: self.halves * degree.signum(), ..self })
        } else if degree != 0 && self.halves % degree == 0 {
            Some(Self { halves: self.halves / degree, ..self })
        } else {
            None
        }
    }

    /// The mark that stands for this in a unit with `data`, if any does.
    pub const fn pack(self, data: UnitData) -> Option<Commodity> {
        let sign = self.halves.signum();
        let usual = usual_halves(self.mark, sign, data);
        let spare = spare_bit(self.mark);
        if sign == 0 || base_of(self.mark).is_none() || self.halves == sign * usual {
            Some(mark::power(self.mark, sign))
        } else if spare != 0 && self.halves == sign * unusual_halves(usual) {
            Some(mark::power(Commodity(self.mark.0 | spare), sign))
        } else {
            None
        }
    }
}

/// The base that a currency or a package is a kind of.
const fn base_of(mark: Commodity) -> Option<Base> {
    if mark.is_currency() {
        Some(Base::Currency)
    } else if mark.is_package() {
        Some(Base::Count)
    } else {
        None
    }
}

/// The size of the power of `mark`, which has this `sign`, in a unit with `data`.
const fn usual_halves(mark: Commodity, sign: i32, data: UnitData) -> i32 {
    let Some(base) = base_of(mark) else { return ONCE };
    let on_its_side = sign * data.power(base).halves();
    if on_its_side > 0 { on_its_side } else { ONCE }
}

const fn unusual_halves(usual: i32) -> i32 {
    if usual == ONCE { 2 * ONCE } else { ONCE }
}

/// Zero for a mark that has none: a commodity, or a package with a form factor.
const fn spare_bit(upright: Commodity) -> u32 {
    if upright.is_currency() {
        UNUSUAL_CURRENCY
    } else if upright.is_package() && upright.0 & TRADE_PACKAGE == TRADE_PACKAGE {
        UNUSUAL_PACKAGE
    } else {
        0
    }
}
