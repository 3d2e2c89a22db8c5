//! The tables that `tests/generate` makes from `definitions/`. Every file here but this one is generated.

#[cfg(feature = "languages")]
#[rustfmt::skip]
mod foreign;
#[rustfmt::skip]
pub(crate) mod kinds;
#[rustfmt::skip]
mod labels;
#[cfg(feature = "trade-codes")]
#[rustfmt::skip]
pub(crate) mod trade;
#[rustfmt::skip]
pub(crate) mod ucum;
#[rustfmt::skip]
mod units;
#[rustfmt::skip]
mod words;
/// The tables that [`conventional`](crate::tables::conventional) reads.
#[allow(clippy::approx_constant)]
#[rustfmt::skip]
pub mod written;

#[cfg(feature = "languages")]
pub use foreign::FOREIGN;
pub use labels::{LABELS, SPELLINGS};
pub use units::{BASES, GRAM, MARKS, NUMBERS, UNITS};
pub use words::{FOLDED, NAMES, OVERRIDES, PHRASES, SYMBOLS};

/// What a unit is called. Each string that is not empty reads back as the unit.
#[derive(Clone, Copy, Debug)]
pub struct Label {
    /// The usual symbol in ASCII, or nothing.
    pub symbol: &'static str,
    /// The usual symbol where it is not ASCII, or nothing.
    pub unicode: &'static str,
    /// The name, in American spelling.
    pub name: &'static str,
    /// The plural of the name.
    pub plural: &'static str,
    /// The prefixes that the symbol takes, as flags of a [`Word`](crate::tables::vocabulary::Word).
    pub prefixes: u32,
    /// The file of definitions that the unit is in, such as `si` or `astronomy`.
    pub field: &'static str,
}
