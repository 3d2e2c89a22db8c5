//! Users' own bases.
//!
//! They form a list sorted by a hash of their names, so that `a * b` and `b * a` have one type, and two crates can each
//! declare bases without agreeing on slot numbers.

use core::marker::PhantomData;

use super::powers::{Exponent, Multiple, PartPower, PartRoot, PartTimes, Prepend, Share, Sum};

/// A base of your own. [`dimension!`](crate::dimension) implements this.
///
/// ```
/// use units::typed::BaseDimension;
///
/// units::dimension!(Pixel = "px");
/// assert_eq!(Pixel::SYMBOL, "px");
/// ```
pub trait BaseDimension: 'static {
    /// How its base unit is written.
    const SYMBOL: &'static str;
    /// What sorts it in a list: a hash, in `Zero`s and `One`s.
    #[doc(hidden)]
    type Key;
}

/// A base made by [`dimension!`](crate::dimension) to a power, and any further ones, in a [`Dim`](super::Dim).
///
/// ```
/// use units::typed::{BaseUnit, Dim, NoOwn, Own};
///
/// units::dimension!(Pixel = "px");
///
/// fn is_an_area_of_pixels<M, Kg, S, A, K, Mol, Cd, Money, Things, Rad>(
///     _: units::Quantity<Dim<M, Kg, S, A, K, Mol, Cd, Money, Things, Rad, Own<Pixel, 2, NoOwn>>>,
/// ) {
/// }
/// is_an_area_of_pixels(BaseUnit::<Pixel>::new(4.0).pow::<2>());
/// ```
pub struct Own<B, const POWER: i32, Rest = NoOwn>(PhantomData<(B, Rest)>);

/// The end of a list of bases made by `dimension!`. [`Own`] has an example.
pub enum NoOwn {}

/// A list of [`Own`] bases as a value.
#[derive(Clone, Copy)]
pub struct OwnPower {
    pub symbol: &'static str,
    pub power: i32,
    pub next: &'static Option<OwnPower>,
}

impl OwnPower {
    pub fn and_the_rest(self) -> impl Iterator<Item = Self> + Clone {
        core::iter::successors(Some(self), |base| *base.next)
    }
}

/// A list of [`Own`] bases, which may be empty.
pub trait OwnBases: 'static {
    const FIRST: Option<OwnPower>;
}

impl OwnBases for NoOwn {
    const FIRST: Option<OwnPower> = None;
}

impl<B: BaseDimension, const POWER: i32, Rest: OwnBases> OwnBases for Own<B, POWER, Rest> {
    const FIRST: Option<OwnPower> = Some(OwnPower { symbol: B::SYMBOL, power: POWER, next: &Rest::FIRST });
}

/// A clear bit of a key, and the bits after it.
pub struct Zero<Rest>(Rest);
/// A set bit of a key, and the bits after it.
pub struct One<Rest>(Rest);

// The results of comparing two keys.
pub enum Less {}
pub enum Equal {}
pub enum Greater {}

/// Orders two keys by the first bit in which they differ.
pub trait Compare<Other> {
    type Order;
}

impl Compare<()> for () {
    type Order = Equal;
}

impl<A, B> Compare<One<B>> for Zero<A> {
    type Order = Less;
}

impl<A, B> Compare<Zero<B>> for One<A> {
    type Order = Greater;
}

impl<A: Compare<B>, B> Compare<Zero<B>> for Zero<A> {
    type Order = A::Order;
}

impl<A: Compare<B>, B> Compare<One<B>> for One<A> {
    type Order = A::Order;
}

/// The product of two lists whose first keys are in the order `Self`.
pub trait Merge<Left, Right> {
    type Output;
}

impl<A, const P: i32, Rest: PartTimes<Right>, Right> Merge<Own<A, P, Rest>, Right> for Less {
    type Output = Own<A, P, Rest::Output>;
}

impl<Left: PartTimes<Rest>, B, const Q: i32, Rest> Merge<Left, Own<B, Q, Rest>> for Greater {
    type Output = Own<B, Q, Left::Output>;
}

impl<A: BaseDimension, const P: i32, const Q: i32, Left, Right> Merge<Own<A, P, Left>, Own<A, Q, Right>> for Equal
where
    Exponent<P>: Sum<Q>,
    Left: PartTimes<Right, Output: OwnBases>,
{
    type Output = <<Exponent<P> as Sum<Q>>::Output as Prepend>::List<A, Left::Output>;
}

impl<Right> PartTimes<Right> for NoOwn {
    type Output = Right;
}

impl<A, const P: i32, Rest> PartTimes<NoOwn> for Own<A, P, Rest> {
    type Output = Self;
}

impl<A, const P: i32, Left, B, const Q: i32, Right, Order> PartTimes<Own<B, Q, Right>> for Own<A, P, Left>
where
    A: BaseDimension<Key: Compare<B::Key, Order = Order>>,
    B: BaseDimension,
    Order: Merge<Self, Own<B, Q, Right>>,
{
    type Output = Order::Output;
}

macro_rules! for_each_base {
    ($operation:ident by $table:ident) => {
        impl<const N: i32> $operation<N> for NoOwn {
            type Output = Self;
        }

        impl<B: BaseDimension, const P: i32, Rest, const N: i32> $operation<N> for Own<B, P, Rest>
        where
            Exponent<P>: $table<N>,
            Rest: $operation<N, Output: OwnBases>,
        {
            type Output = <<Exponent<P> as $table<N>>::Output as Prepend>::List<B, Rest::Output>;
        }
    };
}

for_each_base!(PartPower by Multiple);
for_each_base!(PartRoot by Share);
