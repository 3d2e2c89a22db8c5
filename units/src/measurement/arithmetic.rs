//! Products, powers and roots, and how uncertainty passes through them.

use units_data::convert::per_unit::{fraction, has_base_value, is_strain};
use units_data::model::commodity::Commodity;
use units_data::model::dimension::is_unflagged;
use units_data::model::dimension::level::has_formula;
use units_data::number::scaling::Scaling;

use super::parts::{Outcome, Parts};
use super::steps::without_origin;
use crate::convert::{ConvertError, ConvertErrorKind};
use crate::unit::PreciseUnit;

/// How the errors of two operands are related.
#[derive(Clone, Copy)]
pub enum Errors {
    /// Not at all: they add as the root of the sum of squares.
    Independent,
    /// In the worst way: they simply add.
    Worst,
}

impl Errors {
    #[inline]
    pub const fn combine(self, a: f64, b: f64) -> f64 {
        match self {
            Self::Independent if a > 0.0 && b > 0.0 && a.is_finite() && b.is_finite() => root_sum_of_squares(a, b),
            _ => a + b,
        }
    }
}

/// `hypot` of two positive numbers, written out because a `const fn` can call no square root.
const fn root_sum_of_squares(a: f64, b: f64) -> f64 {
    /// The exponent's bits of a double, which alone are the power of two at or below it.
    const EXPONENT: u64 = f64::INFINITY.to_bits();
    // Scaling by a power of two is exact, and keeps the squares in range.
    let scale = f64::from_bits(a.max(b).to_bits() & EXPONENT).max(f64::MIN_POSITIVE);
    let (large, small) = (a.max(b) / scale, a.min(b) / scale);
    let square = large * large + small * small;
    // The first guess is within 4 %, and each of Newton's steps doubles the digits.
    let mut root = 0.96 * large + 0.4 * small;
    let mut steps = 4;
    while steps > 0 {
        root += 0.5 * (square / root - root);
        steps -= 1;
    }
    root * scale
}

impl Parts {
    /// What the uncertainty adds to a result that changes with the value at the rate `slope`.
    #[inline]
    pub const fn spread(self, slope: f64) -> f64 {
        if self.uncertainty == 0.0 { 0.0 } else { (self.uncertainty * slope).abs() }
    }

    /// `self`, unless arithmetic on `left` and `right` failed to give it a unit or a number.
    #[inline]
    pub const fn result_of(self, left: Self, right: Self) -> Outcome {
        if self.is_valid() {
            Ok(self)
        } else if self.unit.is_valid() {
            Err(left.refusal(ConvertErrorKind::InvalidValue, right.unit))
        } else {
            Err(ConvertError::of_product(left.unit, right.unit))
        }
    }

    #[inline]
    pub const fn times(self, other: Self, errors: Errors) -> Outcome {
        let uncertainty = errors.combine(self.spread(other.value), other.spread(self.value));
        let product = Self { value: self.value * other.value, uncertainty, unit: self.unit.times(other.unit) };
        match (is_ratio(self.unit), is_ratio(other.unit)) {
            (false, false) => product.of_quantities(self, other),
            (false, true) => product.rescaled(other.unit.multiplier(), 1.0, self.unit).product_of(self, other),
            (true, false) => product.rescaled(self.unit.multiplier(), 1.0, other.unit).product_of(self, other),
            (true, true) => product.in_named_ratio(self, other).product_of(self, other),
        }
    }

    #[inline]
    pub const fn per(self, other: Self, errors: Errors) -> Outcome {
        let value = self.value / other.value;
        let uncertainty = errors.combine(self.spread(1.0 / other.value), other.spread(value / other.value));
        let quotient = Self { value, uncertainty, unit: self.unit.per(other.unit) };
        match (is_ratio(self.unit), is_ratio(other.unit)) {
            (false, false) => quotient.of_quantities(self, other),
            (false, true) => quotient.rescaled(1.0, other.unit.multiplier(), self.unit).product_of(self, other),
            // A ratio on top stays in the unit, as in %/yr.
            (true, _) => quotient.in_named_ratio(self, other).product_of(self, other),
        }
    }

