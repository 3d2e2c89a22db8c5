//! Text on the stack, or in a constant.

use core::fmt;

/// Up to `N` bytes of text. Writing more is an error.
pub(crate) struct Buffer<const N: usize> {
    bytes: [u8; N],
    len: usize,
}

impl<const N: usize> Buffer<N> {
    pub const EMPTY: Self = Self { bytes: [0; N], len: 0 };

    /// What `write` writes, if it succeeds and fits.
    pub fn of(write: impl FnOnce(&mut dyn fmt::Write) -> fmt::Result) -> Option<Self> {
        let mut buffer = Self::EMPTY;
        write(&mut buffer).ok().and(Some(buffer))
    }

    /// Adds `text` in a `const fn`, where too much of it stops the build.
    pub const fn push(&mut self, text: &str) {
        let (_, free) = self.bytes.split_at_mut(self.len);
        free.split_at_mut(text.len()).0.copy_from_slice(text.as_bytes());
        self.len += text.len();
    }

    /// Adds the digits of `number` likewise.
    pub const fn push_number(&mut self, number: u32) {
        if number >= 10 {
            self.push_number(number / 10);
        }
        self.bytes[self.len] = b'0' + (number % 10) as u8;
        self.len += 1;
    }

    pub const fn as_str(&self) -> &str {
        match str::from_utf8(self.bytes.split_at(self.len).0) {
            Ok(text) => text,
            Err(_) => "",
        }
    }
}

impl<const N: usize> fmt::Write for Buffer<N> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let end = self.len + text.len();
        self.bytes.get_mut(self.len..end).ok_or(fmt::Error)?.copy_from_slice(text.as_bytes());
        self.len = end;
        Ok(())
    }
}
