//! The names of marks: the lists of goods and of currencies, and the methods of `Commodity` that need them.

mod currency;
mod goods;
mod write;

pub use currency::{currency, currency_codes};
pub use goods::listed_names;
