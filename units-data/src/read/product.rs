//! The running product of a unit's factors. Powers add up unpacked, so only the final ones have to fit.

use crate::model::ExactUnit;
use crate::model::commodity::{Commodity, MarkError, MarkProduct};
use crate::model::dimension::{Base, UnitData, Unpacked, ZeroPoint, add_unflagged, is_unflagged, subtract_unflagged};
use crate::number::Rational;
use crate::read::fault::ParseErrorKind;

/// A product of powers of units.
#[derive(Clone, Copy, Debug)]
pub struct RunningProduct {
    factor: Rational,
    /// The factors with no flag, for as long as their powers fit the standard layout.
    unflagged: UnitData,
    /// The other factors.
    rest: Option<Unpacked>,
    /// The flags that pure numbers such as `eflag` brought, which always count.
    number_flags: UnitData,
    /// How many factors are more than a number. A lone one keeps its origin.
    dimensioned: u16,
    /// The last factor, if it is a point or a difference to the first power.
    origin: Option<UnitData>,
    /// Whether a number stands among the later factors, as in `2 °C/min * 10 min`.
    has_amount: bool,
    /// Whether a factor was a point or a difference, of which only the step is kept.
    has_step: bool,
    marks: MarkProduct,
}

impl RunningProduct {
    /// The empty product.
    pub const ONE: Self = Self {
        factor: Rational::ONE,
        unflagged: UnitData::ONE,
        rest: None,
        number_flags: UnitData::ONE,
        dimensioned: 0,
        origin: None,
        has_amount: false,
        has_step: false,
        marks: MarkProduct::NONE,
    };

    /// Multiplies by `unit` to the power `exponent`.
    #[inline(never)]
    pub fn times(&mut self, unit: &ExactUnit, exponent: i32) -> Result<(), ParseErrorKind> {
        self.factor.multiply_by_power(&unit.factor, exponent);
        self.dimensioned += u16::from(!unit.data.is_number());
        match packed_product(self.unflagged, unit.data, exponent) {
            Some(product) => self.unflagged = product,
            None => self.times_unusual(unit.data, exponent).ok_or(ParseErrorKind::Unrepresentable)?,
        }
        if unit.mark.is_none() { Ok(()) } else { self.count_mark(MarkProduct::of(unit.mark, unit.data), exponent) }
    }

    /// Multiplies by `unit` to the power `exponent / degree`.
    #[inline(never)]
    pub(crate) fn times_root(&mut self, unit: &ExactUnit, exponent: i32, degree: i32) -> Result<(), ParseErrorKind> {
        let mut root = *unit;
        root.take_root(degree);
        self.times(&root, exponent)
    }

    #[inline(never)]
    fn times_unusual(&mut self, data: UnitData, exponent: i32) -> Option<()> {
        if data.is_number() {
            self.number_flags = self.number_flags.times(data.pow(exponent));
            return Some(());
        }
        let step = data.without_origin();
        self.has_step |= step != data;
        self.origin = (step != data && exponent == 1).then_some(data);
        match packed_product(self.unflagged, step, exponent) {
            Some(product) => self.unflagged = product,
            None => self.rest = Some(self.rest.unwrap_or(Unpacked::ONE).times_power(&Unpacked::of(step)?, exponent)?),
        }
        Some(())
    }

    /// Puts a commodity, currency or package on a factor whose power has this `sign`.
    pub fn mark(&mut self, mark: Commodity, sign: i32) -> Result<(), ParseErrorKind> {
        if mark.is_none() { Ok(()) } else { self.count_mark(MarkProduct::stated(mark), sign) }
    }

    #[inline(never)]
    fn count_mark(&mut self, marks: MarkProduct, exponent: i32) -> Result<(), ParseErrorKind> {
        self.marks = self.marks.times(marks, exponent).map_err(refusal)?;
        Ok(())
    }

    /// Notes that a number stands among the factors after the first.
    pub(crate) fn count_amount(&mut self) {
        self.has_amount = true;
    }

    /// The bases of the factors that have no flag.
    pub(crate) fn unflagged_bases(&self) -> UnitData {
        self.unflagged
    }

    pub(crate) fn has_mark(&self) -> bool {
        !self.marks.is_none()
    }

    pub(crate) fn has_commodity(&self) -> bool {
        self.marks.factors().iter().any(|factor| factor.halves != 0 && !factor.mark.is_currency())
    }

    /// Whether every factor is a pure number.
    pub(crate) fn is_number(&self) -> bool {
        self.dimensioned == 0
    }

    /// Whether the factors are pure numbers that make less than one, as `%` and `ppm` do.
    pub(crate) fn is_share(&self) -> bool {
        self.dimensioned == 0 && self.factor.to_f64() < 1.0
    }

    /// The unit that the factors make.
    #[inline(never)]
    pub fn finish(&self) -> Result<ExactUnit, ParseErrorKind> {
        let is_usual = self.rest.is_none() && !self.has_step && self.number_flags == UnitData::ONE;
        let data = if is_usual { self.unflagged } else { self.pack().ok_or(ParseErrorKind::Unrepresentable)? };
        let mark = if self.has_mark() { self.marks.pack(data).map_err(refusal)? } else { Commodity::NONE };
        Ok(ExactUnit { factor: self.factor, data, mark })
    }

    #[cold]
    fn pack(&self) -> Option<UnitData> {
        let bases = match (self.origin, self.dimensioned, &self.rest) {
            (Some(lone), 1, _) => lone,
            (_, _, None) => self.unflagged,
            (_, _, Some(rest)) => rest.times_power(&Unpacked::of(self.unflagged)?, 1)?.pack().without_origin(),
        };
        // Degrees a minute for ten minutes are a change, which bare kelvins would let convert as a temperature.
        let is_change = self.has_step && self.has_amount && bases == const { UnitData::from_base(Base::Kelvin) };
        let data = if is_change { ZeroPoint::DIFFERENCE } else { bases }.times(self.number_flags);
        (!data.is_error()).then_some(data)
    }
}

fn refusal(error: MarkError) -> ParseErrorKind {
    match error {
        MarkError::NoRoom => ParseErrorKind::TwoMarks,
        MarkError::Power => ParseErrorKind::Unrepresentable,
    }
}

/// `product × data^exponent` by adding packed fields, where that is quicker than unpacking them and none overflows.
#[inline]
fn packed_product(mut product: UnitData, data: UnitData, exponent: i32) -> Option<UnitData> {
    if !is_unflagged(data) || exponent.unsigned_abs() > 4 {
        return None;
    }
    for _ in 0..exponent.unsigned_abs() {
        product = if exponent < 0 { subtract_unflagged(product, data) } else { add_unflagged(product, data) }?;
    }
    Some(product)
}
