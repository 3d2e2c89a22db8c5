//! Conversion between two units that the compiler knows, so that only the arithmetic itself is left for run time.

pub mod float;
pub mod integer;
pub mod line;
pub mod mixed;
pub mod wide;

use core::marker::PhantomData;

pub use integer::Rounding;
use line::Line;
use units_data::number::Factor;

use super::number::{self, Number};
use super::{Origin, Scale};

pub const ZERO: Factor = Factor::new(0, 1, 0);

/// What a number is measured in and from. A [`Scale`] alone is the frame of a quantity.
pub trait Frame {
    type Scale: Scale;
    /// Where the number zero lies, in SI units.
    const ORIGIN: Factor;
    /// Whether the origin was made by `origin!`.
    const IS_OWN: bool;
}

impl<S: Scale> Frame for S {
    type Scale = S;
    const ORIGIN: Factor = ZERO;
    const IS_OWN: bool = false;
}

/// The frame of a point.
pub struct Placed<D, S, O>(PhantomData<fn(D, S) -> O>);

impl<D, S: Scale, O: Origin<D>> Frame for Placed<D, S, O> {
    type Scale = S;
    const ORIGIN: Factor = O::OFFSET;
    const IS_OWN: bool = O::DATA.is_none();
}

/// The constants of one conversion.
pub struct Between<From, To>(PhantomData<(From, To)>);

impl<From: Frame, To: Frame> Between<From, To> {
    const SLOPE: Factor = <From::Scale>::SIZE.per(&<To::Scale>::SIZE);
    const SHIFT: Factor = From::ORIGIN.plus(&To::ORIGIN.negated()).per(&<To::Scale>::SIZE);
    const WHOLE_TERMS: Option<Line> = Line::new(&Self::SLOPE, &Self::SHIFT);

    /// Floats evaluate this too, so where there is none it is a placeholder; integers check [`expect_line`].
    pub const LINE: Line = expect_line::<f64>(Self::WHOLE_TERMS);
    pub const IS_IDENTITY: bool = Self::LINE.is_identity();

    /// Whether a `T` could fall between two `U`s.
    pub const fn could_round<T: Number, U: Number>() -> bool {
        !U::IS_FLOAT && (T::IS_FLOAT || !Self::LINE.is_whole())
    }
}

const fn expect_line<T: Number>(line: Option<Line>) -> Line {
    match line {
        Some(line) => line,
        None if T::IS_FLOAT => Line { times: 1, plus: 0, over: 1, exact: false },
        None => panic!("these units are too far apart for integer arithmetic; convert to a float first"),
    }
}

/// `value` in the frame `To`; `None` if that is an integer that `U` cannot hold, or not whole with no rounding.
#[inline]
pub const fn convert<From: Frame, To: Frame, T: Number, U: Number>(value: T, rounding: Option<Rounding>) -> Option<U> {
    const { expect_line::<T>(if U::IS_FLOAT { Some(Between::<From, To>::LINE) } else { Between::<From, To>::WHOLE_TERMS }) };
    if const { U::IS_FLOAT } {
        Some(float::convert::<From, To, T, U>(value))
    } else if const { T::IS_FLOAT } {
        integer::from_float(float::convert::<From, To, f64, f64>(number::to_f64(value)), rounding)
    } else {
        integer::convert::<From, To, T, U>(value, rounding)
    }
}

/// The result of a conversion, which never wraps, in any build.
#[inline]
#[track_caller]
pub const fn expect_fit<T: Copy>(result: Option<T>) -> T {
    match result {
        Some(value) => value,
        None => panic!("the result does not fit its integer type"),
    }
}

/// Fails a `const` block. The error names its caller and not a macro of `core`, whose text only some machines have.
#[track_caller]
pub const fn refuse_if(is_refused: bool, message: &str) {
    if is_refused {
        panic!("{}", message);
    }
}

/// Stops the build if a conversion to an integer could round.
///
/// It must stand in the very function that the user calls, since the error points at that function's caller.
macro_rules! refuse_rounding {
    ($from:ty => $to:ty, $source:ty => $target:ty) => {
        const {
            let could_round = $crate::typed::convert::Between::<$from, $to>::could_round::<$source, $target>();
            let message = "this conversion could round: name a rounding with `convert_rounded`";
            $crate::typed::convert::refuse_if(could_round, message);
        }
    };
    ($from:ty => $to:ty, $number:ty) => {
        const {
            let could_round = $crate::typed::convert::Between::<$from, $to>::could_round::<$number, $number>();
            let message = "the result is in the left unit and could round: convert that side to a finer one";
            $crate::typed::convert::refuse_if(could_round, message);
        }
    };
}
pub(super) use refuse_rounding;