    /// The value times `from / to`, in `unit`.
    #[inline]
    const fn rescaled(self, from: f64, to: f64, unit: PreciseUnit) -> Self {
        if from == to {
            return Self { unit, ..self };
        }
        let ratio = Scaling::between(from, to);
        Self { value: ratio.apply(self.value), uncertainty: ratio.apply(self.uncertainty).abs(), unit }
    }

    /// A ratio in the unit of an operand, or else as a bare number, so that it never rounds in a unit that nobody
    /// named: 10 over 4 % is 250, not 2.5 hundreds.
    #[inline]
    const fn in_named_ratio(self, left: Self, right: Self) -> Self {
        let size = self.unit.multiplier();
        if !is_ratio(self.unit) || size == left.unit.multiplier() || size == right.unit.multiplier() {
            return self;
        }
        self.rescaled(size, 1.0, PreciseUnit::from_data(self.unit.data()))
    }

    /// Finishes a product or quotient in which neither operand is a ratio.
    const fn of_quantities(self, left: Self, right: Self) -> Outcome {
        let (size, data) = (self.unit.multiplier(), self.unit.data());
        if loses_base(left.unit, right.unit, self.unit) || loses_base(right.unit, left.unit, self.unit) {
            return Err(left.refusal(ConvertErrorKind::NeedsBase, right.unit));
        }
        if !data.is_number() || !size.is_normal() {
            return self.product_of(left, right);
        }
        // 6 ft over 2 in is 36, not 3 dozen. The prefix of a per-unit value is no part of its size.
        let size = if has_base_value(left.unit.data()) && has_base_value(right.unit.data()) { 1.0 } else { size };
        self.rescaled(size, 1.0, PreciseUnit::from_parts(1.0, data, self.unit.commodity())).product_of(left, right)
    }

    /// The same number of `unit`s, which is the product or quotient of its own and `factor`. Unlike a measurement, the
    /// factor may be a degree or a level: 5 J divided by the unit °C is 5 J/K.
    pub const fn relabelled(self, unit: PreciseUnit, factor: PreciseUnit) -> Outcome {
        if self.is_point_or_level() {
            return Err(self.refusal(ConvertErrorKind::PointArithmetic, factor));
        }
        let unit = if self.unit.is_any() { factor } else { unit };
        Self { unit, ..self }.result_of(self, Self::exactly(1.0, factor))
    }

    /// Checks the operands of a product, and mends what multiplying their units alone gets wrong.
    #[inline]
    const fn product_of(self, left: Self, right: Self) -> Outcome {
        if is_unflagged(left.unit.data()) && is_unflagged(right.unit.data()) {
            return self.result_of(left, right);
        }
        // The unit dB times mW is dBm, but 3 dB times 2 mW is not 6 dBm.
        if left.is_point_or_level() || right.is_point_or_level() || has_formula(self.unit.data()) {
            return Err(left.refusal(ConvertErrorKind::PointArithmetic, right.unit));
        }
        let size = self.unit.multiplier();
        let mended = if (left.unit.is_any() || right.unit.is_any()) && self.unit.is_valid() {
            Self { unit: PreciseUnit::ANY, ..self }
        } else if self.unit.is_point() {
            // The e flag came from a factor such as a strain, and names no origin.
            Self { unit: without_origin(self.unit), ..self }
        } else if self.unit.is_equation() && self.unit.base_count() == 0 && left.unit.base_count() != 0 {
            // dB/km times m is a loss in dB, not in thousandths of one.
            self.rescaled(size, 1.0, PreciseUnit::from_parts(1.0, self.unit.data(), self.unit.commodity()))
        } else {
            self
        };
        mended.result_of(left, right)
    }

    pub const fn pow(self, exponent: i32) -> Outcome {
        if exponent == 1 {
            return Ok(self);
        }
        let slope = if exponent == 0 { 0.0 } else { exponent as f64 * whole_power(self.value, exponent as i64 - 1) };
        let value = if self.value.is_nan() { f64::NAN } else { whole_power(self.value, exponent as i64) };
        let power = Self { value, uncertainty: self.spread(slope), unit: self.unit.pow(exponent) };
        power.in_named_ratio(self, self).product_of(self, self)
    }

