//! The tables that `generator/` makes from `definitions/`. Every file here but this one is generated.

#[rustfmt::skip]
pub mod commodities;
#[cfg(feature = "languages")]
#[rustfmt::skip]
pub mod foreign;
#[rustfmt::skip]
pub mod grammar;
#[rustfmt::skip]
pub mod intervals;
#[rustfmt::skip]
pub mod kinds;
#[rustfmt::skip]
pub mod labels;
#[rustfmt::skip]
pub mod second_meanings;
#[cfg(feature = "sheet")]
#[rustfmt::skip]
pub mod sheets;
#[rustfmt::skip]
pub mod systems;
#[cfg(feature = "trade-codes")]
#[rustfmt::skip]
pub mod trade;
#[rustfmt::skip]
pub mod ucum;
#[rustfmt::skip]
pub mod units;
#[rustfmt::skip]
pub mod words;
#[allow(clippy::approx_constant)]
#[rustfmt::skip]
pub mod written;
