//! Reading for a known unit, and the errors that offer what it would have read.

mod caution;
mod errors;
mod rules;
mod sweep;
mod trades;
