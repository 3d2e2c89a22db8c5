//! From a name to its code.

use super::layout::{FORMULA, HASH, HASHED, LETTERS};
use super::package::{package_named_after, six_bits};
use super::{Commodity, currency_mark, goods, parse_code, standard_of_prefix};

impl Commodity {
    /// The commodity that `name` stands for between braces, as in `oz{gold}`.
    ///
    /// Every name has a code, and the case of ASCII letters, and spaces against underscores, make no difference to it.
    /// A traded good has its code from the Harmonized System, a short name is kept in the code itself, and any other
    /// name is hashed. Only the explicit forms that [`Display`](core::fmt::Display) writes give a currency or a package.
    ///
    /// ```
    /// # use units_data::model::commodity as units;
    /// use units::Commodity;
    ///
    /// assert_eq!(Commodity::from_name("Crude_Oil"), Commodity::from_name("hs:270900"));
    /// assert_eq!(Commodity::from_name("CXCOMM[77]").code(), 77);
    /// assert!(!Commodity::from_name("EUR").is_currency());
    /// ```
    pub const fn from_name(name: &str) -> Self {
        match name.as_bytes().trim_ascii() {
            [b'1', b'/', name @ ..] if !name.is_empty() && !name[0].is_ascii_digit() => upright_name(name).inv(),
            name => upright_name(name),
        }
    }
}

const fn upright_name(name: &[u8]) -> Commodity {
    const NUMBER_SIGN: u32 = spelling_code(b"#");
    match (explicit(name), spelling_code(name)) {
        (Some(mark), _) => mark,
        // `{#}` is a count of nothing in particular.
        (None, NUMBER_SIGN) => Commodity::NONE,
        (None, code) => Commodity(goods::resolve(code)),
    }
}

/// The forms that spell a code out: `CXCOMM[n]`, `hs:270900`, `iso4217:EUR` and `x12:BX`.
const fn explicit(name: &[u8]) -> Option<Commodity> {
    if let Some([digits @ .., b']']) = after(name, b"cxcomm[")
        && let Some(code) = decimal(digits)
    {
        return Some(Commodity(code));
    }
    if let Some(digits) = after(name, b"hs:") {
        return match (digits.len(), decimal(digits)) {
            (4, Some(heading)) => Commodity::harmonized(heading * 100),
            (6, Some(subheading)) => Commodity::harmonized(subheading),
            (8, Some(line)) => match Commodity::harmonized(line / 100) {
                Some(good) => good.with_national_code((line % 100) as u8),
                None => None,
            },
            _ => None,
        };
    }
    if let Some(&[a @ b'A'..=b'Z', b @ b'A'..=b'Z', c @ b'A'..=b'Z']) = after(name, b"iso4217:") {
        return Some(currency_mark([a, b, c]));
    }
    if let Some((prefix, [b':', code @ ..])) = name.split_at_checked(3)
        && let Some(standard) = standard_of_prefix(prefix)
        && let Some(code) = parse_code(standard, code)
    {
        return Some(package_named_after(code));
    }
    None
}

/// What follows the lower-case `prefix` in `name`, which may have it in any case.
const fn after<'a>(mut name: &'a [u8], mut prefix: &[u8]) -> Option<&'a [u8]> {
    while let [expected, prefix_rest @ ..] = prefix {
        match name {
            [byte, rest @ ..] if byte.to_ascii_lowercase() == *expected => (name, prefix) = (rest, prefix_rest),
            _ => return None,
        }
    }
    Some(name)
}

const fn decimal(mut digits: &[u8]) -> Option<u32> {
    if digits.is_empty() || digits.len() > 10 {
        return None;
    }
    let mut number = 0;
    while let [digit @ b'0'..=b'9', rest @ ..] = digits {
        (number, digits) = (number * 10 + (*digit - b'0') as u64, rest);
    }
    if digits.is_empty() && number <= u32::MAX as u64 { Some(number as u32) } else { None }
}

/// The code that the spelling of `name` gives by itself, with no table.
pub(super) const fn spelling_code(mut name: &[u8]) -> u32 {
    let mut spelling = Spelling::EMPTY;
    let mut gap = false;
    while let [byte, rest @ ..] = name {
        if matches!(byte, b' ' | b'_' | b'\t') {
            gap = spelling.length > 0;
        } else {
            if gap {
                spelling.push(b' ');
            }
            spelling.push(byte.to_ascii_lowercase());
            gap = false;
        }
        name = rest;
    }
    spelling.code()
}

/// A name in each of the three encodings at once, since only its end tells which one it fits.
struct Spelling {
    length: usize,
    letters: Option<u32>,
    formula: Option<u32>,
    /// 32-bit FNV-1a.
    hash: u32,
}

impl Spelling {
    const EMPTY: Self = Self { length: 0, letters: Some(LETTERS), formula: Some(FORMULA), hash: 0x811c_9dc5 };

    const fn push(&mut self, byte: u8) {
        self.letters = match (self.letters, self.length, byte) {
            (Some(code), 0..5, b' ') => Some(code),
            (Some(code), 0..5, b'a'..=b'z') => Some(code | ((byte - b'_') as u32) << (20 - 5 * self.length)),
            _ => None,
        };
        self.formula = match (self.formula, self.length, byte) {
            (Some(code), 0..4, b'a'..=b'z' | b'0'..=b'9' | b' ' | b'#' | b'%' | b'+' | b'-' | b'.') => {
                Some(code | six_bits(byte) << (18 - 6 * self.length))
            }
            _ => None,
        };
        self.hash = (self.hash ^ byte as u32).wrapping_mul(0x0100_0193);
        self.length += 1;
    }

    const fn code(&self) -> u32 {
        match (self.length, self.letters, self.formula) {
            (0, ..) => Commodity::NONE.0,
            (_, Some(code), _) | (_, _, Some(code)) => code,
            _ => HASHED | (self.hash ^ self.hash >> 29) & HASH,
        }
    }
}
