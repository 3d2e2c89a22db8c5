//! The end of an error's message that offers what inference would have read.

use core::fmt::{self, Display};

use super::reading::{Inference, Side};
use super::restated::infer;
use super::search::Outcome;
use crate::model::dimension::ZeroPoint;
use crate::read::{ParseError, Reader};

/// The spellings that would have converted. It displays as “; did you mean `5 mS`?”, or as nothing.
pub struct Offer<'a> {
    sides: [Side<'a>; 2],
    outcome: Outcome,
}

impl<'a> Offer<'a> {
    /// Searches for them.
    pub fn new(reader: &Reader<'_>, source: Side<'a>, target: Side<'a>) -> Self {
        Self { sides: [source, target], outcome: infer(reader, source, target) }
    }

    /// The readings that are offered.
    pub fn readings(&self) -> impl Iterator<Item = &[Inference; 2]> {
        self.outcome.readings().filter(|sides| sides.iter().any(|side| side.guesses().next().is_some()))
    }

    /// Writes the message of `error` with this offer, which knows more than the error's own suggestions do.
    pub fn write_after(&self, error: &ParseError, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        error.write_cause(f)?;
        self.fmt(f)
    }
}

impl Display for Offer<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(first) = self.readings().next() else { return Ok(()) };
        let mut guesses = first.iter().flat_map(Inference::guesses);
        let is_degrees = guesses.any(|guess| matches!(guess.spelling(), "degC" | "degF"))
            && ZeroPoint::of(first[0].amount.unit.data) != ZeroPoint::Difference
            && first[0].amount.unit.data.base_count() == 1;
        f.write_str(if is_degrees { "; for a temperature write degC or degF, as in " } else { "; did you mean " })?;
        for (index, [source, target]) in self.readings().enumerate() {
            write!(f, "{}`{}`", if index == 0 { "" } else { " or " }, source.respell(self.sides[0].text()))?;
            if target.guesses().next().is_some() {
                write!(f, " to `{}`", target.respell(self.sides[1].text()))?;
            }
        }
        f.write_str(if is_degrees { "" } else { "?" })
    }
}
