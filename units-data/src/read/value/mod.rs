//! Numbers and powers, in digits and in words.

pub(crate) mod arithmetic;
pub(crate) mod exponent;
pub(crate) mod number_words;
pub(crate) mod numeral;
