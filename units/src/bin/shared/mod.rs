//! What `unit_convert` and `unit_server` share. Each program compiles this folder as a module of its own.
//!
//! Each file uses only those before it:
//!
//! - `number`, `charset`, `words`, `misspelt`, `range` and `fact` each read or write one kind of text.
//! - `calculator` holds the choices for every conversion, and `options` reads them from the command line.
//! - `question` is one conversion as it was typed, `answer` and `failure` are its outcomes, and `solve` finds which.
//! - `usual` and `sentence` answer a text that names no target, or does not say where the target begins.
//! - `look_up` tells what is known about a unit.

mod answer;
mod calculator;
mod charset;
mod fact;
mod failure;
mod look_up;
mod misspelt;
pub mod number;
mod options;
mod question;
pub mod range;
mod sentence;
mod solve;
mod usual;
pub mod words;

pub use answer::Answer;
pub use calculator::Calculator;
pub use charset::Charset;
pub use fact::Fact;
pub use failure::{Cause, Failure, Field};
pub use options::{calculator_args, calculator_from, flag, option, values};
pub use question::Question;
pub use sentence::{Reply, Sentence};
