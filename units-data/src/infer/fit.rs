//! Whether a reading suits the unit that is expected, and how well.

use crate::convert::{Assumption, Conversion};
use crate::model::RawUnit;
use crate::model::dimension::{Base, STANDARD_ATMOSPHERE, UnitData, is_unflagged};

/// Which conversions count.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Strictness {
    /// Those that need no assumption.
    Strict,
    /// Those with an assumption too, such as from a mass to its weight.
    Assuming,
}

/// How well a guess suits, the best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
    SameBases,
    /// The conversion drops a radian or a count, or follows a formula.
    Converts,
}

impl Strictness {
    /// The conversion from `from` to `to`, if there is one that counts.
    pub fn conversion(self, from: RawUnit, to: RawUnit) -> Option<Conversion> {
        match self {
            Self::Strict if differ_in_bases(from.data, to.data) => None,
            Self::Strict => Conversion::strict(from, to).ok(),
            Self::Assuming => Some(Conversion::assuming(from, to, STANDARD_ATMOSPHERE).ok()?.0),
        }
    }

    /// Whether `from` converts to `to`. For units of the same bases it plans no conversion.
    pub fn converts(self, from: RawUnit, to: RawUnit) -> bool {
        let is_usual = |unit: RawUnit| unit.multiplier.is_normal() && !unit.data.is_error();
        let are_alike = (from.data, from.mark) == (to.data, to.mark) && !from.data.is_equation();
        (are_alike && is_usual(from) && is_usual(to)) || self.conversion(from, to).is_some()
    }

    /// How well `from`, which took a guess, suits `to`. A guess must do more than convert.
    pub fn fit(self, from: RawUnit, to: RawUnit) -> Option<Fit> {
        const COUNT: UnitData = UnitData::from_base(Base::Count);
        if !self.converts(from, to) {
            None
        } else if from.data.has_same_base(to.data)
            || (from.data.is_number() && to.data == COUNT && to.multiplier == 1.0)
        {
            Some(Fit::SameBases)
        } else if from.data.is_number() || to.data.is_number() {
            // A pure number converts to radians and to bits, but `10k` is no angle.
            None
        } else if from.data.power(Base::Radian) != to.data.power(Base::Radian) && !is_rate(to.data) {
            // A radian drops out of any product, but the mark in `20 'C` is no minute of arc.
            None
        } else if from.data.power(Base::Mole) != to.data.power(Base::Mole) {
            // A mole converts to a count, but `5 u` is no enzyme units for bytes per second.
            None
        } else {
            // People often take these for granted. With others, such as the reciprocal, a guess would fit far too often.
            let is_usual =
                |made| matches!(made, Assumption::StandardGravity | Assumption::TurnAsCycle | Assumption::DollarAsUsd);
            let (_, mut assumed) = Conversion::assuming(from, to, STANDARD_ATMOSPHERE).ok()?;
            assumed.all(is_usual).then_some(Fit::Converts)
        }
    }
}

/// Whether the bases alone show that two units do not convert without an assumption, as those of most guesses do.
pub(super) fn differ_in_bases(from: UnitData, to: UnitData) -> bool {
    let [from, to] = [from, to].map(UnitData::without_origin);
    is_unflagged(from) && is_unflagged(to) && !from.equivalent_non_counting(to)
}

/// Whether `data` is so many in a second, as a frequency, a rate of turning and a count rate are.
fn is_rate(data: UnitData) -> bool {
    data.equivalent_non_counting(const { UnitData::from_base(Base::Second).pow(-1) })
}
