//! The unit of a typed value, as a value.

use units_data::model::commodity::Commodity;
use units_data::model::dimension::UnitData;
use units_data::number::Rational;

use crate::typed::dimension::Dimension;
use crate::typed::dimension::own::{OwnBases, OwnPower};
use crate::typed::point::origin::Origin;
use crate::typed::scale::Scale;
use crate::typed::value::{AnyValue, ValueKind};
use crate::unit::PreciseUnit;

/// What a typed value's unit is at run time. Being a value, it lets all types share the code that reads them.
pub(in crate::typed) struct TypeUnit {
    /// Without any bases made by `dimension!`.
    pub unit: PreciseUnit,
    pub size: Rational,
    /// Whether run-time units know the origin. If not, a number is a plain distance from it.
    pub is_point: bool,
    pub own: Option<OwnPower>,
}

impl TypeUnit {
    /// The unit to write a `V` in.
    pub const fn of<V: AnyValue>() -> Self {
        Self::new::<V::Dimension, V::Scale>(<V::Origin>::DATA)
    }

    /// The unit to read a `V` in, which tells an amount from a point that is measured from absolute zero.
    pub const fn stored_in<V: AnyValue>() -> Self {
        Self::new::<V::Dimension, V::Scale>(if matches!(V::KIND, ValueKind::Point(_)) {
            <V::Origin>::DATA
        } else {
            None
        })
    }

    /// `point` is the bases and flags of a point whose origin run-time units know.
    pub const fn new<D: Dimension, S: Scale>(point: Option<UnitData>) -> Self {
        let data = match point {
            Some(data) => data,
            None => D::DATA,
        };
        let unit = PreciseUnit::from_parts(S::SIZE.to_f64(), data, Commodity::NONE);
        Self { unit, size: S::SIZE, is_point: point.is_some(), own: <D::Own>::FIRST }
    }
}
