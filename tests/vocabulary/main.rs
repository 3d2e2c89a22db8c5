//! The units, their spellings and their constants.

mod agreement;
mod catalog;
mod composing;
mod guesses;
mod look_alikes;
mod suggestions;
mod sweep;
mod tables;
mod trades;
mod words;
