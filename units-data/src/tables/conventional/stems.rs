//! How the units that rows are made of are spelled, and which prefixes they take.

use super::entries::{Codes, Stem, Term};
use crate::model::dimension::{Base, UnitData};
use crate::tables::generated::units::UNITS;
use crate::tables::generated::written::{
    BASES, CODES, FLAGS, PREFIXES, SHADOWED_CURRENCIES, SYMBOL_BOUNDS, SYMBOL_TEXT, UNICODE,
};
use crate::tables::vocabulary::{Meaning, Prefix, Word};

impl Term {
    /// The SI unit of `base`.
    #[inline]
    pub const fn of_base(base: Base) -> Self {
        Self::from_bits(BASES[base as usize])
    }

    /// Whether this is that unit, under any prefix and to any power.
    #[inline]
    pub const fn is(self, base: Base) -> bool {
        self.stem.0 == Self::of_base(base).stem.0
    }

    /// What stands for the per-unit flag, the i flag and the e flag.
    pub fn of_flags() -> [Self; 3] {
        FLAGS.map(Self::from_bits)
    }
}

impl Stem {
    /// The unit that `word` names, if it names one.
    pub fn of(word: Word) -> Option<Self> {
        word.meaning().0.checked_sub(Meaning::FIRST_UNIT).filter(|&index| usize::from(index) < UNITS.len()).map(Self)
    }

    /// The bases of the unit, with no origin.
    pub fn data(self) -> UnitData {
        UNITS[usize::from(self.0)].data().without_origin()
    }

    /// The ASCII symbol, or the name where people write that. Empty for a unit that is never written.
    #[inline]
    pub const fn symbol(self) -> &'static str {
        let (start, end) = (SYMBOL_BOUNDS[self.0 as usize], SYMBOL_BOUNDS[self.0 as usize + 1]);
        SYMBOL_TEXT.split_at(end as usize).0.split_at(start as usize).1
    }

    /// The symbol where any character may be used.
    pub const fn unicode(self) -> &'static str {
        let mut index = 0;
        while index < UNICODE.len() && UNICODE[index].0 <= self.0 {
            if UNICODE[index].0 == self.0 {
                return UNICODE[index].1;
            }
            index += 1;
        }
        self.symbol()
    }

    /// What other programs call the unit, if any has a word for it.
    pub fn codes(self) -> Option<&'static Codes> {
        CODES.get(CODES.binary_search_by_key(&self, |codes| codes.stem).ok()?)
    }

    /// The prefix for `10^exponent`, or for `2^exponent` if `binary`, if the writer may choose it for this unit.
    ///
    /// It is never one that turns the symbol into another unit's, as `kt` would be the knot. An exponent of zero gives
    /// no prefix, but only for a unit that takes some.
    pub const fn prefix(self, exponent: i32, binary: bool) -> Option<Prefix> {
        let allowed = PREFIXES[self.0 as usize];
        // `allowed` has a bit for each of `Prefix::all`: quecto to milli (0 to 9), centi and deci (10, 11), deca and
        // hecto (12, 13), kilo to quetta (14 to 23), and kibi to yobi (24 to 31).
        let bit = match (exponent, binary) {
            (0, _) if allowed != 0 => return Some(Prefix::NONE),
            (-30..=-3, false) if exponent % 3 == 0 => (exponent + 30) / 3,
            (-2..=-1, false) => 10 + (exponent + 2),
            (1..=2, false) => 12 + (exponent - 1),
            (3..=30, false) if exponent % 3 == 0 => 14 + (exponent - 3) / 3,
            (10..=80, true) if exponent % 10 == 0 => 24 + (exponent - 10) / 10,
            _ => return None,
        };
        if allowed >> bit & 1 != 0 { Some(Prefix::at(bit as u8)) } else { None }
    }
}

/// Whether the default registry reads an ISO 4217 code as some other unit, as it reads `KGS` as kilograms.
pub fn is_shadowed_currency(code: &str) -> bool {
    SHADOWED_CURRENCIES.contains(&code)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_prefix_is_found_by_its_exponent() {
        let meter = Term::of_base(Base::Meter).stem;
        for prefix in Prefix::all().filter(|prefix| !prefix.is_binary()) {
            assert_eq!(meter.prefix(prefix.exponent(), false), Some(prefix));
        }
    }
}
