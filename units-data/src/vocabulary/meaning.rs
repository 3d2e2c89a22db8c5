//! From a word to the unit that it stands for.

use super::{Meaning, Prefix, UnitEntry, Word};
use crate::generated::{MARKS, SYMBOLS, UNITS};
use crate::{Base, Commodity, ExactUnit, Factor, UnitData};

impl UnitEntry {
    /// The unit.
    #[inline]
    pub fn unit(&self) -> ExactUnit {
        let size = Factor::new(self.numerator.into(), self.denominator.into(), self.ten.into());
        let size = size.inexact_if(self.flags & Self::INEXACT != 0);
        ExactUnit {
            factor: if self.flags & Self::NEGATIVE != 0 { size.negated() } else { size },
            data: UnitData::from_valid_bits(self.data),
            mark: Commodity::from_code(MARKS.get(usize::from(self.mark)).copied().unwrap_or_default()),
        }
    }
}

impl Meaning {
    /// The entry of the unit that this is.
    #[inline]
    pub fn entry(self) -> Option<&'static UnitEntry> {
        UNITS.get(usize::from(self.0.wrapping_sub(Self::FIRST_UNIT)))
    }

    /// Whether a phrase can end here, with `prefix` from one of its words.
    #[inline]
    pub(crate) fn can_end_phrase(self, prefix: Prefix) -> bool {
        match self.entry() {
            Some(entry) => prefix == Prefix::NONE || !UnitData::from_valid_bits(entry.data).is_equation(),
            None => prefix == Prefix::NONE && self.keyword().is_some(),
        }
    }

    pub(crate) fn is_temperature(self) -> bool {
        let kelvin = const { UnitData::from_base(Base::Kelvin) };
        self.entry()
            .is_some_and(|entry: &UnitEntry| -> bool { UnitData::from_valid_bits(entry.data).has_same_base(kelvin) })
    }

    /// Whether the SI Brochure has a symbol for this.
    pub(crate) fn has_si_symbol(self) -> bool {
        SYMBOLS.words.iter().any(|&word: &u32| -> bool { Word(word).meaning() == self && Word(word).has(Word::SI) })
    }
}

impl Word {
    /// The unit that this is, with its prefix and power.
    #[inline]
    pub fn unit(self) -> Option<ExactUnit> {
        let mut unit = self.meaning().entry()?.unit();
        unit.factor = self.prefix().apply(&unit.factor);
        if self.power() != 1 {
            (unit.factor, unit.data) = (unit.factor.pow(self.power()), unit.data.pow(self.power()));
        }
        Some(unit)
    }
}
