//! The tables that are generated from `definitions/`, and the ways to look things up in them.

pub mod conventional;
pub mod generated;
pub mod kinds;
#[cfg(feature = "trade-codes")]
pub mod trade;
pub mod vocabulary;
