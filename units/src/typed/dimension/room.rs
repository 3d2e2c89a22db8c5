//! Whether a run-time unit has room for the kinds of a type.
//!
//! It has two places for marks, of which one is for a currency, and one for flags or a special unit. Each kind in the
//! list takes its place in turn. The finer limits, such as the powers that fit, are checked when the unit is put
//! together, which only `cargo build` does.

use super::own::{BaseDimension, NoOwn, Own};
use crate::typed::kind::{Arbitrary, Flag, Gain, Mark, Money};

/// A place that holds nothing yet. Otherwise it is named by the class that it holds.
pub enum Free {}
/// A place that takes no more.
pub enum Full {}

/// Holds for a list that fits, when `Places` is what the marks and the special unit hold so far.
pub trait Fits<Places = (Free, Free)> {}

impl<Places> Fits<Places> for NoOwn {}

impl<Places, B: BaseDimension, const POWER: i32, Rest> Fits<Places> for Own<B, POWER, Rest>
where
    Places: Take<B::Class, POWER>,
    Rest: Fits<Places::Then>,
{
}

/// The places after they have taken a kind of this class. There is no impl where they cannot.
pub trait Take<Class, const POWER: i32> {
    type Then;
}

macro_rules! takes {
    ($([$($generics:tt)*] $places:ty, $class:ty, $power:tt => $then:ty;)*) => {$(
        impl<$($generics)*> Take<$class, $power> for $places {
            type Then = $then;
        }
    )*};
}

takes! {
    [Special, const P: i32] (Free, Special), Money, P => (Money, Special);
    [Special, const P: i32] (Free, Special), Mark, P => (Mark, Special);
    [Special, const P: i32] (Money, Special), Money, P => (Full, Special);
    [Special, const P: i32] (Money, Special), Mark, P => (Full, Special);
    [Special, const P: i32] (Mark, Special), Money, P => (Full, Special);

    [Marks, const P: i32] (Marks, Free), Flag, P => (Marks, Flag);
    [Marks, const P: i32] (Marks, Flag), Flag, P => (Marks, Flag);
    [Marks] (Marks, Free), Arbitrary, 1 => (Marks, Full);
    [Marks] (Marks, Free), Arbitrary, { -1 } => (Marks, Full);
    [Marks] (Marks, Free), Gain, 1 => (Marks, Gain);
    // `dBi` is the decibel and an arbitrary unit together.
    [Marks] (Marks, Gain), Arbitrary, 1 => (Marks, Full);
}
