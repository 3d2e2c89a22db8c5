//! From a name to its code.

use super::layout::{CONTROL, FORMULA, HASH, HASHED, LETTERS};
use super::mark::{Commodity, currency_mark};
use super::package::{from_six_bits, package_named_after, parse_code, six_bits, standard_of_prefix};

/// The mark that `name` stands for. `goods` pairs the code of each traded good's spelling with the code of that good.
pub const fn named(name: &str, goods: &[(u32, u32)]) -> Commodity {
    match name.as_bytes().trim_ascii() {
        [b'1', b'/', name @ ..] if !name.is_empty() && !name[0].is_ascii_digit() => upright_name(name, goods).inv(),
        name => upright_name(name, goods),
    }
}

/// Whether `mark` is the hash of a name, from which the name cannot be worked out.
pub const fn is_hashed(mark: Commodity) -> bool {
    mark.upright().0 & CONTROL == HASHED
}

const fn upright_name(name: &[u8], goods: &[(u32, u32)]) -> Commodity {
    const NUMBER_SIGN: u32 = spelling_code(b"#");
    match (explicit(name), spelling_code(name)) {
        (Some(mark), _) => mark,
        // `{#}` is a count of nothing in particular.
        (None, NUMBER_SIGN) => Commodity::NONE,
        (None, code) => Commodity(traded_good(code, goods)),
    }
}

/// The code of the traded good whose name has the code `spelling`; for any other name, `spelling` itself.
const fn traded_good(spelling: u32, mut goods: &[(u32, u32)]) -> u32 {
    while let [(listed, good), later @ ..] = goods {
        if *listed == spelling {
            return *good;
        }
        goods = later;
    }
    spelling
}

/// The notations that spell a code out: `CXCOMM[n]`, `hs:270900`, `iso4217:EUR` and `x12:BX`.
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
            [byte, rest @ ..] if byte.to_ascii_lowercase() == *expected => {
                name = rest;
                prefix = prefix_rest;
            }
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
        number = number * 10 + (*digit - b'0') as u64;
        digits = rest;
    }
    if digits.is_empty() && number <= u32::MAX as u64 { Some(number as u32) } else { None }
}

/// The code that the spelling of `name` gives by itself, with no table.
pub const fn spelling_code(mut name: &[u8]) -> u32 {
    let mut spelling = Encodings::EMPTY;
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

/// The text that `mark` holds in its code, in small letters for a word and in capitals for a formula, padded with spaces.
pub(crate) const fn spelled_name(mark: Commodity) -> Option<[u8; 5]> {
    let (is_word, is_formula) = (mark.0 >> 25 == LETTERS >> 25, mark.0 >> 24 == FORMULA >> 24);
    let mut name = [b' '; 5];
    let mut place = 0;
    while place < name.len() {
        let letter = (mark.0 >> (20 - 5 * place) & 0x1f) as u8;
        if is_word && letter != 0 {
            name[place] = b'_' + letter;
        } else if is_formula && place < 4 {
            name[place] = from_six_bits(mark.0 >> (18 - 6 * place));
        }
        place += 1;
    }
    if is_word || is_formula { Some(name) } else { None }
}

/// The two constants of the 32-bit FNV-1a hash.
const FNV_OFFSET: u32 = 0x811c_9dc5;
const FNV_PRIME: u32 = 0x0100_0193;

/// A name in each of the three encodings at once, since only its end tells which one it fits.
struct Encodings {
    length: usize,
    letters: Option<u32>,
    formula: Option<u32>,
    /// 32-bit FNV-1a.
    hash: u32,
}

impl Encodings {
    const EMPTY: Self = Self { length: 0, letters: Some(LETTERS), formula: Some(FORMULA), hash: FNV_OFFSET };

    const fn push(&mut self, byte: u8) {
        // Five bits a letter, the first one highest. A space is 0, and `a` is 2 because the count starts at `_`.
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
        self.hash = (self.hash ^ byte as u32).wrapping_mul(FNV_PRIME);
        self.length += 1;
    }

    const fn code(&self) -> u32 {
        match (self.length, self.letters, self.formula) {
            (0, ..) => Commodity::NONE.0,
            (_, Some(code), _) | (_, _, Some(code)) => code,
            // The three bits that do not fit are folded into the lowest.
            _ => HASHED | (self.hash ^ self.hash >> 29) & HASH,
        }
    }
}
