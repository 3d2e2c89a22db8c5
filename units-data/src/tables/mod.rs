//! The tables that are generated from `definitions/`, and the ways to look things up in them.
//!
//! The generator is built without the feature `tables`, and so sees only the formats that it has to write.

#[cfg(feature = "tables")]
pub mod commodity;
pub mod conventional;
#[cfg(feature = "tables")]
mod generated;
#[cfg(feature = "tables")]
pub(crate) mod grammar;
pub mod kinds;
#[cfg(feature = "tables")]
pub mod labels;
#[cfg(feature = "tables")]
pub mod second_meanings;
#[cfg(feature = "sheet")]
pub(crate) mod sheets;
#[cfg(feature = "tables")]
pub mod systems;
#[cfg(feature = "trade-codes")]
pub mod trade;
#[cfg(feature = "tables")]
pub mod ucum;
pub mod vocabulary;

#[cfg(feature = "tables")]
pub(crate) use generated::intervals;
