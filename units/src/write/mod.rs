//! Writing units and measurements. Nothing here allocates.
//!
//! A unit does not remember its spelling, so writing takes two steps. `search` finds the [`Form`](form::Form) that a
//! person would have used; then `symbols`, `words`, `codes` or `latex` spells it in a [`Style`].

mod buffer;
mod codes;
mod form;
mod label;
mod latex;
mod number;
mod pad;
mod prefixed;
mod registry;
mod search;
#[cfg(feature = "alloc")]
mod spelled;
mod split;
mod style;
mod subject;
mod symbols;
mod term_list;
mod uncertain;
mod words;
mod written;

pub(crate) use buffer::Buffer;
pub(crate) use label::{labelled, labelled_float};
pub(crate) use number::widened;
pub(crate) use pad::padded;
pub use prefixed::Prefixed;
#[cfg(feature = "alloc")]
pub use spelled::Spelled;
pub use split::{Split, SplitError};
pub use style::{Style, StyleError};
#[cfg(feature = "serde")]
pub(crate) use subject::Exact;
pub use subject::Writable;
pub(crate) use subject::number_with_unit;
pub use written::Written;
