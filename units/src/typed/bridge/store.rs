//! Checking the unit of a run-time value, and putting the value into a typed one's storage.

use units_data::convert::{self, Shifted};
use units_data::model::ExactUnit;
use units_data::model::dimension::level::has_formula;
use units_data::model::dimension::{STANDARD_ATMOSPHERE, UnitData, ZeroPoint};
use units_data::number::Rational;
use units_data::read::Reader;

use super::error::{Destination, QuantityCause, QuantityError};
use super::holder::Holder;
use super::type_unit::TypeUnit;
use super::{fraction, own};
use crate::convert::{ConvertError, ConvertErrorKind};
use crate::typed::dimension::own::OwnPower;
use crate::typed::number::Number;
use crate::unit::PreciseUnit;

// What follows the grammar is `inline(never)`, which keeps its locals off a small stack while the grammar runs.
impl TypeUnit {
    #[inline(always)]
    pub fn read<T: Holder>(&self, text: &str) -> Result<T, QuantityError> {
        match self.own {
            None if fraction::is_fraction(self.unit) => self.read_fraction(text),
            None => self.read_built_in(text),
            Some(first) => self.read_own(text, first),
        }
    }

    #[inline(never)]
    fn read_built_in<T: Holder>(&self, text: &str) -> Result<T, QuantityError> {
        let read = self.read_with(&Reader::STANDARD, text);
        #[cfg(feature = "std")]
        let read = read.map_err(|error| error.after_reading(text, self));
        read
    }

    #[inline(never)]
    fn read_fraction<T: Holder>(&self, text: &str) -> Result<T, QuantityError> {
        if let Some(number) = fraction::bare_number(text) {
            fraction::check_bare_number(number, self.unit)?;
        }
        self.read_built_in(text)
    }

    #[inline(never)]
    fn read_own<T: Holder>(&self, text: &str, first: OwnPower) -> Result<T, QuantityError> {
        own::check_powers(text, first)?;
        self.read_with(&Reader { user: Some(&own::Names::as_ones(first)), ..Reader::STANDARD }, text)
    }

    #[inline(always)]
    fn read_with<T: Holder>(&self, reader: &Reader<'_>, text: &str) -> Result<T, QuantityError> {
        if T::TAKES_DOUBLES {
            let (value, mut unit) = reader.measurement(text)?;
            unit.data = self.data_meant(reader, text, unit.data);
            return self.store(value, PreciseUnit::from_raw(unit));
        }
        match &mut reader.exact_measurement(text) {
            Ok((value, unit)) => {
                unit.data = self.data_meant(reader, text, unit.data);
                self.store_digits(value, unit)
            }
            Err(error) => Err(QuantityError::from(*error)),
        }
    }

    /// The `data` of `text`, with any radians that this type lets it leave out.
    #[inline(always)]
    fn data_meant(&self, reader: &Reader<'_>, text: &str, data: UnitData) -> UnitData {
        self.restore_radians.map_or(data, |restore| restore(self, reader, text, data))
    }

    /// `value` of `unit` in this one, if both are gains, like levels or fractions of one base value.
    #[inline(always)]
    fn restated(&self, value: &Rational, unit: PreciseUnit) -> Option<Rational> {
        self.restate?(self, value, unit)
    }

    #[inline(never)]
    pub(super) fn store_digits<T: Holder>(&self, value: &Rational, exact: &ExactUnit) -> Result<T, QuantityError> {
        let unit = PreciseUnit::from_raw(exact.round());
        self.check(unit)?;
        if let Some(restated) = &self.restated(value, unit) {
            return T::from_exact(restated, self);
        }
        #[cfg(feature = "std")]
        if self.needs_formula(unit) {
            return self.store(value.to_f64(), unit);
        }
        // A size such as 5/1023 is written as its nearest double, and must read back as itself.
        let size = if unit.multiplier() == self.unit.multiplier() { &self.size } else { &exact.factor };
        self.store_exactly(value, size, unit.data())
    }

    #[inline(never)]
    pub fn store<T: Holder>(&self, value: f64, unit: PreciseUnit) -> Result<T, QuantityError> {
        self.check(unit)?;
        let refusal = |kind| ConvertError::new(kind, unit, self.unit);
        let origin = |unit: PreciseUnit| ZeroPoint::of(unit.data()).origin(STANDARD_ATMOSPHERE);
        let restated = self.restated(&Rational::from_f64(value), unit).filter(|_| value.is_finite());
        let result = match restated {
            Some(restated) => restated.to_f64(),
            #[cfg(feature = "std")]
            None if self.needs_formula(unit) => crate::Converter::new(unit, self.unit)?.try_apply(value)?,
            None => {
                let step = Shifted::between(unit.multiplier(), origin(unit), self.unit.multiplier(), origin(self.unit));
                convert::checked(value, step.apply(value)).map_err(refusal)?
            }
        };
        if T::TAKES_DOUBLES || restated.is_some() || self.needs_formula(unit) {
            return T::from_double(result, 0.0, self);
        }
        let size = Rational::from_f64(unit.multiplier()).inexact_if(true);
        match self.store_exactly(&Rational::from_f64(value), &size, unit.data()) {
            Err(QuantityError(QuantityCause::Inexact(_))) if !unit.is_exactly_the_same(self.unit) => {
                T::from_double(result, self.shift(unit.data()).to_f64(), self)
            }
            stored => stored,
        }
    }

