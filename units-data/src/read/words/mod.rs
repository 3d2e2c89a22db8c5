//! The second stage: a token, with its neighbours, gets a meaning. It knows the tables, the domains and users' names.
//!
//! This is the last stage that looks at a spelling.

mod context;
mod cut;
mod given;
pub(crate) mod lookup;
mod phrase;
pub(crate) mod slip;
mod source;
pub(crate) mod substance;
mod unit;
mod word;

pub(crate) use context::Neighbours;
pub use given::{Given, Sense};
pub(crate) use source::{Cursor, FindUserUnit, Words};
pub use source::{UserNames, UserUnit};
pub(crate) use unit::{Named, trade_code_length, unit, unit_before_value};
