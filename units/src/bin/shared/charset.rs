//! The characters that output may use.

use std::fmt::Display;

use super::number::Number;

/// The characters that output may use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Charset {
    /// For terminals and scripts: `+/-`, `m^2`, `1.60934e6`.
    Ascii,
    /// For the page: `±`, `m²`, `1609344`.
    Unicode,
}

impl Charset {
    /// `value` to `digits` significant digits.
    pub fn number(self, value: f64, digits: u8) -> String {
        match self {
            Self::Ascii => Number::rounded(value, digits).to_string(),
            Self::Unicode => Number::in_full(value, digits).to_string(),
        }
    }

    /// `value` as the library writes it with these characters.
    pub fn format(self, value: impl Display) -> String {
        match self {
            Self::Ascii => format!("{value}"),
            Self::Unicode => format!("{value:#}"),
        }
    }
}
