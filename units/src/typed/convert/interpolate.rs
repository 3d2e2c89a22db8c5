//! The value inside one cell of a table, from the values at its corners.
//!
//! A cell of a table with one key has two corners, and each further key doubles them.

use units_data::number::{Rounding, Wide};

use super::integer::{self, return_quotient_if_narrow, sign_and_size, wide_product};
use super::refuse::expect_fit;
use crate::typed::number::{self, Number, Primitive, Range};

/// How far a key is along one side of a cell, for values of the type `Y`.
#[derive(Clone, Copy)]
pub struct Share<Y> {
    /// From 0 to 1, if `Y` is a float.
    fraction: Y,
    /// The numerator and the denominator, if `Y` is an integer.
    passed: u128,
    gap: u128,
}

impl<Y: Number> Share<Y> {
    /// That of a key at the start of the side.
    pub const NONE: Self = Self { fraction: number::from_i128(0), passed: 0, gap: 1 };

    /// That of `x`, where `x0 < x < x1`, in a cell with this many `axes`.
    #[inline(always)]
    pub const fn between<X: Number>(x0: X, x1: X, x: X, axes: usize) -> Self {
        let (passed, gap) = (number::distance(x0, x), number::distance(x0, x1));
        if const { Y::IS_FLOAT } {
            return Self { fraction: fraction::<X::Magnitude, Y>(passed, gap), ..Self::NONE };
        }
        let largest = largest_gap::<X>(axes);
        if const { X::IS_FLOAT } {
            let steps = fraction::<X::Magnitude, f64>(passed, gap) * largest as f64;
            return Self { passed: steps as u64 as u128, gap: largest, ..Self::NONE };
        }
        let (mut passed, mut gap) = (sign_and_size(passed).1, sign_and_size(gap).1);
        while gap > largest {
            (passed, gap) = (passed / 2, gap / 2);
        }
        Self { passed, gap, ..Self::NONE }
    }
}

/// The largest denominator of a [`Share`] between two keys of the type `X`.
///
/// The product of the denominators of all `axes` must fit 128 bits. So with four axes, keys that are more than 32 bits
/// apart lose their lowest bits. A gap between floats is cut into as many steps as a double tells apart, if those fit.
#[inline(always)]
pub const fn largest_gap<X: Number>(axes: usize) -> u128 {
    let room = u128::MAX >> (u128::BITS - u128::BITS / axes as u32);
    let (wanted, room) =
        if X::IS_FLOAT { (1 << f64::MANTISSA_DIGITS, room / 2 + 1) } else { (X::Magnitude::RANGE.max, room) };
    if wanted < room { wanted } else { room }
}

/// The keys of a table, as far as the width of its arithmetic depends on them.
pub trait Gaps {
    /// The product of the [`largest_gap`] of each axis.
    const LARGEST_PRODUCT: u128;
}

/// The value at `shares` of the way along each axis. An integer is rounded once, to the nearest.
///
/// Bit `n` of an index into `corners` is set for the corners at the far end of axis `n`.
#[inline(always)]
pub const fn interpolate<G: Gaps, Y: Number>(corners: &mut [Y], shares: &[Share<Y>]) -> Y {
    if const { Y::IS_FLOAT } {
        blend_floats(corners, shares)
    } else {
        // The result lies between values that fit.
        expect_fit(weighted_mean::<G, Y>(corners, shares))
    }
}

/// `part / whole` as the float `Y`, in single precision unless one of the two types is a double.
#[inline]
const fn fraction<X: Number, Y: Number>(part: X, whole: X) -> Y {
    if const { number::is_single::<Y>() && (number::is_single::<X>() || !X::IS_FLOAT) } {
        number::from_f32(number::to_f32(part) / number::to_f32(whole))
    } else {
        number::from_f64(number::to_f64(part) / number::to_f64(whole))
    }
}

/// Each axis in turn halves the corners, by drawing a line between each pair.
#[inline(always)]
const fn blend_floats<Y: Number>(corners: &mut [Y], shares: &[Share<Y>]) -> Y {
    let mut axis = 0;
    while axis < shares.len() {
        let fraction = shares[axis].fraction;
        // A listed key gives its own value, even if that is infinite.
        let is_listed = matches!(number::order(fraction, number::from_i128(0)), Some(core::cmp::Ordering::Equal));
        let mut pair = 0;
        while pair < corners.len() >> (axis + 1) {
            let (near, far) = (corners[2 * pair], corners[2 * pair + 1]);
            let rise = number::multiply(fraction, number::subtract(far, near));
            corners[pair] = if is_listed { near } else { number::add(near, rise) };
            pair += 1;
        }
        axis += 1;
    }
    corners[0]
}

/// The sum of each corner times its [`weight`], over the sum of the weights. That sum is the product of the gaps, so
/// the dividend is at most one value times that product: 64 bits for one key and a value of 32 bits each.
#[inline(always)]
const fn weighted_mean<G: Gaps, Y: Number>(corners: &[Y], shares: &[Share<Y>]) -> Option<Y> {
    const fn holds_dividend(working: Range, values: Range, weights: u128) -> bool {
        weights <= working.max && working.covers(values.times(weights))
    }
    let mut corner = 0;
    let mut total = 0;
    return_quotient_if_narrow!(
        in Working if holds_dividend(Working::RANGE, Y::RANGE, G::LARGEST_PRODUCT),
        {
            let mut dividend = 0;
            while corner < corners.len() {
                let weight = weight(corner, shares);
                dividend += number::to_i128(corners[corner]) as Working * weight as Working;
                total += weight;
                corner += 1;
            }
            dividend
        },
        total as Working,
        Some(Rounding::Nearest)
    );
    let mut dividend = Wide::from_i128(0);
    while corner < corners.len() {
        let weight = weight(corner, shares);
        dividend = dividend.plus(wide_product(corners[corner], weight));
        total += weight;
        corner += 1;
    }
    integer::narrow_if_some(dividend.divided_by(total, Some(Rounding::Nearest)))
}

/// The product, over the axes, of how far the key is from the side that is opposite this corner.
#[inline(always)]
const fn weight<Y>(corner: usize, shares: &[Share<Y>]) -> u128 {
    let mut weight = 1;
    let mut axis = 0;
    while axis < shares.len() {
        let Share { passed, gap, .. } = &shares[axis];
        weight *= if corner >> axis & 1 == 1 { *passed } else { *gap - *passed };
        axis += 1;
    }
    weight
}
