//! The units, their spellings and their constants.

mod catalog;
