//! Kinds of quantity: length, mass density, thermal conductivity.

use crate::model::RawUnit;
use crate::model::commodity::Commodity;
use crate::model::dimension::{UnitData, ZeroPoint};
use crate::tables::generated::kinds::{BY_NAME, COMMON, KINDS};

/// A kind of quantity and its default unit.
#[derive(Clone, Copy, Debug)]
pub struct KindEntry {
    /// The name.
    pub name: &'static str,
    pub(crate) multiplier: f64,
    pub(crate) data: u32,
}

/// The longest name, once it is [folded](fold).
pub const LONGEST_NAME: usize = 40;

impl KindEntry {
    /// The default unit.
    pub const fn unit(&self) -> RawUnit {
        RawUnit { multiplier: self.multiplier, data: UnitData::from_valid_bits(self.data), mark: Commodity::NONE }
    }
}

/// What the units of one kind have in common: °C is of a kind with the kelvin, and psig with the pascal.
pub const fn class_of(data: UnitData) -> UnitData {
    if ZeroPoint::of(data).is_point() { data.without_origin() } else { data }
}

/// The name of the kind that `data` measures, with no article, if it is a common one.
///
/// This is for error messages, and links only a short list of its own.
pub fn kind_of(data: UnitData) -> Option<&'static str> {
    let class = class_of(data).to_bits();
    Some(COMMON.iter().find(|(bits, _)| *bits == class)?.1)
}

/// Every kind. Of those that share a unit, the most general comes first.
pub fn all() -> &'static [KindEntry] {
    &KINDS
}

/// The kind with this name, or with one that [folds](fold) to the same.
pub fn named(name: &str) -> Option<&'static KindEntry> {
    KINDS.get(usize::from(*BY_NAME.get(fold(name, &mut [0; LONGEST_NAME])?)?))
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
