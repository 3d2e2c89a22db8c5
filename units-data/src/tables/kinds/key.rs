//! What a kind is found by: its folded name, or the class of its units.

use crate::model::dimension::{UnitData, ZeroPoint};

/// The longest name, once it is [folded](fold).
pub const LONGEST_NAME: usize = 40;

/// What the units of one kind have in common: °C is of a kind with the kelvin, and psig with the pascal.
pub const fn class_of(data: UnitData) -> UnitData {
    if ZeroPoint::of(data).is_point() { data.without_origin() } else { data }
}

/// `name` in lower case, without the spaces and punctuation that people vary; `None` if it is too long for any kind.
pub fn fold<'a>(name: &str, buffer: &'a mut [u8; LONGEST_NAME]) -> Option<&'a str> {
    let mut length = 0;
    for byte in name.bytes() {
        if !byte.is_ascii_whitespace() && !matches!(byte, b'_' | b'-' | b'\'' | b'[' | b']') {
            *buffer.get_mut(length)? = byte.to_ascii_lowercase();
            length += 1;
        }
    }
    str::from_utf8(buffer.get(..length)?).ok()
}
