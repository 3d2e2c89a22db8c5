//! Times to and from jiff's `SignedDuration`. Its `Span` has months and days, whose length depends on the date.

use jiff::SignedDuration;

use super::duration::{Nano, Ticks, conversions};

impl Ticks for SignedDuration {
    const NAME: &'static str = "SignedDuration";
    type Tick = Nano;
    type Count = i128;

    #[inline]
    fn ticks(self) -> i128 {
        self.as_nanos()
    }

    #[inline]
    fn from_ticks(nanoseconds: i128) -> Option<Self> {
        Self::try_from_nanos_i128(nanoseconds)
    }
}

conversions!([] SignedDuration, Time);
