//! The characters that output may use.

use std::fmt::Display;

/// The characters that output may use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Charset {
    /// For terminals and scripts: `+/-`, `m^2`.
    Ascii,
    /// For the page: `±`, `m²`.
    Unicode,
}

impl Charset {
    /// `value` as the library writes it with these characters.
    pub fn format(self, value: impl Display) -> String {
        match self {
            Self::Ascii => format!("{value}"),
            Self::Unicode => format!("{value:#}"),
        }
    }
}
