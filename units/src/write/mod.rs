//! Writing units and measurements. Nothing here allocates.
//!
//! A unit does not remember its spelling, so writing takes three steps:
//!
//! 1. `named` looks the unit up, and failing that `search` makes a [`Form`](form::Form) up for it.
//! 2. Where nobody would write that form after a number, `leftover` converts the value to a usual unit.
//! 3. `symbols`, `words`, `codes` or `latex` spells the form in a [`Style`].

mod buffer;
mod codes;
mod form;
mod label;
mod latex;
mod leftover;
mod named;
mod number;
mod pad;
mod prefixed;
mod registry;
mod rotary;
mod search;
mod sought;
#[cfg(feature = "alloc")]
mod spelled;
mod split;
mod step;
mod style;
mod subject;
mod symbols;
mod term_list;
mod typed;
mod typed_unit;
mod uncertain;
mod words;
mod written;

pub(crate) use buffer::Buffer;
pub(crate) use label::{LabelText, label, labelled, labelled_float, labelled_integer};
pub(crate) use leftover::without_noise;
pub(crate) use number::widened;
pub(crate) use pad::{Padding, fill, length_of, padded, repeat};
pub use prefixed::Prefixed;
#[cfg(feature = "alloc")]
pub use spelled::Spelled;
pub use split::{Split, SplitError};
pub use style::{Style, StyleError};
#[cfg(feature = "serde")]
pub(crate) use subject::Exact;
pub use subject::Writable;
#[cfg(feature = "serde")]
pub(crate) use typed::number_with_exact_unit;
pub(crate) use typed::{TypedNumber, number_with_unit, restated, unit_without_leftover};
pub(crate) use typed_unit::TypedUnit;
pub use written::Written;
