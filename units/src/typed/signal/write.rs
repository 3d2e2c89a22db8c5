//! Printing the value of a signal.

use core::fmt::{self, Formatter};

use super::unit::InUnit;
use super::{Calibration, Signal};
use crate::typed::bridge::written_unit;
use crate::typed::number::Number;
use crate::typed::value::{AnyValue, FrameOf};
use crate::typed::write::label::Label;
use crate::typed::write::show::write_in;

/// Writes the value and its unit, as a quantity does. An integer storage gives the exact decimals, with no floats. If
/// those never end, it gives enough of them to tell each step from the next, and they read back as that step.
impl<U: AnyValue, T: Number, C: Calibration> fmt::Display for Signal<U, T, C> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if const { Label::<InUnit<U, T>, false>::TEXT.is_none() } {
            return const { written_unit::<U>() }.write_after(f, &WithoutUnit(*self));
        }
        let label = if f.alternate() { Label::<InUnit<U, T>, true>::TEXT } else { Label::<InUnit<U, T>, false>::TEXT };
        write_in::<Self, FrameOf<U>>(f, self.raw, label.unwrap_or_default())
    }
}

/// The same as `Display`.
impl<U: AnyValue, T: Number, C: Calibration> fmt::Debug for Signal<U, T, C> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Displays the number of a signal's value.
pub(super) struct WithoutUnit<U, T, C>(pub Signal<U, T, C>);

impl<U: AnyValue, T: Number, C: Calibration> fmt::Display for WithoutUnit<U, T, C> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_in::<Signal<U, T, C>, FrameOf<U>>(f, self.0.raw, "")
    }
}

/// Needs the feature `defmt`. It sends the text that `Display` writes, since the host knows no scale or offset.
#[cfg(feature = "defmt")]
impl<U: AnyValue, T: Number, C: Calibration> defmt::Format for Signal<U, T, C> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "{}", defmt::Display2Format(self));
    }
}
