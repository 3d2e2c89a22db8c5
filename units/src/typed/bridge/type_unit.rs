//! The unit of a typed value, as a value.

use units_data::convert::Decibels;
use units_data::model::dimension::UnitData;
use units_data::number::Rational;

use super::assemble::Parts;
use super::restate::{self, Restate, RestoreRadians};
use crate::typed::convert::refuse_if;
use crate::typed::dimension::own::OwnPower;
use crate::typed::point::origin::Origin;
use crate::typed::value::{AnyValue, ValueKind};
use crate::unit::PreciseUnit;
use crate::write::ExtendedUnit;

/// What a typed value's unit is at run time. Being a value, it lets all types share the code that reads them.
pub(in crate::typed) struct TypeUnit {
    /// Without any bases made by `dimension!`.
    pub unit: PreciseUnit,
    /// Its multiplier, before that was rounded.
    pub size: Rational,
    /// Whether run-time units know the origin. If not, a number is the distance from it.
    pub is_point: bool,
    /// The bases made by `dimension!`.
    pub own: Option<OwnPower>,
    /// The same with the kinds before them.
    #[cfg(feature = "serde")]
    kinds: Option<OwnPower>,
    /// Whether a kind has the e flag, even if two of those cancel it, as in `Sv/Bq`.
    pub(super) has_special_purpose: bool,
    // Few types need these two. As pointers, they keep their code out of a program that has no such type.
    pub(super) restate: Option<Restate>,
    pub(super) restore_radians: Option<RestoreRadians>,
}

impl TypeUnit {
    /// The unit of a `V`. It stops the build if a run-time unit has no room for the kinds of `V`.
    pub const fn of<V: AnyValue>() -> Self {
        let parts = Parts::of::<V::Dimension, V::Scale, V::Origin>();
        let (unit, left_out) = parts.assemble();
        refuse_if(
            left_out != 0,
            "a run-time unit has no room for the kinds of this type, so it cannot be read, stored or made a measurement",
        );
        let has_origin = <V::Origin>::DATA.is_some() || <V::Origin>::REFERENCE.is_some();
        let is_restated = unit.data.is_per_unit() || Decibels::of(&unit.factor, unit.data).is_some();
        Self {
            unit: PreciseUnit::from_raw(unit.round()),
            size: unit.factor,
            is_point: matches!(V::KIND, ValueKind::Point(_)) && has_origin,
            own: OwnPower::after_kinds(parts.own),
            #[cfg(feature = "serde")]
            kinds: parts.own,
            has_special_purpose: has_e_flag(parts.own),
            restate: if is_restated { Some(restate::in_own_unit) } else { None },
            restore_radians: if is_per_radian(unit.data) { Some(restate::with_radians) } else { None },
        }
    }

    /// This unit, for the writer.
    #[cfg(feature = "serde")]
    pub const fn written(&self) -> ExtendedUnit {
        ExtendedUnit { unit: self.unit, own: self.kinds, left_out: 0 }
    }
}

/// The unit to write a `V` in. Every type has one, whatever its kinds.
pub(in crate::typed) const fn written_unit<V: AnyValue>() -> ExtendedUnit {
    let parts = Parts::of::<V::Dimension, V::Scale, V::Origin>();
    let (unit, left_out) = parts.assemble();
    ExtendedUnit { unit: PreciseUnit::from_raw(unit.round()), own: parts.own, left_out }
}

const fn has_e_flag(list: Option<OwnPower>) -> bool {
    matches!(list, Some(OwnPower { kind: Some(kind), next, .. }) if kind.data.has_e_flag() || has_e_flag(*next))
}

const fn is_per_radian(data: UnitData) -> bool {
    matches!(data.radian().whole(), Some(-1 | -2))
}
