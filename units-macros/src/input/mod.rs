//! The front end that all the macros share: their tokens, options, numbers and strings, and errors that point at them.

pub mod call;
pub mod decimal;
pub mod options;
pub mod table;
pub mod text;
pub mod tokens;
pub mod value;
