//! The bases that are not built in: [kinds](crate::typed::kind), and then users' own.
//!
//! They form a sorted list, so that `a * b` and `b * a` have one type. Users' bases sort by a hash of their names, so
//! two crates can each declare some without agreeing on slot numbers.

use core::marker::PhantomData;

use units_data::model::RawUnit;

use super::powers::{Exponent, Multiple, PartPower, PartRoot, PartTimes, Prepend, Share, Sum};
use crate::typed::kind::Class;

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
    /// What sorts it in a list: bits, in `Zero`s and `One`s.
    #[doc(hidden)]
    type Key;
    /// What sort of base it is.
    #[doc(hidden)]
    type Class: Class;
    /// For a kind, the simplest run-time unit that holds it.
    #[doc(hidden)]
    const KIND: Option<RawUnit> = None;
}

/// A kind or a base made by [`dimension!`](crate::dimension) to a power, and any further ones, in a [`Dim`](super::Dim).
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

/// The end of a list of kinds and bases made by `dimension!`. [`Own`] has an example.
pub enum NoOwn {}

/// A list of [`Own`] bases as a value.
#[derive(Clone, Copy)]
pub struct OwnPower {
    /// Empty for a kind.
    pub symbol: &'static str,
    /// For a kind, the simplest run-time unit that holds it.
    pub kind: Option<RawUnit>,
    pub power: i32,
    pub next: &'static Option<OwnPower>,
}

impl OwnPower {
    pub fn and_the_rest(self) -> impl Iterator<Item = Self> + Clone {
        Self::all(Some(self))
    }

    pub fn all(list: Option<Self>) -> impl Iterator<Item = Self> + Clone {
        core::iter::successors(list, |base| *base.next)
    }

    /// The bases made by `dimension!`, which end a list.
    pub const fn after_kinds(mut list: Option<Self>) -> Option<Self> {
        while let Some(Self { kind: Some(_), next, .. }) = list {
            list = *next;
        }
        list
    }
}

/// A list of [`Own`] bases, which may be empty.
pub trait OwnBases: 'static {
    const FIRST: Option<OwnPower>;
    /// The list that `without_kind` leaves.
    type WithoutKinds: OwnBases;
}

impl OwnBases for NoOwn {
    const FIRST: Option<OwnPower> = None;
    type WithoutKinds = Self;
}

impl<B: BaseDimension, const POWER: i32, Rest: OwnBases> OwnBases for Own<B, POWER, Rest> {
    const FIRST: Option<OwnPower> =
        Some(OwnPower { symbol: B::SYMBOL, kind: B::KIND, power: POWER, next: &Rest::FIRST });
    type WithoutKinds = <B::Class as Class>::Pick<Own<B, POWER, Rest::WithoutKinds>, Rest::WithoutKinds>;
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

/// A pair of keys sorts by its first, and where those are equal, by its second.
impl<A: Compare<B, Order: Order>, B, Left: Compare<Right>, Right> Compare<(B, Right)> for (A, Left) {
    type Order = <A::Order as Order>::Then<Left::Order>;
}

/// The result of a comparison.
pub trait Order {
    /// This, or `Next` in place of [`Equal`].
    type Then<Next>;
}

impl Order for Less {
    type Then<Next> = Self;
}

impl Order for Equal {
    type Then<Next> = Next;
}

impl Order for Greater {
    type Then<Next> = Self;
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
