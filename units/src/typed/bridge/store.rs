//! Checking the unit of a run-time value, and putting the value into a typed one's storage.

use units_data::convert::{self, Shifted};
use units_data::model::ExactUnit;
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
            let (value, unit) = reader.measurement(text)?;
            return self.store(value, PreciseUnit::from_raw(unit));
        }
        match &reader.exact_measurement(text) {
            Ok((value, unit)) => self.store_digits(value, unit),
            Err(error) => Err(QuantityError::from(*error)),
        }
    }

    #[inline(never)]
    pub(super) fn store_digits<T: Holder>(&self, value: &Rational, exact: &ExactUnit) -> Result<T, QuantityError> {
        let unit = PreciseUnit::from_raw(exact.round());
        #[cfg(feature = "std")]
        if unit.data().is_equation() {
            return self.store(value.to_f64(), unit);
        }
        self.check(unit)?;
        // A size such as 5/1023 is written as its nearest double, and must read back as itself.
        let size = if unit.multiplier() == self.unit.multiplier() { &self.size } else { &exact.factor };
        self.store_exactly(value, size, unit.data())
    }

    #[inline(never)]
    pub fn store<T: Holder>(&self, value: f64, unit: PreciseUnit) -> Result<T, QuantityError> {
        self.check(unit)?;
        let refusal = |kind| ConvertError::new(kind, unit, self.unit);
        let origin = |unit: PreciseUnit| ZeroPoint::of(unit.data()).origin(STANDARD_ATMOSPHERE);
        let result = match unit.data().is_equation() {
            #[cfg(feature = "std")]
            true => crate::Converter::new(unit, self.unit)?.try_apply(value)?,
            _ => {
                let step = Shifted::between(unit.multiplier(), origin(unit), self.unit.multiplier(), origin(self.unit));
                convert::checked(value, step.apply(value)).map_err(refusal)?
            }
        };
        if T::TAKES_DOUBLES || unit.data().is_equation() {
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
    /// The rules for flags and marks are a `Converter`'s. A type adds two of its own: no radian or count drops out, and
    /// it is either a point or an amount, even in kelvins. Not planning a whole conversion also keeps the formulas of
    /// equation units, a fifth of its flash, out of firmware.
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
        } else if self.is_point && zero == ZeroPoint::Difference {
            ConvertErrorKind::PointAndDifference
        } else if !self.is_point && zero.is_point() {
            return Err(QuantityError(QuantityCause::Point(unit)));
        } else if data.is_equation() && !cfg!(feature = "std") {
            return Err(QuantityError(QuantityCause::NotLinear(unit)));
        } else if !(unit.multiplier() / self.unit.multiplier()).is_normal() {
            ConvertErrorKind::OutOfRange
        } else {
            return Ok(());
        };
        Err(ConvertError::new(kind, unit, self.unit).into())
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
