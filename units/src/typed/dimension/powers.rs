//! Arithmetic on the powers in a type.
//!
//! Stable Rust cannot compute `Meter<{ A + B }>`, but it can look a sum up: an impl may introduce `const C` if a bound
//! such as `Exponent<A>: Sum<B, Output = Exponent<C>>` fixes it. The tables stay out of error messages because the
//! impls that consult them are `do_not_recommend`, so the compiler stops at the `Part` trait that names the base.

use units_data::Base;

use super::own::{BaseDimension, Own, OwnBases};

/// A built-in base with its power.
pub trait BasePower: 'static {
    const POWER: (Base, i32);
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` times `{Rhs}` has a power beyond ±12",
    label = "the result has no type",
    note = "divide sooner, or use `measure!`, whose powers go further"
)]
pub trait PartTimes<Rhs> {
    type Output;
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` to the power {N} has a power beyond ±12",
    label = "the result has no type",
    note = "use `measure!`, whose powers go further"
)]
pub trait PartPower<const N: i32> {
    type Output;
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` has no root of degree {N}",
    label = "a root needs every power to be a multiple of its degree",
    note = "for half powers, as in V/sqrt(Hz), use `measure!`"
)]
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
