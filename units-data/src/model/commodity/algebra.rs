//! The marks of a product, a power or a root of units.
//!
//! A commodity says what a whole unit is of, so it has a side of the fraction and no power: `m^3{water}` is water once.
//! A currency or a package is a factor, and must be counted, or `EUR*EUR/EUR` would come out as `$`.
//!
//! A code has no room for a power, so the power is read from the mark's base, which is money or the count. That is
//! right for `EUR^2` and `1/EUR`. Where the base has no power on the mark's side, as in `EUR/$`, the power is one. A
//! single mark has a spare bit for the next likeliest case: one for `EUR*$`, and two for `(EUR/$)^2`. Two currencies
//! share their base, so each has the first power. Any other power has no code.

use super::layout::{TRADE_PACKAGE, UNUSUAL_CURRENCY, UNUSUAL_PACKAGE};
use super::mark::{self, Commodity};
use super::price;
use crate::model::dimension::{Base, UnitData};

/// A first power. Powers are counted in halves here, as those of bases are.
const ONCE: i32 = 2;

/// A unit holds two marks, and a third may wait to be cancelled: `USD/bbl{oil} * EUR/USD` has three on the way.
const MOST_FACTORS: usize = 3;

/// Why no code stands for a product of marks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MarkError {
    /// The marks do not fit in one unit, as in `kg{gold}/L{water}`.
    NoRoom,
    /// They fit, but not to these powers, as in `EUR^2*$`.
    Power,
}

impl MarkError {
    /// What a message says of [`NoRoom`](Self::NoRoom).
    pub const ROOM: &str = "a unit holds one commodity, package or currency, and a currency beside it; \
        in a price, a commodity needs a listed name or one of up to four letters";
}

/// One mark and its power.
#[derive(Clone, Copy, Debug)]
pub struct MarkFactor {
    /// A single mark, in the numerator.
    pub mark: Commodity,
    /// Twice the power. Zero means that there is no such factor.
    pub halves: i32,
    /// Whether the mark was [stated](MarkProduct::stated), so that only the sign of its power counts.
    is_stated: bool,
}

/// A product of powers of marks, which is [packed](Self::pack) into one code at the end.
#[derive(Clone, Copy, Debug)]
pub struct MarkProduct([MarkFactor; MOST_FACTORS]);

impl MarkProduct {
    /// No mark.
    pub const NONE: Self = Self([MarkFactor::ABSENT; MOST_FACTORS]);

    /// The marks that a unit with `data` holds in `mark`, with their powers.
    pub const fn of(mark: Commodity, data: UnitData) -> Self {
        let (first, second) = mark.one_or_two();
        // The money of `USD*EUR` is squared, but each currency is there once.
        let data = if second.is_currency() { UnitData::ONE } else { data };
        Self([MarkFactor::of(first, data), MarkFactor::of(second, data), MarkFactor::ABSENT])
    }

    /// A mark that is written after a unit, in braces or after `of`. It takes whatever power the finished unit has
    /// for it: `$^2{iso4217:EUR}` is `EUR^2`.
    pub const fn stated(mark: Commodity) -> Self {
        let (first, second) = mark.one_or_two();
        Self([MarkFactor::stated(first), MarkFactor::stated(second), MarkFactor::ABSENT])
    }

    /// The marks and their powers. An entry whose power is zero is unused.
    pub const fn factors(self) -> [MarkFactor; MOST_FACTORS] {
        self.0
    }

    /// Whether there is no mark, or all have cancelled.
    pub const fn is_none(&self) -> bool {
        matches!(self.0, [MarkFactor { halves: 0, .. }, MarkFactor { halves: 0, .. }, MarkFactor { halves: 0, .. }])
    }

    /// This times `other` to the power `exponent`.
    ///
    /// # Errors
    /// If two marks meet of which neither is a currency, or there are more than three.
    pub const fn times(mut self, other: Self, exponent: i32) -> Result<Self, MarkError> {
        let mut factors = other.0.as_slice();
        while let [factor, rest @ ..] = factors {
            // A drum of oil, squared, is oil once, but `EUR^2/EUR` is still euros.
            let times = if factor.has_power() { exponent } else { exponent.signum() };
            let halves = factor.halves.saturating_mul(times);
            if halves != 0 {
                let Some(slot) = self.slot_for(factor.mark) else { return Err(MarkError::NoRoom) };
                let held = self.0[slot];
                let is_stated = factor.is_stated || (held.is_stated && held.halves != 0);
                self.0[slot] = MarkFactor { mark: factor.mark, halves: held.halves.saturating_add(halves), is_stated };
            }
            factors = rest;
        }
        Ok(self)
    }

    /// The `degree`th root.
    ///
    /// # Errors
    /// If a currency or a package would have a power that is neither whole nor a half.
    pub const fn root(mut self, degree: i32) -> Result<Self, MarkError> {
        let mut factors: &mut [MarkFactor] = &mut self.0;
        while let [factor, rest @ ..] = factors {
            if !factor.has_power() {
                factor.halves *= degree.signum();
            } else if degree != 0 && factor.halves % degree == 0 {
                factor.halves /= degree;
            } else {
                return Err(MarkError::Power);
            }
            factors = rest;
        }
        Ok(self)
    }

