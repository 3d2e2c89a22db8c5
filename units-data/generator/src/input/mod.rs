//! Reading the definitions.

mod expression;
pub mod lexicon;
pub mod source;
pub mod spelling;
pub mod value;