    pub fn root(self, degree: i32) -> Outcome {
        let size = match degree.unsigned_abs() {
            1 => return self.pow(degree),
            2 => libm::sqrt(self.value),
            3 => libm::cbrt(self.value),
            even if even % 2 == 0 && self.value < 0.0 => f64::NAN,
            higher => higher_root(self.value.abs(), higher).copysign(self.value),
        };
        let value = if degree < 0 { 1.0 / size } else { size };
        let slope = if self.value == 0.0 { f64::INFINITY } else { value / (self.value * f64::from(degree)) };
        let root = Self { value, uncertainty: self.spread(slope), unit: self.unit.root(degree) };
        root.in_named_ratio(self, self).product_of(self, self)
    }

    /// The product, in which a per-unit factor of the other's kind, such as a strain, is a bare fraction.
    pub const fn multiplies(self, other: Self) -> Outcome {
        match (self.as_fraction_of(other), other.as_fraction_of(self)) {
            (Some(share), _) => other.times(share, Errors::Independent),
            (_, Some(share)) => self.times(share, Errors::Independent),
            _ => self.times(other, Errors::Independent),
        }
    }

    /// The quotient, which is per-unit where both sides are of one kind.
    pub fn divides(self, other: Self) -> Outcome {
        if let Some(share) = other.as_fraction_of(self) {
            return self.per(share, Errors::Independent);
        }
        let quotient = self.per(other, Errors::Independent)?;
        let kind = self.unit.data().without_origin().with_per_unit();
        if !self.unit.has_same_base(other.unit) || self.unit.is_per_unit() || kind.is_error() {
            return Ok(quotient);
        }
        let share = self.per(other.convert_to(self.unit)?, Errors::Independent)?;
        Ok(Self { unit: PreciseUnit::from_parts(1.0, kind, Commodity::NONE), ..share })
    }

    const fn as_fraction_of(self, whole: Self) -> Option<Self> {
        let is_of_kind = self.unit.has_same_base(whole.unit) || self.unit.data().is_number();
        if !self.unit.is_per_unit() || whole.unit.is_per_unit() || !is_of_kind {
            return None;
        }
        let size = match fraction(self.unit.to_raw()) {
            Some(size) => size,
            None => self.unit.multiplier(),
        };
        Some(Self { value: self.value * size, uncertainty: self.spread(size), unit: PreciseUnit::ONE })
    }
}

/// Whether `unit` is a pure number such as `%`, `dozen` or `pu`, which scales a quantity and leaves its unit alone.
#[inline]
const fn is_ratio(unit: PreciseUnit) -> bool {
    let is_bare = unit.data().is_number() && !unit.has_i_flag() && !unit.has_e_flag() && unit.commodity().is_none();
    is_bare && unit.multiplier().is_normal()
}

/// Whether `result`, made of the per-unit `share` and the ordinary `amount`, would pass for a fraction that it is not:
/// 0.5 puA times 10 kV is not 5 pu of power, and Mach 2 for an hour is not a strain.
const fn loses_base(share: PreciseUnit, amount: PreciseUnit, result: PreciseUnit) -> bool {
    if !share.is_per_unit() || share.is_any() || amount.is_per_unit() || amount.data().is_number() {
        false
    } else if has_base_value(share.data()) {
        has_base_value(result.data()) || is_strain(result.data())
    } else {
        // In puMW/min times hours, the sixty could not be told from a prefix.
        has_base_value(result.data()) && !matches!(result.multiplier(), 1.0 | 1e6)
    }
}

/// `powi` by repeated squaring, which a `const fn` can do.
const fn whole_power(mut base: f64, exponent: i64) -> f64 {
    let mut power = 1.0;
    let mut rest = exponent.unsigned_abs();
    while rest != 0 {
        if rest & 1 != 0 {
            power *= base;
        }
        base *= base;
        rest >>= 1;
    }
    if exponent < 0 { 1.0 / power } else { power }
}

/// One of Newton's steps takes out the error of rounding `1 / degree`, so that the fifth root of 10⁵⁰ is 10¹⁰.
fn higher_root(radicand: f64, degree: u32) -> f64 {
    let degree = f64::from(degree);
    let root = libm::pow(radicand, 1.0 / degree);
    let correction = root * (radicand / libm::pow(root, degree) - 1.0) / degree;
    if correction.is_finite() { root + correction } else { root }
}
