//! A unit that `table!`, `spellings!` or `show!` read, beside the type that its numbers go into or come from.
//!
//! A macro cannot see that type, so it leaves it to inference, and the compiler works the conversion out.

use core::marker::PhantomData;

use units_data::convert::{Decibels, Reference};
use units_data::model::dimension::{UnitData, ZeroPoint};
use units_data::number::Rational;

use super::convert::frame::Frame;
use super::convert::refuse_if;
use super::dimension::agreement::Both;
use super::dimension::data_sheet::{AsOnDataSheets, StandsFor};
use super::dimension::{Dimension, SameAs};
use super::point::origin::Origin;
use super::scale::{Scale, StepOf};
use super::value::{AnyValue, FrameOf, ValueKind};

/// A unit of the size `S` whose bases and flags have the bits `DATA`, for numbers of the type `V`.
pub struct Stated<V, S, const DATA: u32>(PhantomData<fn() -> (V, S)>);

/// Holds if a value has the dimension `D`. Being a bound on the value, it waits until that has been inferred, and then
/// fails with the message of [`SameAs`].
pub trait Measures<D> {}

impl<V: AnyValue, D: Dimension + SameAs<V::Dimension>> Measures<D> for V {}

impl<V: AnyValue, D, const MOST: i32> Measures<AsOnDataSheets<D, MOST>> for V where
    Both: StandsFor<D, V::Dimension, MOST>
{
}

impl<V: AnyValue, S: Scale, const DATA: u32> Stated<V, S, DATA> {
    const ZERO: ZeroPoint = ZeroPoint::of(UnitData::from_valid_bits(DATA));
    /// What the unit compares with, if it is a level.
    const REFERENCE: Option<Reference> = match Decibels::of(&S::SIZE, UnitData::from_valid_bits(DATA)) {
        Some(decibels) => decibels.reference,
        None => None,
    };

    /// Stops the build unless the unit suits `V` by the rules of `FromStr`: a point takes no difference, and an amount
    /// no point. From an origin made by `origin!`, a number is a plain distance.
    #[track_caller]
    pub(super) const fn check_zero() {
        let wants_point = matches!(V::KIND, ValueKind::Point(_)) && !Self::IS_OWN;
        refuse_if(
            Self::ZERO.is_point() && !wants_point,
            "the unit is a point on a scale, but the type needs an amount: use `point!`, or a unit such as K or psi",
        );
        refuse_if(
            matches!(Self::ZERO, ZeroPoint::Difference) && wants_point,
            "the unit is a difference, but the type is a point: use `quantity!`, or a unit such as K or degC",
        );
        refuse_if(
            !Reference::are_alike(&Self::REFERENCE, &<V::Origin>::REFERENCE),
            "a level converts only to a level of the same quantity, as dBm does to dBW but not to dBV or dB",
        );
    }
}

impl<V: AnyValue, S: Scale, const DATA: u32> Frame for Stated<V, S, DATA> {
    type Scale = StepOf<S, DATA>;
    const ORIGIN: Rational = match Self::REFERENCE {
        Some(reference) => reference.decibels(),
        None if Self::IS_OWN => <V::Origin>::OFFSET,
        None => *Self::ZERO.exact_origin(),
    };
    const IS_OWN: bool = FrameOf::<V>::IS_OWN;
}
