//! A conversion as someone typed it: what it may mean, and how to say why it fails.

use core::fmt;

use units_data::convert::{Conversion, ConvertErrorKind};
use units_data::infer::{Offer, Outcome, Side, infer};
use units_data::read::{ParseError, Reader, ShortText};

use super::error::{InferCause, InferError};
use super::inferred::Inferred;
use super::refusal::{Quote, write_refusal};
use crate::convert::ConvertError;
use crate::registry::Registry;
use crate::unit::PreciseUnit;

/// The two sides of a conversion, and what reads them. It is public only for the two programs.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    reader: Reader<'a>,
    source: Side<'a>,
    target: Side<'a>,
}

impl<'a> Request<'a> {
    /// From a measurement to a unit, where each text may settle the other.
    #[inline]
    pub fn between_texts(registry: &'a Registry, measurement: &'a str, target: &'a str) -> Self {
        Self { reader: registry.reader(), source: Side::Measurement(measurement), target: Side::Unit(target) }
    }

    #[inline]
    pub(crate) fn for_unit(reader: Reader<'a>, source: Side<'a>, target: PreciseUnit) -> Self {
        Self { reader, source, target: Side::Known(target.to_raw()) }
    }

    /// The best readings of both sides: none, one, or two that are as good.
    #[inline]
    pub fn readings(&self) -> impl Iterator<Item = [Inferred; 2]> + use<> {
        let outcome = infer(&self.reader, self.source, self.target);
        (0..).map_while(move |index| Some(outcome.readings().nth(index)?.map(Inferred)))
    }

    /// The one best reading of the source.
    #[inline]
    pub(super) fn answer(&self) -> Result<Inferred, InferError> {
        match &infer(&self.reader, self.source, self.target) {
            Outcome::Found([source, _]) => Ok(Inferred(*source)),
            Outcome::Ambiguous(readings) => {
                let spell = |index: usize| ShortText::abridged(readings[index][0].respell(self.source.text()));
                Err(InferError(InferCause::Ambiguous([spell(0), spell(1)])))
            }
            Outcome::Nothing => Err(InferError(self.ordinary_fault().unwrap_or_else(InferCause::Parse))),
        }
    }

    /// Why the ordinary reading fails.
    #[inline]
    fn ordinary_fault(&self) -> Result<InferCause, ParseError> {
        let from = self.source.read(&self.reader)?.unit;
        let to = self.target.read(&self.reader)?.unit;
        let kind = Conversion::strict(from, to).err().unwrap_or(ConvertErrorKind::Mismatch);
        Ok(InferCause::Convert {
            error: ConvertError::new(kind, PreciseUnit::from_raw(from), PreciseUnit::from_raw(to)),
            quote: Quote::whole(self.source.text()).unwrap_or(Quote::EMPTY),
            options: self.reader.options,
        })
    }

    /// What inference would have read.
    #[inline]
    pub fn offer(&self) -> Offer<'a> {
        Offer::new(&self.reader, self.source, self.target)
    }

    /// Writes the message of `error`, which the ordinary reading met, in the words that were typed. It names those
    /// that `offer` would change.
    #[inline]
    pub fn explain(&self, error: &ConvertError, offer: &Offer<'_>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_refusal(f, &self.reader, error, [self.source.text(), self.target.text()], offer.readings().next())
    }
}
