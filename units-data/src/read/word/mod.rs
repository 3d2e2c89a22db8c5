//! Names: finding them in the text, and what they mean.

pub(crate) mod context;
mod cut;
pub(crate) mod lookup;
pub(crate) mod phrase;
pub(crate) mod token;
pub(crate) mod user;
