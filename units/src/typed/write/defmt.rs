//! Typed values in a `defmt` log, where the host and not the device turns numbers into text.

use core::fmt::Display;

use defmt::{Display2Format, Format, Formatter, write};

use super::label::Label;
use super::show::Shown;
use crate::typed::physical::Physical;
use crate::typed::storage::AnyStorage;
use crate::typed::{AnyValue, Dimension, Number, Origin, Point, Quantity, Scale};

/// Needs the feature `defmt`. It sends the number as it is stored, and the label that `Display` writes.
impl<D: Dimension, S: Scale, T: AnyStorage + Format> Format for Quantity<D, S, T> {
    fn format(&self, f: Formatter<'_>) {
        log::<Quantity<D, S, T::StoredNumber>>(f, &self.number, self);
    }
}

/// Needs the feature `defmt`. It sends the number as it is stored, and the label that `Display` writes.
impl<D: Dimension, S: Scale, O: Origin<D>, T: Number + Format> Format for Point<D, S, O, T> {
    fn format(&self, f: Formatter<'_>) {
        log::<Self>(f, &self.number, self);
    }
}

impl<P: Physical, S: Scale, const DATA: u32> Format for Shown<P, S, DATA> {
    fn format(&self, f: Formatter<'_>) {
        write!(f, "{}", Display2Format(self));
    }
}

/// Sends `number` and the label of `V`, or if that has none, the text of the `whole`.
fn log<V: AnyValue>(f: Formatter<'_>, number: &impl Format, whole: &impl Display) {
    if const { Label::<V, false>::TEXT.is_none() } {
        write!(f, "{}", Display2Format(whole));
    } else {
        write!(f, "{}{=str}", number, Label::<V, false>::TEXT.unwrap_or_default());
    }
}
