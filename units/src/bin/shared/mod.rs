//! What `unit_convert` and `unit_server` share. Each program compiles this folder as a module of its own.

mod answer;
mod calculator;
mod failure;
pub mod number;
mod options;

pub use answer::{Answer, after_a_value};
pub use calculator::Calculator;
pub use failure::{Failure, Field};
pub use options::{calculator_args, calculator_from, flag, option};

/// The characters that output may use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Charset {
    /// For terminals and scripts: `+/-`, `m^2`.
    Ascii,
    /// For the page: `±`, `m²`.
    Unicode,
}
