//! The first stage: text becomes tokens. It knows characters, look-alikes, escapes, numerals and marked powers.

pub(crate) mod character;
pub(crate) mod numeral;
pub(crate) mod power;
mod token;

pub use character::Class;
pub use numeral::Numeral;
pub use token::{Source, Token, Tokens};
