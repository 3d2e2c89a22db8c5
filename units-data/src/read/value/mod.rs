//! Numbers and powers, in digits and in words.

pub(crate) mod arithmetic;
pub(crate) mod exponent;
pub(crate) mod notation;
pub(crate) mod number_words;
pub(crate) mod numeral;
pub(crate) mod power_of_ten;
