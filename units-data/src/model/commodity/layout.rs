//! The 32 bits of a mark. This is a stored format: `docs/formats.md` describes it and golden tests pin it.

/// Set in the denominator, where all the other bits are inverted too.
pub(crate) const INVERSE: u32 = 1 << 31;

/// Bits 29 and 30, which choose among the four layouts. Zero is a good of the Harmonized System.
pub(crate) const CONTROL: u32 = 3 << 29;
/// A form factor above a good of the Harmonized System.
pub(crate) const PACKAGED: u32 = 1 << 29;
/// The hash of a name.
pub(crate) const HASHED: u32 = 3 << 29;
/// The bits that hold the hash.
pub(crate) const HASH: u32 = (1 << 29) - 1;

/// Five letters of five bits each.
pub(crate) const LETTERS: u32 = 0x4000_0000;
/// Three bytes of an ISO 4217 code.
pub(crate) const CURRENCY: u32 = 0x4600_0000;
/// Four characters of six bits each, as in a chemical formula.
pub(crate) const FORMULA: u32 = 0x4d00_0000;
/// The first of the codes that are left to users.
pub(super) const OWN: u32 = 0x5c00_0000;

/// Where the form factor or the national digits start.
pub(crate) const DETAIL_SHIFT: u32 = 21;
/// The chapter, heading and subheading, of seven bits each.
pub(crate) const GOOD: u32 = (1 << DETAIL_SHIFT) - 1;
/// The form factor whose low bits hold a trade code instead of a good.
pub(crate) const TRADE_FORM: u8 = u8::MAX;
/// A package or count that is known by its trade code.
pub(crate) const TRADE_PACKAGE: u32 = PACKAGED | (TRADE_FORM as u32) << DETAIL_SHIFT;

/// In a currency, the top bit of its first letter: the unit holds the mark to an [unusual power](super::algebra).
pub(super) const UNUSUAL_CURRENCY: u32 = 1 << 23;
/// The same in a package that is known by its trade code, just above that code.
pub(super) const UNUSUAL_PACKAGE: u32 = 1 << 20;

/// The low bits of the good with these six decimal digits.
pub(crate) const fn pack_good(digits: u32) -> u32 {
    (digits / 10_000) << 14 | (digits / 100 % 100) << 7 | (digits % 100)
}

/// The six decimal digits of the good in `code`, if its fields hold any.
pub(crate) const fn unpack_good(code: u32) -> Option<u32> {
    match (code >> 14 & 0x7f, code >> 7 & 0x7f, code & 0x7f) {
        (chapter @ 1..100, heading @ 0..100, subheading @ 0..100) => {
            Some(chapter * 10_000 + heading * 100 + subheading)
        }
        _ => None,
    }
}
