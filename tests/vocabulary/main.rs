//! The units, their spellings and their constants.

mod catalog;
mod look_alikes;
mod tables;
mod trades;
mod words;
