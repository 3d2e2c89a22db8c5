//! The radians that a unit in `show!`, `table!` or `spellings!` may leave out, as data sheets do.

use core::marker::PhantomData;

use super::agreement::Both;
use super::{Dim, OfRadian};

/// The dimension of a unit such as `N*m`. It stands for `D`, or for `D` with up to `MOST` more radians below the line.
pub struct AsOnDataSheets<D, const MOST: i32>(PhantomData<D>);

/// Holds if the dimension `Stated` may stand for `Wanted`.
#[diagnostic::on_unimplemented(
    message = "the dimensions differ: `{Stated}` is not `{Wanted}`",
    label = "this needs the same dimension on both sides",
    note = "a base that is not shown has the power 0"
)]
pub trait StandsFor<Stated, Wanted, const MOST: i32> {}

#[diagnostic::do_not_recommend]
impl<M, Kg, S, A, K, Mol, Cd, Money, Things, Own, const STATED: i32, const WANTED: i32, const MOST: i32>
    StandsFor<
        Dim<M, Kg, S, A, K, Mol, Cd, Money, Things, OfRadian<STATED>, Own>,
        Dim<M, Kg, S, A, K, Mol, Cd, Money, Things, OfRadian<WANTED>, Own>,
        MOST,
    > for Both
where
    Both: RadiansStandFor<STATED, WANTED, MOST>,
{
}

/// The same for the powers of the radian.
pub trait RadiansStandFor<const STATED: i32, const WANTED: i32, const MOST: i32> {}

impl<const POWER: i32, const MOST: i32> RadiansStandFor<POWER, POWER, MOST> for Both {}
// A torque as `N*m`, a stiffness as `N*m/rad`, an inertia as `kg*m^2` and an angular momentum as `kg*m^2*rad/s`.
impl<const MOST: i32> RadiansStandFor<0, -1, MOST> for Both {}
impl<const MOST: i32> RadiansStandFor<-1, -2, MOST> for Both {}
impl RadiansStandFor<0, -2, 2> for Both {}
impl RadiansStandFor<1, -1, 2> for Both {}
