//! What the compiler says when two dimensions differ.
//!
//! It shortens a long type to `Dim<..., ...>`, and so leaves out the very bases that are rare, but it prints a trait's
//! parameters in full. So both dimensions are parameters here, and the radian and the kinds, which come last, have
//! messages of their own.

use super::own::Own;
use super::{Dim, InDecibels, OfRadian, OnlyOwn};
use crate::typed::kind::{Decibel, DecibelIsotropic, Kinds};

/// What [`Agree`] is asked of.
pub enum Both {}

/// Holds if the two dimensions are one. Its impls are for any type, since the compiler would suggest those for [`Both`].
#[diagnostic::on_unimplemented(
    message = "the dimensions differ: `{Left}` is not `{Right}`",
    label = "this needs the same dimension on both sides",
    note = "a base that is not shown has the power 0"
)]
pub trait Agree<Left, Right> {}

#[diagnostic::do_not_recommend]
impl<Any, D> Agree<D, D> for Any {}

/// This never holds. It matches where only the radian differs, and the compiler then reports its bound.
impl<Any, M, Kg, S, A, K, Mol, Cd, Money, Things, Own, const LEFT: i32, const RIGHT: i32>
    Agree<
        Dim<M, Kg, S, A, K, Mol, Cd, Money, Things, OfRadian<LEFT>, Own>,
        Dim<M, Kg, S, A, K, Mol, Cd, Money, Things, OfRadian<RIGHT>, Own>,
    > for Any
where
    Both: SameRadians<LEFT, RIGHT>,
{
}

#[diagnostic::on_unimplemented(
    message = "the dimensions differ in the radian alone: rad^{LEFT} is not rad^{RIGHT}",
    label = "angle is a dimension",
    note = "`with_radians` and `without_radians` take a radian as 1; to count cycles, multiply or divide by 1 rev"
)]
pub trait SameRadians<const LEFT: i32, const RIGHT: i32> {}

/// Nor does this ever hold. It matches where only the kinds differ. They are wrapped in a type of this crate so that no
/// other crate could implement the bound, which would make this impl overlap with the first.
impl<Any, M, Kg, S, A, K, Mol, Cd, Money, Things, Rad, Left, Right>
    Agree<
        Dim<M, Kg, S, A, K, Mol, Cd, Money, Things, Rad, Left>,
        Dim<M, Kg, S, A, K, Mol, Cd, Money, Things, Rad, Right>,
    > for Any
where
    Both: SameKinds<Kinds<Left>, Kinds<Right>>,
{
}

#[diagnostic::on_unimplemented(
    message = "the dimensions differ in kind alone: `{Left}` is not `{Right}`",
    label = "a currency, a commodity or another kind is part of the dimension",
    note = "`without_kind` and `with_kind` cross between kinds; a currency changes only by a rate, such as `USD/EUR`"
)]
pub trait SameKinds<Left, Right> {}

/// The dimension of `dBi`. An antenna's gain adds to other gains and to levels, and differs only in how it is written.
type AntennaGain = OnlyOwn<Own<Decibel, 1, Own<DecibelIsotropic, 1>>>;

#[diagnostic::do_not_recommend]
impl<Any> Agree<InDecibels, AntennaGain> for Any {}

#[diagnostic::do_not_recommend]
impl<Any> Agree<AntennaGain, InDecibels> for Any {}

/// Keeps users from declaring two dimensions the same, which would give wrong numbers.
pub trait Agreed<Other> {}

impl<D, E> Agreed<E> for D where Both: Agree<D, E> {}
