//! `unit!` and `measure!`, in three stages: split the tokens, read the strings, write the constant.

mod expand;
pub(crate) mod input;
mod names;
pub(crate) mod text;

pub(crate) use expand::{divides, measure, unit};
