//! A product of units from the vocabulary, as the search builds and compares them.

use core::ops::{Deref, DerefMut};

use units_data::model::dimension::{Base, UnitData, Unpacked};
use units_data::tables::conventional::{Row, Stem, Term};
use units_data::tables::vocabulary::Prefix;

/// Enough for every base and every flag.
pub(super) const MOST_TERMS: usize = 13;

pub(super) const LENGTH: UnitData = UnitData::from_base(Base::Meter);
pub(super) const TIME: UnitData = UnitData::from_base(Base::Second);
pub(super) const TEMPERATURE: UnitData = UnitData::from_base(Base::Kelvin);

#[derive(Clone, Copy)]
pub(crate) struct TermList {
    terms: [Term; MOST_TERMS],
    len: usize,
}

impl TermList {
    pub const NONE: Self =
        Self { terms: [Term { stem: Stem(0), prefix: Prefix::NONE, halves: 0 }; MOST_TERMS], len: 0 };

    #[inline]
    pub const fn of_row(row: Row) -> Self {
        let mut terms = Self::NONE;
        let mut packed = row.packed_terms();
        while let [first, rest @ ..] = packed {
            terms.push(Term::from_bits(*first));
            packed = rest;
        }
        terms
    }

    #[inline]
    pub const fn as_slice(&self) -> &[Term] {
        self.terms.split_at(self.len).0
    }

    #[inline]
    pub const fn as_mut_slice(&mut self) -> &mut [Term] {
        self.terms.split_at_mut(self.len).0
    }

    /// The base units of `data`, in the order of `kg*m^2/(s^3*A)`.
    pub fn of_bases(data: UnitData) -> Self {
        use Base::{Ampere, Candela, Count, Currency, Kelvin, Kilogram, Meter, Mole, Radian, Second};
        let powers = Unpacked::of(data).unwrap_or(Unpacked::ONE);
        let mut terms = Self::NONE;
        for base in [Currency, Count, Kilogram, Meter, Mole, Candela, Radian, Second, Ampere, Kelvin] {
            let halves = powers.halves_of(base) as i16;
            if halves != 0 {
                terms.push(Term { halves, ..Term::of_base(base) });
            }
        }
        terms
    }

    #[inline]
    pub const fn push(&mut self, term: Term) {
        if self.len < MOST_TERMS {
            self.terms[self.len] = term;
            self.len += 1;
        }
    }

    /// Multiplies by `factor`. `None` where a unit would stand on both sides, or twice on one with two prefixes.
    pub fn multiply(&mut self, factor: Term) -> Option<()> {
        for term in self.iter_mut().filter(|term| term.stem == factor.stem) {
            match (term.prefix == factor.prefix, (term.halves > 0) == (factor.halves > 0)) {
                (true, true) => {
                    term.halves += factor.halves;
                    return Some(());
                }
                // One unit may stand on both sides with different prefixes, as in `mg/(kg*h)`.
                (false, false) => {}
                _ => return None,
            }
        }
        self.push(factor);
        let mut index = self.len - 1;
        while index > 0 && order(&self[index - 1]) > order(&factor) {
            self.swap(index - 1, index);
            index -= 1;
        }
        Some(())
    }

    pub fn raise(&mut self, exponent: i16) {
        self.iter_mut().for_each(|term| term.halves *= exponent);
    }
}

/// Where people put a factor: `lbf*in*s/(kg*h*K)`. The pair is its side of the fraction, and its rank on that side.
fn order(term: &Term) -> (bool, u8) {
    let below = term.halves < 0;
    let rank = match (below, term.stem.data()) {
        (false, LENGTH) => 1,
        (_, TIME) => 2,
        (true, TEMPERATURE) => 3,
        _ => 0,
    };
    (below, rank)
}

impl Deref for TermList {
    type Target = [Term];

    #[inline]
    fn deref(&self) -> &[Term] {
        self.as_slice()
    }
}

impl DerefMut for TermList {
    #[inline]
    fn deref_mut(&mut self) -> &mut [Term] {
        self.as_mut_slice()
    }
}