    /// Whether `unit` converts to this one.
    ///
    /// The rules for flags and marks are a `Converter`'s. A type adds some of its own: no radian or count drops out,
    /// it is either a point or an amount, even in kelvins, and a sievert is no gray. Not planning a whole conversion also
    /// keeps the formulas of equation units, a fifth of its flash, out of firmware.
    #[inline(never)]
    pub(super) fn check(&self, unit: PreciseUnit) -> Result<(), QuantityError> {
        let data = unit.data();
        let zero = ZeroPoint::of(data);
        let kind = if !unit.is_valid() || !self.unit.is_valid() {
            ConvertErrorKind::InvalidUnit
        } else if !data.has_same_base(self.unit.data()) {
            ConvertErrorKind::Mismatch
        } else if let Err(kind) = convert::check_flags_and_marks(unit.to_raw(), self.unit.to_raw()) {
            kind
        } else if self.restated(&Rational::ZERO, unit).is_some() {
            return Ok(());
        } else if self.unit.is_equation() && (!has_formula(self.unit.data()) || is_gain(data)) {
            // A gain is neither a level nor a ratio: 2 is 3 dB of power, but 6 dB of voltage.
            ConvertErrorKind::Mismatch
        } else if self.is_other_kind(data) {
            return Err(QuantityError(QuantityCause::OtherKind { from: unit, to: self.unit }));
        } else if self.is_point && zero == ZeroPoint::Difference {
            ConvertErrorKind::PointAndDifference
        } else if !self.is_point && zero.is_point() {
            return Err(QuantityError(QuantityCause::Point(unit)));
        } else if self.needs_formula(unit) && !cfg!(feature = "std") {
            return Err(QuantityError(QuantityCause::NotLinear(if data.is_equation() { unit } else { self.unit })));
        } else if !(unit.multiplier() / self.unit.multiplier()).is_normal() {
            ConvertErrorKind::OutOfRange
        } else {
            return Ok(());
        };
        Err(ConvertError::new(kind, unit, self.unit).into())
    }

    fn needs_formula(&self, unit: PreciseUnit) -> bool {
        unit.is_equation() || self.unit.is_equation()
    }

    /// Whether the e flag keeps a unit with `data` from this one, though run time would convert it.
    ///
    /// A type with no kind still takes a becquerel as a count per second, and a standard volume as moles, since those
    /// are the same amounts. A sievert is weighted, and so is not the gray that it has the bases of.
    pub const fn is_other_kind(&self, data: UnitData) -> bool {
        let is_same_amount = !(self.has_special_purpose || (data.count().is_zero() && data.mole().is_zero()));
        data.without_origin().has_e_flag() != self.unit.data().without_origin().has_e_flag() && !is_same_amount
    }

    /// Where the zero of a unit with `data` lies, in this unit.
    #[inline(never)]
    fn shift(&self, data: UnitData) -> Rational {
        let mut shift = ZeroPoint::of(self.unit.data()).exact_origin().negated();
        shift.add(ZeroPoint::of(data).exact_origin());
        shift.per(&self.size)
    }

    /// How many of this unit make one of the `size`.
    #[inline(never)]
    fn slope(&self, size: &Rational) -> Rational {
        size.per(&self.size).simplified()
    }

    /// `value`, which is in this unit already.
    #[cfg(feature = "serde")]
    pub(super) fn store_in_own_unit<T: Holder>(&self, value: &Rational) -> Result<T, QuantityError> {
        self.store_exactly(value, &self.size, self.unit.data())
    }

    fn store_exactly<T: Holder>(&self, value: &Rational, size: &Rational, data: UnitData) -> Result<T, QuantityError> {
        let mut result = self.slope(size);
        result.multiply(value, 1);
        result.add(&self.shift(data));
        T::from_exact(&result, self)
    }

    pub const fn destination<T: Number>(&self) -> Destination {
        Destination::of::<T>(if self.own.is_none() { Some(self.unit) } else { None })
    }
}

fn is_gain(data: UnitData) -> bool {
    data.is_equation() && !has_formula(data)
}
