//! A conversion as whole numbers.

use units_data::number::Factor;

/// `y = (x × times + plus) / over`.
#[derive(Clone, Copy)]
pub struct Line {
    pub times: i128,
    pub plus: i128,
    pub over: i128,
    /// False where the fraction only stands for a number that none gives, as from degrees to radians.
    pub exact: bool,
}

impl Line {
    /// The line `y = x × slope + shift`; `None` if its terms pass 127 bits.
    pub const fn new(slope: &Factor, shift: &Factor) -> Option<Self> {
        let (Some(slope), Some(offset)) = (Self::fraction(slope), Self::fraction(shift)) else { return None };
        let common = gcd(slope.over, offset.over);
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

    /// The magnitude of `factor` as `times / over`.
    const fn fraction(factor: &Factor) -> Option<Self> {
        if factor.is_zero() {
            return Self::from_terms((0, 1), true);
        }
        if let Some(terms) = factor.to_ratio() {
            return Self::from_terms(terms, true);
        }
        let size = factor.to_f64().abs();
        let Some(terms) = Factor::from_f64(size).to_ratio() else { return None };
        match small_fraction_near(size, terms) {
            Some(terms) => Self::from_terms(terms, true),
            None => Self::from_terms(terms, false),
        }
    }

    /// `factor`, or the small fraction that it stands for if it is not exact itself.
    pub const fn rational(factor: &Factor) -> Factor {
        match Self::fraction(factor) {
            Some(Self { times, over, exact: true, .. }) => Factor::new(times as u128, over as u128, 0),
            _ => *factor,
        }
    }

    const fn from_terms((times, over): (u128, u128), exact: bool) -> Option<Self> {
        if (times | over) >> 127 != 0 {
            return None;
        }
        Some(Self { times: times as i128, plus: 0, over: over as i128, exact })
    }

    /// Whether every whole `x` gives a whole `y`.
    pub const fn is_whole(&self) -> bool {
        self.exact && self.over == 1
    }

    pub const fn is_identity(&self) -> bool {
        self.is_whole() && self.times == 1 && self.plus == 0
    }
}

/// The small fraction within rounding error of `size`, which is exactly `numerator / denominator`.
///
/// The degree and the arcminute are both irrational, but their ratio is 60. Continued fractions find it. An irrational
/// number needs terms whose product is near 2⁵⁰ to come as close, so the limit tells the two apart.
const fn small_fraction_near(size: f64, (mut numerator, mut denominator): (u128, u128)) -> Option<(u128, u128)> {
    const LIMIT: u128 = 1 << 41;
    let (mut last, mut before) = ((1, 0), (0, 1));
    while denominator != 0 && numerator / denominator <= LIMIT {
        let term = numerator / denominator;
        (numerator, denominator) = (denominator, numerator % denominator);
        (last, before) = ((term * last.0 + before.0, term * last.1 + before.1), last);
        if last.0.saturating_mul(last.1) > LIMIT {
            break;
        }
        if (last.0 as u64 as f64 / last.1 as u64 as f64 - size).abs() <= 4.0 * f64::EPSILON * size {
            return Some(last);
        }
    }
    None
}

const fn gcd(mut a: i128, mut b: i128) -> i128 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}
