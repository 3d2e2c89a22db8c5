//! The factor between two units, applied so that conversions are exact where the definitions are.
//!
//! An inch and a foot are stored as the doubles nearest 0.0254 and 0.3048, whose quotient is not quite 1/12. A
//! [`Ratio`] notices that it is within rounding error of a small fraction `p/q`, and converts by `x * p / q`.

use crate::Factor;

/// A linear conversion. Every conversion in the library goes through one, which is why they all give the same bits.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ratio {
    times: f64,
    per: f64,
}

impl Ratio {
    /// The conversion that changes nothing.
    pub const ONE: Self = Self { times: 1.0, per: 1.0 };

    /// The conversion from a unit of size `from` to one of size `to`.
    #[inline]
    pub const fn between(from: f64, to: f64) -> Self {
        let ratio = from / to;
        if !(ratio.abs() > 1e-14 && ratio.abs() < 1e14) {
            return Self::extreme(ratio);
        }
        if is_short(ratio, WHOLE_BITS) {
            return Self { times: shortened(ratio), per: 1.0 };
        }
        let inverse = to / from;
        if is_short(inverse, WHOLE_BITS) {
            return Self { times: 1f64.copysign(ratio), per: shortened(inverse).abs() };
        }
        let denominator = if let Some((_, q)) = DECIMAL.fraction(ratio) {
            q
        } else if let Some((q, _)) = DECIMAL.fraction(inverse) {
            q
        } else if let Some((_, q)) = CUSTOMARY.fraction(ratio) {
            q
        } else if let Some((q, _)) = CUSTOMARY.fraction(inverse) {
            q
        } else {
            return Self { times: ratio, per: 1.0 };
        };
        let per = below_one(denominator);
        Self { times: shortened(ratio * per), per }
    }

    /// Far from one, only the powers of ten between prefixes are worth finding.
    #[cold]
    const fn extreme(ratio: f64) -> Self {
        let plain = Self { times: ratio, per: 1.0 };
        if !(ratio > 1e-300 && ratio < 1e300) {
            return plain;
        }
        let twos = (ratio.to_bits() >> FRACTION_BITS) as i32 - 1023;
        let tens = ((twos + 1) as f64 * core::f64::consts::LOG10_2 + 300.0) as i32 - 300;
        let power = Factor::new(1, 1, tens).to_f64();
        if power.to_bits().abs_diff(ratio.to_bits()) > SLACK {
            plain
        } else if tens < 0 && tens >= -22 {
            // The inverse is a double exactly, and the power itself is not.
            Self { times: 1.0, per: Factor::new(1, 1, -tens).to_f64() }
        } else {
            Self { times: power, per: 1.0 }
        }
    }

    /// Converts `value`.
    #[inline]
    pub const fn apply(self, value: f64) -> f64 {
        value * self.times / self.per
    }

    /// Converts `value` in single precision, so that a processor with no other kind needs no library of doubles.
    #[inline]
    pub const fn apply_f32(self, value: f32) -> f32 {
        match self.to_f32() {
            Some((times, per)) => value * times / per,
            None => self.apply(value as f64) as f32,
        }
    }

    /// What [`apply_f32`](Self::apply_f32) multiplies and divides by, unless the ratio is beyond an `f32`.
    #[inline]
    pub const fn to_f32(self) -> Option<(f32, f32)> {
        let (times, per) = if fits_f32(self.times) && fits_f32(self.per) {
            (self.times as f32, self.per as f32)
        } else {
            ((self.times / self.per) as f32, 1.0)
        };
        if times.is_normal() { Some((times, per)) } else { None }
    }

    /// What [`apply`](Self::apply) multiplies by.
    #[inline]
    pub const fn times(self) -> f64 {
        self.times
    }

    /// What [`apply`](Self::apply) then divides by. It is positive, and at most 1 unless [`times`](Self::times) is ±1,
    /// so the product overflows only if the result does.
    #[inline]
    pub const fn per(self) -> f64 {
        self.per
    }
}

const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
/// How many last places the roundings of two multipliers, their quotient and one product can add up to.
const SLACK: u64 = 3;
/// The significant bits that survive [`shortened`].
const KEPT_BITS: u32 = 45;
/// The significant bits of the largest number taken for a whole one, 10¹⁴. More would catch too many by chance.
const WHOLE_BITS: u32 = 33;

/// Whether `number` is within rounding error of one with only `bits` significant bits.
#[inline]
const fn is_short(number: f64, bits: u32) -> bool {
    number.to_bits().wrapping_add(SLACK) & ((1 << (f64::MANTISSA_DIGITS - bits)) - 1) <= 2 * SLACK
}

/// `number` with its rounding error rounded away.
#[inline]
const fn shortened(number: f64) -> f64 {
    let step = 1 << (f64::MANTISSA_DIGITS - KEPT_BITS);
    f64::from_bits(number.to_bits().wrapping_add(step / 2) & !(step - 1))
}

/// The whole number, times a power of two, that `number` is within rounding error of; failing that, `number`.
#[inline]
pub(crate) const fn snapped(number: f64) -> f64 {
    if is_short(number, WHOLE_BITS) { shortened(number) } else { number }
}

#[inline]
pub(crate) const fn fits_f32(number: f64) -> bool {
    number as f32 as f64 == number
}

/// The size of `number`, scaled by a power of two to lie in [½, 1).
#[inline]
const fn below_one(number: f64) -> f64 {
    f64::from_bits(number.to_bits() & ((1 << FRACTION_BITS) - 1) | 0.5f64.to_bits())
}

/// A denominator that many exact ratios share. Trying one costs a multiplication, where continued fractions would cost
/// a dozen divisions. Powers of two need no place in it, being free in floating point.
struct Denominator<const N: usize> {
    /// Its factors, so ordered that taking out each in turn where it divides takes out any common divisor.
    factors: [u64; N],
    /// The most bits that a numerator may have in lowest terms, which keeps chance matches out.
    numerator_bits: u32,
}

/// For units defined by a decimal, such as the pound or the gallon, and the same per minute or hour.
const DECIMAL: Denominator<6> = Denominator { factors: [15625, 125, 25, 5, 3, 3], numerator_bits: 30 };
/// For ratios with the 127 of the inch, the 7 and 11 of the gallon, mile and grain, or the 19 of the torr.
const CUSTOMARY: Denominator<9> = Denominator { factors: [25, 5, 5, 9, 3, 7, 11, 19, 127], numerator_bits: 24 };

impl<const N: usize> Denominator<N> {
    /// `ratio` in lowest terms, up to sign and powers of two, if its denominator divides this one.
    #[inline(always)]
    const fn fraction(&self, ratio: f64) -> Option<(f64, f64)> {
        let (mut denominator, mut index) = (1, 0);
        while index < N {
            denominator *= self.factors[index];
            index += 1;
        }
        let scaled = ratio * denominator as f64;
        if !is_short(scaled, KEPT_BITS) {
            return None;
        }
        let mantissa = shortened(scaled).to_bits() & ((1 << FRACTION_BITS) - 1) | 1 << FRACTION_BITS;
        let (mut p, mut q, mut index) = (mantissa >> mantissa.trailing_zeros(), 1, 0);
        while index < N {
            let factor = self.factors[index];
            if p.is_multiple_of(factor) {
                p /= factor;
            } else {
                q *= factor;
            }
            index += 1;
        }
        if p >> self.numerator_bits == 0 { Some((p as i64 as f64, q as i64 as f64)) } else { None }
    }
}
