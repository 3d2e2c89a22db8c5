//! Units as the grammar and the tables hand them over.

use crate::model::commodity::{Commodity, MarkProduct};
use crate::model::dimension::{Base, UnitData};
use crate::number::Rational;

/// The fields of a `units::PreciseUnit`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RawUnit {
    /// The size in SI base units.
    pub multiplier: f64,
    /// The bases and flags.
    pub data: UnitData,
    /// The commodity, named currency or package.
    pub mark: Commodity,
}

impl RawUnit {
    /// The simplest unit that holds `mark` once: `EUR`, a count of a package, or the number one of a commodity.
    pub const fn of_mark(mark: Commodity) -> Self {
        let data = match (mark.is_currency(), mark.is_package()) {
            (true, _) => UnitData::from_base(Base::Currency),
            (_, true) => UnitData::from_base(Base::Count),
            _ => UnitData::ONE,
        };
        Self { multiplier: 1.0, data, mark }
    }
}

/// A unit whose size has not been rounded to a double yet.
#[derive(Clone, Copy, Debug)]
pub struct ExactUnit {
    /// The size in SI base units.
    pub factor: Rational,
    /// The bases and flags.
    pub data: UnitData,
    /// The commodity, named currency or package.
    pub mark: Commodity,
}

impl ExactUnit {
    /// The number one.
    pub const ONE: Self = Self::number(Rational::ONE);

    /// A pure number.
    pub const fn number(factor: Rational) -> Self {
        Self { factor, data: UnitData::ONE, mark: Commodity::NONE }
    }

    /// Takes the multiplier of `unit` at face value.
    pub const fn from_raw(unit: RawUnit) -> Self {
        Self { factor: Rational::from_f64(unit.multiplier), data: unit.data, mark: unit.mark }
    }

    /// Takes the `degree`th root. Where there is none, the bases become the error.
    #[inline(never)]
    pub fn take_root(&mut self, degree: i32) {
        let data = self.data.root(degree);
        let mark = MarkProduct::of(self.mark, self.data).root(degree).and_then(|mark| mark.pack(data));
        self.data = if self.factor.take_root(degree) && mark.is_ok() { data } else { UnitData::ERROR };
        self.mark = mark.unwrap_or(Commodity::NONE);
    }

    /// Rounds the size to the nearest double.
    #[inline]
    pub const fn round(&self) -> RawUnit {
        RawUnit { multiplier: self.factor.to_f64(), data: self.data, mark: self.mark }
    }
}
