//! The currencies of ISO 4217.

use crate::model::commodity::{Commodity, currency_mark, is_listed_currency};
use crate::tables::generated::commodities::CURRENCIES;

impl Commodity {
    /// The currency that ISO 4217 lists under `code`, such as `EUR`.
    pub fn currency(code: &str) -> Option<Self> {
        currency(code.as_bytes())
    }

    /// The ISO 4217 code of this currency, on either side of the fraction.
    pub fn currency_code(self) -> Option<&'static str> {
        currency_code(self.upright())
    }
}

/// The mark of the currency that ISO 4217 lists under `code`, which is in capitals.
#[inline]
pub fn currency(code: &[u8]) -> Option<Commodity> {
    let &[a @ b'A'..=b'Z', b @ b'A'..=b'Z', c @ b'A'..=b'Z'] = code else { return None };
    Some(currency_mark([a, b, c])).filter(|&mark| is_listed_currency(mark))
}

/// The ISO 4217 code of `mark`, if it is a listed currency in the numerator.
pub(super) fn currency_code(mark: Commodity) -> Option<&'static str> {
    let [_, a, b, c] = mark.code().to_be_bytes();
    if mark == currency_mark([a, b, c]) { listed([a, b, c]) } else { None }
}

/// Every listed code, in alphabetical order.
pub fn currency_codes() -> impl Iterator<Item = &'static str> {
    CURRENCIES.split_terminator(' ')
}

fn listed([a, b, c]: [u8; 3]) -> Option<&'static str> {
    // A code and its space are four bytes, which compare as one number.
    let (entries, _) = CURRENCIES.as_bytes().as_chunks::<4>();
    let key = u32::from_be_bytes([a, b, c, b' ']);
    let index = entries.binary_search_by_key(&key, |entry| u32::from_be_bytes(*entry)).ok()?;
    CURRENCIES.get(4 * index..4 * index + 3)
}
