//! Sums and differences, of amounts and of points or levels.

use units_data::model::dimension::equation::DECIBEL;
use units_data::model::dimension::level::is_antenna_gain;

use super::arithmetic::Errors;
use super::parts::{Outcome, Parts};
use super::steps::{is_nonlinear, step_of, without_origin};
use crate::convert::ConvertErrorKind;
use crate::unit::PreciseUnit;

const IN_DECIBELS: PreciseUnit = PreciseUnit::equation(DECIBEL);

impl Parts {
    #[inline]
    pub fn plus(self, other: Self, errors: Errors) -> Outcome {
        match (self.is_point_or_level(), other.is_point_or_level()) {
            (false, false) => self.plus_amount(other, 1.0, errors),
            (true, false) => self.moved_by(other, 1.0, errors),
            (false, true) => other.moved_by(self, 1.0, errors),
            (true, true) => Err(self.refusal(ConvertErrorKind::PointArithmetic, other.unit)),
        }
    }

    #[inline]
    pub fn minus(self, other: Self, errors: Errors) -> Outcome {
        match (self.is_point_or_level(), other.is_point_or_level()) {
            (false, false) => self.plus_amount(other, -1.0, errors),
            (true, false) => self.moved_by(other, -1.0, errors),
            (_, true) => self.distance_from(other, errors),
        }
    }

    #[inline]
    fn plus_amount(self, other: Self, sign: f64, errors: Errors) -> Outcome {
        if self.unit.is_exactly_the_same(other.unit) {
            return self.shifted(other, sign, errors, self.unit);
        }
        match (is_antenna_gain(self.unit.data()), is_antenna_gain(other.unit.data())) {
            (true, false) if other.unit.is_equation() => {
                return self.shifted(other.convert_to(IN_DECIBELS)?, sign, errors, self.unit);
            }
            (false, true) if self.unit.is_equation() => {
                return self.convert_to(IN_DECIBELS)?.shifted(other, sign, errors, other.unit);
            }
            _ => {}
        }
        let unit = if self.unit.is_any() {
            other.unit
        } else if self.unit.is_temperature() && other.unit.is_temperature() && !other.unit.has_i_flag() {
            // A value in K may be a point, so 5 delta_degC plus 290 K is 295 K and no difference.
            without_origin(self.unit)
        } else {
            self.unit_beside(other)
        };
        self.shifted(other.convert_to(self.unit)?, sign, errors, unit)
    }

    /// The unit of `self`, with the commodity of either side. Otherwise litres plus litres of water could go on to take
    /// litres of oil.
    fn unit_beside(self, other: Self) -> PreciseUnit {
        let (ours, theirs) = (self.unit.commodity(), other.unit.commodity());
        if ours.is_none() || (theirs.has_commodity() && !ours.has_commodity()) {
            self.unit.with_commodity(theirs)
        } else {
            self.unit
        }
    }

    /// A point or a level moved by an amount: 20 °C plus 5 K, or 3 dBm less 6 dB.
    fn moved_by(self, amount: Self, sign: f64, errors: Errors) -> Outcome {
        let step = step_of(self.unit).ok_or(self.refusal(ConvertErrorKind::PointArithmetic, amount.unit))?;
        let amount = if is_antenna_gain(amount.unit.data()) { Self { unit: IN_DECIBELS, ..amount } } else { amount };
        self.shifted(amount.convert_to(step)?, sign, errors, self.unit)
    }

    /// The amount between two points or two levels. The first may be absolute, as in 300 K less 20 °C.
    fn distance_from(self, start: Self, errors: Errors) -> Outcome {
        let step = step_of(self.unit).filter(|_| is_nonlinear(self.unit) == is_nonlinear(start.unit));
        let step = step.ok_or(self.refusal(ConvertErrorKind::PointArithmetic, start.unit))?;
        self.shifted(start.convert_to(self.unit)?, -1.0, errors, step)
    }

    #[inline]
    fn shifted(self, by: Self, sign: f64, errors: Errors, unit: PreciseUnit) -> Outcome {
        let uncertainty = errors.combine(self.uncertainty, by.uncertainty);
        Self { value: self.value + sign * by.value, uncertainty, unit }.result_of(self, by)
    }

    /// The remainder of taking `divisor` out a whole number of times, with the sign of `self`.
    pub fn remainder(self, divisor: Self) -> Outcome {
        let unit = self.unit_beside(divisor);
        // In the finer unit whole numbers stay whole: a meter holds 100 cm exactly, and 0.1 m only nearly ten times.
        if divisor.unit.has_same_kind(self.unit) && divisor.unit.multiplier().abs() < self.unit.multiplier().abs() {
            return divisor.alike_amount(self)?.remainder(divisor)?.convert_to(unit);
        }
        let divisor = self.alike_amount(divisor)?;
        let times = libm::trunc(self.value / divisor.value);
        let uncertainty = Errors::Independent.combine(self.uncertainty, divisor.spread(times));
        Self { value: self.value % divisor.value, uncertainty, unit }.result_of(self, divisor)
    }

    pub fn hypot(self, other: Self) -> Outcome {
        let unit = self.unit_beside(other);
        let other = self.alike_amount(other)?;
        let value = libm::hypot(self.value, other.value);
        let uncertainty = if value == 0.0 {
            self.uncertainty.max(other.uncertainty)
        } else {
            Errors::Independent.combine(self.spread(self.value / value), other.spread(other.value / value))
        };
        Self { value, uncertainty, unit }.result_of(self, other)?.magnitude()
    }

    /// `other` in the unit of `self`, if both are amounts.
    fn alike_amount(self, other: Self) -> Outcome {
        if self.is_point_or_level() || other.is_point_or_level() {
            return Err(self.refusal(ConvertErrorKind::PointArithmetic, other.unit));
        }
        other.convert_to(self.unit)
    }
}
