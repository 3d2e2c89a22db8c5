//! The factors of a unit, for callers that need more than their product.

use core::ops::Range;

use crate::model::ExactUnit;
use crate::model::commodity::Commodity;
use crate::tables::vocabulary::Word;

/// A name or a number with its power, or a commodity that is written after one.
///
/// `EUR/t CO2` has three: the euro to the power 1, the tonne to the power -1, and carbon dioxide to the power -1.
#[derive(Clone, Debug)]
pub struct Factor {
    /// Its bytes in the text.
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
