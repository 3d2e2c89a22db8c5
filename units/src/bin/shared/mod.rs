//! What `unit_convert` and `unit_server` share. Each program compiles this folder as a module of its own.

mod answer;
mod calculator;
mod failure;
pub mod number;
mod options;
mod usual;

use std::fmt::Display;

pub use answer::Answer;
pub use calculator::{Calculator, Question};
pub use failure::{Cause, Failure, Field};
pub use options::{calculator_args, calculator_from, flag, option};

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
