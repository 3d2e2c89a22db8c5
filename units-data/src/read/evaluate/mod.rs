//! The last stage: it pulls one piece of syntax at a time, puts it to the rules, and works out an exact value and unit.

mod bracket;
mod factor;
mod measurement;
mod unit;
mod value;

use core::ops::Range;

pub(crate) use measurement::uncertain;
pub(crate) use unit::unit;

use crate::model::ExactUnit;
use crate::model::commodity::Commodity;
use crate::read::lex::power::Exponent;
use crate::read::syntax::{Goal, Place};
use crate::tables::vocabulary::Word;

/// A name or a number with its power, or a commodity that is written after one.
///
/// `EUR/t CO2` has three: the euro to the power 1, the tonne to the power -1, and carbon dioxide to the power -1.
#[derive(Clone, Debug)]
pub struct Factor {
    /// Its bytes in the text, without its power.
    pub span: Range<usize>,
    /// The unit before it is raised. For a commodity this is the number one.
    pub unit: ExactUnit,
    /// The entry of the vocabulary that named the unit, if one did.
    pub word: Option<Word>,
    /// The commodity, if this is one.
    pub commodity: Commodity,
    /// The numerator and the denominator of its power in the whole unit.
    pub power: (i32, i32),
}

/// What lies around the part of the text that is being worked out.
#[derive(Clone, Copy)]
pub(crate) struct Scope<'a> {
    place: Place,
    /// How many of the open brackets are worked out by themselves, each in a stack frame.
    nested: u8,
    /// Whether a unit, a slash or a keyword came last.
    follows_unit: bool,
    /// Who is shown each factor. With one, a unit need not fit the bits of a unit.
    observer: Option<&'a Observer<'a>>,
}

/// A caller that is shown each factor, and the power that the brackets around them give them.
pub(crate) struct Observer<'a> {
    pub show: &'a dyn Fn(Factor),
    pub power: Exponent,
}

impl<'a> Scope<'a> {
    /// That of a whole text.
    #[inline]
    pub const fn new(goal: Goal, observer: Option<&'a Observer<'a>>) -> Self {
        Self { place: Place::start(goal), nested: 0, follows_unit: false, observer }
    }

    /// The same, for a part that only restates another.
    const fn unobserved(self) -> Self {
        Self { observer: None, ..self }
    }
}
