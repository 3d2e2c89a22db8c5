//! The characters of the text.

pub(crate) mod cursor;
pub(crate) mod short_text;
