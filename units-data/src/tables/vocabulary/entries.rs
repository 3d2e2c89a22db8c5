//! From a word to the unit that it stands for.

use super::{Keyword, Meaning, PackedUnit, Prefix, UnitEntry, Word};
use crate::model::ExactUnit;
use crate::model::commodity::Commodity;
use crate::model::dimension::{Base, UnitData};
use crate::number::Rational;
use crate::tables::generated::units::{BASES, LARGE_NUMBERS, MARKS, SMALL_NUMBERS, UNITS};
use crate::tables::generated::words::{FIRST_UNFINISHED, OVERRIDE_KEYS, OVERRIDE_SETS, OVERRIDE_WORDS, SYMBOLS};

impl UnitEntry {
    /// The unit.
    #[inline]
    pub fn unit(&self) -> ExactUnit {
        let size = Rational::new(self.numerator.into(), self.denominator.into(), self.ten.into());
        let size = size.inexact_if(self.flags & Self::INEXACT != 0);
        ExactUnit {
            factor: if self.flags & Self::NEGATIVE != 0 { size.negated() } else { size },
            data: UnitData::from_valid_bits(self.data),
            mark: Commodity::from_code(MARKS.get(usize::from(self.mark)).copied().unwrap_or_default()),
        }
    }
}

impl PackedUnit {
    /// The entry in full.
    #[inline]
    pub fn entry(&self) -> UnitEntry {
        // An even index is into the table of small numbers, and an odd one into that of large ones.
        let number = |index: usize| match index % 2 {
            0 => SMALL_NUMBERS.get(index / 2).copied().unwrap_or_default().into(),
            _ => LARGE_NUMBERS.get(index / 2).copied().unwrap_or_default(),
        };
        let (numerator, denominator) = (number(self.numerator.into()), number(self.denominator.into()));
        UnitEntry {
            numerator,
            denominator,
            data: self.data().to_bits(),
            mark: self.mark_and_flags >> Self::FLAG_BITS,
            flags: self.mark_and_flags % (1 << Self::FLAG_BITS),
            ten: self.ten.into(),
        }
    }

    /// The bases and flags.
    #[inline]
    pub fn data(&self) -> UnitData {
        UnitData::from_valid_bits(BASES.get(usize::from(self.data)).copied().unwrap_or_default())
    }

    /// The unit.
    #[inline]
    pub fn unit(&self) -> ExactUnit {
        self.entry().unit()
    }
}

impl Meaning {
    /// The entry of the unit that this is.
    #[inline]
    pub fn entry(self) -> Option<&'static PackedUnit> {
        UNITS.get(usize::from(self.0.wrapping_sub(Self::FIRST_UNIT)))
    }

    /// The word that a phrase stands for if it ends here, with `prefix` from one of its words.
    #[inline]
    pub(crate) fn ending_phrase(self, prefix: Prefix) -> Option<Word> {
        match self.entry() {
            Some(_) => Word::bare(self).with_spelled_prefix(prefix),
            None if prefix != Prefix::NONE || self.0 >= FIRST_UNFINISHED => None,
            // `degree day` is a whole phrase, but no unit until it names its scale.
            None => Some(Word::bare(self.keyword().unwrap_or(Keyword::Ambiguous).meaning())),
        }
    }

    pub(crate) fn is_temperature(self) -> bool {
        let kelvin = const { UnitData::from_base(Base::Kelvin) };
        self.entry().is_some_and(|entry| entry.data().has_same_base(kelvin))
    }

    /// Whether the SI Brochure has a symbol for this.
    pub(crate) fn has_si_symbol(self) -> bool {
        SYMBOLS.words.all().any(|word| word.meaning() == self && word.has(Word::SI))
    }
}

impl Word {
    /// The word that one of the sets of [`overrides`](super::overrides) in `sets` gives the spelling with this key.
    #[inline(never)]
    pub(crate) fn overridden(key: u64, sets: u16) -> Option<Self> {
        let first = OVERRIDE_KEYS.partition_point(|listed| *listed < key);
        let mut rows = (first..).take_while(|row| OVERRIDE_KEYS.get(*row) == Some(&key));
        let row = rows.find(|row| OVERRIDE_SETS.get(*row).is_some_and(|set| set & sets != 0))?;
        OVERRIDE_WORDS.get(row).copied().map(Self)
    }

    /// The word after a prefix that is spelled out. That is no slip, so any linear unit takes one, and so does
    /// the first word of a phrase: `kilolight year`.
    pub(crate) fn with_spelled_prefix(self, prefix: Prefix) -> Option<Self> {
        let is_level = self.meaning().entry().is_some_and(|entry| entry.data().is_equation());
        let is_barred = is_level || self.meaning().keyword().is_some();
        if prefix != Prefix::NONE && is_barred { None } else { self.with_any_prefix(prefix) }
    }

    /// The unit that this is, with its prefix and power.
    pub fn unit(self) -> Option<ExactUnit> {
        let mut unit = ExactUnit::ONE;
        self.write_unit(&mut unit).then_some(unit)
    }

    /// Puts the unit that this is in `unit`, and tells whether it is one.
    #[inline(never)]
    pub(crate) fn write_unit(self, unit: &mut ExactUnit) -> bool {
        let Some(packed) = self.meaning().entry() else { return false };
        *unit = packed.unit();
        self.prefix().scale(&mut unit.factor);
        if self.power() != 1 {
            unit.factor.raise(self.power());
            unit.data = unit.data.pow(self.power());
        }
        true
    }
}

/// The parser has to fit a microcontroller beside its user's program.
#[test]
fn the_tables_of_the_grammar_take_under_54_kib() {
    use super::hash::Keys;
    use super::{FOLDED, NAMES, PHRASES};

    fn size<const BYTES: usize>(table: &Keys<BYTES>) -> usize {
        size_of_val(table.pilots.0) + size_of_val(table.keys)
    }

    let names = size_of_val(NAMES.pilots.0) + NAMES.text.len() + size_of_val(NAMES.bounds);
    let words = size_of_val(NAMES.words.slots) + size_of_val(NAMES.words.patterns);
    let steps = size_of_val(PHRASES.steps) + size_of_val(PHRASES.bounds);
    let sizes = [
        size_of_val(&UNITS) + size_of_val(&SMALL_NUMBERS) + size_of_val(&LARGE_NUMBERS) + size_of_val(&BASES),
        size(&SYMBOLS.short)
            + size(&SYMBOLS.long)
            + size_of_val(SYMBOLS.words.slots)
            + size_of_val(SYMBOLS.words.patterns),
        size_of_val(FOLDED.pilots.0) + size_of_val(FOLDED.slots),
        names + words,
        steps + PHRASES.continued.len(),
    ];
    assert!(
        sizes.iter().sum::<usize>() < 54 * 1024,
        "units, symbols, folded symbols, names and phrases take {sizes:?} bytes"
    );
}
