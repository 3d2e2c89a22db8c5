//! Width, fill and alignment for text that is written in pieces.

use core::fmt::{self, Alignment, Formatter, Write};

/// How many characters go where, to bring some text to the formatter's width.
#[derive(Default)]
pub(crate) struct Padding {
    pub before: usize,
    /// They go between the sign and the digits.
    pub zeros: usize,
    pub after: usize,
}

impl Padding {
    /// For text of `length` characters. Like Rust's own numbers, what starts with a value keeps to the right and can be
    /// padded with zeros.
    #[inline]
    pub fn of(f: &Formatter<'_>, has_value: bool, length: usize) -> Self {
        let gap = f.width().unwrap_or(0).saturating_sub(length);
        if has_value && f.sign_aware_zero_pad() {
            return Self { zeros: gap, ..Self::default() };
        }
        let before = match f.align().unwrap_or(if has_value { Alignment::Right } else { Alignment::Left }) {
            Alignment::Left => 0,
            Alignment::Center => gap / 2,
            Alignment::Right => gap,
        };
        Self { before, zeros: 0, after: gap - before }
    }
}

/// Writes `text` in the formatter's width. If there is one, a first pass finds how long the text is.
#[inline]
pub(crate) fn padded(
    f: &mut Formatter<'_>,
    has_value: bool,
    text: &dyn Fn(&mut dyn Write) -> fmt::Result,
) -> fmt::Result {
    if f.width().is_none() {
        return text(f);
    }
    let mut length = Length(0);
    text(&mut length)?;
    let Padding { before, zeros, after } = Padding::of(f, has_value, length.0);
    fill(f, before)?;
    text(&mut Zeros { out: f, count: zeros })?;
    fill(f, after)
}

/// Writes the formatter's fill `count` times.
pub(crate) fn fill(f: &mut Formatter<'_>, count: usize) -> fmt::Result {
    let letter = f.fill();
    repeat(f, letter, count)
}

pub(crate) fn repeat(out: &mut (impl Write + ?Sized), letter: char, count: usize) -> fmt::Result {
    (0..count).try_for_each(|_| out.write_char(letter))
}

/// The characters in `text`, in a tenth of the code of `chars().count()`. Each has one byte that is not `10xxxxxx`.
pub(crate) fn length_of(text: &str) -> usize {
    text.bytes().filter(|byte| byte >> 6 != 0b10).count()
}

/// Counts characters.
pub(super) struct Length(pub usize);

impl Write for Length {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += length_of(text);
        Ok(())
    }

    fn write_char(&mut self, _: char) -> fmt::Result {
        self.0 += 1;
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
        text.chars().try_for_each(|letter| self.write_char(letter))
    }

    fn write_char(&mut self, letter: char) -> fmt::Result {
        // Asking the same of all Unicode would link 2 KB of tables into firmware.
        if letter.is_ascii_alphanumeric() {
            repeat(self.out, if letter.is_ascii_digit() { '0' } else { ' ' }, core::mem::take(&mut self.count))?;
        }
        self.out.write_char(letter)
    }
}
