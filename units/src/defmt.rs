//! Errors in a `defmt` log.

use defmt::{Display2Format, Format, Formatter, write};

use crate::typed::{QuantityError, SpellingsError};
use crate::{ConvertError, InferError, SplitError, StyleError};

/// Their messages would link the tables that write units and suggest names, so these send their kind.
macro_rules! by_kind {
    ($($Error:ty),*) => {$(
        /// Needs the feature `defmt`. It sends the kind, and for text that was not read, where the fault is.
        impl Format for $Error {
            fn format(&self, f: Formatter<'_>) {
                match (self.parse_error(), self.convert_error()) {
                    (Some(error), _) => write!(f, "{}", error),
                    (_, Some(error)) => write!(f, "{}", error),
                    (None, None) => write!(f, "{}", self.kind()),
                }
            }
        }
    )*};
}

by_kind!(QuantityError, InferError);

/// Needs the feature `defmt`. It sends the kind.
impl Format for ConvertError {
    fn format(&self, f: Formatter<'_>) {
        write!(f, "{}", self.kind());
    }
}

/// Their messages link no table that the program does not have already.
macro_rules! by_message {
    ($($Error:ty),*) => {$(
        /// Needs the feature `defmt`. It sends the message.
        impl Format for $Error {
            fn format(&self, f: Formatter<'_>) {
                write!(f, "{}", Display2Format(self));
            }
        }
    )*};
}

by_message!(SpellingsError, SplitError, StyleError);
#[cfg(feature = "alloc")]
by_message!(crate::DefineError, crate::DefinitionsError, crate::LineError);
