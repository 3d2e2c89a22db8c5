//! What a typed number is measured in and from, and the constants that lead from one such frame to another.

use core::marker::PhantomData;

use units_data::number::{Affine, Rational};

use crate::typed::number::Number;
use crate::typed::point::origin::Origin;
use crate::typed::scale::Scale;

/// What a number is measured in and from. A [`Scale`] alone is the frame of a quantity.
pub trait Frame {
    type Scale: Scale;
    /// Where the number zero lies, in SI units.
    const ORIGIN: Rational;
    /// Whether the origin was made by `origin!` or is a level's, and so is not one that run-time units shift by.
    const IS_OWN: bool;
}

impl<S: Scale> Frame for S {
    type Scale = S;
    const ORIGIN: Rational = Rational::ZERO;
    const IS_OWN: bool = false;
}

/// The frame of a point.
pub struct PointFrame<D, S, O>(PhantomData<fn(D, S) -> O>);

impl<D, S: Scale, O: Origin<D>> Frame for PointFrame<D, S, O> {
    type Scale = S;
    const ORIGIN: Rational = O::OFFSET;
    const IS_OWN: bool = O::DATA.is_none();
}

/// The constants of one conversion, `y = x × SLOPE + SHIFT`.
pub struct Between<From, To>(PhantomData<(From, To)>);

impl<From: Frame, To: Frame> Between<From, To> {
    pub const SLOPE: Rational = <From::Scale>::SIZE.per(&<To::Scale>::SIZE);
    pub const SHIFT: Rational = From::ORIGIN.plus(&To::ORIGIN.negated()).per(&<To::Scale>::SIZE);
    /// The conversion in whole numbers, unless they would be too large.
    pub const IN_INTEGERS: Option<Affine> = Affine::new(&Self::SLOPE, &Self::SHIFT);

    /// The conversion in whole numbers, or an inexact placeholder. Integers use [`affine_for`](Self::affine_for).
    pub const AFFINE: Affine = Self::affine_for::<f64>();
    pub const IS_IDENTITY: bool = Self::AFFINE.is_identity();

    /// The conversion in whole numbers. In a `const` block, it stops the build if `T` needs one and there is none.
    pub const fn affine_for<T: Number>() -> Affine {
        expect_affine::<T>(Self::IN_INTEGERS)
    }

    /// Whether a `T` could fall between two `U`s.
    pub const fn could_round<T: Number, U: Number>() -> bool {
        !U::IS_FLOAT && (T::IS_FLOAT || !Self::AFFINE.is_whole())
    }
}

/// A conversion in whole numbers that the compiler knows: between two frames, or to or from a signal's raw number.
pub trait Conversion {
    const AFFINE: Affine;
}

impl<From: Frame, To: Frame> Conversion for Between<From, To> {
    const AFFINE: Affine = Self::affine_for::<f64>();
}

/// The compiler evaluates the `const` blocks of a branch for integers even where `T` is a float, so a float must get
/// a placeholder and not an error.
pub const fn expect_affine<T: Number>(affine: Option<Affine>) -> Affine {
    match affine {
        Some(affine) => affine,
        None if T::IS_FLOAT => Affine { times: 1, plus: 0, over: 1, exact: false },
        None => panic!("these units are too far apart for integer arithmetic; convert to a float first"),
    }
}
