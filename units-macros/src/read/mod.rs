//! Reading the macros' strings, by the grammar that the run time uses.

pub mod kind;
pub mod partial_unit;
mod product;
pub mod typed_unit;

use units_data::model::Domain;
use units_data::read::{Options, Reader};

/// The reader of `FromStr`, in another domain.
pub fn reader(domain: Domain) -> Reader<'static> {
    Reader { options: Options { domain, ..Options::STANDARD }, user: None }
}
