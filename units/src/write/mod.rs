//! Writing units and measurements. Nothing here allocates.
//!
//! A unit does not remember its spelling, so the writer has to choose a *form* for it: a number and some factors, such as
//! `mg/(kg*h)`. That takes three steps:
//!
//! 1. `named` looks the unit up in the table of conventions. Failing that, `search` makes up candidates and takes the
//!    one that costs least, by the costs in `candidate`.
//! 2. Where nobody would write that form after a number, as with `1800 (26.8224*m)`, `leftover` converts the value to a
//!    usual unit, and gives `30 mi`.
//! 3. `symbols`, `words`, `codes` or `latex` spells the [`Form`](form::Form) in a [`Style`].

mod buffer;
mod candidate;
mod codes;
mod extended;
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
#[cfg(feature = "alloc")]
mod spelled;
mod split;
mod step;
mod style;
mod subject;
mod symbols;
mod term_list;
mod typed;
mod uncertain;
mod words;
mod written;

pub(crate) use buffer::Buffer;
pub(crate) use extended::ExtendedUnit;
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
pub use written::Written;
