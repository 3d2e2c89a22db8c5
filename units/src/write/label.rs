//! Writing a number before a label that the compiler has worked out, which links no table.

use core::fmt::{self, Formatter, Write};

use super::number::Digits;
use super::pad::padded;

/// Writes what `number` writes and then `label`, with the formatter's plus sign and width.
pub(crate) fn labelled(
    f: &mut Formatter<'_>,
    is_negative: bool,
    label: &str,
    number: &dyn Fn(&mut dyn Write) -> fmt::Result,
) -> fmt::Result {
    let sign = if f.sign_plus() && !is_negative { "+" } else { "" };
    padded(f, true, &|out| {
        out.write_str(sign)?;
        number(out)?;
        out.write_str(label)
    })
}

/// The same for a float, which is written as the value of a measurement is.
pub(crate) fn labelled_float(f: &mut Formatter<'_>, number: f64, label: &str) -> fmt::Result {
    let digits = Digits::of(f);
    padded(f, true, &|out| {
        digits.write(out, number)?;
        out.write_str(label)
    })
}
