//! The unit to write, the candidates for its form, and what makes one better than another.

use units_data::model::dimension::{Special, UnitData};
use units_data::number::Rational;
use units_data::tables::conventional::{Signature, Term, log10};

use super::term_list::TermList;
use crate::unit::multiplier::agree;

/// What makes a form worse. The costs of a candidate add up, and only how they compare matters.
pub(super) mod cost {
    /// Each factor: `N` costs a third of `kg*m/s^2`.
    pub const TERM: u32 = 10;
    /// An engineering prefix from pico to tera, other than the one that the row has: `pW/cm^2` for `mW/cm^2`.
    pub const PREFIX: u32 = 3;
    /// Femto, atto, peta or exa, or more than kilo on the gram: `fA` and `Mg`.
    pub const FAR_PREFIX: u32 = 7;
    /// Any other prefix, on a unit that stands alone: `hV`.
    pub const ODD_PREFIX: u32 = 9;
    /// A new prefix on any unit but the first, since people write `kV/m` sooner than `V/mm`.
    pub const LATE_PREFIX: u32 = 2;
    /// A prefix on a unit that is made for one purpose. It is more than a term, so that `GJ/kg` is not written `GGy`.
    pub const PREFIX_ON_ONE_PURPOSE: u32 = 11;
    /// A unit that no convention lists, such as the furlong.
    pub const RARE: u32 = 6;
    /// A row that is inverted or raised, as in `s/ft` and `ft^2/s^2`.
    pub const POWER_OF_ROW: u32 = 5;
    /// A factor that is added to a row, as `/min` is in `psi/min`. It is more than a term, so that a listed form beats a
    /// made-up one of the same length.
    pub const COMPANION: u32 = TERM + 1;
    /// Two units of one kind, as in `m*min/s`.
    pub const SAME_KIND: u32 = 8;
    /// A power of ten as a number. It is less than two unlisted terms, so that `10*m^2` is not written `kL/dm`.
    pub const POWER_OF_TEN: u32 = 12;
    /// A whole number below a hundred, so that `60*Hz` is not written `min/s^2`.
    pub const SMALL_NUMBER: u32 = 17;
    /// Any other number, as in `0.37*m`.
    pub const NUMBER: u32 = 25;
    /// A flag that no name accounts for, as in `km*eflag/h`.
    pub const FLAG: u32 = 20;
    /// A level or custom unit by its number, as in `CXUN[5]`. It is more than any two companions, so that
    /// `IU/(m^2*day)` keeps its name.
    pub const NAMELESS: u32 = 50;
}

/// Tells whether a style has a word for a term.
pub(super) type Accepts<'a> = &'a dyn Fn(Term) -> bool;

/// A way to write a unit: `number × special × terms`.
#[derive(Clone, Copy)]
pub(super) struct Candidate {
    pub number: f64,
    pub special: Special,
    pub terms: TermList,
    pub cost: u32,
}

impl Candidate {
    #[inline]
    pub const fn new(terms: TermList, penalty: u32) -> Self {
        Self { number: 1.0, special: Special::None, terms, cost: cost::TERM * terms.as_slice().len() as u32 + penalty }
    }
}

/// The unit that a form is needed for.
#[derive(Clone, Copy)]
pub(super) struct UnitToWrite<'a> {
    pub size: f64,
    pub data: UnitData,
    /// How far from `size`, as a fraction, a form may be.
    pub tolerance: f64,
    /// Which terms the style has words for. `None` allows all.
    pub accepts: Option<Accepts<'a>>,
}

impl UnitToWrite<'_> {
    /// The share of the tolerance of `==` that a form may use up. The rest is for rounding when the text is read.
    const SHARE_OF_TOLERANCE: f64 = 0.7;

    /// For a unit of a type whose `==` allows `tolerance`.
    #[inline]
    pub const fn new(size: f64, data: UnitData, tolerance: f64) -> Self {
        Self { size, data, tolerance: Self::SHARE_OF_TOLERANCE * tolerance, accepts: None }
    }

    /// The most natural form.
    #[inline]
    pub fn choose(&self) -> Candidate {
        match self.named() {
            Some(candidate) if self.can_spell(&candidate.terms) => candidate,
            _ => self.unnamed(),
        }
    }

    #[inline]
    pub fn can_spell(&self, terms: &[Term]) -> bool {
        self.accepts.is_none_or(|accepts| terms.iter().copied().all(accepts))
    }

    /// `None` for a size that only a number can give, such as −1 or 1e300. The bounds leave room to divide by any companion.
    #[inline]
    pub const fn signature(&self) -> Option<Signature> {
        if self.size >= 1e-290 && self.size < 1e290 { Some(Signature::of(self.size, self.data)) } else { None }
    }

    /// The power of ten by which this is larger than `size`, if it is one.
    pub const fn tens_above(&self, size: f64) -> Option<i32> {
        let ratio = self.size / size;
        if ratio >= 1e-300 && ratio < 1e300 {
            // A cast rounds toward zero, so the logarithm is made positive for it.
            let tens = (log10(ratio) + 400.5) as i32 - 400;
            if agree(ratio, power_of_ten(tens), self.tolerance) {
                return Some(tens);
            }
        }
        None
    }
}

pub(super) const fn power_of_ten(tens: i32) -> f64 {
    Rational::new(1, 1, tens).to_f64()
}
