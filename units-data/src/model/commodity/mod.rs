//! The mark that a precise unit can carry: a commodity, a named currency or a package.
//!
//! This is the encoding alone. Whatever needs the lists of goods and currencies is in `tables/commodity/`.

pub mod algebra;
pub(crate) mod layout;
mod mark;
mod name;
pub(crate) mod package;

pub use mark::{Commodity, currency_mark, power};
pub use name::{is_hashed, named, spelling_code};
pub use package::{Standard, TradeCode, code_of_key, key_of, package_namesake, parse_code, standard_of_prefix};
