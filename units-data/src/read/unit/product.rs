//! The running product of a unit's factors. Powers add up unpacked, so only the final ones have to fit.

use crate::model::ExactUnit;
use crate::model::commodity::{self, Commodity};
use crate::model::dimension::{UnitData, Unpacked, add_plain, is_plain, subtract_plain};
use crate::number::Factor;
use crate::read::error::ParseErrorKind;

/// A product of powers of units.
#[derive(Clone, Copy, Debug)]
pub struct Product {
    factor: Factor,
    /// The factors with no flag, for as long as their powers fit the standard layout.
    plain: UnitData,
    /// The other factors.
    rest: Option<Unpacked>,
    /// The flags that pure numbers such as `eflag` brought, which always count.
    number_flags: UnitData,
    /// How many factors are more than a number. A lone one keeps its origin.
    dimensioned: u16,
    /// The last factor, if it is a point or a difference to the first power.
    origin: Option<UnitData>,
    mark: Commodity,
    mark_power: i32,
}

impl Product {
    /// The empty product.
    pub const ONE: Self = Self {
        factor: Factor::ONE,
        plain: UnitData::ONE,
        rest: None,
        number_flags: UnitData::ONE,
        dimensioned: 0,
        origin: None,
        mark: Commodity::NONE,
        mark_power: 0,
    };

    /// Multiplies by `unit` to the power `exponent`.
    #[inline(never)]
    pub fn times(&mut self, unit: &ExactUnit, exponent: i32) -> Result<(), ParseErrorKind> {
        self.factor.multiply_by_power(&unit.factor, exponent);
        self.dimensioned += u16::from(!unit.data.is_number());
        match plain_product(self.plain, unit.data, exponent) {
            Some(plain) => self.plain = plain,
            None => self.times_unusual(unit.data, exponent).ok_or(ParseErrorKind::Unrepresentable)?,
        }
        if unit.mark.is_none() { Ok(()) } else { self.mark(unit.mark, exponent) }
    }

    #[inline(never)]
    fn times_unusual(&mut self, data: UnitData, exponent: i32) -> Option<()> {
        if data.is_number() {
            self.number_flags = self.number_flags.times(data.pow(exponent));
            return Some(());
        }
        let step = data.without_origin();
        self.origin = (step != data && exponent == 1).then_some(data);
        self.rest = Some(self.rest.unwrap_or(Unpacked::ONE).times_power(&Unpacked::of(step)?, exponent)?);
        Some(())
    }

    /// Puts a commodity, currency or package on a factor that has the power `exponent`.
    pub fn mark(&mut self, mark: Commodity, exponent: i32) -> Result<(), ParseErrorKind> {
        if mark.is_none() {
            return Ok(());
        }
        if self.mark_power != 0 && self.mark != mark.upright() {
            return Err(ParseErrorKind::TwoMarks);
        }
        // `m^3{water}` is water once, but `EUR^2/EUR` is still euros.
        let power = if mark.is_currency() || mark.is_package() { exponent } else { exponent.signum() };
        self.mark = mark.upright();
        self.mark_power = self.mark_power.saturating_add(if mark.is_inverse() { -power } else { power });
        Ok(())
    }

    /// The unit that the factors make.
    pub fn finish(&self) -> Result<ExactUnit, ParseErrorKind> {
        let mut unit = ExactUnit::ONE;
        self.write(&mut unit).and(Ok(unit))
    }

    /// Puts the unit that the factors make in `unit`.
    #[inline(never)]
    pub(crate) fn write(&self, unit: &mut ExactUnit) -> Result<(), ParseErrorKind> {
        let usual = self.rest.is_none() && self.number_flags == UnitData::ONE;
        unit.data = if usual { self.plain } else { self.pack().ok_or(ParseErrorKind::Unrepresentable)? };
        unit.factor = self.factor;
        unit.mark = commodity::power(self.mark, self.mark_power);
        Ok(())
    }

    #[cold]
    fn pack(&self) -> Option<UnitData> {
        let bases = match (self.origin, self.dimensioned) {
            (Some(lone), 1) => lone,
            _ => self.rest.unwrap_or(Unpacked::ONE).times_power(&Unpacked::of(self.plain)?, 1)?.pack().without_origin(),
        };
        let data = bases.times(self.number_flags);
        (!data.is_error()).then_some(data)
    }
}

/// `product × data^exponent` by adding packed fields, where that is quicker than unpacking them and none overflows.
#[inline]
fn plain_product(mut product: UnitData, data: UnitData, exponent: i32) -> Option<UnitData> {
    if !is_plain(data) || exponent.unsigned_abs() > 4 {
        return None;
    }
    for _ in 0..exponent.unsigned_abs() {
        product = if exponent < 0 { subtract_plain(product, data) } else { add_plain(product, data) }?;
    }
    Some(product)
}
