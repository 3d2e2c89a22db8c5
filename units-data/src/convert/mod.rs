//! Planning a conversion between two units, and applying it.
//!
//! It lives here so that `measure!(10 "ft" as "m")` and `units::Converter` are one piece of code. Each file uses only
//! those before it:
//!
//! - `assumption`, `base_unit` and `refusal` say what a conversion takes for granted, or why there is none.
//! - `curve`, `shifted`, `formula` and `conversion` are the arithmetic.
//! - `rules`, `turns`, `bases`, `equations` and `per_unit` each decide one part of the question, and `plan` the whole.
//! - `once` converts a single value, with no plan where it can.
//! - `decibels` and `data_sheet` hold the rules that types and their macros share.

mod assumption;
mod base_unit;
mod bases;
mod conversion;
mod curve;
mod data_sheet;
mod decibels;
mod equations;
mod formula;
mod once;
pub mod per_unit;
mod plan;
mod refusal;
mod rules;
mod shifted;
mod turns;

pub use assumption::{Assumption, Assumptions};
pub use base_unit::base_unit;
pub use conversion::{Conversion, checked};
pub use data_sheet::RotaryFactors;
pub use decibels::{Decibels, Reference, is_arbitrary_decibel};
pub use formula::Formula;
pub use refusal::{ConvertErrorKind, Explanation};
pub use rules::check_flags_and_marks;
pub use shifted::Shifted;
