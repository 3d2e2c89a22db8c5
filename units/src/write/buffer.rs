//! Text on the stack.

use core::fmt;

/// Up to `N` bytes of text. Writing more is an error.
pub(super) struct Buffer<const N: usize> {
    bytes: [u8; N],
    len: usize,
}

impl<const N: usize> Buffer<N> {
    /// What `write` writes, if it succeeds and fits.
    pub fn of(write: impl FnOnce(&mut dyn fmt::Write) -> fmt::Result) -> Option<Self> {
        let mut buffer = Self { bytes: [0; N], len: 0 };
        write(&mut buffer).ok().and(Some(buffer))
    }

    pub fn as_str(&self) -> &str {
        str::from_utf8(&self.bytes[..self.len]).unwrap_or_default()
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
