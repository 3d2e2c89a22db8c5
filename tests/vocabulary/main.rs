//! The units, their spellings and their constants.

mod catalog;
mod trades;
mod words;
