//! A conversion in whole numbers, for integers to go through.

use super::gcd::gcd_u128;
use super::rational::Rational;
use super::recover::small_fraction_near;

/// `y = (x × times + plus) / over`.
#[derive(Clone, Copy)]
pub struct Affine {
    /// Negative only for a signal whose value falls as its raw number rises.
    pub times: i128,
    /// Zero unless the origins differ.
    pub plus: i128,
    /// Positive.
    pub over: i128,
    /// False where the fraction only stands for a number that none gives, as from degrees to radians.
    pub exact: bool,
}

impl Affine {
    /// `y = x`.
    pub const IDENTITY: Self = Self { times: 1, plus: 0, over: 1, exact: true };

    /// `y = x × |slope| + shift`; `None` if a term passes 127 bits.
    pub const fn new(slope: &Rational, shift: &Rational) -> Option<Self> {
        let (Some(slope), Some(offset)) = (Self::linear(slope), Self::linear(shift)) else { return None };
        // Each fraction is expanded to the least common denominator.
        let common = gcd_u128(slope.over as u128, offset.over as u128) as i128;
        let (for_slope, for_offset) = (offset.over / common, slope.over / common);
        let (Some(times), Some(plus), Some(over)) = (
            slope.times.checked_mul(for_slope),
            offset.times.checked_mul(for_offset),
            slope.over.checked_mul(for_slope),
        ) else {
            return None;
        };
        let plus = if shift.is_negative() { -plus } else { plus };
        Some(Self { times, plus, over, exact: slope.exact && offset.exact })
    }

    /// `y = x × |slope|`; `None` if a term passes 127 bits.
    pub const fn linear(slope: &Rational) -> Option<Self> {
        if slope.is_zero() {
            return Self::from_fraction((0, 1), true);
        }
        if let Some(fraction) = slope.to_ratio() {
            return Self::from_fraction(fraction, true);
        }
        let size = slope.to_f64().abs();
        let Some(of_double) = Rational::from_f64(size).to_ratio() else { return None };
        match small_fraction_near(size, of_double) {
            Some(small) => Self::from_fraction(small, true),
            None => Self::from_fraction(of_double, false),
        }
    }

    const fn from_fraction((times, over): (u128, u128), exact: bool) -> Option<Self> {
        if times | over > i128::MAX as u128 {
            return None;
        }
        Some(Self { times: times as i128, plus: 0, over: over as i128, exact })
    }

    /// This and then `next`, in lowest terms; `None` if a term passes 127 bits.
    pub const fn then(&self, next: Self) -> Option<Self> {
        let (Some(times), Some(carried), Some(added), Some(over)) = (
            self.times.checked_mul(next.times),
            self.plus.checked_mul(next.times),
            next.plus.checked_mul(self.over),
            self.over.checked_mul(next.over),
        ) else {
            return None;
        };
        let Some(plus) = carried.checked_add(added) else { return None };
        let common = gcd_u128(gcd_u128(times.unsigned_abs(), over as u128), plus.unsigned_abs()) as i128;
        Some(Self { times: times / common, plus: plus / common, over: over / common, exact: self.exact && next.exact })
    }

    /// Whether every whole `x` gives a whole `y`.
    pub const fn is_whole(&self) -> bool {
        self.exact && self.over == 1
    }

    /// Whether `y` is `x`.
    pub const fn is_identity(&self) -> bool {
        self.is_whole() && self.times == 1 && self.plus == 0
    }
}

impl Rational {
    /// This, or the small fraction that it stands for if it is not exact itself.
    pub const fn simplified(&self) -> Self {
        match Affine::linear(self) {
            Some(Affine { times, over, exact: true, .. }) => {
                let mut fraction = Self::new(times as u128, over as u128, 0);
                fraction.negate_if(self.is_negative());
                fraction
            }
            _ => *self,
        }
    }
}
