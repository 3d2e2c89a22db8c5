//! Arithmetic on the powers in a type.
//!
//! Stable Rust cannot compute `OfMeter<{ A + B }>`, but it can look a sum up: an impl may introduce `const C` if a bound
//! such as `Exponent<A>: Sum<B, Output = Exponent<C>>` fixes it. The tables stay out of error messages because the
//! impls on `Dim` are `do_not_recommend`, so the compiler stops at the public trait, which has words of its own.

use units_data::model::dimension::{Base, Power};

use super::half;
use super::own::{BaseDimension, Own, OwnBases};

/// A built-in base with its power.
pub trait BasePower: 'static {
    const POWER: (Base, Power);
}

/// The product of one part of a `Dim` with its like. A part is a built-in base, or the whole list of own bases.
pub trait PartTimes<Rhs> {
    type Output;
}

/// The `N`th power of one part of a `Dim`.
pub trait PartPower<const N: i32> {
    type Output;
}

/// The `N`th root of one part of a `Dim`.
pub trait PartRoot<const N: i32> {
    type Output;
}

/// A power, as a type.
pub enum Exponent<const POWER: i32> {}

/// `Self + B`.
pub trait Sum<const B: i32> {
    type Output: Prepend;
}

/// `Self × N`.
pub trait Multiple<const N: i32> {
    type Output: Prepend;
}

/// `Self / N`, where that is whole.
pub trait Share<const N: i32> {
    type Output: Prepend;
}

/// Puts a base with this power in front of a list, unless the power is zero.
pub trait Prepend {
    type List<B: BaseDimension, Rest: OwnBases>: OwnBases;
}

impl Prepend for Exponent<0> {
    type List<B: BaseDimension, Rest: OwnBases> = Rest;
}

units_macros::__power_tables!();
