//! The mark that a precise unit can carry: a commodity, a named currency, a package, or a price with two of them.
//!
//! This is the encoding alone. Whatever needs the names of goods and currencies is in `tables/commodity/`.

mod algebra;
#[rustfmt::skip]
mod generated;
pub(crate) mod layout;
mod mark;
mod name;
mod package;
mod price;

pub use algebra::{MarkError, MarkFactor, MarkProduct, mark_of_product};
pub use mark::{Commodity, currency_mark, power};
pub(crate) use name::spelled_name;
pub use name::{is_hashed, named, spelling_code};
pub use package::{Standard, TradeCode, code_of_key, key_of, package_namesake, parse_code, standard_of_prefix};
pub(crate) use price::is_listed_currency;
