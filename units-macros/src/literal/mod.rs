//! `unit!` and `measure!`, in three stages: split the tokens, read the strings, write the constant.

mod expand;
pub(crate) mod input;
mod names;
mod number;
pub(crate) mod text;

pub(crate) use expand::{measure, unit};
pub(crate) use number::divides;
