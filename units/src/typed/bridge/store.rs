//! Checking the unit of a run-time value, and putting the value into a typed one's storage.

use units_data::dimension::{Scale, scale_of};
use units_data::read::Reader;
use units_data::{ExactUnit, Factor, UnitData};

use super::error::{Cause, Storage};
use super::{QuantityError, Target, own};
use crate::typed::convert::line::Line;
use crate::typed::convert::wide::Wide;
use crate::typed::convert::{ZERO, integer};
use crate::typed::{Atmosphere, CelsiusZero, FahrenheitZero, Number, Origin, Rounding, number};
use crate::{ConvertError, ConvertErrorKind, Converter, PreciseUnit};

impl Target {
    pub(super) fn read<T: Number>(&self, text: &str) -> Result<T, QuantityError> {
        let names = self.own.map(own::Names::as_ones);
        let reader = Reader { user: names.as_ref().map(own::Names::for_reader), ..Reader::STANDARD };
        if let Some(first) = self.own {
            own::check_powers(text, first)?;
        }
        if T::IS_FLOAT {
            let (value, unit) = reader.measurement(text)?;
            return self.store(value, PreciseUnit::from_raw(unit));
        }
        let (value, exact) = reader.exact_measurement(text)?;
        self.store_read(&value, &exact)
    }

    /// Apart from [`read`](Self::read), so that its locals are not on the stack while the grammar runs.
    #[inline(never)]
    fn store_read<T: Number>(&self, value: &Factor, exact: &ExactUnit) -> Result<T, QuantityError> {
        let unit = PreciseUnit::from_raw(exact.round());
        if unit.data().is_equation() {
            return self.store(value.to_f64(), unit);
        }
        self.converter(unit)?;
        self.store_exactly(value, &exact.factor, unit.data())
    }

    pub(super) fn store<T: Number>(&self, value: f64, unit: PreciseUnit) -> Result<T, QuantityError> {
        let result = self.converter(unit)?.try_apply(value)?;
        if T::IS_FLOAT {
            let stored: T = number::from_f64(result);
            let overflows = result.is_finite() && !number::to_f64(stored).is_finite();
            return if overflows { Err(QuantityError(Cause::OutOfRange(self.storage::<T>()))) } else { Ok(stored) };
        }
        if unit.data().is_equation() {
            return self.store_near(result, 0.0);
        }
        let size = Factor::from_f64(unit.multiplier()).inexact_if(true);
        match self.store_exactly(&Factor::from_f64(value), &size, unit.data()) {
            Err(QuantityError(Cause::Inexact(_))) if !unit.is_exactly_the_same(self.unit) => {
                self.store_near(result, self.shift(unit.data()).to_f64())
            }
            stored => stored,
        }
    }

    /// Run-time conversion lets a radian or a count drop, and kelvins stand for a point; a type does not.
    fn converter(&self, unit: PreciseUnit) -> Result<Converter, QuantityError> {
        if unit.is_valid() && !unit.data().has_same_base(self.unit.data()) {
            return Err(ConvertError::new(ConvertErrorKind::Mismatch, unit, self.unit).into());
        }
        if !self.is_place && scale_of(unit.data()).is_point() {
            return Err(QuantityError(Cause::Point(unit)));
        }
        if self.is_place && scale_of(unit.data()) == Scale::Difference {
            return Err(ConvertError::new(ConvertErrorKind::PointAndDifference, unit, self.unit).into());
        }
        Ok(Converter::new(unit, self.unit)?)
    }

    /// Where the zero of a unit with `data` lies, in this unit.
    fn shift(&self, data: UnitData) -> Factor {
        origin_of(data).plus(&origin_of(self.unit.data()).negated()).per(&self.size)
    }

    fn store_exactly<T: Number>(&self, value: &Factor, size: &Factor, data: UnitData) -> Result<T, QuantityError> {
        let result = value.times(&Line::rational(&size.per(&self.size))).plus(&self.shift(data));
        let fits = |whole: u128| -> Option<T> { Wide::new(result.is_negative(), whole).narrow() };
        let stored = match result.to_ratio() {
            _ if result.is_zero() => fits(0),
            Some((whole, 1)) => fits(whole),
            _ if integer::from_float::<T>(result.to_f64(), Some(Rounding::Nearest)).is_none() => None,
            _ => return Err(QuantityError(Cause::Inexact(self.storage::<T>()))),
        };
        stored.ok_or(QuantityError(Cause::OutOfRange(self.storage::<T>())))
    }

    /// The integer that `result` is, but for the rounding of the doubles that went into it, `shift` among them.
    fn store_near<T: Number>(&self, result: f64, shift: f64) -> Result<T, QuantityError> {
        /// Past this much doubt a value with a true fraction might pass.
        const MOST_DOUBT: f64 = 0.01;
        let nearest = integer::from_float::<T>(result, Some(Rounding::Nearest));
        let nearest = nearest.ok_or(QuantityError(Cause::OutOfRange(self.storage::<T>())))?;
        let doubt = 2.0 * f64::EPSILON * (result.abs() + shift.abs());
        let is_whole = doubt < MOST_DOUBT && (result - number::to_f64(nearest)).abs() <= doubt;
        if is_whole { Ok(nearest) } else { Err(QuantityError(Cause::Inexact(self.storage::<T>()))) }
    }

    pub(super) fn storage<T: Number>(&self) -> Storage {
        Storage::of::<T>(self.own.is_none().then_some(self.unit))
    }
}

/// Exactly where a unit with `data` has its zero, in SI units.
fn origin_of(data: UnitData) -> Factor {
    match scale_of(data) {
        Scale::Absolute | Scale::Difference => ZERO,
        Scale::Celsius => CelsiusZero::OFFSET,
        Scale::Fahrenheit => FahrenheitZero::OFFSET,
        Scale::Gauge => Atmosphere::OFFSET,
    }
}
