//! Width, fill and alignment for text that is written in pieces.

use core::fmt::{self, Alignment, Formatter, Write};

/// Writes `text` in the formatter's width. Like Rust's own numbers, what starts with a value keeps to the right and
/// can be padded with zeros.
#[inline]
pub(crate) fn padded(
    f: &mut Formatter<'_>,
    has_value: bool,
    text: &dyn Fn(&mut dyn Write) -> fmt::Result,
) -> fmt::Result {
    let Some(width) = f.width() else { return text(f) };
    let mut length = Length(0);
    text(&mut length)?;
    let gap = width.saturating_sub(length.0);
    if has_value && f.sign_aware_zero_pad() {
        return text(&mut Zeros { out: f, count: gap });
    }
    let before = match f.align().unwrap_or(if has_value { Alignment::Right } else { Alignment::Left }) {
        Alignment::Left => 0,
        Alignment::Center => gap / 2,
        Alignment::Right => gap,
    };
    let fill = f.fill();
    repeat(f, fill, before)?;
    text(f)?;
    repeat(f, fill, gap - before)
}

pub(super) fn repeat(out: &mut dyn Write, letter: char, count: usize) -> fmt::Result {
    (0..count).try_for_each(|_| out.write_char(letter))
}

/// Counts characters.
struct Length(usize);

impl Write for Length {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += text.chars().count();
        Ok(())
    }
}

/// Puts zeros before the first digit, or spaces before `inf` and `NaN`.
struct Zeros<'a> {
    out: &'a mut dyn Write,
    count: usize,
}

impl Write for Zeros<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let (sign, rest) = text.split_at(text.find(char::is_alphanumeric).unwrap_or(text.len()));
        self.out.write_str(sign)?;
        if let Some(first) = rest.chars().next() {
            repeat(self.out, if first.is_ascii_digit() { '0' } else { ' ' }, core::mem::take(&mut self.count))?;
        }
        self.out.write_str(rest)
    }
}
