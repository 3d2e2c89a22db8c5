//! What `unit_convert` and `unit_server` are made of. It is public only for their sake, and is no part of the API.

mod answer;
mod batch;
mod calculator;
mod failure;
#[cfg(feature = "cli")]
mod look_up;
mod number;
mod options;

pub use answer::{Answer, after_a_value};
pub use batch::answer_lines;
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
