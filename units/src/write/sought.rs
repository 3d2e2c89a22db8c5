//! A unit to find a form for, and what makes one form better than another.

use units_data::model::dimension::{Special, UnitData};
use units_data::number::Rational;
use units_data::tables::conventional::{Signature, Term, log10};

use super::term_list::TermList;
use crate::unit::multiplier::agree;

/// What makes a form worse. Only how these compare matters.
pub(super) mod cost {
    pub const TERM: u32 = 10;
    /// Another engineering prefix, from pico to tera, than the row has.
    pub const PREFIX: u32 = 3;
    /// Femto, atto, peta or exa, or more than kilo on the gram.
    pub const FAR_PREFIX: u32 = 7;
    /// Any other prefix, on a unit that stands alone.
    pub const ODD_PREFIX: u32 = 9;
    /// People put the prefix on the first unit.
    pub const LATE_PREFIX: u32 = 2;
    /// More than a term, so that `GJ/kg` is not `GGy`.
    pub const PREFIX_ON_ONE_PURPOSE: u32 = 11;
    pub const RARE: u32 = 6;
    pub const POWER_OF_ROW: u32 = 5;
    /// A factor that no convention puts beside the row, so that a listed form beats a made-up one of its length.
    pub const COMPANION: u32 = TERM + 1;
    /// Two units of one kind, as in `m*min/s`.
    pub const SAME_KIND: u32 = 8;
    /// Less than two unlisted terms, so that ten square meters are not `kL/dm`.
    pub const POWER_OF_TEN: u32 = 12;
    /// A whole number below a hundred, so that 60 Hz is not `min/s^2`.
    pub const SMALL_NUMBER: u32 = 17;
    pub const NUMBER: u32 = 25;
    /// A flag that no name accounts for, as in `km*eflag/h`.
    pub const FLAG: u32 = 20;
    /// A level or custom unit by its number. More than any two companions, so that `IU/(m^2*day)` keeps its name.
    pub const NAMELESS: u32 = 50;
}

/// Tells whether a style has a word for a term.
pub(super) type Accepts<'a> = &'a dyn Fn(Term) -> bool;

/// A way to write a unit: `number × special × terms`.
#[derive(Clone, Copy)]
pub(super) struct Choice {
    pub number: f64,
    pub special: Special,
    pub terms: TermList,
    pub cost: u32,
}

impl Choice {
    #[inline]
    pub const fn new(terms: TermList, oddness: u32) -> Self {
        Self { number: 1.0, special: Special::None, terms, cost: cost::TERM * terms.as_slice().len() as u32 + oddness }
    }
}

/// A unit to find a form for.
#[derive(Clone, Copy)]
pub(super) struct Sought<'a> {
    pub size: f64,
    pub data: UnitData,
    /// How far from `size`, as a fraction, a form may be.
    pub tolerance: f64,
    pub accepts: Option<Accepts<'a>>,
}

impl Sought<'_> {
    /// The share of the tolerance of `==` that a form may use up. The rest is for rounding when the text is read.
    const SHARE_OF_TOLERANCE: f64 = 0.7;

    /// For a unit of a type whose `==` allows `tolerance`.
    #[inline]
    pub const fn new(size: f64, data: UnitData, tolerance: f64) -> Self {
        Self { size, data, tolerance: Self::SHARE_OF_TOLERANCE * tolerance, accepts: None }
    }

    /// The most natural form.
    #[inline]
    pub fn choose(&self) -> Choice {
        match self.named() {
            Some(choice) if self.can_spell(&choice.terms) => choice,
            _ => self.unnamed(),
        }
    }

    #[inline]
    pub fn can_spell(&self, terms: &[Term]) -> bool {
        self.accepts.is_none_or(|accepts| terms.iter().copied().all(accepts))
    }

    /// `None` for a size that no form without a number has. The bounds leave room to divide by any companion.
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
