//! A string that lives on the stack.

use core::fmt;

/// Up to `N` bytes of text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct ShortText<const N: usize> {
    bytes: [u8; N],
    len: u8,
}

impl<const N: usize> ShortText<N> {
    pub const EMPTY: Self = Self { bytes: [0; N], len: 0 };

    /// As much of `text` as fits.
    #[inline]
    pub fn truncated(text: &str) -> Self {
        let mut len = text.len().min(N);
        while !text.is_char_boundary(len) {
            len -= 1;
        }
        let mut short = Self { bytes: [0; N], len: len as u8 };
        short.bytes[..len].copy_from_slice(&text.as_bytes()[..len]);
        short
    }

    /// Adds `text`, or gives `None` if it does not fit.
    pub fn push(&mut self, text: &str) -> Option<()> {
        let start = usize::from(self.len);
        self.bytes.get_mut(start..start + text.len())?.copy_from_slice(text.as_bytes());
        self.len += text.len() as u8;
        Some(())
    }

    pub fn push_char(&mut self, character: char) -> Option<()> {
        self.push(character.encode_utf8(&mut [0; 4]))
    }

    pub fn as_bytes(&self) -> &[u8] {
        self.bytes.get(..usize::from(self.len)).unwrap_or_default()
    }

    pub fn as_str(&self) -> &str {
        core::str::from_utf8(self.as_bytes()).unwrap_or_default()
    }
}

impl<const N: usize> fmt::Debug for ShortText<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.as_str(), f)
    }
}
