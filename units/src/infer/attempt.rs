//! A text that did not become a typed value, kept so that the error can offer what would have.

use core::fmt::{self, Display};

use units_data::infer::Side;
use units_data::read::{ParseError, Reader};

use super::refusal::Quote;
use super::request::Request;
use crate::convert::ConvertError;
use crate::unit::PreciseUnit;

/// A text, and the unit that it was read for. Nothing is searched for until the error is shown.
#[derive(Clone, Copy)]
pub(crate) struct Attempt {
    text: Quote,
    target: PreciseUnit,
}

impl Attempt {
    /// None if the text is too long to keep.
    #[inline]
    pub fn new(text: &str, target: PreciseUnit) -> Option<Self> {
        Some(Self { text: Quote::whole(text)?, target })
    }

    #[inline]
    fn request(&self) -> Request<'_> {
        Request::for_unit(Reader::STANDARD, Side::Measurement(self.text.as_str()), self.target)
    }

    pub fn write_unreadable(&self, error: &ParseError, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let offer = self.request().offer();
        if offer.readings().next().is_some() { offer.write_after(error, f) } else { error.fmt(f) }
    }

    pub fn write_mismatch(&self, error: &ConvertError, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let offer = self.request().offer();
        self.request().explain(error, &offer, f)?;
        offer.fmt(f)
    }
}
