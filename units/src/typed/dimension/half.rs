//! Half powers, as in a noise density. They are worked out from the tables of whole ones.

use core::marker::PhantomData;

use units_data::model::dimension::{Base, Power};

use super::powers::{BasePower, PartPower, PartRoot, PartTimes};

/// A base to a whole power and a half more, in a [`Dim`](super::Dim).
///
/// `PlusHalf<OfSecond<0>>` is s^½, and `PlusHalf<OfSecond<-1>>` is s^−½, which is √Hz.
///
/// ```
/// use units::typed::{Dim, OfMeter, PlusHalf};
/// use units::{Quantity, quantity};
///
/// let _: Quantity<Dim<PlusHalf<OfMeter<1>>>> = quantity!(8 "m^3").half_power();
/// ```
pub struct PlusHalf<Whole>(PhantomData<Whole>);

/// A built-in base to a whole power.
pub trait WholePower: BasePower {
    /// The same base to the power `N`.
    type Of<const N: i32>;
}

/// Half of one part of a `Dim`.
pub trait PartHalf {
    type Output;
}

/// The table of halves.
pub trait Halve {
    /// `Self / 2`, rounded down.
    type Floor;
    /// `Whole`, with a half more if `Self` is odd.
    type WithRest<Whole>;
}

impl<Whole: WholePower> BasePower for PlusHalf<Whole> {
    const POWER: (Base, Power) = (Whole::POWER.0, Power::from_halves(Whole::POWER.1.halves() + 1));
}

/// (a + ½) + (b + ½) = (a + 1) + b.
impl<A: WholePower, B, Next> PartTimes<PlusHalf<B>> for PlusHalf<A>
where
    A: PartTimes<A::Of<1>, Output = Next>,
    Next: PartTimes<B>,
{
    type Output = Next::Output;
}

/// (a + ½) × N = a × N + N / 2.
impl<A: WholePower, const N: i32, Raised, HalfOfN> PartPower<N> for PlusHalf<A>
where
    A: PartPower<N, Output = Raised>,
    A::Of<N>: PartHalf<Output = HalfOfN>,
    Raised: PartTimes<HalfOfN>,
{
    type Output = Raised::Output;
}

/// (a + ½) / N is half of (2a + 1) / N, where that is whole.
impl<A, const N: i32, Doubled, Root> PartRoot<N> for PlusHalf<A>
where
    Self: PartTimes<Self, Output = Doubled>,
    Doubled: PartRoot<N, Output = Root> + WholePower,
    Root: PartHalf,
{
    type Output = Root::Output;
}
