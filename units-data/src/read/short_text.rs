//! A string that lives on the stack.

use core::fmt::{self, Write};

/// Up to `N` bytes of text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct ShortText<const N: usize> {
    bytes: [u8; N],
    len: u8,
}

impl<const N: usize> ShortText<N> {
    /// No text.
    pub const EMPTY: Self = Self { bytes: [0; N], len: 0 };

    /// As much of `text` as fits.
    #[inline]
    pub fn truncated(text: &str) -> Self {
        let len = Self::boundary(text, N);
        let mut short = Self { bytes: [0; N], len: len as u8 };
        short.bytes[..len].copy_from_slice(&text.as_bytes()[..len]);
        short
    }

    /// All of `text`, if it fits.
    pub fn whole(text: &str) -> Option<Self> {
        let mut short = Self::EMPTY;
        short.push(text).and(Some(short))
    }

    /// `value` as it displays, cut short with three dots if that does not fit.
    pub fn abridged(value: impl fmt::Display) -> Self {
        const DOTS: &str = "...";
        let mut short = Self::EMPTY;
        if write!(short, "{value}").is_err() {
            short.len = Self::boundary(short.as_str(), N - DOTS.len()) as u8;
            short.push(DOTS);
        }
        short
    }

    /// The length of the longest start of `text` that has at most `most` bytes.
    #[inline]
    fn boundary(text: &str, most: usize) -> usize {
        let mut len = text.len().min(most);
        while !text.is_char_boundary(len) {
            len -= 1;
        }
        len
    }

    /// Adds `text`, or gives `None` if it does not fit.
    pub fn push(&mut self, text: &str) -> Option<()> {
        self.push_bytes(text.as_bytes())
    }

    /// Adds `other`, or gives `None` if it does not fit.
    pub fn push_short<const M: usize>(&mut self, other: &ShortText<M>) -> Option<()> {
        self.push_bytes(other.as_bytes())
    }

    fn push_bytes(&mut self, text: &[u8]) -> Option<()> {
        let start = usize::from(self.len);
        self.bytes.get_mut(start..start + text.len())?.copy_from_slice(text);
        self.len += text.len() as u8;
        Some(())
    }

    /// Adds `character`, or gives `None` if it does not fit.
    pub fn push_char(&mut self, character: char) -> Option<()> {
        self.push(character.encode_utf8(&mut [0; 4]))
    }

    /// Its bytes.
    pub fn as_bytes(&self) -> &[u8] {
        self.bytes.get(..usize::from(self.len)).unwrap_or_default()
    }

    /// The text.
    pub fn as_str(&self) -> &str {
        core::str::from_utf8(self.as_bytes()).unwrap_or_default()
    }
}

/// It takes what fits, and then fails.
impl<const N: usize> Write for ShortText<N> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars().try_for_each(|character| self.push_char(character).ok_or(fmt::Error))
    }
}

impl<const N: usize> fmt::Debug for ShortText<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.as_str(), f)
    }
}
