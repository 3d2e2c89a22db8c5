//! Putting the bases and kinds of a type together as a run-time unit, as far as that has room.

use units_data::convert::{Decibels, Reference};
use units_data::model::commodity::MarkProduct;
use units_data::model::dimension::{UnitData, Unpacked};
use units_data::model::{ExactUnit, RawUnit};
use units_data::number::Rational;

use crate::typed::dimension::Dimension;
use crate::typed::dimension::own::{OwnBases, OwnPower};
use crate::typed::point::origin::Origin;
use crate::typed::scale::Scale;

/// What a type says about its unit.
pub(super) struct Parts {
    size: Rational,
    /// The built-in bases, with the flags of an origin.
    bases: UnitData,
    pub own: Option<OwnPower>,
    reference: Option<Reference>,
}

/// The bases of `D` with its flags or its arbitrary unit.
pub const fn data_of<D: Dimension>() -> UnitData {
    let parts = Parts { size: Rational::ONE, bases: D::DATA, own: <D::Own>::FIRST, reference: None };
    parts.assemble().0.data
}

impl Parts {
    pub const fn of<D: Dimension, S: Scale, O: Origin<D>>() -> Self {
        let bases = match O::DATA {
            Some(data) => data,
            None => D::DATA,
        };
        Self { size: S::SIZE, bases, own: <D::Own>::FIRST, reference: O::REFERENCE }
    }

    /// The unit, and a bit for each kind that it has no room for, by its place in the list.
    pub const fn assemble(&self) -> (ExactUnit, u64) {
        if let Some(unit) = self.without(0) {
            return (unit, 0);
        }
        assert!(
            self.reference.is_none(),
            "a level must be in decibels, bels or nepers, and have a reference that fits a unit"
        );
        // Each kind in turn joins those that fit.
        let (mut left_out, mut place) = (u64::MAX, 0);
        let mut list = &self.own;
        while let Some(OwnPower { kind: Some(_), next, .. }) = list {
            if self.without(left_out ^ 1 << place).is_some() {
                left_out ^= 1 << place;
            }
            (list, place) = (next, place + 1);
        }
        match self.without(left_out) {
            Some(unit) => (unit, left_out),
            None => (ExactUnit { data: UnitData::ERROR, ..ExactUnit::ONE }, left_out),
        }
    }

    /// The unit, divided by that of each kind whose bit is set in `left_out`; `None` if the other kinds do not fit.
    const fn without(&self, left_out: u64) -> Option<ExactUnit> {
        let mut size = self.size;
        let Some(OwnPower { kind: Some(_), .. }) = self.own else {
            return Some(ExactUnit { factor: size, data: self.bases, ..ExactUnit::ONE });
        };
        let Some(mut unit) = Unpacked::of(self.bases) else { return None };
        let (mut marks, mut has_decibel) = (MarkProduct::NONE, false);
        let (mut list, mut place) = (&self.own, 0);
        while let &Some(OwnPower { kind: Some(RawUnit { multiplier, data, mark }), power, next, .. }) = list {
            let Some(kind) = Unpacked::of(data) else { return None };
            let product = if left_out >> place & 1 != 0 {
                size = size.per(&Rational::from_f64(multiplier).pow(power));
                unit.times_power(&Unpacked { halves: kind.halves, ..Unpacked::ONE }, -power)
            } else if data.is_equation() {
                has_decibel = true;
                if power == 1 { Some(unit) } else { None }
            } else if let Ok(with_mark) = marks.times(MarkProduct::of(mark, data), power) {
                // The bases of the kind's unit are among the type's own already.
                marks = with_mark;
                unit.times_power(&Unpacked { halves: Unpacked::ONE.halves, ..kind }, power)
            } else {
                None
            };
            let Some(product) = product else { return None };
            (unit, list, place) = (product, next, place + 1);
        }
        // The flag of `Sv*kg/m^3` must not be taken for the origin of a gauge pressure.
        let mut data = unit.pack().without_origin();
        if has_decibel {
            let Some(gain) = (Decibels { step: size, reference: self.reference }).to_unit(data) else { return None };
            (size, data) = gain;
        }
        match marks.pack(data) {
            Ok(mark) if !data.is_error() => Some(ExactUnit { factor: size, data, mark }),
            _ => None,
        }
    }
}
