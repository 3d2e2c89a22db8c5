//! The commodities that are known by name, from `definitions/goods.txt`.

use crate::model::commodity::{Commodity, named, spelling_code};
use crate::tables::generated::commodities::{OTHER_NAMES, TRADED_CODES, TRADED_NAMES};

impl Commodity {
    /// The commodity that `name` stands for between braces, as in `oz{gold}`.
    ///
    /// Every name has a code, and the case of ASCII letters, and spaces against underscores, make no difference to it.
    /// A traded good has its code from the Harmonized System, a short name is kept in the code itself, and any other
    /// name is hashed. Only the explicit notations that [`Display`](core::fmt::Display) writes give a currency or a package.
    ///
    /// ```
    /// use units::Commodity;
    ///
    /// assert_eq!(Commodity::from_name("Crude_Oil"), Commodity::from_name("hs:270900"));
    /// assert_eq!(Commodity::from_name("CXCOMM[77]").code(), 77);
    /// assert!(!Commodity::from_name("EUR").is_currency());
    /// ```
    #[doc(alias = "getCommodity")]
    pub const fn from_name(name: &str) -> Self {
        named(name, &TRADED_CODES)
    }
}

/// The first listed name of `code`.
pub(super) fn name(code: u32) -> Option<&'static str> {
    match TRADED_CODES.iter().position(|&(_, good)| good == code) {
        Some(index) => TRADED_NAMES.get(index).copied(),
        None => OTHER_NAMES.iter().copied().find(|name| spelling_code(name.as_bytes()) == code),
    }
}

/// Every listed name, other names of one good included.
pub fn listed_names() -> impl Iterator<Item = &'static str> {
    TRADED_NAMES.iter().chain(&OTHER_NAMES).copied()
}