    /// The code that stands for these marks in a unit with `data`.
    ///
    /// # Errors
    /// If there is none.
    pub const fn pack(self, data: UnitData) -> Result<Commodity, MarkError> {
        let (first, second) = match self.0 {
            [MarkFactor { halves: 0, .. }, first, second]
            | [first, MarkFactor { halves: 0, .. }, second]
            | [first, second, MarkFactor { halves: 0, .. }] => (first, second),
            _ => return Err(MarkError::NoRoom),
        };
        if first.halves == 0 || second.halves == 0 {
            return if first.halves == 0 { second } else { first }.pack_alone(data);
        }
        let Some(price) = price::join(first.on_its_side(), second.on_its_side()) else { return Err(MarkError::NoRoom) };
        let data = if first.mark.is_currency() && second.mark.is_currency() { UnitData::ONE } else { data };
        if first.has_usual_power(data) && second.has_usual_power(data) { Ok(price) } else { Err(MarkError::Power) }
    }

    /// The entry that holds `mark`, or else a free one.
    const fn slot_for(&self, mark: Commodity) -> Option<usize> {
        let (mut slot, mut free) = (0, None);
        while slot < MOST_FACTORS {
            let held = self.0[slot];
            if held.halves == 0 {
                free = Some(slot);
            } else if held.mark.0 == mark.0 {
                return Some(slot);
            } else if !held.mark.is_currency() && !mark.is_currency() {
                return None;
            }
            slot += 1;
        }
        free
    }

    /// The same with its commodity counted twice.
    const fn with_commodity_squared(mut self) -> Self {
        let mut factors: &mut [MarkFactor] = &mut self.0;
        while let [factor, rest @ ..] = factors {
            factor.halves *= if factor.has_power() { 1 } else { 2 };
            factors = rest;
        }
        self
    }
}

/// The mark of the product of two units, each given by its mark and its bases, with the right one to the power
/// `exponent`.
///
/// # Errors
/// If no code stands for it in a unit with the bases `product`.
pub const fn mark_of_product(
    (left_mark, left): (Commodity, UnitData),
    (right_mark, right): (Commodity, UnitData),
    exponent: i32,
    product: UnitData,
) -> Result<Commodity, MarkError> {
    let mut ours = MarkProduct::of(left_mark, left);
    let Ok(mut theirs) = MarkProduct::NONE.times(MarkProduct::of(right_mark, right), exponent) else {
        return Err(MarkError::NoRoom);
    };
    // A weighted mean divides `kg{gold}^2` by `kg{gold}`. The gold must not cancel there, though a code holds it once.
    if is_cancelled_by_half(left, right.pow(exponent)) {
        ours = ours.with_commodity_squared();
    } else if is_cancelled_by_half(right.pow(exponent), left) {
        theirs = theirs.with_commodity_squared();
    }
    match ours.times(theirs, 1) {
        Ok(marks) => marks.pack(product),
        Err(error) => Err(error),
    }
}

/// Whether `square` is the square of a unit that `other` divides by.
const fn is_cancelled_by_half(square: UnitData, other: UnitData) -> bool {
    !square.is_number() && square.to_bits() == other.pow(-2).to_bits()
}

impl MarkFactor {
    const ABSENT: Self = Self { mark: Commodity::NONE, halves: 0, is_stated: false };

    /// The power to which a unit with `data` holds the single mark `mark`.
    const fn of(mark: Commodity, data: UnitData) -> Self {
        let once = Self { is_stated: false, ..Self::stated(mark) };
        let (spare, usual) = (spare_bit(once.mark), once.usual_halves(data));
        let halves = if once.mark.0 & spare == 0 { usual } else { unusual_halves(usual) };
        Self { mark: Commodity(once.mark.0 & !spare), halves, ..once }
    }

    const fn stated(mark: Commodity) -> Self {
        let halves = if mark.is_inverse() { -ONCE } else { ONCE };
        if mark.is_none() { Self::ABSENT } else { Self { mark: mark.upright(), halves, is_stated: true } }
    }

    /// Whether this has a power, and not only a side of the fraction.
    const fn has_power(self) -> bool {
        self.halves != 0 && base_of(self.mark).is_some()
    }

    const fn on_its_side(self) -> Commodity {
        mark::power(self.mark, self.halves)
    }

    /// The power that a unit with `data` is taken to have for this mark, on the side where it stands.
    const fn usual_halves(self, data: UnitData) -> i32 {
        let sign = self.halves.signum();
        match base_of(self.mark) {
            Some(base) if sign * data.power(base).halves() > 0 => data.power(base).halves(),
            _ => sign * ONCE,
        }
    }

    const fn has_usual_power(self, data: UnitData) -> bool {
        self.is_stated || !self.has_power() || self.halves == self.usual_halves(data)
    }

    /// The code of this as the only mark of a unit with `data`.
    const fn pack_alone(self, data: UnitData) -> Result<Commodity, MarkError> {
        let spare = spare_bit(self.mark);
        if self.has_usual_power(data) {
            Ok(self.on_its_side())
        } else if spare != 0 && self.halves == unusual_halves(self.usual_halves(data)) {
            Ok(mark::power(Commodity(self.mark.0 | spare), self.halves))
        } else {
            Err(MarkError::Power)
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

/// The power that the spare bit stands for: two in place of one, and one in place of any other.
const fn unusual_halves(usual: i32) -> i32 {
    usual.signum() * if usual.abs() == ONCE { 2 * ONCE } else { ONCE }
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
